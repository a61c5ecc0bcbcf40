package fgpp.bench.cases;

import fgpp.problem.BadInputException;
import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Metric;
import fgpp.problem.graph.VectorGraphs;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Makes vectors from a graph, and chooses among vectors. Each choice is a list of their numbers, ascending. */
public final class Vectors {
    private Vectors() {}

    /** For each of the nodes, its weight to every node that any of them has an edge to; 0 where it has no edge. */
    static double[][] ofEdges(Graph graph, int[] nodes) {
        int[] columns = Arrays.stream(nodes)
                .flatMap(node ->
                        IntStream.range(graph.start(node), graph.end(node)).map(graph::neighbour))
                .distinct()
                .sorted()
                .toArray();
        double[][] vectors = new double[nodes.length][columns.length];
        for (int i = 0; i < nodes.length; i++) {
            for (int slot = graph.start(nodes[i]); slot < graph.end(nodes[i]); slot++) {
                vectors[i][Arrays.binarySearch(columns, graph.neighbour(slot))] = graph.weight(slot);
            }
        }
        return vectors;
    }

    public static double[][] pick(double[][] vectors, int[] numbers) {
        return Arrays.stream(numbers).mapToObj(number -> vectors[number]).toArray(double[][]::new);
    }

    static int[] first(double[][] vectors, int count) {
        return best(vectors, count, vector -> 0);
    }

    /** Those with the most coordinates other than 0. */
    static int[] fullest(double[][] vectors, int count) {
        return best(
                vectors,
                count,
                vector -> Arrays.stream(vector).filter(x -> x != 0).count());
    }

    /** The {@code count} vectors that are nearest to the vector {@code centre}, which may itself be among them. */
    public static int[] nearest(double[][] vectors, int centre, int count, Metric metric) {
        if (centre >= vectors.length) {
            throw new BadInputException("there is no vector " + centre + "; use 0 to " + (vectors.length - 1));
        }
        int sign = metric == Metric.EUCLIDEAN || metric == Metric.GEOGRAPHIC ? -1 : 1;
        return best(
                vectors,
                count,
                vector -> sign
                        * VectorGraphs.of(new double[][] {vectors[centre], vector}, metric, Host.NONE)
                                .weight(0));
    }

    /** The {@code count} vectors with the highest scores. A tie goes to the earlier vector. */
    private static int[] best(double[][] vectors, int count, ToDoubleFunction<double[]> score) {
        if (count > vectors.length) {
            throw new BadInputException(
                    count + " vectors are asked for, but there are " + vectors.length + "; ask for fewer");
        }
        double[] scores = Arrays.stream(vectors).mapToDouble(score).toArray();
        return IntStream.range(0, vectors.length)
                .boxed()
                .sorted(Comparator.comparingDouble(number -> -scores[number]))
                .limit(count)
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }
}
