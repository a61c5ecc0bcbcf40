package fgpp.procedures;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.testing.PluginServer;
import fgpp.testing.StoredGraphs;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.neo4j.driver.Record;
import org.neo4j.driver.Value;
import org.neo4j.driver.exceptions.ClientException;
import org.neo4j.graphdb.Transaction;

/**
 * Seeded mixes of all config keys, through each of the 21 procedures, against brute force. The system property {@code
 * fgpp.stores} sets how many graphs to try.
 */
class MixedKeysIT {
    private static final int STORES = Integer.getInteger("fgpp.stores", 15);
    private static final int CALLS_PER_STORE = 30;
    private static final double ROUNDING = 1e-9;
    private static final List<String> FORMS = List.of("", ".stream", ".write");

    private static final List<Problem> NAMED = List.of(
            new Problem("densestSubgraph", 1, 0, 1),
            new Problem("sparsestSubgraph", 1, 0, -1),
            new Problem("maxKCut", 0, 1, 1),
            new Problem("minKCut", 0, 1, -1),
            new Problem("maxKVertexCover", 1, 1, 1),
            new Problem("minKVertexCover", 1, 1, -1));

    private final PluginServer server = PluginServer.shared();

    /** How often each status was checked. */
    private final Map<String, Integer> seen = new TreeMap<>();

    /** {@code sign} is 1 to maximise and -1 to minimise. */
    private record Problem(String procedure, double alpha1, double alpha2, int sign) {}

    @Test
    void everyRowIsWhatBruteForceSays() {
        for (int seed = 0; seed < STORES; seed++) {
            Random random = new Random(seed * 7919L);
            RandomStore store = new RandomStore(random, server);
            for (int call = 0; call < CALLS_PER_STORE; call++) {
                Problem problem = call / 3 < NAMED.size()
                        ? NAMED.get(call / 3)
                        : new Problem(
                                "solve", random.nextInt(7) / 2.0 - 1, random.nextInt(5) - 2, 2 * random.nextInt(2) - 1);
                new Trial(random, store, problem, FORMS.get(call % 3), "seed " + seed + ", call " + call).run();
            }
        }
        for (String status : List.of("OPTIMAL", "FEASIBLE", "INFEASIBLE")) {
            assertTrue(seen.getOrDefault(status, 0) > 2 * STORES, seen.toString());
        }
    }

    /** One call, and the checks of its rows. */
    private final class Trial {
        private final RandomStore store;
        private final RandomQuestion question;
        private final Problem problem;
        private final String form;
        private final List<Integer> sizes;
        private final Double p;
        private final String tag;
        private final String name;
        private final Deque<Record> rows = new ArrayDeque<>();
        private final long[] bestRanks = new long[RandomStore.NODES];

        Trial(Random random, RandomStore store, Problem problem, String form, String seed) {
            this.store = store;
            this.problem = problem;
            this.form = form;
            question = new RandomQuestion(random, store);
            sizes = new ArrayList<>(List.of(2 + random.nextInt(4)));
            if (!form.equals(".write") && random.nextBoolean()) {
                random.ints(2, 0, RandomStore.NODES + 2).forEach(k -> sizes.add(random.nextInt(2), k));
            }
            // Some allowed set's objective, so that p often lies exactly on one.
            List<Integer> allowed = question.allowed(sizes.get(0));
            double typical = allowed.isEmpty() ? 0 : objective(allowed.get(random.nextInt(allowed.size())));
            double offset = question.config.containsKey("metric") ? 0.000_37 : 0;
            p = problem.procedure().equals("solve") && random.nextInt(3) > 0
                    ? Math.rint((typical + problem.sign() * random.nextInt(2)) * 1000) / 1000 + offset
                    : null;
            tag = seed.replaceAll(".*, ", "");
            if (form.equals(".write")) {
                question.config.put("writeProperty", tag);
            }
            name = (seed + ": " + problem + form + " k " + sizes + " p " + p + " " + question.config)
                    .replaceAll("4:[-\\w]+:", "#");
        }

        private double objective(int set) {
            return question.objective(set, problem.alpha1(), problem.alpha2());
        }

        void run() {
            Map<String, Object> parameters = new HashMap<>(Map.of(
                    "alpha1",
                    problem.alpha1(),
                    "alpha2",
                    problem.alpha2(),
                    "mode",
                    problem.sign() > 0 ? "max" : "min",
                    "k",
                    sizes.size() == 1 ? sizes.get(0) : sizes,
                    "config",
                    question.config));
            parameters.put("p", p);
            String arguments = problem.procedure().equals("solve") ? "$alpha1, $alpha2, $mode, $k, $p" : "$k";
            try {
                rows.addAll(server.run(
                        "CALL fgpp." + problem.procedure() + form + "(" + arguments + ", $config)", parameters));
            } catch (ClientException refusal) {
                assertTrue(
                        refusal.getMessage().matches(".*'fpt'.*'auto'.*")
                                && refusal.code().endsWith("ArgumentError"),
                        name + ": " + refusal.getMessage());
                return;
            }
            sizes.forEach(this::checkSize);
            assertEquals(List.of(), List.copyOf(rows), name);
            if (form.equals(".write")) {
                checkTags();
            }
        }

        private void checkSize(int k) {
            List<Integer> available = new ArrayList<>(question.allowed(k));
            for (int rank = 1; rank <= question.topN; rank++) {
                double best = available.stream()
                        .mapToDouble(set -> problem.sign() * objective(set))
                        .max()
                        .orElse(Double.NEGATIVE_INFINITY);
                if (available.isEmpty() || (p != null && best < problem.sign() * p - ROUNDING)) {
                    if (rank == 1 && !form.equals(".stream")) {
                        Record row = next(k, rank);
                        assertEquals("INFEASIBLE", row.get("status").asString(), name);
                        assertTrue(row.get("nodes").isEmpty() && row.get("gap").isNull(), name);
                    }
                    return;
                }
                if (k == 0 && form.equals(".stream")) {
                    return;
                }
                int set = form.equals(".stream") ? streamedSet(k, rank, best) : plainSet(k, rank, best);
                assertTrue(available.contains(set), name + ": " + Integer.toBinaryString(set) + " is not available");
                available.removeIf(other -> !question.mayFollow(other, set));
                for (int node : RandomStore.members(set).toArray()) {
                    bestRanks[node] = bestRanks[node] == 0 ? rank : bestRanks[node];
                }
            }
        }

        private Record next(int k, int rank) {
            Record row = rows.poll();
            assertNotNull(row, name + ": no row for k " + k + ", rank " + rank);
            assertEquals(k + "/" + rank, row.get("k") + "/" + row.get("rank"), name);
            seen.merge(row.get("status").asString(), 1, Integer::sum);
            return row;
        }

        private int plainSet(int k, int rank, double best) {
            Record row = next(k, rank);
            int set = Arrays.stream(StoredGraphs.chosen(row))
                    .map(node -> 1 << node)
                    .sum();
            checkVerdict(row, set, best);
            assertNear(question.innerWeight(set), row.get("innerWeight"));
            assertNear(question.cutWeight(set), row.get("cutWeight"));
            assertNear(question.nodeWeight(set), row.get("nodeWeight"));
            assertEquals(question.components(set), row.get("componentCount").asInt(), name);
            if (!question.config.containsKey("relationshipWeightProperty")) {
                List<Double> drawn = row.get("relationships")
                        .asList(each -> each.get("weight").asDouble());
                if (question.config.get("virtualRelationships").equals(true)) {
                    assertNear(drawn.stream().mapToDouble(weight -> weight).sum(), row.get("innerWeight"));
                } else {
                    assertEquals(List.of(), drawn, name);
                }
            }
            return set;
        }

        private int streamedSet(int k, int rank, double best) {
            List<Record> group =
                    IntStream.range(0, k).mapToObj(i -> next(k, rank)).toList();
            int set = 0;
            double inner = 0;
            double cut = 0;
            for (Record row : group) {
                assertFalse(row.get("node").isNull(), name);
                int node = row.get("node").get("i").asInt();
                set |= 1 << node;
                inner += row.get("nodeInnerWeight").asDouble();
                cut += row.get("nodeCutWeight").asDouble();
                assertNear(question.nodeWeights[node], row.get("nodeWeight"));
            }
            assertEquals(2 * question.innerWeight(set), inner, ROUNDING, name);
            assertEquals(question.cutWeight(set), cut, ROUNDING, name);
            checkVerdict(group.get(0), set, best);
            return set;
        }

        /** {@code best} is the best objective of an available set, times the problem's sign. */
        private void checkVerdict(Record row, int set, double best) {
            String status = row.get("status").asString();
            double objective = row.get("objective").asDouble(Double.NaN);
            double bound = row.get("bound").asDouble(Double.NaN);
            assertEquals(objective(set), objective, ROUNDING, name + ": " + status);
            assertTrue(problem.sign() * bound >= best - ROUNDING, name);
            double gap = bound == objective
                    ? 0
                    : Math.abs(bound - objective) / Math.max(Math.abs(bound), Math.abs(objective));
            assertNear(gap, row.get("gap"));
            if (p != null) {
                assertEquals("FEASIBLE", status, name);
                assertTrue(problem.sign() * (objective - p) >= -ROUNDING, name);
            } else if (status.equals("OPTIMAL") || question.tolerance == 0) {
                assertEquals("OPTIMAL", status, name + row.get("warnings"));
                assertEquals(best, problem.sign() * objective, ROUNDING, name);
                assertEquals(objective, bound, name);
            } else {
                assertTrue(status.equals("FEASIBLE") && gap <= question.tolerance, name);
            }
        }

        private void assertNear(double expected, Value actual) {
            assertEquals(expected, actual.asDouble(), ROUNDING, name);
        }

        private void checkTags() {
            try (Transaction transaction = server.database().beginTx()) {
                assertEquals(
                        Arrays.stream(bestRanks).boxed().toList(),
                        store.ids.stream()
                                .map(id -> transaction.getNodeByElementId(id).getProperty(tag, 0L))
                                .toList(),
                        name);
            }
        }
    }
}
