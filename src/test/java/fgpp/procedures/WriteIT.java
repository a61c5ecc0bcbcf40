package fgpp.procedures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import fgpp.testing.PluginServer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Session;
import org.neo4j.driver.Transaction;
import org.neo4j.driver.exceptions.Neo4jException;

/** What {@code .write} leaves in the database. */
class WriteIT {
    private static final String TAGS =
            "nodeLabels: 'P', relationshipWeightProperty: 'w', writeLabel: 'Ring', writeProperty: 'ring'";
    private static final String WRITE = "CALL fgpp.densestSubgraph.write(3, {" + TAGS + "})";

    private final PluginServer server = Sample.load();

    /** Each tagged node's name and rank. */
    private String tagged() {
        return server.one("MATCH (n) WHERE n:Ring OR n.ring IS NOT NULL WITH n ORDER BY n.name"
                        + " RETURN reduce(all = '', one IN collect(n) | all + one.name + coalesce(one.ring, '?'))")
                .get(0)
                .asString();
    }

    private static List<String> counts(List<Record> rows) {
        return rows.stream()
                .map(row -> row.get("nodeLabelsWritten") + "/" + row.get("nodePropertiesWritten"))
                .toList();
    }

    @Test
    void eachGroupGetsTheLabelAndItsRank() {
        assertEquals(
                List.of("3/3", "3/3"),
                counts(server.run(Sample.call("densestSubgraph.write(3, {topN: 2, " + TAGS + "})"))));
        assertEquals("a2b2c2d1e1f1", tagged());
        assertEquals(6, server.run("MATCH (n:Ring:P) RETURN n").size());
    }

    @Test
    void anIncludedNodeKeepsTheFirstRank() {
        String call = "densestSubgraph.write(3, {topN: 2, include: c, exclude: f, " + TAGS + "})";
        assertEquals(List.of("3/3", "2/2"), counts(server.run(Sample.call(call))));
        assertEquals("a1b1c1d2e2", tagged());
    }

    @Test
    void eitherKeyWorksAloneAndNothingIsRemoved() {
        server.run("MATCH (z {name: 'z'}) SET z:Ring, z.ring = 9");
        assertEquals(
                List.of("1/0"), counts(server.run(Sample.call("minKCut.write(1, {include: a, writeLabel: 'Ring'})"))));
        assertEquals(
                List.of("0/1"),
                counts(server.run(Sample.call("minKCut.write(1, {include: b, writeProperty: 'ring'})"))));
        assertEquals("a?b1z9", tagged());
    }

    @Test
    void withNoSetNothingChanges() {
        String call = "CALL fgpp.densestSubgraph.write(99, {" + TAGS + "})";
        try (Session session = server.driver().session()) {
            assertFalse(session.run(call).consume().counters().containsUpdates());
        }
        assertEquals(List.of("0/0"), counts(server.run(call)));
        assertEquals("", tagged());
    }

    @Test
    void tagsShowInsideTheTransactionAndGoWithItsRollback() {
        try (Session session = server.driver().session();
                Transaction transaction = session.beginTransaction()) {
            transaction.run(WRITE).consume();
            assertEquals(3, transaction.run("MATCH (n:Ring) RETURN n").list().size());
            assertEquals("", tagged());
        }
        assertEquals("", tagged());
    }

    @Test
    void aLaterFailureOfTheQueryUndoesTheTags() {
        server.failure(WRITE + " YIELD rank RETURN 1 / (rank - 1)");
        assertEquals("", tagged());
    }

    @Test
    void aFailureHalfWayLeavesNothing() {
        server.run("CREATE CONSTRAINT FOR (n:Ring) REQUIRE n.ring IS UNIQUE");
        assertEquals(
                "Neo.ClientError.Schema.ConstraintValidationFailed",
                server.failure(WRITE).code());
        assertEquals("", tagged());
    }

    @Test
    void aReadTransactionRunsTheReadFormsOnly() {
        try (Session session = server.driver().session()) {
            assertEquals(
                    3,
                    session.<Integer>executeRead(
                            tx -> tx.run("CALL fgpp.minKCut.stream(3)").list().size()));
            assertThrows(
                    Neo4jException.class,
                    () -> session.executeRead(tx -> tx.run(WRITE).list()));
        }
        assertEquals("", tagged());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Fraud ring", "it's \"quoted\"", "a`b", "X` DETACH DELETE n //", "\\u0060", "A:B", "环"})
    void namesArePlainText(String name) {
        server.run("CALL fgpp.minKCut.write(1, {writeLabel: $name, writeProperty: $name})", Map.of("name", name));
        Record row = server.one("MATCH (z {name: 'z'}) RETURN labels(z), properties(z), COUNT { () }");
        assertEquals(Set.of("P", name), Set.copyOf(row.get(0).asList()));
        assertEquals(Map.of("name", "z", name, 1L), row.get(1).asMap());
        assertEquals(8, row.get(2).asInt());
        assertEquals(
                "z",
                Sample.names(server.run("CALL fgpp.minKCut(1, {nodeLabels: $name})", Map.of("name", name))
                        .get(0)));
    }

    @Test
    void tagsCannotChangeWhichRowsReachTheCall() {
        List<Record> rows = server.run("MATCH (n:P) WHERE n.ring IS NULL CALL fgpp.densestSubgraph.write(7,"
                + " {nodeLabels: 'P', include: n, writeProperty: 'ring'}) YIELD rank RETURN rank");
        assertEquals(7, rows.size());
    }

    @Test
    void aLimitCutsTheCallsOfAReadFormShort() {
        String secondCallWouldFail = "UNWIND [1, -1] AS size CALL fgpp.minKCut(size) YIELD k RETURN k LIMIT 1";
        assertEquals(1, server.one(secondCallWouldFail).get(0).asInt());
    }
}
