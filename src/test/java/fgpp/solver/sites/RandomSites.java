package fgpp.solver.sites;

import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Distances;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.graph.Metric;
import fgpp.problem.question.SiteObjective;
import fgpp.testing.RandomGraphs;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/** A seeded call for coverage or medoids, with its objective in decimal arithmetic. */
final class RandomSites {
    final Graph graph;
    final SiteObjective objective;

    /** Whether every number is a short decimal of moderate size, so that a proof has no margin. */
    final boolean exact;

    private final double[][] distances;

    /** By site and target: the target's term if that is its nearest site, or null if there is no path. */
    private final BigDecimal[][] terms;

    /** A set's gain, which is its objective with the sign that makes more better, and the sum of its terms' sizes. */
    record Sum(int[] nodes, BigDecimal gain, double size) {}

    /** {@code kinds} is 1 for whole numbers only, and 4 for numbers of every sort. */
    RandomSites(Random random, int nodes, int kinds) {
        int[] kind = random.ints(3, 0, kinds).toArray();
        Arrays.setAll(kind, i -> random.nextBoolean() ? kind[i] : kind[0]);
        boolean vectors = random.nextInt(3) == 0;
        boolean covers = random.nextBoolean();
        DoubleSupplier lengths = random.nextBoolean() ? () -> 1 : numbers(random, kind[0]);
        Graph edges = vectors
                ? new GraphBuilder(Aggregation.SINGLE, Host.NONE).build(nodes)
                : RandomGraphs.uniform(
                        random, nodes, (1 + 5 * random.nextDouble()) / (nodes + 1), random.nextInt(3) == 0, lengths);
        DoubleSupplier own = numbers(random, kind[1]);
        int signs = random.nextInt(3);
        double[] nodeWeights = new double[nodes];
        Arrays.setAll(nodeWeights, node -> own.getAsDouble() * (signs == 2 ? random.nextInt(3) - 1 : 1 - 2 * signs));
        graph = random.nextInt(3) == 0 ? edges.withNodeWeights(nodeWeights) : edges;
        Distances source = vectors ? vectors(random, nodes) : Distances.alongEdges(graph, Host.NONE);
        distances = new double[nodes][nodes];
        try (Distances.Reader reader = source.reader(Host.NONE)) {
            for (int site = 0; site < nodes; site++) {
                reader.row(site, distances[site]);
            }
        }
        DoubleSupplier weight = random.nextBoolean() ? () -> 1 : numbers(random, kind[2]);
        double share = random.nextBoolean() ? 1 : random.nextDouble();
        double[] weights = new double[nodes];
        Arrays.setAll(weights, node -> random.nextDouble() < share ? weight.getAsDouble() : 0);
        double[] near =
                Arrays.stream(distances[0]).filter(Double::isFinite).sorted().toArray();
        double radius = covers || random.nextInt(3) == 0
                ? near[Math.min(near.length - 1, random.nextInt(6))]
                : Double.POSITIVE_INFINITY;
        objective = new SiteObjective(covers, source, weights, radius, random.nextBoolean() ? 1 : 0.5);
        exact = Arrays.stream(kind).allMatch(each -> each < 2) && (covers || !vectors);
        terms = new BigDecimal[nodes][nodes];
        for (int site = 0; site < nodes; site++) {
            for (int target = 0; target < nodes; target++) {
                terms[site][target] = term(target, distances[site][target]);
            }
        }
    }

    private static DoubleSupplier numbers(Random random, int kind) {
        return switch (kind) {
            case 0 -> () -> random.nextInt(6);
            case 1 -> () -> random.nextInt(40) / 10.0;
            case 2 -> () -> random.nextBoolean() ? 1.0 / 3 : random.nextDouble();
            default ->
                () -> (1 + random.nextInt(9)) * Math.pow(10, random.nextInt(3) > 0 ? 0 : 10 * random.nextInt(7) - 30);
        };
    }

    /** Points on a small grid, so that some coincide and many distances tie. */
    private static Distances vectors(Random random, int nodes) {
        int length = random.nextBoolean() ? 2 : 8;
        int side = length == 2 ? 2 + random.nextInt(12) : 2;
        double[][] points = new double[nodes][];
        Arrays.setAll(
                points,
                node -> random.ints(length, 1, side + 1).asDoubleStream().toArray());
        return Distances.betweenVectors(points, random.nextInt(3) == 0 ? Metric.COSINE : Metric.EUCLIDEAN, Host.NONE);
    }

    private @Nullable BigDecimal term(int target, double distance) {
        BigDecimal weight = BigDecimal.valueOf(objective.targetWeights()[target]);
        if (objective.covers() || weight.signum() == 0) {
            return distance <= objective.radius() && Double.isFinite(distance) ? weight : BigDecimal.ZERO;
        }
        double counted = Math.min(distance, objective.radius());
        return Double.isInfinite(counted) ? null : weight.multiply(BigDecimal.valueOf(-counted));
    }

    /** Null if the set leaves a target without a site that it must have. */
    @Nullable
    Sum sum(int[] set) {
        BigDecimal gain = BigDecimal.ZERO;
        for (int target = 0; target < terms.length; target++) {
            int nearest = -1;
            for (int site : set) {
                nearest = nearest < 0 || distances[site][target] < distances[nearest][target] ? site : nearest;
            }
            BigDecimal term = nearest < 0 ? term(target, Double.POSITIVE_INFINITY) : terms[nearest][target];
            if (term == null) {
                return null;
            }
            gain = gain.add(term);
        }
        double size = gain.abs().doubleValue();
        for (int i = 0; graph.hasNodeWeights() && i < set.length; i++) {
            BigDecimal term = BigDecimal.valueOf(graph.nodeWeight(set[i]))
                    .multiply(BigDecimal.valueOf(objective.sign() * objective.nodeWeightFactor()));
            gain = gain.add(term);
            size += term.abs().doubleValue();
        }
        return new Sum(set, gain, size);
    }

    /** Every set of {@code min} to {@code max} nodes that reaches the targets which it must. */
    List<Sum> all(int min, int max) {
        List<Sum> sums = new ArrayList<>();
        for (int k = min; k <= max; k++) {
            forEach(new int[k], 0, set -> {
                Sum sum = sum(set.clone());
                if (sum != null) {
                    sums.add(sum);
                }
            });
        }
        return sums;
    }

    private void forEach(int[] set, int filled, Consumer<int[]> visitor) {
        if (filled == set.length) {
            visitor.accept(set);
            return;
        }
        for (int node = filled == 0 ? 0 : set[filled - 1] + 1; node < terms.length; node++) {
            set[filled] = node;
            forEach(set, filled + 1, visitor);
        }
    }
}
