package fgpp.procedures;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/** A seeded config for one of the three procedures over distances, and what it means. A set is a mask of nodes. */
final class DistanceQuestion {
    final String procedure;
    final RandomPlaces places;
    final Map<String, Object> config;
    final int all;
    final int include;
    final int choosable;
    int targets;

    private final Random random;
    private final List<IntPredicate> conditions = new ArrayList<>();
    private final BigDecimal[] targetWeights;
    private final BigDecimal[] nodeTerms;
    private BigDecimal radius;

    DistanceQuestion(String procedure, Random random, Transaction transaction) {
        this.procedure = procedure;
        this.random = random;
        places = new RandomPlaces(random, hasTargets(), transaction);
        config = places.config;
        int n = places.nodes.size();
        all = (1 << n) - 1;
        include = random.nextInt(4) == 0 ? listed("include", 1 << random.nextInt(n) | 1 << random.nextInt(n)) : 0;
        int exclude = random.nextInt(4) == 0 ? listed("exclude", some() & some() & ~include) : 0;
        int near = all;
        if (include != 0 && places.alongEdges && random.nextBoolean()) {
            config.put("maxHops", random.nextInt(3));
            near = grown(include, all, (Integer) config.get("maxHops"));
        }
        choosable = matching("candidate") & near & ~exclude | include;
        targetWeights = new BigDecimal[n];
        nodeTerms = new BigDecimal[n];
        Arrays.fill(nodeTerms, BigDecimal.ZERO);
        if (hasTargets()) {
            drawTargets();
        }
        drawConditions();
    }

    boolean hasTargets() {
        return !procedure.equals("maxMinDistance");
    }

    private boolean covers() {
        return procedure.equals("maxCoverage");
    }

    int sign() {
        return procedure.equals("kMedoids") ? -1 : 1;
    }

    static IntStream members(int set) {
        return IntStream.range(0, 32 - Integer.numberOfLeadingZeros(set)).filter(node -> (set >> node & 1) != 0);
    }

    private int some() {
        return random.nextInt(all + 1);
    }

    private List<Node> nodes(int set) {
        return members(set).mapToObj(places.nodes::get).toList();
    }

    private int listed(String key, int set) {
        config.put(key, nodes(set));
        return set;
    }

    private int matching(String role) {
        int matching = random.nextInt(4) == 0 ? listed(role + "Nodes", some() | some()) : all;
        if (random.nextInt(4) == 0) {
            int labelled = some() | some() | 1;
            nodes(labelled).forEach(node -> node.addLabel(Label.label(role)));
            config.put(role + "Labels", role);
            matching &= labelled;
        }
        return matching;
    }

    private void drawTargets() {
        targets = matching("target");
        boolean weighted = random.nextBoolean();
        boolean costs = random.nextInt(3) == 0;
        double factor = new double[] {1, -1, -0.5, 2}[random.nextInt(4)];
        for (int node = 0; node < nodeTerms.length; node++) {
            boolean lacks = node > 0 && random.nextInt(5) == 0;
            double weight = !weighted ? 1 : lacks ? 2 : places.number();
            double cost = places.number() * (random.nextInt(5) == 0 ? -1 : 1);
            if (!lacks) {
                places.nodes.get(node).setProperty("people", weight);
            }
            places.nodes.get(node).setProperty("cost", cost);
            targetWeights[node] = BigDecimal.valueOf(weight);
            nodeTerms[node] = BigDecimal.valueOf(costs ? cost : 0).multiply(BigDecimal.valueOf(factor));
        }
        if (weighted) {
            config.putAll(Map.of("targetWeightProperty", "people", "defaultTargetWeight", 2));
        }
        if (costs) {
            config.putAll(Map.of("nodeWeightProperty", "cost", "nodeWeightFactor", factor));
        }
        if (random.nextBoolean() || (covers() && !places.hops)) {
            config.put("radius", places.radius());
            radius = BigDecimal.valueOf((Double) config.get("radius"));
        } else if (covers()) {
            radius = BigDecimal.ONE;
        }
    }

    private void drawConditions() {
        List<Map<String, Object>> quotas = new ArrayList<>();
        if (random.nextInt(4) == 0) {
            int group = some();
            int min = random.nextInt(2);
            int max = min + random.nextInt(2);
            quotas.add(Map.of("nodes", nodes(group), "min", min, "max", max));
            conditions.add(set -> min <= Integer.bitCount(set & group) && Integer.bitCount(set & group) <= max);
        }
        if (random.nextInt(4) == 0) {
            int[] tenths = random.ints(nodeTerms.length, 0, 6).toArray();
            members(all).forEach(node -> places.nodes.get(node).setProperty("price", tenths[node] / 10.0));
            int budget = random.nextInt(12);
            quotas.add(Map.of("sumOf", "price", "max", budget / 10.0));
            conditions.add(set -> members(set).map(node -> tenths[node]).sum() <= budget);
        }
        config.put("quotas", quotas);
        if (places.alongEdges && random.nextInt(6) == 0) {
            config.put("connected", true);
            conditions.add(set -> grown(Integer.lowestOneBit(set), set, nodeTerms.length) == set);
        }
        if (places.exact) {
            drawEdgeLimit();
        }
    }

    private void drawEdgeLimit() {
        BigDecimal limit = BigDecimal.valueOf(places.number());
        switch (random.nextInt(12)) {
            case 0 -> {
                config.put("minInnerDegree", 1);
                conditions.add(set -> members(set)
                        .allMatch(node -> edges(node, set).anyMatch(weight -> weight != null && weight.signum() > 0)));
            }
            case 1 -> {
                config.put("maxPairWeight", limit.doubleValue());
                conditions.add(set -> members(set)
                        .allMatch(node ->
                                edges(node, set).allMatch(weight -> weight == null || weight.compareTo(limit) <= 0)));
            }
            case 2 -> {
                config.put("minPairWeight", limit.doubleValue());
                conditions.add(set -> members(set)
                        .allMatch(node ->
                                edges(node, set).allMatch(weight -> weight != null && weight.compareTo(limit) >= 0)));
            }
            default -> {}
        }
    }

    /** The weights from a member to each other one. */
    private Stream<BigDecimal> edges(int node, int set) {
        return members(set & ~(1 << node)).mapToObj(other -> places.pairWeight[node][other]);
    }

    /** The nodes that are at most so many edges from the start, by way of these. */
    private int grown(int start, int within, int edges) {
        int reached = start;
        for (int step = 0; step < edges; step++) {
            int from = reached;
            reached |= members(within)
                    .filter(node -> members(from).anyMatch(other -> places.pairWeight[node][other] != null))
                    .map(node -> 1 << node)
                    .sum();
        }
        return reached;
    }

    /** Whether two nodes that can be chosen have no path between them. */
    boolean fallsApart() {
        return members(choosable).anyMatch(a -> members(choosable).anyMatch(b -> places.distance[a][b] == null));
    }

    boolean allows(int set) {
        return (set & include) == include
                && (set & ~choosable) == 0
                && conditions.stream().allMatch(condition -> condition.test(set))
                && objective(set) != null;
    }

    /** The distance from a set to a target, or null if that is out of reach. */
    BigDecimal nearest(int set, int target) {
        return members(set)
                .mapToObj(site -> places.distance[site][target])
                .filter(distance -> distance != null && (radius == null || distance.compareTo(radius) <= 0))
                .min(BigDecimal::compareTo)
                .orElse(null);
    }

    BigDecimal weight(IntStream someTargets) {
        return someTargets.mapToObj(node -> targetWeights[node]).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    IntStream reached(int set) {
        return members(targets).filter(target -> nearest(set, target) != null);
    }

    /** Null for medoids that miss a target which they must reach. */
    BigDecimal objective(int set) {
        if (!hasTargets()) {
            return members(set)
                    .boxed()
                    .flatMap(a -> members(set & (1 << a) - 1).mapToObj(b -> places.distance[a][b]))
                    .min(BigDecimal::compareTo)
                    .orElse(null);
        }
        BigDecimal sum = members(set).mapToObj(node -> nodeTerms[node]).reduce(BigDecimal.ZERO, BigDecimal::add);
        if (covers()) {
            return sum.add(weight(reached(set)));
        }
        for (int target : members(targets)
                .filter(node -> targetWeights[node].signum() > 0)
                .toArray()) {
            BigDecimal distance = nearest(set, target) == null ? radius : nearest(set, target);
            if (distance == null) {
                return null;
            }
            sum = sum.add(distance.multiply(targetWeights[target]));
        }
        return sum;
    }

    /** How far a figure of this set may be from the exact one: the precision of a proof, and the rounding of the reference. */
    double margin(int set) {
        BigDecimal own = members(set).mapToObj(node -> nodeTerms[node]).reduce(BigDecimal.ZERO, BigDecimal::add);
        double sizes = members(set)
                .mapToDouble(node -> nodeTerms[node].abs().doubleValue())
                .sum();
        return places.exact ? 0 : 2e-12 * (sizes + objective(set).subtract(own).doubleValue());
    }
}
