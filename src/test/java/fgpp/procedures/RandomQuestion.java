package fgpp.procedures;

import static fgpp.procedures.RandomStore.ALL;
import static fgpp.procedures.RandomStore.NODES;
import static fgpp.procedures.RandomStore.has;
import static fgpp.procedures.RandomStore.members;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * A random mix of config keys for a {@link RandomStore}, and what the reference says that they mean. It shares no code
 * with the plugin.
 */
final class RandomQuestion {
    private static final List<Object> CATEGORIES = List.of("x", "y", "1", 1);

    final Map<String, Object> config = new TreeMap<>();
    final double[] nodeWeights = new double[NODES];
    final int include;
    final int topN;
    final double tolerance;

    private final Random random;
    private final RandomStore store;
    private final List<IntPredicate> conditions = new ArrayList<>();

    /** What the pair weighs with the first node chosen and the second not. */
    private final double[][] cut = new double[NODES][NODES];

    private final double[][] inner = new double[NODES][NODES];
    private final boolean[][] joined = new boolean[NODES][NODES];
    private final int maxOverlap;
    private double factor = 1;

    RandomQuestion(Random random, RandomStore store) {
        this.random = random;
        this.store = store;
        config.put("nodes", store.ids);
        if (oneIn(4)) {
            drawVectors();
        } else {
            drawEdges();
        }
        if (oneIn(2)) {
            drawNodeWeights();
        }
        include = oneIn(3) ? 1 << random.nextInt(NODES) | 1 << random.nextInt(NODES) : 0;
        config.put("include", store.idsOf(include));
        int choosable = drawChoosable();
        conditions.add(set -> (set & include) == include && (set & ~choosable) == 0);
        config.put(
                "quotas",
                IntStream.range(0, Math.max(0, random.nextInt(5) - 1))
                        .mapToObj(i -> drawQuota(choosable))
                        .toList());
        if (put("connected", oneIn(4))) {
            conditions.add(set -> components(set) <= 1);
        }
        drawEdgeLimits();
        topN = put("topN", oneIn(2) ? 1 : 2 + random.nextInt(3));
        maxOverlap = put("maxOverlap", oneIn(3) ? 0 : random.nextInt(5));
        tolerance = put("tolerance", oneIn(8) ? 0.25 : 0.0);
        put("virtualRelationships", oneIn(2));
        put("algorithm", oneIn(8) ? "fpt" : "auto");
    }

    private boolean oneIn(int count) {
        return random.nextInt(count) == 0;
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private <T> T put(String key, T value) {
        config.put(key, value);
        return value;
    }

    private void drawEdges() {
        String orientation = put("orientation", pick(List.of("UNDIRECTED", "UNDIRECTED", "NATURAL", "REVERSE")));
        String aggregation = put("aggregation", pick(List.of("SUM", "SUM", "MIN", "MAX", "COUNT")));
        if (oneIn(2)) {
            put("relationshipWeightProperty", "w");
        } else {
            put(
                    "relationships",
                    store.arcs.stream()
                            .map(arc -> List.of(store.ids.get(arc.from()), store.ids.get(arc.to()), arc.weight()))
                            .toList());
        }
        boolean directed = !orientation.equals("UNDIRECTED");
        forEachPair((a, b) -> {
            DoubleSummaryStatistics entries = store.arcs.stream()
                    .filter(arc ->
                            (arc.from() == a && arc.to() == b) || (!directed && arc.from() == b && arc.to() == a))
                    .mapToDouble(RandomStore.Arc::weight)
                    .summaryStatistics();
            if (entries.getCount() > 0) {
                double weight = switch (aggregation) {
                    case "SUM" -> entries.getSum();
                    case "MIN" -> entries.getMin();
                    case "MAX" -> entries.getMax();
                    default -> entries.getCount();
                };
                boolean reversed = orientation.equals("REVERSE");
                join(reversed ? b : a, reversed ? a : b, weight, directed);
            }
        });
    }

    private void drawVectors() {
        put("vectorProperty", "vector");
        String metric = put("metric", pick(List.of("COSINE", "DOT", "PEARSON", "EUCLIDEAN")));
        forEachPair((a, b) -> {
            double[] x = vector(a, metric.equals("PEARSON"));
            double[] y = vector(b, metric.equals("PEARSON"));
            double weight = switch (metric) {
                case "DOT" -> dot(x, y);
                case "EUCLIDEAN" -> Math.sqrt(dot(x, x) - 2 * dot(x, y) + dot(y, y));
                default -> dot(x, y) / Math.sqrt(dot(x, x) * dot(y, y));
            };
            join(a, b, weight, false);
        });
    }

    private double[] vector(int node, boolean centred) {
        double mean = centred ? Arrays.stream(store.vectors[node]).average().orElseThrow() : 0;
        return Arrays.stream(store.vectors[node]).mapToDouble(x -> x - mean).toArray();
    }

    private static double dot(double[] x, double[] y) {
        return IntStream.range(0, x.length).mapToDouble(i -> x[i] * y[i]).sum();
    }

    private interface PairVisitor {
        void visit(int a, int b);
    }

    /** Visits each pair of different nodes in both orders. */
    private static void forEachPair(PairVisitor visitor) {
        members(ALL).forEach(a -> members(ALL & ~(1 << a)).forEach(b -> visitor.visit(a, b)));
    }

    private void join(int from, int to, double weight, boolean directed) {
        cut[from][to] = weight;
        inner[from][to] = directed ? weight : weight / 2;
        joined[from][to] = true;
        joined[to][from] = true;
    }

    private void drawNodeWeights() {
        double byDefault = put("defaultNodeWeight", pick(List.of(0.0, 1.5, -1.0)));
        Arrays.setAll(nodeWeights, node -> has(store.scored, node) ? store.scores[node] : byDefault);
        if (oneIn(2)) {
            put("nodeWeightProperty", "score");
        } else {
            put(
                    "nodeWeights",
                    members(store.scored)
                            .mapToObj(node -> List.of(store.ids.get(node), store.scores[node]))
                            .toList());
        }
        if (oneIn(2)) {
            factor = put("nodeWeightFactor", pick(List.of(-2.0, -0.5, 0.0, 3.0)));
        }
    }

    private int drawChoosable() {
        int candidates = ALL;
        if (oneIn(5)) {
            put("candidateLabels", List.of("A", "B"));
            candidates = store.labelledA | store.labelledB;
        }
        if (oneIn(5)) {
            int listed = random.nextInt(ALL) | random.nextInt(ALL);
            put("candidateNodes", store.idsOf(listed));
            candidates &= listed;
        }
        if (include != 0 && !config.containsKey("metric") && oneIn(2)) {
            int near = include;
            for (int hops = put("maxHops", oneIn(8) ? 0 : 1 + random.nextInt(2)); hops > 0; hops--) {
                int reached = near;
                near |= members(ALL)
                        .filter(node -> members(reached).anyMatch(other -> joined[node][other]))
                        .map(node -> 1 << node)
                        .sum();
            }
            candidates &= near;
        }
        int exclude = oneIn(4) ? 1 << random.nextInt(NODES) & ~include : 0;
        put("exclude", store.idsOf(exclude));
        return (candidates | include) & ~exclude;
    }

    /** A limit is often the very weight of an edge. Between vectors it lies just beside one, as those weights are rounded. */
    private void drawEdgeLimits() {
        String metric = (String) config.getOrDefault("metric", "");
        // A cosine of 0 may be rounded to either side.
        if (oneIn(6) && !metric.equals("COSINE") && !metric.equals("PEARSON")) {
            int degree = put("minInnerDegree", 1 + random.nextInt(2));
            conditions.add(set -> members(set)
                    .allMatch(a ->
                            members(set).filter(b -> pairWeight(a, b) > 0).count() >= degree));
        }
        double[] limits = random.ints(2, 0, NODES * NODES)
                .mapToDouble(pair -> pairWeight(pair / NODES, pair % NODES) + (metric.isEmpty() ? 0 : 0.000_37))
                .sorted()
                .toArray();
        if (oneIn(6)) {
            double most = put("maxPairWeight", limits[1]);
            conditions.add(everyPair((a, b) -> !joined[a][b] || pairWeight(a, b) <= most));
        }
        if (oneIn(8)) {
            double least = put("minPairWeight", limits[0]);
            conditions.add(everyPair((a, b) -> joined[a][b] && pairWeight(a, b) >= least));
        }
    }

    private double pairWeight(int a, int b) {
        return Math.rint((inner[a][b] + inner[b][a]) * 1e6) / 1e6;
    }

    private static IntPredicate everyPair(BiPredicate<Integer, Integer> test) {
        return set -> members(set).allMatch(a -> members(set).allMatch(b -> a == b || test.test(a, b)));
    }

    private Map<String, Object> drawQuota(int choosable) {
        Map<String, Object> quota = new HashMap<>();
        boolean sums = oneIn(3);
        int form = random.nextInt(sums ? 6 : 4);
        int scope = choosable;
        if (form == 0 || oneIn(8)) {
            quota.put("label", "A");
            scope &= store.labelledA;
        }
        if (form == 1) {
            int listed = random.nextInt(ALL);
            quota.put("nodes", store.idsOf(listed));
            scope &= listed;
        }
        int covered = scope;
        int[] categories = {covered};
        if (form == 2) {
            Object value = pick(CATEGORIES);
            quota.putAll(Map.of("property", "kind", "value", value));
            categories[0] &= store.inCategory(value);
        } else if (form == 3) {
            quota.put("property", "kind");
            categories = CATEGORIES.stream()
                    .mapToInt(value -> store.inCategory(value) & covered)
                    .filter(category -> category != 0)
                    .toArray();
        }
        int sides = random.nextInt(3);
        int low = sums ? random.nextInt(12) - 7 : random.nextInt(form == 3 ? 2 : 3);
        int high = low + (sums ? random.nextInt(12) : random.nextInt(3));
        if (sums) {
            quota.put("sumOf", "amount");
        }
        if (sides != 0) {
            quota.put("min", low / (sums ? 10.0 : 1));
        }
        if (sides != 1) {
            quota.put("max", high / (sums ? 10.0 : 1));
        }
        for (int category : categories) {
            conditions.add(set -> {
                int total = members(set & category)
                        .map(node -> sums ? store.tenths[node] : 1)
                        .sum();
                return (sides == 0 || total >= low) && (sides == 1 || total <= high);
            });
        }
        return quota;
    }

    /** The sets of a size that meet every condition. */
    List<Integer> allowed(int k) {
        return IntStream.rangeClosed(0, ALL)
                .filter(set -> Integer.bitCount(set) == k && conditions.stream().allMatch(each -> each.test(set)))
                .boxed()
                .toList();
    }

    boolean mayFollow(int set, int earlier) {
        return set != earlier && Integer.bitCount(set & earlier & ~include) <= maxOverlap;
    }

    double innerWeight(int set) {
        return between(set, set, inner);
    }

    double cutWeight(int set) {
        return between(set, ALL & ~set, cut);
    }

    double nodeWeight(int set) {
        return members(set).mapToDouble(node -> nodeWeights[node]).sum();
    }

    double objective(int set, double alpha1, double alpha2) {
        return alpha1 * innerWeight(set) + alpha2 * cutWeight(set) + factor * nodeWeight(set);
    }

    private static double between(int from, int to, double[][] weights) {
        double sum = 0;
        for (int a = 0; a < NODES; a++) {
            for (int b = 0; has(from, a) && b < NODES; b++) {
                sum += has(to, b) ? weights[a][b] : 0;
            }
        }
        return sum;
    }

    int components(int set) {
        int count = 0;
        for (int left = set; left != 0; count++) {
            left &= ~reach(Integer.numberOfTrailingZeros(left), left, 0);
        }
        return count;
    }

    private int reach(int node, int within, int seen) {
        int reached = seen | 1 << node;
        for (int other = 0; other < NODES; other++) {
            if (joined[node][other] && has(within & ~reached, other)) {
                reached = reach(other, within, reached);
            }
        }
        return reached;
    }
}
