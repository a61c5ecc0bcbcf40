package fgpp.problem.graph;

import org.jspecify.annotations.Nullable;

/**
 * An immutable, simple graph on the nodes 0 to n - 1.
 *
 * <p>Each edge has one <em>slot</em> at either end. Node v owns the slots from {@code start(v)} up to {@code end(v)},
 * in ascending order of neighbour. An edge of weight 0 is still an edge: it connects. In a directed graph one edge
 * stands for both directions between its ends, and only {@link #cutWeight} tells them apart.
 */
public abstract sealed class Graph permits SparseGraph, CompleteGraph {
    private final double @Nullable [] nodeWeights;

    Graph(double @Nullable [] nodeWeights) {
        this.nodeWeights = nodeWeights;
    }

    public abstract int nodeCount();

    public abstract int edgeCount();

    public abstract int start(int node);

    public final int end(int node) {
        return start(node + 1);
    }

    public final int degree(int node) {
        return start(node + 1) - start(node);
    }

    public abstract int neighbour(int slot);

    /** What the edge weighs with both ends in a set. In a directed graph that is the sum of both directions. */
    public abstract double weight(int slot);

    /** What the edge weighs with the slot's owner in a set and its neighbour outside. */
    public double cutWeight(int slot) {
        return weight(slot);
    }

    /** What the edge weighs with the slot's neighbour in a set and its owner outside. */
    public double reverseCutWeight(int slot) {
        return weight(slot);
    }

    /** Whether the edge leads from the slot's owner to its neighbour. If not, its {@link #cutWeight} is 0. */
    public boolean leadsOut(int slot) {
        return true;
    }

    /** Whether the edge leads from the slot's neighbour to its owner. If not, its {@link #reverseCutWeight} is 0. */
    public boolean leadsIn(int slot) {
        return true;
    }

    /** False if every edge weighs 1, in both directions. */
    public abstract boolean weighted();

    public boolean directed() {
        return false;
    }

    /** The slot of {@code node} that leads to {@code other}, or a negative number if they are not adjacent. */
    public abstract int slot(int node, int other);

    /** The number of {@linkplain SparseGraph#withBlanks blanks}, which are the last nodes. */
    public int blankCount() {
        return 0;
    }

    public final boolean isBlank(int node) {
        return node >= nodeCount() - blankCount();
    }

    public final boolean hasNodeWeights() {
        return nodeWeights != null;
    }

    /** 0 in a graph without node weights. */
    public final double nodeWeight(int node) {
        return nodeWeights == null ? 0 : nodeWeights[node];
    }

    /** The same edges with a finite weight for each node. Keeps the array. */
    public abstract Graph withNodeWeights(double[] weights);

    /** Whether swapping the two nodes leaves every weight as it is, so that no objective can tell them apart. */
    public final boolean interchangeable(int a, int b) {
        if (degree(a) != degree(b) || nodeWeight(a) != nodeWeight(b)) {
            return false;
        }
        for (int slot = start(a); slot < end(a); slot++) {
            int image = slot(b, neighbour(slot) == b ? a : neighbour(slot));
            if (image < 0 || cutWeight(slot) != cutWeight(image) || reverseCutWeight(slot) != reverseCutWeight(image)) {
                return false;
            }
        }
        return true;
    }
}
