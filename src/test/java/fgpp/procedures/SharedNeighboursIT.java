package fgpp.procedures;

import static fgpp.procedures.Refusals.assertRefusal;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.testing.PluginServer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;

/** Compares {@code sharedLabels} with the same edges, built in Cypher and listed as triples. */
class SharedNeighboursIT {
    private static final int NODES = 22;

    /** The definition of the edges. A metric of null makes them unweighted. */
    private static final String TRIPLES = """
            WITH COUNT { (n) WHERE '*' IN $sharedLabels OR any(label IN labels(n) WHERE label IN $sharedLabels) } AS n
            MATCH (node:P)
            WITH n, collect({node: node, has: COLLECT {
              MATCH (node)-[r]-(x)
              WHERE x <> node AND type(r) IN $relationshipTypes
                AND ('*' IN $sharedLabels OR any(label IN labels(x) WHERE label IN $sharedLabels))
              RETURN DISTINCT x
            }}) AS all
            UNWIND all AS one
            UNWIND all AS other
            WITH n, one, other, size(one.has) AS a, size(other.has) AS b,
              toFloat(size([x IN one.has WHERE x IN other.has])) AS s
            WHERE one.node.i < other.node.i AND s >= $minShared
            RETURN collect([elementId(one.node), elementId(other.node), CASE $metric
              WHEN 'COUNT' THEN s WHEN 'JACCARD' THEN s / (a + b - s) WHEN 'COSINE' THEN s / sqrt(a * b)
              WHEN 'LIFT' THEN s * n / (a * b) ELSE 1 END])
            """;

    private static final List<String> ON_PAIRS =
            List.of("densestSubgraph", "sparsestSubgraph", "maxKCut", "minKCut", "maxKVertexCover", "minKVertexCover");

    private final PluginServer server = PluginServer.shared();

    @Test
    void everyProcedureAnswersAsForTheTriples() {
        int answered = 0;
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            List<String> projected = store(random);
            for (int round = 0; round < 12; round++) {
                answered += compare(random, projected, round % 9, "seed " + seed) ? 1 : 0;
            }
        }
        assertTrue(answered > 80, "only " + answered + " calls returned a set");
    }

    /** Has loops, parallel relationships, and nodes that are both projected and shared. Returns the projected nodes. */
    private List<String> store(Random random) {
        server.clear();
        List<List<Integer>> ends = new ArrayList<>();
        for (int count = 20 + random.nextInt(60); count > 0; count--) {
            ends.add(List.of(random.nextInt(NODES), random.nextInt(NODES)));
        }
        server.run("""
                UNWIND range(0, $last) AS i
                CREATE (n {i: i})
                FOREACH (x IN CASE WHEN i < 12 THEN [1] END | SET n:P)
                FOREACH (x IN CASE WHEN 9 < i < 17 THEN [1] END | SET n:S)
                FOREACH (x IN CASE WHEN 14 < i < 21 THEN [1] END | SET n:`T'`)
                WITH collect(n) AS all
                FOREACH (pair IN $ends[5..] | FOREACH (a IN [all[pair[0]]] | FOREACH (b IN [all[pair[1]]] | CREATE (a)-[:E]->(b))))
                FOREACH (pair IN $ends[..10] | FOREACH (a IN [all[pair[0]]] | FOREACH (b IN [all[pair[1]]] | CREATE (a)-[:F]->(b))))
                """, Map.of("last", NODES - 1, "ends", ends));
        return server.one("MATCH (n:P) RETURN collect(elementId(n))").get(0).asList(Value::asString);
    }

    /** Returns whether there was a set. */
    private boolean compare(Random random, List<String> projected, int problem, String seed) {
        boolean distances = problem >= ON_PAIRS.size();
        Map<String, Object> source = new HashMap<>(Map.of(
                "sharedLabels",
                        pick(
                                random,
                                List.of(
                                        List.of("S"),
                                        List.of("T'"),
                                        List.of("S", "T'"),
                                        List.of("P", "S"),
                                        List.of("*"))),
                "relationshipTypes", pick(random, List.of(List.of("E"), List.of("E", "F"))),
                "minShared", pick(random, List.of(1, 1, 2))));
        source.put("metric", distances ? null : pick(random, List.of("COUNT", "JACCARD", "COSINE", "LIFT")));
        List<Object> triples = server.run(TRIPLES, source).get(0).get(0).asList();

        Map<String, Object> common = new HashMap<>(Map.of("nodeLabels", "P", "virtualRelationships", true));
        if (random.nextBoolean()) {
            common.put("nodes", projected.subList(2, projected.size()));
        }
        if (random.nextBoolean() || problem == 8) {
            common.put("include", projected.get(2 + random.nextInt(projected.size() - 2)));
            common.put("maxHops", 1 + random.nextInt(2));
        }
        if (problem == 6 || problem == 7) {
            common.put("radius", problem - 5);
        }
        source.putAll(common);
        common.put("relationships", triples);
        String procedure = distances
                ? List.of("maxCoverage", "kMedoids", "maxMinDistance").get(problem - ON_PAIRS.size())
                : ON_PAIRS.get(problem);
        String query = "CALL fgpp." + procedure + "($k, $config) YIELD nodes, relationships, objective, status"
                + " RETURN [n IN nodes | n.i], size(relationships), objective, status";
        int k = 2 + random.nextInt(3);
        source.put("concurrency", 1);
        common.put("concurrency", 1);
        Record expected = server.run(query, Map.of("k", k, "config", common)).get(0);
        assertEquals(
                expected,
                server.run(query, Map.of("k", k, "config", source)).get(0),
                seed + ", " + procedure + " " + source);
        return !expected.get("objective").isNull();
    }

    private static <T> T pick(Random random, List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    @Test
    void tooManyPairsAreRefusedWithTheWorstNeighbour() {
        server.run("""
                CREATE (small:Device), (large:Card {number: 'unknown'})
                FOREACH (i IN range(1, 45000) | CREATE (a:Account {i: i})-[:USES]->(large)
                  FOREACH (x IN CASE WHEN i <= 3 THEN [1] END | CREATE (a)-[:USES]->(small)))
                """);
        String card = server.one("MATCH (n:Card) RETURN elementId(n)").get(0).asString();
        String call = "MATCH (a:Account {i: 1}) CALL fgpp.densestSubgraph(3, {nodeLabels: 'Account',"
                + " sharedLabels: ['Device', 'Card']%s}) YIELD objective RETURN objective";
        for (String rest : List.of("", ", minShared: 2", ", include: a, maxHops: 1")) {
            assertRefusal(
                    server.failure(call.formatted(rest)),
                    card + " & (:Card {number: 'unknown'}) & 45000 projected nodes & 1000000000 & 1012477503");
        }
        // These pairs are within the limit, but their edges need 51 GB.
        assertRefusal(
                server.failure(
                        "MATCH (a:Account WHERE a.i <= 40000) WITH collect(a) AS some"
                                + " CALL fgpp.densestSubgraph(3, {nodes: some, sharedLabels: 'Card'}) YIELD objective RETURN objective"),
                card + " & 799980000 edges & heap & minShared");
        // Three nodes are near, and the pairs of the others are not needed.
        Record near = server.one(call.formatted(", include: a, maxHops: 1, minShared: 2"));
        assertEquals(6, near.get(0).asDouble());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            sharedLabels: 'Shop'                 | Check sharedLabels and relationshipTypes
            sharedLabels: 'Card'                 | Widen nodeLabels
            sharedLabels: 'Device', minShared: 2 | Lower minShared
            """)
    void aProjectionWithNoEdgeSaysWhy(String config, String advice) {
        server.run("CREATE (:Shop), (:Card)<-[:USES]-(:Account)-[:USES]->(:Device)<-[:USES]-(:Account)");
        String warning = server.one("CALL fgpp.densestSubgraph(2, {nodeLabels: 'Account', " + config
                        + "}) YIELD warnings RETURN warnings[0]")
                .get(0)
                .asString();
        assertTrue(warning.startsWith("No edge was projected") && warning.contains(advice), warning);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            densestSubgraph | sharedLabels: []                                   | sharedLabels & at least one
            densestSubgraph | sharedLabels: 'Devise'                             | Devise & Device
            densestSubgraph | sharedLabels: 'Device', relationships: []          | relationships & sharedLabels
            densestSubgraph | sharedLabels: 'Device', relationshipWeightProperty: 'w' | relationshipWeightProperty & sharedLabels
            densestSubgraph | sharedLabels: 'Device', vectorProperty: 'w'        | vectorProperty & sharedLabels
            densestSubgraph | sharedLabels: 'Device', orientation: 'NATURAL'     | orientation & no direction
            densestSubgraph | sharedLabels: 'Device', aggregation: 'COUNT'       | aggregation & metric
            densestSubgraph | sharedLabels: 'Device', metric: 'DOT'              | metric & DOT & JACCARD
            densestSubgraph | sharedLabels: 'Device', minShared: 0               | minShared & 0
            densestSubgraph | minShared: 2                                       | minShared & sharedLabels
            densestSubgraph | metric: 'JACCARD'                                  | metric & sharedLabels
            kMedoids        | sharedLabels: 'Device', metric: 'COUNT'            | metric & one hop
            """)
    void aKeyWithNoMeaningIsRefused(String procedure, String config, String parts) {
        server.run("CREATE (:Account {w: 1})-[:USES]->(:Device)");
        assertRefusal(server.failure("CALL fgpp." + procedure + "(1, {" + config + "})"), parts);
    }
}
