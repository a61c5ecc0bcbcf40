package fgpp.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, simple, undirected graph on the nodes 0 to n - 1, in compressed rows.
 *
 * <p>Each edge has one <em>slot</em> at either end. Node v owns the slots from {@code start(v)} up to {@code end(v)},
 * in ascending order of neighbour. An edge of weight 0 is still an edge: it connects.
 */
public final class Graph {
    private final int[] starts;
    private final int[] neighbours;
    private final double @Nullable [] weights;

    Graph(int[] starts, int[] neighbours, double @Nullable [] weights) {
        this.starts = starts;
        this.neighbours = neighbours;
        this.weights = weights;
    }

    public int nodeCount() {
        return starts.length - 1;
    }

    public int edgeCount() {
        return neighbours.length / 2;
    }

    public int start(int node) {
        return starts[node];
    }

    public int end(int node) {
        return starts[node + 1];
    }

    public int degree(int node) {
        return starts[node + 1] - starts[node];
    }

    public int neighbour(int slot) {
        return neighbours[slot];
    }

    public double weight(int slot) {
        return weights == null ? 1 : weights[slot];
    }

    /** False if every edge weighs 1. */
    public boolean weighted() {
        return weights != null;
    }

    /** The slot of {@code node} that leads to {@code other}, or a negative number if they are not adjacent. */
    public int slot(int node, int other) {
        return Arrays.binarySearch(neighbours, starts[node], starts[node + 1], other);
    }

    /** The backing array of {@link #start}, for a solver that would otherwise copy it. Never write to it. */
    public int[] sharedStarts() {
        return starts;
    }

    /** The backing array of {@link #neighbour}, for a solver that would otherwise copy it. Never write to it. */
    public int[] sharedNeighbours() {
        return neighbours;
    }
}
