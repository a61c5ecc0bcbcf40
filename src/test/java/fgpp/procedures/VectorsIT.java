package fgpp.procedures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import fgpp.testing.PluginServer;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.types.Relationship;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Transaction;

/** Edges from each kind of stored vector, beside Cypher's own functions. */
class VectorsIT {
    private static final String ALL_PAIRS = "CALL fgpp.densestSubgraph($k, {nodeLabels: 'V', vectorProperty: 'v',"
            + " metric: $metric, virtualRelationships: true}) YIELD nodes, relationships, objective, projectedEdges ";

    private final PluginServer server = PluginServer.shared();

    private void store(List<?> vectors) {
        try (Transaction transaction = server.database().beginTx()) {
            vectors.forEach(vector -> transaction.createNode(Label.label("V")).setProperty("v", vector));
            transaction.commit();
        }
    }

    /** Each row gives a node's vector from its numbers x, a metric, and the weight of a and b in Cypher. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            x                                                  | COSINE    | 1e-6  | 2 * vector.similarity.cosine(a, b) - 1
            x                                                  | EUCLIDEAN | 1e-6  | sqrt(1 / vector.similarity.euclidean(a, b) - 1)
            toIntegerList(x)                                   | DOT       | 0     | a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
            x                                                  | PEARSON   | 1e-6  | "2 * vector.similarity.cosine([t IN a | t - (a[0] + a[1] + a[2]) / 3], [t IN b | t - (b[0] + b[1] + b[2]) / 3]) - 1"
            point({x: x[0], y: x[1]})                          | EUCLIDEAN | 1e-14 | point.distance(a, b)
            point({x: x[0], y: x[1], z: x[2]})                 | EUCLIDEAN | 1e-14 | point.distance(a, b)
            point({longitude: 2 * x[0], latitude: x[1]})       | EUCLIDEAN | 1e-12 | point.distance(a, b)
            point({longitude: x[0] / 99, latitude: x[1] / 99, height: 100 * x[2]}) | EUCLIDEAN | 1e-12 | point.distance(a, b)
            """)
    void eachMetricAgreesWithCypher(String vector, String metric, double share, String expected) {
        Random random = new Random(1);
        List<List<Double>> numbers = IntStream.range(0, 12)
                .mapToObj(node -> random.doubles(3, -90, 90).boxed().toList())
                .toList();
        server.run("UNWIND $numbers + [$numbers[0]] AS x CREATE (:V {v: " + vector + "})", Map.of("numbers", numbers));
        List<Record> pairs = server.run(
                ALL_PAIRS + "UNWIND relationships AS r WITH r, startNode(r).v AS a, endNode(r).v AS b RETURN r, "
                        + expected,
                Map.of("k", 13, "metric", metric));
        assertEquals(13 * 12 / 2, pairs.size());
        for (Record pair : pairs) {
            double cyphers = pair.get(1).asDouble();
            assertEquals(cyphers, pair.get("r").get("weight").asDouble(), share * Math.max(1, Math.abs(cyphers)));
        }
    }

    @Test
    void everyArrayOfNumbersIsAVectorAndTheyMayBeMixed() {
        store(List.of(
                new byte[] {1, -2},
                new short[] {1, -2},
                new int[] {1, -2},
                new long[] {1, -2},
                new float[] {1, -2},
                new double[] {1, -2}));
        server.run("CREATE (n:V) WITH n CALL db.create.setNodeVectorProperty(n, 'v', [1, -2])");
        Record row = server.run(ALL_PAIRS + "RETURN *", Map.of("k", 7, "metric", "dot"))
                .get(0);
        assertEquals(21, row.get("projectedEdges").asInt());
        assertEquals(21 * 5.0, row.get("objective").asDouble());
    }

    @Test
    void virtualRelationshipsReachTheDriverWithTheirEnds() {
        store(List.of(new long[] {0}, new long[] {3}, new long[] {10}));
        Record row = server.run(ALL_PAIRS + "RETURN *", Map.of("k", 3, "metric", "EUCLIDEAN"))
                .get(0);
        List<String> nodes = row.get("nodes").asList(node -> node.asNode().elementId());
        List<Relationship> drawn = row.get("relationships").asList(Value::asRelationship);
        assertEquals(3, drawn.stream().map(Relationship::elementId).distinct().count());
        assertEquals(
                Set.of(3.0, 7.0, 10.0),
                Set.copyOf(drawn.stream().map(r -> r.get("weight").asDouble()).toList()));
        for (Relationship each : drawn) {
            assertEquals("FGPP_EDGE", each.type());
            assertTrue(nodes.contains(each.startNodeElementId()) && nodes.contains(each.endNodeElementId()));
        }
        assertEquals(0, server.one("RETURN COUNT { ()-->() }").get(0).asInt());
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "[0, 0]", "[1, 2, 3]"})
    void aNodeThatCannotBeChosenNeedsAVectorOnlyIfCutsCount(String vector) {
        server.run("CREATE (:V:Out {v: " + vector + "}), (:V {v: [1, 0]}), (:V {v: [3, 4]}), (:V {v: [-1, 0]}),"
                + " (:V:Out {v: [0, 1]})");
        String query =
                "CALL fgpp.%s(3, {nodeLabels: 'V', vectorProperty: 'v', exclude: COLLECT { MATCH (n:Out) RETURN n }})";
        Record row = server.one(query.formatted("sparsestSubgraph"));
        assertEquals("OPTIMAL", row.get("status").asString());
        assertEquals(-1, row.get("objective").asDouble(), 1e-12);
        assertEquals(0.8, row.get("cutWeight").asDouble(), 1e-12);
        Refusals.assertRefusal(server.failure(query.formatted("minKCut")), "vectorProperty 'v' & node 4:");
    }

    /** Community Edition cannot commit a VECTOR, but a transaction can hold one. */
    @ParameterizedTest
    @ValueSource(strings = {"INTEGER8", "INTEGER16", "INTEGER32", "INTEGER", "FLOAT32", "FLOAT"})
    void aPropertyOfTheTypeVectorIsRead(String type) {
        assumeFalse(server.neo4jVersion().startsWith("5."), "Neo4j 5 has no VECTOR type");
        Record row = server.one("CYPHER 25 UNWIND [[3, -4], [5, 2]] AS x CREATE (n:V {v: vector(x, 2, " + type + ")})"
                + " WITH collect(n) AS made CALL fgpp.densestSubgraph(2, {nodes: made, vectorProperty: 'v', metric: 'DOT'})"
                + " YIELD objective FOREACH (n IN made | DELETE n) RETURN objective");
        assertEquals(7, row.get(0).asDouble());
    }

    /** Each row gives the vectors of the nodes, a metric, and the parts that the error must have. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            [1, 2], null                     | COSINE    | 'v' is missing on node 4: & nodeLabels or nodes
            [1, 2], [1, 2, 3]                | DOT       | a list of length 3 on node 4: & a list of length 2 on node 4:
            [1, 2], [0, 0]                   | COSINE    | of node 4: & not all zero & [0, 0] & 'EUCLIDEAN'
            [1, 2], [0.1, 0.1]               | PEARSON   | of node 4: & not constant
            [1, 2], [1.0, 0.0 / 0.0]         | EUCLIDEAN | of node 4: & finite & NaN
            [1, 2], point({x: 1, y: 2})      | EUCLIDEAN | a point with SRID 7203 & a list of length 2
            point({x: 1, y: 2}), point({latitude: 1, longitude: 2}) | EUCLIDEAN | SRID 4326 & SRID 7203
            []                               | DOT       | of node 4: & at least one number
            7                                | DOT       | a list of numbers or a point & 7 & [x]
            '1,2'                            | DOT       | '1,2' & toFloatList(split(
            ['1', '2']                       | DOT       | ['1', '2'] & toFloatList(x)
            [true]                           | DOT       | toIntegerList(x)
            [point({x: 1, y: 2})]            | DOT       | Store one point
            date('2020-01-01')               | DOT       | 2020-01-01 & as a list
            [1e200], [1e200]                 | DOT       | Infinity & Scale the vectors down
            [1e-200], [1e-200]               | DOT       | Scale the vectors up
            """)
    void aBadVectorIsNamed(String vectors, String metric, String parts) {
        server.run("UNWIND [[1], " + vectors + "] AS v CREATE (n:V {v: v}) WITH n LIMIT 1 DELETE n");
        Refusals.assertRefusal(server.failure(ALL_PAIRS + "RETURN *", Map.of("k", 1, "metric", metric)), parts);
    }
}
