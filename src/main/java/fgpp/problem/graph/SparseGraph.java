package fgpp.problem.graph;

import fgpp.problem.Decimals;
import fgpp.problem.Heap;
import fgpp.problem.Reservation;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A graph in compressed rows, as {@link GraphBuilder} makes it. */
public final class SparseGraph extends Graph {
    /** Stored for a direction that an edge lacks. A direction that weighs 0 is stored as +0, and both are read as +0. */
    static final double MISSING = -0.0;

    private final int[] starts;
    private final int[] neighbours;

    /** By slot; in a directed graph, from the slot's owner to its neighbour. Null if every edge weighs 1. */
    private final double @Nullable [] weights;

    /** By slot, from the neighbour to the owner. Null in an undirected graph. */
    private final double @Nullable [] reverseWeights;

    private final int blankCount;

    SparseGraph(
            int[] starts,
            int[] neighbours,
            double @Nullable [] weights,
            double @Nullable [] reverseWeights,
            double @Nullable [] nodeWeights) {
        this(starts, neighbours, weights, reverseWeights, nodeWeights, 0);
    }

    private SparseGraph(
            int[] starts,
            int[] neighbours,
            double @Nullable [] weights,
            double @Nullable [] reverseWeights,
            double @Nullable [] nodeWeights,
            int blankCount) {
        super(nodeWeights);
        this.blankCount = blankCount;
        this.starts = starts;
        this.neighbours = neighbours;
        this.weights = weights;
        this.reverseWeights = reverseWeights;
    }

    @Override
    public int nodeCount() {
        return starts.length - 1;
    }

    @Override
    public int edgeCount() {
        return neighbours.length / 2;
    }

    @Override
    public int start(int node) {
        return starts[node];
    }

    @Override
    public int neighbour(int slot) {
        return neighbours[slot];
    }

    @Override
    public double weight(int slot) {
        return reverseWeights == null ? cutWeight(slot) : Decimals.add(cutWeight(slot), reverseWeights[slot]);
    }

    @Override
    public double cutWeight(int slot) {
        return weights == null ? 1 : weights[slot] + 0.0;
    }

    @Override
    public double reverseCutWeight(int slot) {
        return reverseWeights == null ? cutWeight(slot) : reverseWeights[slot] + 0.0;
    }

    @Override
    public boolean leadsOut(int slot) {
        return reverseWeights == null || weights == null || !isMissing(weights[slot]);
    }

    @Override
    public boolean leadsIn(int slot) {
        return reverseWeights == null || !isMissing(reverseWeights[slot]);
    }

    private static boolean isMissing(double weight) {
        return Double.doubleToRawLongBits(weight) == Double.doubleToRawLongBits(MISSING);
    }

    @Override
    public boolean weighted() {
        return weights != null;
    }

    @Override
    public boolean directed() {
        return reverseWeights != null;
    }

    @Override
    public int slot(int node, int other) {
        return Arrays.binarySearch(neighbours, starts[node], starts[node + 1], other);
    }

    @Override
    public Graph withNodeWeights(double[] nodeWeights) {
        return new SparseGraph(starts, neighbours, weights, reverseWeights, nodeWeights, blankCount);
    }

    /**
     * The same graph with {@code count} more nodes, the <em>blanks</em>. They have no edge and no weight, and no
     * condition counts them. A set of k nodes of that graph stands for a set of k - count to k nodes of this one.
     */
    public SparseGraph withBlanks(int count, Reservation memory) {
        int size = nodeCount() + count;
        int[] longer = memory.ints(size + 1);
        Arrays.setAll(longer, node -> starts[Math.min(node, nodeCount())]);
        double[] own = null;
        if (hasNodeWeights()) {
            memory.add(Heap.arrayBytes((long) Double.BYTES * size));
            own = new double[size];
            Arrays.setAll(own, node -> node < nodeCount() ? nodeWeight(node) : 0);
        }
        return new SparseGraph(longer, neighbours, weights, reverseWeights, own, count);
    }

    /** The graph on some ascending nodes. {@code places} gives each of them its index, and anything for other nodes. */
    public SparseGraph induce(int[] nodes, int[] places, Reservation memory) {
        IntPredicate kept =
                slot -> places[neighbours[slot]] < nodes.length && nodes[places[neighbours[slot]]] == neighbours[slot];
        memory.add(
                24L * Arrays.stream(nodes).mapToLong(node -> degree(node) + 1L).sum());
        IntArrayList slots = new IntArrayList();
        int[] newStarts = new int[nodes.length + 1];
        for (int place = 0; place < nodes.length; place++) {
            IntStream.range(start(nodes[place]), end(nodes[place])).filter(kept).forEach(slots::add);
            newStarts[place + 1] = slots.size();
        }
        return new SparseGraph(
                newStarts,
                slots.intStream().map(slot -> places[neighbours[slot]]).toArray(),
                weights == null
                        ? null
                        : slots.intStream().mapToDouble(this::cutWeight).toArray(),
                reverseWeights == null
                        ? null
                        : slots.intStream().mapToDouble(this::reverseCutWeight).toArray(),
                hasNodeWeights()
                        ? Arrays.stream(nodes).mapToDouble(this::nodeWeight).toArray()
                        : null);
    }

    @Override
    public int blankCount() {
        return blankCount;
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
