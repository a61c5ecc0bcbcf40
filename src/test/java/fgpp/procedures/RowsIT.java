package fgpp.procedures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.testing.PluginServer;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;

/** The columns and statuses of the two read forms. */
class RowsIT {
    private static final String WEIGHTED = "nodeLabels: 'P', relationshipWeightProperty: 'w'";

    private static PluginServer server;

    @BeforeAll
    static void load() {
        server = Sample.load();
    }

    private static String cells(Record row, String... columns) {
        return List.of(columns).stream()
                .map(column -> String.valueOf(row.get(column).asObject()))
                .collect(Collectors.joining(" "));
    }

    @Test
    void aGroupCarriesItsFigures() {
        Record row = server.one("CALL fgpp.solve(2, -1, 'MAX', 4.0, null, {" + WEIGHTED + "})");
        assertEquals("defz", Sample.names(row));
        assertEquals("1 11.5 11.5 OPTIMAL", cells(row, "rank", "objective", "bound", "status"));
        assertEquals("6.0 0.5 2", cells(row, "innerWeight", "cutWeight", "componentCount"));
        assertEquals("auto 7 7", cells(row, "algorithm", "projectedNodes", "projectedEdges"));
        assertEquals(
                List.of(2, 2, 2),
                row.get("relationships").asList(r -> r.get("w").asInt()));
        assertTrue(row.get("projectMillis").asLong() >= 0
                && row.get("computeMillis").asLong() >= 0);
    }

    @Test
    void aNullNodeWeightGivesWayToANumberForTheSameNode() {
        Record row = server.one(Sample.call(
                "densestSubgraph(2, {nodes: [a, b], nodeWeights: [[a, null], [a, 3], [b, 4], [b, null]]})"));
        assertEquals(7.0, row.get("nodeWeight").asDouble());
    }

    @ParameterizedTest
    @CsvSource({
        "maxKCut, DegAlg",
        "maxKCut, MaxCutAlg",
        "densestSubgraph, FGPPAlg",
        "minKCut, PAlg",
        "minKCut, FastPAlg"
    })
    void theAlgorithmColumnNamesWhatRan(String procedure, String algorithm) {
        String call = "CALL fgpp." + procedure + "(2, {nodeLabels: 'P', algorithm: '%s'})";
        String optimum = cells(server.one(call.formatted("auto")), "objective");
        assertEquals(
                algorithm + " OPTIMAL " + optimum,
                cells(
                        server.one(call.formatted(algorithm.toLowerCase(Locale.ROOT))),
                        "algorithm",
                        "status",
                        "objective"));
    }

    @Test
    void streamSaysWhyEachNodeIsIn() {
        List<String> rows = server.run("CALL fgpp.densestSubgraph.stream(3, {" + WEIGHTED + "})").stream()
                .map(row -> row.get("node").get("name").asString() + " "
                        + cells(row, "rank", "nodeInnerWeight", "nodeCutWeight", "objective", "bound", "status"))
                .sorted()
                .toList();
        assertEquals(
                List.of("d 1 4.0 0.5 6.0 6.0 OPTIMAL", "e 1 4.0 0.0 6.0 6.0 OPTIMAL", "f 1 4.0 0.0 6.0 6.0 OPTIMAL"),
                rows);
    }

    /** Each group reads names:objective:relationships:status. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            1, 0, 'max', 0, null | topN: 3                     | :0.0:0:OPTIMAL
            1, 0, 'max', 3, 6    | topN: 1                     | def:6.0:3:FEASIBLE
            0, 1, 'min', 1, 0    | topN: 1                     | z:0.0:0:FEASIBLE
            1, 0, 'max', 3, null | include: a, exclude: e      | abc:3.0:3:OPTIMAL
            0, 1, 'max', 1, null | exclude: [e, f]             | d:4.5:0:OPTIMAL
            1, 0, 'max', 4, null | include: [a, a], connected: true, exclude: [b, e] | acdf:3.5:3:OPTIMAL
            1, 0, 'max', 3, null | topN: 5                     | def:6.0:3:OPTIMAL abc:3.0:3:OPTIMAL
            1, 0, 'max', 3, 4    | topN: 5                     | def:6.0:3:FEASIBLE
            1, 0, 'max', 2, null | topN: 5, include: [a, b]    | ab:1.0:1:OPTIMAL
            1, 0, 'max', 3, null | topN: 2, include: [a, b], exclude: [d, e, f] | abc:3.0:3:OPTIMAL abz:1.0:1:OPTIMAL
            1, 0, 'max', 3, null | topN: 2, include: c, exclude: f | abc:3.0:3:OPTIMAL cde:2.5:2:OPTIMAL
            """)
    void conditionsShapeTheGroups(String arguments, String entries, String groups) {
        List<Record> rows = server.run(Sample.call("solve(" + arguments + ", {" + WEIGHTED + ", " + entries + "})"));
        assertEquals(
                groups,
                rows.stream()
                        .map(row -> String.join(
                                ":",
                                Sample.names(row),
                                cells(row, "objective"),
                                String.valueOf(row.get("relationships").size()),
                                cells(row, "status")))
                        .collect(Collectors.joining(" ")));
        assertEquals(rows.size(), rows.get(rows.size() - 1).get("rank").asInt());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            9, null, {}
            9223372036854775807, null, {}
            1e300, null, {}
            8, null, {exclude: z}
            3, 3.5, {}
            2, null, {include: z, connected: true}
            """)
    void withNoSetOneRowCarriesTheStatusAndStreamHasNone(String arguments) {
        Record row = server.one(Sample.call("solve(1, 0, 'max', " + arguments + ")"));
        assertEquals(
                "1 INFEASIBLE [] [] null null null",
                cells(row, "rank", "status", "nodes", "relationships", "objective", "innerWeight", "cutWeight"));
        assertEquals(List.of(), server.run(Sample.call("solve.stream(1, 0, 'max', " + arguments + ")")));
    }

    @Test
    void aSmallCommunityDoesNotAbortAQueryOverMany() {
        List<Record> rows = server.run(Sample.NODES + "UNWIND [[a, b, c], [z], [d, e, f]] AS community"
                + " CALL fgpp.densestSubgraph(2, {nodes: community}) YIELD status RETURN status");
        assertEquals(
                List.of("OPTIMAL", "INFEASIBLE", "OPTIMAL"),
                rows.stream().map(row -> cells(row, "status")).toList());
    }

    /** The relationships are ab of weights 1 and 2, ba of weight 4, and bc of weight 8. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            'ALL' | UNDIRECTED | FGPP_EDGE 7.0, FGPP_EDGE 8.0
            'all' | NATURAL    | FGPP_EDGE 3.0, FGPP_EDGE 4.0, FGPP_EDGE 8.0
            'ALL' | REVERSE    | FGPP_EDGE 3.0, FGPP_EDGE 4.0, FGPP_EDGE 8.0
            true  | UNDIRECTED | M 1.0, M 2.0, M 4.0, M 8.0
            """)
    void storedRelationshipsCanBeReturnedAsOneVirtualOneForEachEdge(String value, String orientation, String drawn) {
        server.run(
                "CREATE (a:M)-[:M {weight: 1}]->(b:M)-[:M {weight: 4}]->(a)-[:M {weight: 2}]->(b)-[:M {weight: 8}]->(:M)");
        Record row = server.one("CALL fgpp.densestSubgraph(3, {nodeLabels: 'M', relationshipWeightProperty: 'weight',"
                + " virtualRelationships: " + value + ", orientation: '" + orientation + "'})");
        server.run("MATCH (n:M) DETACH DELETE n");
        assertEquals(
                List.of(drawn.split(", ")),
                row
                        .get("relationships")
                        .asList(each -> each.asRelationship().type() + " "
                                + each.get("weight").asDouble())
                        .stream()
                        .sorted()
                        .toList());
    }
}
