package fgpp.procedures;

import static fgpp.procedures.DistanceQuestion.members;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.testing.PluginServer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.Transaction;

/** The three procedures over distances against brute force, with seeded mixes of their keys and in all three forms. */
class DistancesIT {
    private static final int SEEDS = 300 * Integer.getInteger("fgpp.rounds", 1);

    private final PluginServer server = PluginServer.shared();
    private DistanceQuestion question;
    private Transaction transaction;
    private String asked;

    @ParameterizedTest
    @ValueSource(strings = {"maxCoverage", "kMedoids", "maxMinDistance"})
    void agreesWithBruteForce(String procedure) {
        for (int seed = Integer.getInteger("fgpp.seed", 0); seed < SEEDS; seed++) {
            Random random = new Random(31L * seed + procedure.hashCode());
            try (Transaction rolledBack = server.database().beginTx()) {
                transaction = rolledBack;
                question = new DistanceQuestion(procedure, random, transaction);
                try {
                    check(random);
                } catch (AssertionError | RuntimeException failure) {
                    List<?> stored = question.places.nodes.stream()
                            .map(node -> node + " " + node.getLabels() + node.getAllProperties())
                            .toList();
                    throw new AssertionError(
                            "seed " + seed + ": " + asked + " " + question.config + " on " + stored, failure);
                }
            }
        }
    }

    private List<Map<String, Object>> call(String form, Object k) {
        question.config.put("concurrency", 1);
        asked = form + "(" + k + ")";
        String query = "CALL fgpp." + question.procedure + form + "($k, $config)";
        List<Map<String, Object>> rows = transaction.execute(query, Map.of("k", k, "config", question.config)).stream()
                .toList();
        asked += " gave " + rows;
        return rows;
    }

    private void check(Random random) {
        int least = Math.max(Integer.bitCount(question.include), question.hasTargets() ? 0 : 2);
        int k = least + random.nextInt(4);
        if (!question.hasTargets() && question.fallsApart()) {
            String message = assertThrows(QueryExecutionException.class, () -> call("", k))
                    .getMessage();
            assertTrue(message.contains("there is none between"), message);
            return;
        }
        int topN = 1 + random.nextInt(3);
        int overlap = random.nextInt(3);
        question.config.putAll(Map.of("topN", topN, "maxOverlap", overlap));
        List<Integer> sizes = random.nextInt(3) == 0 ? List.of(k + 1, k) : List.of(k);
        List<Map<String, Object>> rows = call("", sizes.size() == 1 ? k : sizes);
        for (int size : sizes) {
            List<Map<String, Object>> ranks = rows.stream()
                    .filter(row -> row.get("k").equals((long) size))
                    .toList();
            checkRanks(ranks, new Wish(size, size, "TOTAL", null), topN, overlap);
        }
        checkSizeChoice(random, topN, overlap);
        question.config.put("topN", 1);
        Map<String, Object> plain = call("", k).get(0);
        checkWrite(plain, k);
        if (question.hasTargets()) {
            question.config.put("returnTargets", true);
        }
        checkStream(plain, call(".stream", k));
    }

    private void checkSizeChoice(Random random, int topN, int overlap) {
        String prefer =
                List.of("TOTAL", "SMALLEST", "LARGEST", "AVERAGE").get(random.nextInt(question.hasTargets() ? 4 : 3));
        Map<String, Object> k = new HashMap<>(Map.of("prefer", prefer));
        int min = question.hasTargets() ? 1 : 2;
        if (random.nextBoolean()) {
            min += random.nextInt(3) - (question.hasTargets() && !prefer.equals("AVERAGE") ? 1 : 0);
            k.put("min", min);
        }
        int max = Integer.MAX_VALUE;
        if (random.nextBoolean()) {
            max = Math.max(min, Integer.bitCount(question.include)) + random.nextInt(5);
            k.put("max", max);
        }
        int witness = random.nextInt(question.all + 1) & question.choosable;
        BigDecimal reaching = prefer.endsWith("EST") && random.nextInt(3) > 0 ? question.objective(witness) : null;
        if (reaching != null) {
            // Where sums are rounded, a set that only just reaches the value may count or not.
            if (!question.places.exact) {
                reaching = BigDecimal.valueOf(reaching.doubleValue() * 1.0137 + 1.37e-7);
            }
            k.put("reaching", reaching.doubleValue());
        }
        checkRanks(call("", k), new Wish(min, max, prefer, reaching), topN, overlap);
    }

    /** What k asks for. */
    private record Wish(int min, int max, String prefer, BigDecimal reaching) {}

    private void checkRanks(List<Map<String, Object>> rows, Wish wish, int topN, int overlap) {
        List<Integer> earlier = new ArrayList<>();
        for (int rank = 0; rank < topN; rank++) {
            Integer best = IntStream.rangeClosed(0, question.all)
                    .filter(set -> wish.min <= Integer.bitCount(set) && Integer.bitCount(set) <= wish.max)
                    .filter(set -> available(set, wish, earlier, overlap))
                    .boxed()
                    .max(Comparator.<Integer>comparingInt(set -> sizeMerit(set, wish))
                            .thenComparing(set -> figure(set, wish).multiply(BigDecimal.valueOf(question.sign()))))
                    .orElse(null);
            if (best == null) {
                assertEquals(Math.max(1, rank), rows.size());
                if (rank == 0) {
                    assertEquals("INFEASIBLE", rows.get(0).get("status"));
                    assertNull(rows.get(0).get("objective"));
                    assertFalse(((List<?>) rows.get(0).get("warnings")).isEmpty());
                }
                return;
            }
            Map<String, Object> row = rows.get(rank);
            int set = setOf((List<?>) row.get("nodes"));
            assertEquals("OPTIMAL", row.get("status"));
            assertTrue(available(set, wish, earlier, overlap));
            assertEquals((long) Integer.bitCount(set), row.get("k"));
            assertEquals(row.get("k"), row.get("kBound"));
            assertEquals(sizeMerit(best, wish), sizeMerit(set, wish));
            double margin = question.margin(set)
                    + (wish.prefer.equals("AVERAGE")
                            ? Math.ulp(figure(set, wish).doubleValue())
                            : 0);
            assertEquals(figure(best, wish).doubleValue(), figure(set, wish).doubleValue(), margin);
            assertEquals(figure(set, wish).doubleValue(), (Double) row.get("objective"), margin);
            assertEquals(row.get("objective"), row.get("bound"));
            if (question.hasTargets()) {
                assertWeight(question.reached(set), row.get("reachedWeight"));
                assertWeight(members(question.targets), row.get("targetWeight"));
            }
            earlier.add(set);
        }
        assertEquals(topN, rows.size());
    }

    private boolean available(int set, Wish wish, List<Integer> earlier, int overlap) {
        return earlier.stream()
                        .allMatch(other -> other != set && Integer.bitCount(set & other & ~question.include) <= overlap)
                && question.allows(set)
                && (wish.reaching == null
                        || question.sign() * question.objective(set).compareTo(wish.reaching) >= 0);
    }

    private static int sizeMerit(int set, Wish wish) {
        return Integer.bitCount(set) * (wish.prefer.equals("LARGEST") ? 1 : wish.prefer.equals("SMALLEST") ? -1 : 0);
    }

    private BigDecimal figure(int set, Wish wish) {
        int divisor = wish.prefer.equals("AVERAGE") ? Integer.bitCount(set) : 1;
        return question.objective(set).divide(BigDecimal.valueOf(divisor), new MathContext(200));
    }

    private int setOf(List<?> nodes) {
        return nodes.stream()
                .mapToInt(node -> 1 << question.places.nodes.indexOf(node))
                .sum();
    }

    private void assertWeight(IntStream targets, Object shown) {
        double weight = question.weight(targets).doubleValue();
        assertEquals(weight, (Double) shown, question.places.exact ? 0 : 1e-14 * weight);
    }

    private void checkWrite(Map<String, Object> plain, int k) {
        question.config.put("writeLabel", "Chosen");
        Map<String, Object> written = call(".write", k).get(0);
        question.config.remove("writeLabel");
        plain.forEach((column, value) -> assertTrue(
                column.endsWith("Millis")
                        || column.equals("relationships")
                        || Objects.equals(value, written.get(column)),
                column));
        List<Node> tagged = question.places.nodes.stream()
                .filter(node -> node.hasLabel(Label.label("Chosen")))
                .toList();
        assertEquals(setOf((List<?>) plain.get("nodes")), setOf(tagged));
        assertEquals((long) tagged.size(), written.get("nodeLabelsWritten"));
    }

    private void checkStream(Map<String, Object> plain, List<Map<String, Object>> rows) {
        int set = setOf((List<?>) plain.get("nodes"));
        assertEquals(set, setOf(rows.stream().map(row -> row.get("node")).toList()));
        rows.forEach(row -> assertEquals(plain.get("objective"), row.get("objective")));
        if (!question.hasTargets()) {
            return;
        }
        int served = 0;
        for (Map<String, Object> row : rows) {
            int site = setOf(List.of(row.get("node")));
            int cluster = setOf((List<?>) row.get("targets"));
            assertEquals(0, served & cluster, "no target is served twice");
            assertEquals(site & question.targets, site & cluster, "a chosen target serves itself");
            served |= cluster;
            members(cluster).forEach(target -> {
                double nearest = question.nearest(set, target).doubleValue();
                assertEquals(nearest, question.nearest(site, target).doubleValue(), 1e-12 * nearest);
            });
            assertWeight(members(cluster), row.get("servedWeight"));
            BigDecimal without = question.objective(set & ~site);
            if (without == null) {
                assertEquals(Double.POSITIVE_INFINITY, row.get("lossIfRemoved"));
            } else {
                double loss = question.sign()
                        * question.objective(set).subtract(without).doubleValue();
                double margin = question.places.exact ? 1e-12 : question.margin(set) + question.margin(set & ~site);
                assertEquals(loss, (Double) row.get("lossIfRemoved"), margin);
            }
        }
        assertEquals(question.reached(set).map(target -> 1 << target).sum(), served);
    }
}
