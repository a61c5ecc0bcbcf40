package fgpp.procedures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.neo4j.configuration.GraphDatabaseSettings.memory_transaction_max_size;

import fgpp.testing.PluginServer;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.exceptions.Neo4jException;

/** Calls under {@code db.memory.transaction.max}, on a long chain whose links are each stored three times. */
class MemoryIT {
    private static final int NODES = 30_000;
    private static final long MEGABYTE = 1 << 20;

    private static PluginServer server;

    @BeforeAll
    static void load() {
        server = PluginServer.shared();
        server.run("UNWIND range(0, " + (NODES - 1) + ") AS i CREATE (n:Chain {i: i}) WITH collect(n) AS nodes"
                + " UNWIND range(1, size(nodes) - 1) AS i WITH nodes[i - 1] AS a, nodes[i] AS b"
                + " UNWIND [1, 2, a.i * a.i % 17] AS w CREATE (a)-[:E {w: w}]->(b)");
        server.run("MATCH (n:Chain) WHERE n.i < 10 SET n:Few");
        server.run("MATCH (n:Chain) WHERE n.i < 5000 SET n:Place, n.at = point({x: n.i % 71, y: n.i * n.i % 101})");
    }

    private static void assertRefusedThenWell(long megabytes, String query) {
        server.with(memory_transaction_max_size, megabytes * MEGABYTE, () -> {
            Neo4jException failure = server.failure(query);
            assertEquals("Neo.TransientError.General.MemoryPoolOutOfMemoryError", failure.code(), failure.getMessage());
            assertTrue(failure.getMessage().contains("db.memory.transaction.max"), failure.getMessage());
            assertEquals(List.of(), RunningCall.pluginThreads());
            Record next = server.one("CALL fgpp.densestSubgraph(3, {nodeLabels: 'Few'})");
            assertEquals(2.0, next.get("objective").asDouble());
        });
    }

    @Test
    void aProjectionPastTheLimitFailsAndTheNextCallWorks() {
        assertRefusedThenWell(2, "CALL fgpp.densestSubgraph(0, {relationshipWeightProperty: 'w'})");
    }

    @Test
    void aTablePastTheLimitEndsTheSearchAndTheRowSaysSo() {
        String call = "MATCH (n:Chain) WHERE n.i < 2000 WITH collect(n) AS part"
                + " CALL fgpp.densestSubgraph($k, {nodes: part, algorithm: 'FGPPAlg', relationshipWeightProperty: 'w'})"
                + " YIELD status, warnings RETURN status, warnings";
        server.with(memory_transaction_max_size, 4 * MEGABYTE, () -> {
            Record cutShort = server.run(call, Map.of("k", 1000)).get(0);
            assertEquals("FEASIBLE", cutShort.get("status").asString());
            Refusals.assertSays(cutShort.get("warnings").toString(), "ran out of memory & 'auto'");
            assertEquals(
                    "OPTIMAL",
                    server.run(call, Map.of("k", 2)).get(0).get("status").asString());
        });
    }

    @Test
    void rowsCountTooButRelationshipsOnlyIfTheyAreYielded() {
        String call = "CALL fgpp.densestSubgraph(%d, {nodeLabels: 'Chain'}) YIELD status%s RETURN status";
        server.with(memory_transaction_max_size, 10 * MEGABYTE, () -> {
            server.one(call.formatted(0, ", relationships"));
            server.one(call.formatted(NODES, ""));
        });
        assertRefusedThenWell(10, call.formatted(NODES, ", relationships"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CALL %s",
                "CALL %s YIELD *",
                "CALL %s YIELD relationships AS links RETURN links AS relationships",
                "CALL () { CALL %s YIELD relationships RETURN relationships } RETURN relationships",
                "CALL %s YIELD relationships AS nodes, nodes AS relationships RETURN nodes AS relationships"
            })
    void everyWayOfYieldingRelationshipsGetsThem(String query) {
        Record row = server.one(query.formatted("fgpp.densestSubgraph(3, {nodeLabels: 'Few'})"));
        assertEquals(6, row.get("relationships").size());
    }

    @Test
    void eachCallReleasesWhatItHeld() {
        // Together the calls reserve several times the limit, for their graphs and for their rows.
        server.with(memory_transaction_max_size, 4 * MEGABYTE, () -> {
            Record row = server.one("MATCH (n:Chain) WHERE n.i < 2000 WITH collect(n) AS part UNWIND range(1, 60) AS i"
                    + " CALL fgpp.densestSubgraph(2000, {nodes: part, relationshipWeightProperty: 'w'})"
                    + " YIELD objective RETURN sum(objective)");
            assertEquals(
                    60.0 * IntStream.range(0, 1999).map(i -> 3 + i * i % 17).sum(),
                    row.get(0).asDouble());
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"densestSubgraph(25000, {connected: true, ", "maxKCut(15000, {", "minKCut(29995, {"})
    void aHugeKOverflowsNoStack(String call) {
        Record row = server.one("CALL fgpp." + call + "timeLimitSeconds: 0.5}) YIELD nodes, status"
                + " RETURN size(nodes) AS size, status");
        assertTrue(
                row.get("size").asInt() >= 15_000
                        || row.get("status").asString().equals("UNKNOWN"),
                row.toString());
    }

    /** Cypher counts nothing for the list, and a copy of it would take 13 MB. Self-loops take no room in the graph. */
    @Test
    void aListArgumentTakesMemoryOnlyForItsEdges() {
        String query = "MATCH (a:Few {i: 0})-->(b) WITH a, b LIMIT 1"
                + " CALL fgpp.densestSubgraph(2, {nodes: [a, b], relationships: [i IN range(1, 100000) | [a, %s, 0.5]]})"
                + " YIELD status RETURN status";
        server.with(memory_transaction_max_size, 2 * MEGABYTE, () -> server.one(query.formatted("a")));
        assertRefusedThenWell(2, query.formatted("b"));
    }

    @Test
    void aListMadeOfPartsIsReadInFull() {
        Record row = server.one("MATCH (n:Chain) WITH n ORDER BY n.i WITH collect(elementId(n)) AS ids"
                + " CALL fgpp.minKCut(0, {nodes: reverse(ids[..1000]) + ids[5000..6000] + ids[7000]})"
                + " YIELD projectedNodes, projectedEdges RETURN [projectedNodes, projectedEdges]");
        assertEquals(List.of(2001L, 1998L), row.get(0).asList());
    }

    @Test
    void fiveThousandPointsFitInASmallShareOfTheHeap() {
        String query = "CALL fgpp.densestSubgraph(10, {nodeLabels: 'Place', vectorProperty: 'at', metric: 'EUCLIDEAN',"
                + " timeLimitSeconds: 0.2}) YIELD nodes, projectedEdges RETURN size(nodes), projectedEdges";
        assertRefusedThenWell(64, query);
        server.with(memory_transaction_max_size, 400 * MEGABYTE, () -> {
            Record row = server.one(query);
            assertEquals(10, row.get(0).asInt());
            assertEquals(5000 * 4999 / 2, row.get(1).asInt());
        });
    }

    /** Most of the nodes have no vector, which would be an error too if any were read. */
    @Test
    void tooManyVectorsAreRefusedUnread() {
        Refusals.assertRefusal(
                server.failure("CALL fgpp.densestSubgraph(10, {vectorProperty: 'at'})"),
                "at most 20000 nodes & has 30000 & nodeLabels or nodes");
    }
}
