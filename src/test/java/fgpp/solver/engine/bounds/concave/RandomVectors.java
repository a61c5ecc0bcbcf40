package fgpp.solver.engine.bounds.concave;

import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.CompleteGraph;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.graph.Metric;
import fgpp.problem.graph.VectorGraphs;
import fgpp.problem.question.PairObjective;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded complete graphs of vectors, with the ties and scales that strain a bound. */
final class RandomVectors {
    static final List<PairObjective> PROBLEMS = List.of(
            PairObjective.DENSEST_SUBGRAPH,
            PairObjective.SPARSEST_SUBGRAPH,
            PairObjective.MAX_CUT,
            PairObjective.MIN_CUT,
            PairObjective.MAX_VERTEX_COVER,
            PairObjective.MIN_VERTEX_COVER);

    private RandomVectors() {}

    /** Whether the metric makes the problem's pair terms concave. */
    static boolean concave(Metric metric, PairObjective objective) {
        boolean distance = metric == Metric.EUCLIDEAN || metric == Metric.GEOGRAPHIC;
        return distance == objective.sign() * (objective.alpha1() - 2 * objective.alpha2()) > 0;
    }

    /** Points in general position, on a small lattice, far from 0 or of very different sizes; often with duplicates. */
    static CompleteGraph graph(Random random, Metric metric, int count) {
        int length = metric == Metric.GEOGRAPHIC ? 2 : 2 + random.nextInt(random.nextBoolean() ? 3 : 20);
        int kind = random.nextInt(5);
        boolean duplicates = random.nextBoolean();
        double[][] vectors = new double[count][];
        for (int node = 0; node < count; node++) {
            do {
                vectors[node] = duplicates && node > 0 && random.nextInt(4) == 0
                        ? vectors[random.nextInt(node)]
                        : vector(random, kind, length);
            } while (!metric.accepts(vectors[node]));
        }
        return VectorGraphs.of(vectors, metric, Host.NONE);
    }

    private static double[] vector(Random random, int kind, int length) {
        double scale = Math.pow(10, random.nextInt(-12, 2));
        double[] vector = new double[length];
        Arrays.setAll(vector, i -> switch (kind) {
            case 0 -> random.nextGaussian();
            case 1 -> random.nextInt(3);
            case 2 -> 50 + 1e-4 * random.nextDouble();
            case 3 -> scale * random.nextGaussian();
            default -> Math.pow(random.nextDouble(), 4) * 80;
        });
        return vector;
    }

    /** The same weights as stored edges, cut to six digits of the heaviest. Those of weight 0 are left out. */
    static Graph stored(CompleteGraph graph) {
        double heaviest = IntStream.range(0, 2 * graph.edgeCount())
                .mapToDouble(slot -> Math.abs(graph.weight(slot)))
                .max()
                .orElse(0);
        GraphBuilder builder = new GraphBuilder(Aggregation.SUM, Host.NONE);
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int other = 0; other < node && heaviest > 0; other++) {
                double weight = Math.rint(graph.lowerRow(node)[other] / heaviest * 1e6) / 1e3;
                if (weight != 0) {
                    builder.add(node, other, weight);
                }
            }
        }
        return builder.build(graph.nodeCount());
    }

    /** Node weights about as large as the edges', and now and then one that is far larger. */
    static Graph withNodeWeights(Graph graph, Random random) {
        double scale = graph.edgeCount() == 0 ? 1 : Math.abs(graph.weight(0));
        double[] weights = new double[graph.nodeCount()];
        Arrays.setAll(weights, node -> scale * random.nextGaussian() * (random.nextInt(30) == 0 ? 1e12 : 1));
        return graph.withNodeWeights(weights);
    }
}
