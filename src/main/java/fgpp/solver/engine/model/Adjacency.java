package fgpp.solver.engine.model;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * A graph's adjacency lists, as compressed sparse rows. A node's <em>row</em> is a range of <em>slots</em>, each of
 * which holds one neighbour, so an edge has a slot at either end. Immutable.
 */
public final class Adjacency {
    /** Clearing an array costs as much for this many nodes as hashing does for one slot. */
    private static final int NODES_PER_LOOKUP = 32;

    private static final long HASHED_BYTES = 48;

    /** A subgraph's rows go through a buffer if they come from this many slots at most. Larger ones are counted first. */
    private static final int MOST_BUFFERED = 1 << 18;

    private final int[] starts;
    private final int[] neighbours;

    public Adjacency(int[] starts, int[] neighbours) {
        this.starts = starts;
        this.neighbours = neighbours;
    }

    public int size() {
        return starts.length - 1;
    }

    public int slots() {
        return starts[size()];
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

    /** Where an ascending row holds a neighbour; negative if it does not. */
    public int slot(int node, int neighbour) {
        return Arrays.binarySearch(neighbours, start(node), end(node), neighbour);
    }

    /**
     * Whether two nodes have the same neighbours, apart from each other. Rows are compared in their stored order, which all rows
     * share.
     */
    public boolean sameNeighbours(int a, int b) {
        if (degree(a) != degree(b)) {
            return false;
        }
        for (int i = start(a), j = start(b); i < end(a); i++) {
            if (neighbours[i] != b) {
                j += j < end(b) && neighbours[j] == a ? 1 : 0;
                if (j == end(b) || neighbours[i] != neighbours[j++]) {
                    return false;
                }
            }
        }
        return true;
    }

    /** By slot: the same edge's slot at its other end. Rows must ascend, as a model's do. */
    public int[] mirrors(Memory memory, Meter meter) {
        int[] mirrors = memory.ints(slots());
        try (Memory scratch = memory.part()) {
            int[] next = scratch.ints(size());
            Arrays.setAll(next, this::start);
            // An ascending row meets its neighbours in the order in which this loop does.
            for (int node = 0; node < size(); node++) {
                for (int slot = start(node); slot < end(node); slot++) {
                    mirrors[slot] = next[neighbours[slot]]++;
                }
                meter.charge(2L * degree(node));
            }
        }
        return mirrors;
    }

    /** The complete graph on this many nodes. */
    public static Adjacency complete(int size, Memory memory, Meter meter) {
        int[] starts = memory.ints(size + 1);
        int[] neighbours = memory.ints(size * (size - 1));
        int[] all = Ranking.all(size, memory);
        for (int node = 0; node < size; node++) {
            starts[node + 1] = starts[node] + size - 1;
            System.arraycopy(all, 0, neighbours, starts[node], node);
            System.arraycopy(all, node + 1, neighbours, starts[node] + node, size - 1 - node);
            meter.charge(size / 4);
        }
        return new Adjacency(starts, neighbours);
    }

    /** The subgraph on {@code keep}, whose i-th node becomes node i. Each row keeps its order. */
    public Adjacency induce(int[] keep, Memory memory, Meter meter) {
        try (Memory scratch = memory.part()) {
            IntUnaryOperator places = places(keep, scratch, meter);
            int[] newStarts = memory.ints(keep.length + 1);
            int slots = 0;
            for (int node : keep) {
                slots += degree(node);
            }
            boolean buffered = slots <= MOST_BUFFERED;
            // One spare slot lets the loop write before it knows whether to keep, which spares it a branch.
            int[] kept = buffered ? scratch.ints(slots + 1) : memory.ints(countSlots(keep, places, meter) + 1);
            int at = 0;
            for (int i = 0; i < keep.length; i++) {
                for (int slot = start(keep[i]), end = end(keep[i]); slot < end; slot++) {
                    int place = places.applyAsInt(neighbours[slot]);
                    kept[at] = place - 1;
                    at += -place >>> 31;
                }
                newStarts[i + 1] = at;
                meter.charge(degree(keep[i]) + 1);
            }
            if (buffered) {
                memory.reserve(4L * at);
            }
            return new Adjacency(newStarts, buffered ? Arrays.copyOf(kept, at) : kept);
        }
    }

    private int countSlots(int[] keep, IntUnaryOperator places, Meter meter) {
        int count = 0;
        for (int node : keep) {
            for (int slot = start(node), end = end(node); slot < end; slot++) {
                count += -places.applyAsInt(neighbours[slot]) >>> 31;
            }
            meter.charge(degree(node) / 2 + 1);
        }
        return count;
    }

    /** Maps each node to its place in {@code keep}, counted from 1, or to 0 if it is not there. */
    IntUnaryOperator places(int[] keep, Memory memory, Meter meter) {
        long slots = keep.length;
        for (int i = 0; i < keep.length && slots * NODES_PER_LOOKUP < size(); i++) {
            slots += degree(keep[i]);
        }
        if (slots * NODES_PER_LOOKUP < size()) {
            memory.reserve(HASHED_BYTES * keep.length);
            Int2IntMap hashed = new Int2IntOpenHashMap(2 * keep.length);
            for (int i = 0; i < keep.length; i++) {
                hashed.put(keep[i], i + 1);
            }
            meter.charge(4 * slots);
            return hashed::get;
        }
        int[] places = memory.ints(size());
        for (int i = 0; i < keep.length; i++) {
            places[keep[i]] = i + 1;
        }
        meter.charge(size() / 8 + keep.length);
        return node -> places[node];
    }
}
