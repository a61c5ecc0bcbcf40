package fgpp.problem.graph;

import fgpp.problem.Heap;
import org.jspecify.annotations.Nullable;

/** A graph with an edge between every two nodes. It stores each weight once and no adjacency: 8 bytes a pair. */
public final class CompleteGraph extends Graph {
    /** The most nodes. Their slots still fit in one Java array. */
    public static final int MOST_NODES = 20_000;

    /** Row v holds the weights to the nodes below v. */
    private final double[][] rows;

    private final @Nullable Curvature curvature;

    /**
     * What a metric is known to do. Let W be the matrix of weights, with {@code selfWeights} on its diagonal. Some matrix
     * M differs from W by at most {@code error} in each entry, and {@code sign} * y'My is at least 0 for every vector y
     * that sums to 0.
     *
     * @param sign 1 for a similarity, -1 for a distance
     */
    @SuppressWarnings("ArrayRecordComponent")
    public record Curvature(int sign, double[] selfWeights, double error) {}

    CompleteGraph(double[][] rows, @Nullable Curvature curvature, double @Nullable [] nodeWeights) {
        super(nodeWeights);
        this.rows = rows;
        this.curvature = curvature;
    }

    /** The heap that the weights of so many nodes take. */
    public static long bytes(int nodeCount) {
        long bytes = 2 * Heap.arrayBytes(8L * nodeCount);
        for (int node = 0; node < nodeCount; node++) {
            bytes += Heap.arrayBytes(8L * node);
        }
        return bytes;
    }

    /** What the engine's model of so many free nodes takes besides: a neighbour and a term at each end of each pair. */
    public static long searchBytes(int freeCount) {
        return (long) (Integer.BYTES + Long.BYTES) * freeCount * Math.max(0, freeCount - 1);
    }

    /** Null if the metric guarantees none. */
    public @Nullable Curvature curvature() {
        return curvature;
    }

    @Override
    public int nodeCount() {
        return rows.length;
    }

    @Override
    public int edgeCount() {
        return start(rows.length) / 2;
    }

    @Override
    public int start(int node) {
        return node * (rows.length - 1);
    }

    @Override
    public int neighbour(int slot) {
        int node = slot / (rows.length - 1);
        int place = slot - start(node);
        return place < node ? place : place + 1;
    }

    @Override
    public double weight(int slot) {
        int node = slot / (rows.length - 1);
        int place = slot - start(node);
        return place < node ? rows[node][place] : rows[place + 1][node];
    }

    /** The weights from a node to the nodes below it, for passes that visit each pair once. Never write to it. */
    public double[] lowerRow(int node) {
        return rows[node];
    }

    @Override
    public boolean weighted() {
        return true;
    }

    @Override
    public int slot(int node, int other) {
        return node == other ? -1 : start(node) + (other < node ? other : other - 1);
    }

    @Override
    public Graph withNodeWeights(double[] nodeWeights) {
        return new CompleteGraph(rows, curvature, nodeWeights);
    }
}
