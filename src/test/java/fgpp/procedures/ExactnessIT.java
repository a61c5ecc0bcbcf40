package fgpp.procedures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.PairObjective;
import fgpp.testing.BruteForce;
import fgpp.testing.PluginServer;
import fgpp.testing.RandomGraphs;
import fgpp.testing.StoredGraphs;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;

/** Seeded questions through Cypher, against brute force, with the graph given in each of the ways there are. */
class ExactnessIT {
    private static final int NODES = 10;
    private static final String CALL = """
             CALL fgpp.solve($alpha1, $alpha2, $mode, $k, null, {nodes: $nodes, include: $include, exclude: $exclude,
                             connected: $connected, topN: 3, %s}) YIELD nodes, objective, status
             RETURN nodes, objective, status
            """;
    private static final String WEIGHT = "relationshipWeightProperty: 'w', defaultWeight: 1";
    private static final List<String> QUERIES = List.of(
            CALL.formatted(WEIGHT),
            "MATCH ()-[r]-() WITH collect(r) AS edges" + CALL.formatted("relationships: edges, " + WEIGHT),
            "MATCH (a)-[r]-(b) WITH collect([a, b, coalesce(r.w, 1)]) AS edges"
                    + CALL.formatted("relationships: edges"));

    private final PluginServer server = PluginServer.shared();

    @Test
    void everyRankIsTheOptimumOfWhatIsLeft() {
        server.run("CREATE ({w: 0})");
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed * 7919L);
            Graph graph = RandomGraphs.uniform(random, NODES, 0.35, RandomGraphs.Weights.values()[seed % 4]);
            List<String> ids = StoredGraphs.store(server, graph, "G");
            PairObjective objective =
                    new PairObjective(random.nextInt(7) / 2.0 - 1, random.nextInt(5) - 2, random.nextBoolean());
            int k = 2 + random.nextInt(4);
            int[] order = random.ints(0, NODES).distinct().limit(4).toArray();
            Constraints constraints = new Constraints(
                    Arrays.copyOf(order, random.nextInt(2)),
                    Arrays.copyOfRange(order, 2, 2 + random.nextInt(3)),
                    random.nextBoolean());
            Map<String, Object> parameters =
                    new HashMap<>(Map.of("k", k, "nodes", ids, "connected", constraints.connected()));
            parameters.put("alpha1", objective.alpha1());
            parameters.put("alpha2", objective.alpha2());
            parameters.put("mode", objective.maximise() ? "max" : "min");
            parameters.put(
                    "include",
                    Arrays.stream(constraints.include()).mapToObj(ids::get).toList());
            parameters.put(
                    "exclude",
                    Arrays.stream(constraints.exclude()).mapToObj(ids::get).toList());
            check(server.run(QUERIES.get(seed % 3), parameters), graph, objective, k, constraints, "seed " + seed);
        }
    }

    @Test
    void largeAmountsAddUpAsTheyWereWritten() {
        server.run("CREATE ({a: 4.938e21})-[:E]->({a: 9.5e19})");
        Record row = server.one("CALL fgpp.densestSubgraph(2, {quotas: {sumOf: 'a', min: 5.033e21, max: 5.033e21}})");
        assertEquals("OPTIMAL", row.get("status").asString());
        assertEquals(1, row.get("objective").asDouble());
    }

    @Test
    void aBoundIsAtMostTheTotalWeight() {
        Graph graph = RandomGraphs.uniform(new Random(1), 800, 0.06, RandomGraphs.Weights.NONE);
        StoredGraphs.store(server, graph, "G");
        Record row = server.one("CALL fgpp.maxKCut(400, {timeLimitSeconds: 1e-6})");
        assertTrue(row.get("bound").asDouble() <= graph.edgeCount(), row.get("bound") + " of " + graph.edgeCount());
    }

    private static void check(
            List<Record> rows, Graph graph, PairObjective objective, int k, Constraints first, String seed) {
        Constraints left = first;
        List<String> statuses = new ArrayList<>();
        for (int rank = 0; rank < 3; rank++) {
            BigDecimal optimum = BruteForce.optimum(graph, objective, k, left);
            if (optimum == null) {
                break;
            }
            statuses.add("OPTIMAL");
            int[] chosen = StoredGraphs.chosen(rows.get(rank));
            assertEquals(k, Arrays.stream(chosen).distinct().count(), seed);
            assertTrue(BruteForce.allows(graph, left, chosen), seed);
            assertEquals(0, optimum.compareTo(BruteForce.value(graph, objective, chosen)), seed);
            assertEquals(optimum.doubleValue(), rows.get(rank).get("objective").asDouble(), seed);
            IntStream used = Arrays.stream(chosen)
                    .filter(node -> Arrays.stream(first.include()).noneMatch(in -> in == node));
            left = new Constraints(
                    first.include(),
                    IntStream.concat(Arrays.stream(left.exclude()), used).toArray(),
                    first.connected());
        }
        assertEquals(
                statuses.isEmpty() ? List.of("INFEASIBLE") : statuses,
                rows.stream().map(row -> row.get("status").asString()).toList(),
                seed);
    }
}
