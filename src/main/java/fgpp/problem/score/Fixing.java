package fgpp.problem.score;

import fgpp.problem.Heap;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;
import java.util.BitSet;

/**
 * Which nodes a search has included and excluded, and so which terms its sets can have. A node that is neither is
 * <em>free</em>.
 */
public final class Fixing {
    private final Graph graph;
    private final int picks;
    private final BitSet included;
    private final BitSet excluded;
    private final BitSet slotsOfIncluded;
    private final BitSet slotsOfExcluded;
    private int freeCount;

    /** The caller registers {@link #bytes}. */
    public Fixing(Graph graph, int k, Constraints constraints) {
        this.graph = graph;
        picks = k - constraints.include().length;
        included = new BitSet(graph.nodeCount());
        excluded = new BitSet(graph.nodeCount());
        slotsOfIncluded = new BitSet(2 * graph.edgeCount());
        slotsOfExcluded = new BitSet(2 * graph.edgeCount());
        freeCount = graph.nodeCount() - constraints.include().length;
        for (int node : constraints.include()) {
            included.set(node);
            slotsOfIncluded.set(graph.start(node), graph.end(node));
        }
        for (int node : constraints.exclude()) {
            exclude(node);
        }
    }

    public static long bytes(Graph graph) {
        return 2 * Heap.arrayBytes(graph.nodeCount() / 8 + 8L) + 2 * Heap.arrayBytes(graph.edgeCount() / 4 + 8L);
    }

    /** Excludes a free node. Do not call it after {@link Scoring#on} has been given this fixing. */
    public void exclude(int node) {
        excluded.set(node);
        slotsOfExcluded.set(graph.start(node), graph.end(node));
        freeCount--;
    }

    /** How many of the free nodes a set has. */
    public int picks() {
        return picks;
    }

    public int freeCount() {
        return freeCount;
    }

    public boolean included(int node) {
        return included.get(node);
    }

    public boolean excluded(int node) {
        return excluded.get(node);
    }

    public boolean free(int node) {
        return !included.get(node) && !excluded.get(node);
    }

    public int[] excludedNodes() {
        return excluded.stream().toArray();
    }

    /**
     * Whether the slot's inner term is to be counted. It is not if either end is excluded. If a set picks fewer than
     * two free nodes, no edge between free nodes can be inner either. Such an edge's reward is dropped, but its cost is
     * kept, so that all pair terms still have one sign where the paper's algorithms need it.
     */
    public boolean hasInner(int slot, boolean reward) {
        int other = graph.neighbour(slot);
        return !slotsOfExcluded.get(slot)
                && !excluded.get(other)
                && (hasFreeInner(reward) || slotsOfIncluded.get(slot) || included.get(other));
    }

    /** {@link #hasInner} for an edge between free nodes. */
    boolean hasFreeInner(boolean reward) {
        return picks >= 2 || !reward;
    }

    /** Whether a set can hold the slot's owner without its neighbour. */
    public boolean hasCut(int slot) {
        return !slotsOfExcluded.get(slot) && !included.get(graph.neighbour(slot));
    }

    /** Whether a set can hold the slot's neighbour without its owner. */
    boolean hasReverseCut(int slot) {
        return !slotsOfIncluded.get(slot) && !excluded.get(graph.neighbour(slot));
    }
}
