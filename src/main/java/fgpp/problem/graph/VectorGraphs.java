package fgpp.problem.graph;

import fgpp.problem.BadInputException;
import fgpp.problem.Heap;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import fgpp.problem.graph.CompleteGraph.Curvature;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Makes the complete graph of some vectors, and states its {@link Curvature}.
 *
 * <p>A bound's proof rests on each curvature's error, so each method gives its argument. There, d is the length of a
 * vector and u is 2^-53, the most by which one operation errs, relative to its result. A sum of d products, in any
 * order, errs by at most 1.01 d u times the sum of their sizes, plus d times the least double for underflow.
 */
public final class VectorGraphs {
    private static final double U = 0x1p-53;

    /** A sum of squares from here up has lost nothing that matters to underflow. */
    private static final double SAFE_SQUARE = 0x1p-900;

    private VectorGraphs() {}

    /**
     * The graph in which every two vectors are joined by their metric. The vectors must be finite, of one length and
     * {@linkplain Metric#accepts accepted} by the metric, and are left as they are. A weight is not finite only if a
     * distance or a product of two coordinates is too large for a double.
     */
    public static CompleteGraph of(double[][] vectors, Metric metric, Host host) {
        checkSize(vectors.length);
        double[][] rows = triangle(vectors.length, host);
        Curvature curvature = switch (metric) {
            case COSINE -> cosines(vectors, false, rows, host);
            case PEARSON -> cosines(vectors, true, rows, host);
            case DOT -> products(vectors, rows, host);
            case EUCLIDEAN -> distances(vectors, rows, host);
            case GEOGRAPHIC -> greatCircles(vectors, rows, host);
        };
        return new CompleteGraph(rows, curvature, null);
    }

    /**
     * Gives these nodes' edges the weight 0, in a graph that no search has seen yet. The curvature then speaks only of
     * the other nodes, so these must be excluded.
     */
    public static void isolate(CompleteGraph graph, BitSet nodes) {
        for (int node = 0; !nodes.isEmpty() && node < graph.nodeCount(); node++) {
            double[] row = graph.lowerRow(node);
            if (nodes.get(node)) {
                Arrays.fill(row, 0);
            }
            for (int other = nodes.nextSetBit(0); other >= 0 && other < node; other = nodes.nextSetBit(other + 1)) {
                row[other] = 0;
            }
        }
    }

    /** Refuses more nodes than a complete graph can have. */
    public static void checkSize(int nodeCount) {
        if (nodeCount > CompleteGraph.MOST_NODES) {
            throw new BadInputException("vectorProperty joins every pair of nodes, so it takes at most "
                    + CompleteGraph.MOST_NODES + " nodes, but the projection has " + nodeCount
                    + ". Narrow it with nodeLabels or nodes, such as the hits of a vector index.");
        }
    }

    private static double[][] triangle(int nodeCount, Host host) {
        host.reserve(CompleteGraph.bytes(nodeCount));
        double[][] rows = new double[nodeCount][];
        Pulse pulse = new Pulse(host);
        for (int node = 0; node < nodeCount; node++) {
            pulse.beat();
            rows[node] = new double[node];
        }
        return rows;
    }

    static int length(double[][] vectors) {
        return vectors.length == 0 ? 0 : vectors[0].length;
    }

    /**
     * M is the exact Gram matrix of the unit vectors as they were computed, so it is positive semidefinite however they
     * were rounded. Their squared lengths are within 1.01 (d + 4) u of 1, which covers the diagonal, and bounds how far
     * an entry of M can lie outside the range from -1 to 1 that the weights are held to. A weight within the range is a
     * sum of products whose sizes add up to about 1. So 2 (d + 4) u covers every entry.
     */
    private static Curvature cosines(double[][] vectors, boolean centred, double[][] rows, Host host) {
        int length = length(vectors);
        long copies = Heap.arrayBytes(8L * vectors.length) + vectors.length * Heap.arrayBytes(8L * length);
        host.reserve(copies);
        double[][] units = new double[vectors.length][];
        for (int node = 0; node < units.length; node++) {
            host.checkCancelled();
            units[node] = unit(vectors[node], centred);
        }
        PairSums.PRODUCTS.fill(units, rows, host);
        host.release(copies);
        for (double[] row : rows) {
            host.checkCancelled();
            for (int other = 0; other < row.length; other++) {
                if (Math.abs(row[other]) > 1) {
                    row[other] = Math.signum(row[other]);
                }
            }
        }
        double[] ones = new double[rows.length];
        Arrays.fill(ones, 1);
        return new Curvature(1, ones, 2 * (length + 4.0) * U);
    }

    static double[] unit(double[] vector, boolean centred) {
        double[] unit = vector.clone();
        rescale(unit);
        if (centred) {
            // The second pass removes what rounding left of a mean that is far larger than the spread.
            centre(unit);
            centre(unit);
        }
        double norm = Math.sqrt(squaredNorm(unit));
        for (int i = 0; i < unit.length; i++) {
            unit[i] /= norm;
        }
        return unit;
    }

    /** Divides by the power of two that brings the largest coordinate near 1, and returns that power's exponent. */
    private static int rescale(double[] vector) {
        double largest = 0;
        for (double coordinate : vector) {
            if (Math.abs(coordinate) > largest) {
                largest = Math.abs(coordinate);
            }
        }
        int exponent = Math.getExponent(largest);
        double factor = Math.scalb(1.0, -exponent);
        for (int i = 0; i < vector.length; i++) {
            vector[i] *= factor;
        }
        return exponent;
    }

    private static void centre(double[] vector) {
        double sum = 0;
        for (double coordinate : vector) {
            sum += coordinate;
        }
        double mean = sum / vector.length;
        for (int i = 0; i < vector.length; i++) {
            vector[i] -= mean;
        }
    }

    private static double squaredNorm(double[] vector) {
        double sum = 0;
        for (double coordinate : vector) {
            sum += coordinate * coordinate;
        }
        return sum;
    }

    /**
     * M is the exact Gram matrix. By Cauchy and Schwarz, the sizes of an entry's products add up to no more than the
     * largest squared length, so 2 d u times that length as computed covers every entry, underflow aside.
     */
    private static @Nullable Curvature products(double[][] vectors, double[][] rows, Host host) {
        PairSums.PRODUCTS.fill(vectors, rows, host);
        double[] squares =
                Arrays.stream(vectors).mapToDouble(VectorGraphs::squaredNorm).toArray();
        double largest = Arrays.stream(squares).max().orElse(0);
        double error = 2.0 * length(vectors) * (U * largest + Double.MIN_NORMAL);
        return Double.isFinite(error) ? new Curvature(1, squares, error) : null;
    }

    /**
     * M holds the exact distances, which are of negative type (Schoenberg). A sum of squared differences has no
     * cancellation, so it errs by at most 1.01 (d + 2) u of itself, and its root by half of that and u more. So (d + 4) u
     * times the largest distance covers every entry, but for the last rounding of a distance that is subnormal.
     */
    private static @Nullable Curvature distances(double[][] vectors, double[][] rows, Host host) {
        PairSums.SQUARED_DIFFERENCES.fill(vectors, rows, host);
        double[] difference = Heap.doubles(length(vectors), host);
        double largest = 0;
        for (int node = 0; node < rows.length; node++) {
            host.checkCancelled();
            double[] row = rows[node];
            for (int other = 0; other < node; other++) {
                double square = row[other];
                row[other] = isSafe(square)
                        ? Math.sqrt(square)
                        : rescaledDistance(vectors[node], vectors[other], difference);
                if (row[other] > largest) {
                    largest = row[other];
                }
            }
        }
        Heap.release(difference, host);
        double error = (length(vectors) + 4.0) * U * largest + Double.MIN_NORMAL;
        return Double.isFinite(error) ? new Curvature(-1, new double[rows.length], error) : null;
    }

    /** Whether a sum of squares has neither underflowed nor overflowed, so that its root is the distance. */
    static boolean isSafe(double square) {
        return square >= SAFE_SQUARE && square <= Double.MAX_VALUE;
    }

    static double rescaledDistance(double[] a, double[] b, double[] difference) {
        for (int i = 0; i < a.length; i++) {
            difference[i] = a[i] - b[i];
        }
        int exponent = rescale(difference);
        return Math.scalb(Math.sqrt(squaredNorm(difference)), exponent);
    }

    /**
     * M holds the exact arcs between the points' directions as they were computed. Arcs on a sphere are of negative type,
     * since an arc is proportional to the share of the hemispheres that hold exactly one of its ends. With heights, the
     * distance is no arc of one sphere, and nothing is claimed.
     */
    private static @Nullable Curvature greatCircles(double[][] points, double[][] rows, Host host) {
        GreatCircles.fill(points, rows, host);
        return length(points) > 2 ? null : new Curvature(-1, new double[rows.length], GreatCircles.ERROR_METRES);
    }
}
