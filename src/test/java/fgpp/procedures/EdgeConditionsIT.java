package fgpp.procedures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.testing.PluginServer;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** What {@code maxHops}, {@code minInnerDegree} and the pair limits read, refuse and say. {@link MixedKeysIT} checks their sets. */
class EdgeConditionsIT {
    private static PluginServer server;

    @BeforeAll
    static void load() {
        server = Sample.load();
        server.run("UNWIND [[1, 0], [1, 0], [0, 1], [1, 1]] AS xy CREATE (:Hit {at: xy, score: xy[0] - xy[1]})");
    }

    private static Record row(String call) {
        return server.one(Sample.call(call));
    }

    private static List<String> warnings(Record row) {
        return row.get("warnings").asList(Value::asString);
    }

    /** A row is a config, and then the set, its cut, and the nodes and edges that are read. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            include: f, maxHops: 1                                        | def | 1 | 4 | 4
            include: e, maxHops: 2, exclude: [d]                          | cef | 5 | 6 | 6
            include: s, maxHops: 1                                        | abs | 2 | 4 | 5
            include: a, maxHops: 1, nodeLabels: 'P'                       | abc | 1 | 4 | 4
            include: a, maxHops: 1, relationshipTypes: 'KNOWS'            | abc | 1 | 4 | 4
            include: a, maxHops: 9, nodes: [a, b, c, e, f]                | abc | 0 | 3 | 3
            include: [a, d, z], maxHops: 0                                | adz | 6 | 8 | 6
            include: a, maxHops: 1, relationships: [[b, a], [a, e], [e, f], [f, z]] | abe | 1 | 4 | 3
            include: a, maxHops: 2, relationships: [[b, a], [b, e], [a, s], [s, f]], nodeLabels: 'P' | abe | 0 | 3 | 2
            """)
    void maxHopsReadsTheNearNodesAndTheirNeighbours(String entries, String names, int cut, int nodes, int edges) {
        Record row = row("densestSubgraph(3, {" + entries + "})");
        assertEquals(
                List.of(names, (double) cut, nodes, edges),
                List.of(
                        Sample.names(row),
                        row.get("cutWeight").asDouble(),
                        row.get("projectedNodes").asInt(),
                        row.get("projectedEdges").asInt()));
    }

    @Test
    void maxHopsNeedsNoWeightBeyondTheNearNodes() {
        Record row = row("densestSubgraph(2, {include: f, maxHops: 1, relationshipWeightProperty: 'w',"
                + " nodeWeights: [[d, 1], [e, 0], [f, 0]], candidateNodes: [a, d, e]})");
        assertEquals("df", Sample.names(row));
        assertEquals(1, row.get("relationships").size());
        assertEquals(List.of(), warnings(row));
    }

    @Test
    void aNeighbourhoodTooLargeToHoldIsReadAgain() {
        try (Transaction transaction = server.database().beginTx()) {
            Node hub = transaction.createNode();
            Node[] others = {transaction.createNode(), transaction.createNode()};
            for (int i = 0; i < 140_001; i++) {
                hub.createRelationshipTo(others[i % 2], RelationshipType.withName("MANY"));
            }
            others[1].createRelationshipTo(transaction.createNode(), RelationshipType.withName("MANY"));
            Map<String, Object> row = transaction
                    .execute(
                            "CALL fgpp.densestSubgraph(2, {include: $hub, maxHops: 1, aggregation: 'COUNT',"
                                    + " virtualRelationships: 'ALL'}) YIELD objective, cutWeight, projectedEdges RETURN *",
                            Map.of("hub", hub))
                    .next();
            assertEquals(Map.of("objective", 70_001.0, "cutWeight", 70_000.0, "projectedEdges", 3L), row);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            maxHops: 1                                   | maxHops & no include & Name the nodes
            maxHops: 1, include: []                      | include must be at least one node for maxHops
            maxHops: -1, include: a                      | maxHops must be & whole number, 0 or more & -1
            maxHops: 1.5, include: a                     | maxHops must be & whole number & 1.5
            maxHops: 1, include: s, nodeLabels: 'P'      | include holds & outside the projection
            maxHops: 1, include: a, vectorProperty: 'at' | maxHops & vectorProperty & Pass the nearest as nodes
            minInnerDegree: -2                           | minInnerDegree must be & 0 or more & -2
            minInnerDegree: '2'                          | minInnerDegree must be & toInteger
            maxPairWeight: '0.9'                         | maxPairWeight must be & finite number & toFloat
            minPairWeight: 0.0 / 0.0                     | minPairWeight must be & finite number & NaN
            minPairWeight: 2, maxPairWeight: 1           | minPairWeight must be at most maxPairWeight, which is 1 & 2
            minPairWeight: 1, algorithm: 'fpt'           | 'fpt' & minPairWeight: 1 & 'auto'
            maxDepth: 2                                  | Did you mean 'maxHops'
            minDistance: 2                               | Did you mean 'minPairWeight'
            """)
    void aMalformedLimitIsRefused(String entries, String parts) {
        Refusals.assertRefusal(server.failure(Sample.call("densestSubgraph(3, {" + entries + "})")), parts);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            4 | include: f, maxHops: 1                 | only 3 nodes can be chosen within maxHops (1) & raise maxHops
            3 | minInnerDegree: 3                      | minInnerDegree is 3 & at most k - 1
            7 | minInnerDegree: 2                      | minInnerDegree is 2 & has 6 nodes
            3 | minInnerDegree: 1, include: z          | the included node & no group of any size
            4 | minInnerDegree: 2                      | cannot all be met: minInnerDegree
            3 | maxPairWeight: 1.5, include: [d, e]    | maxPairWeight is 1.5 & an edge of weight 2
            3 | minPairWeight: 0, include: [a, e]      | minPairWeight is 0 & have no edge
            3 | minPairWeight: 0.5, include: [c, d]    | only 0 of the other nodes
            4 | minPairWeight: 1                       | too few & have 3 such edges
            4 | maxPairWeight: 0                       | no more than 3 of the nodes & 'LARGEST'
            4 | minInnerDegree: 2, include: d, maxHops: 2 | cannot all be met: include, maxHops, minInnerDegree
            """)
    void anInfeasibleRowSaysWhy(int k, String entries, String parts) {
        Record row =
                row("densestSubgraph(" + k + ", {nodeLabels: 'P', relationshipWeightProperty: 'w', " + entries + "})");
        assertEquals("INFEASIBLE", row.get("status").asString());
        assertEquals(1, warnings(row).size(), warnings(row).toString());
        Refusals.assertSays(warnings(row).get(0), parts);
    }

    /** A row is a call, and the parts of its one warning, if it has one. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            densestSubgraph(4, {nodeLabels: 'P', relationshipWeightProperty: 'w', include: a})             | The included & no edge & maxHops
            densestSubgraph(4, {nodeLabels: 'P', relationshipWeightProperty: 'w', include: c})             | only one edge & maxHops
            densestSubgraph(4, {nodeLabels: 'P', relationshipWeightProperty: 'w', include: c, maxHops: 2}) |
            densestSubgraph(4, {nodeLabels: 'P', relationshipWeightProperty: 'w', include: e})             |
            densestSubgraph(3, {nodeLabels: 'P', relationshipWeightProperty: 'w', include: a})             |
            densestSubgraph(4, {include: [a, d, e, f]})                                                    |
            maxKVertexCover(4, {nodeLabels: 'P', include: a})                                              |
            densestSubgraph(2, {nodeLabels: 'Hit', vectorProperty: 'at'})                                  | the same vector & maxPairWeight
            densestSubgraph(2, {nodeLabels: 'Hit', vectorProperty: 'at', maxPairWeight: 1})                |
            sparsestSubgraph(2, {nodeLabels: 'Hit', vectorProperty: 'at'})                                 |
            sparsestSubgraph(2, {nodeLabels: 'Hit', vectorProperty: 'at', metric: 'EUCLIDEAN'})            | the same vector & minPairWeight
            sparsestSubgraph(2, {relationships: [[a, b, 30], [b, c, 35]]})                                 | have no edge & minPairWeight
            sparsestSubgraph(2, {relationships: [[a, b, 30], [b, c, 35]], minPairWeight: 0})               |
            sparsestSubgraph(2, {relationships: [[a, b], [b, c]], orientation: 'NATURAL'})                 |
            sparsestSubgraph(2, {relationships: [[a, b, 30], [c, d, 35]]})                                 |
            minKCut(2, {relationships: [[a, b, 30], [b, c, 35]]})                                          |
            """)
    void aSurprisingSetNamesTheKeyThatHelps(String call, String parts) {
        List<String> warnings = warnings(row(call));
        assertEquals(parts == null ? 0 : 1, warnings.size(), warnings.toString());
        warnings.forEach(warning -> Refusals.assertSays(warning, parts));
    }

    /** These weights are rounded, and the size that is too large must still be ruled out. */
    @ParameterizedTest
    @ValueSource(strings = {"maxPairWeight: 0.99", "minPairWeight: 0.01, metric: 'EUCLIDEAN'"})
    void theLargestSetHasEachDistinctVectorOnce(String limit) {
        Record row = row("sparsestSubgraph({max: 10, prefer: 'LARGEST'}, {nodeLabels: 'Hit', vectorProperty: 'at', "
                + limit + "})");
        assertEquals("OPTIMAL", row.get("status").asString());
        List<Object> vectors = row.get("nodes").asList(node -> node.get("at").asObject());
        assertEquals(List.of(3, 3), List.of(vectors.size(), Set.copyOf(vectors).size()));
    }

    @Test
    void limitsAreComparedAsDecimalsAndDirectionsAreSummed() {
        String pair = "densestSubgraph(2, {relationships: [[a, b, 0.1], [b, a, 0.2]], orientation: 'NATURAL', ";
        assertEquals("ab", Sample.names(row(pair + "minPairWeight: 0.3, maxPairWeight: 0.3})")));
        assertTrue(row(pair + "maxPairWeight: 0.29})").get("nodes").isEmpty());
    }
}
