package fgpp.bench.cases;

import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Metric;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;

/** Distances by the textbook, for the checker and the peers. They share no arithmetic with the solver. */
public interface PlainDistances {
    /** The radius of Neo4j's Earth. */
    double EARTH_METRES = 6_378_140;

    /** Each node's distance from the nearest of the sources. */
    double[] from(int... sources);

    /** Dijkstra's algorithm. */
    static PlainDistances alongEdges(Graph graph) {
        record Reached(int node, double distance) {}
        return sources -> {
            double[] distances = new double[graph.nodeCount()];
            Arrays.fill(distances, Double.POSITIVE_INFINITY);
            PriorityQueue<Reached> open = new PriorityQueue<>(Comparator.comparingDouble(Reached::distance));
            for (int source : sources) {
                distances[source] = 0;
                open.add(new Reached(source, 0));
            }
            while (!open.isEmpty()) {
                Reached next = open.remove();
                int end = next.distance() > distances[next.node()] ? 0 : graph.end(next.node());
                for (int slot = graph.start(next.node()); slot < end; slot++) {
                    double distance = next.distance() + graph.weight(slot);
                    if (distance < distances[graph.neighbour(slot)]) {
                        distances[graph.neighbour(slot)] = distance;
                        open.add(new Reached(graph.neighbour(slot), distance));
                    }
                }
            }
            return distances;
        };
    }

    /** A geographic point is a longitude and a latitude. */
    static PlainDistances between(double[][] vectors, Metric metric) {
        double[][] points = metric == Metric.COSINE || metric == Metric.PEARSON
                ? Arrays.stream(vectors)
                        .map(vector -> unit(vector, metric == Metric.PEARSON))
                        .toArray(double[][]::new)
                : vectors;
        return sources -> {
            double[] distances = new double[points.length];
            Arrays.fill(distances, Double.POSITIVE_INFINITY);
            for (int source : sources) {
                for (int node = 0; node < points.length; node++) {
                    distances[node] = Math.min(distances[node], distance(points[source], points[node], metric));
                }
            }
            return distances;
        };
    }

    private static double[] unit(double[] vector, boolean centred) {
        double mean = centred ? Arrays.stream(vector).sum() / vector.length : 0;
        double length = Math.sqrt(
                Arrays.stream(vector).map(x -> (x - mean) * (x - mean)).sum());
        return Arrays.stream(vector).map(x -> (x - mean) / length).toArray();
    }

    private static double distance(double[] a, double[] b, Metric metric) {
        if (metric == Metric.GEOGRAPHIC) {
            double east = Math.sin(Math.toRadians(a[0] - b[0]) / 2);
            double north = Math.sin(Math.toRadians(a[1] - b[1]) / 2);
            double narrowing = Math.cos(Math.toRadians(a[1])) * Math.cos(Math.toRadians(b[1]));
            return 2 * EARTH_METRES * Math.asin(Math.sqrt(north * north + narrowing * east * east));
        }
        double square = 0;
        for (int i = 0; i < a.length; i++) {
            square += (a[i] - b[i]) * (a[i] - b[i]);
        }
        return metric == Metric.EUCLIDEAN ? Math.sqrt(square) : square / 2;
    }
}
