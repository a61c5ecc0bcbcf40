package fgpp.solver.engine.model;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * Splits each positive pair term within a part of a model between its two ends, so that the loads are about even. A node's
 * load is its node term plus its shares. The nodes whose loads stay high are those of the densest regions.
 *
 * <p>Each sweep is one pass over the part's edges.
 */
public final class EvenSplit {
    private static final int SWEEPS = 40;

    private final Model model;
    private final Meter meter;
    private final int[] part;
    private final long[] loads;

    /** By slot: the owner's share. It is 0 unless both ends are in the part. */
    private final long[] shares;

    /** The part's nodes are ascending, and {@code inPart} tells them from the others. */
    public EvenSplit(Model model, int[] part, IntPredicate inPart, Memory memory, Meter meter) {
        this.model = model;
        this.meter = meter;
        this.part = part;
        loads = memory.longs(model.size());
        Arrays.setAll(loads, model::nodeTerm);
        shares = memory.longs(model.adjacency().slots());
        try (Memory scratch = memory.part()) {
            int[] mirrors = model.adjacency().mirrors(scratch, meter);
            int[] slots = scratch.ints(model.edgeCount());
            int count = 0;
            for (int node : part) {
                for (int slot = model.start(node); slot < model.end(node); slot++) {
                    if (model.neighbour(slot) < node && model.pair(slot) > 0 && inPart.test(model.neighbour(slot))) {
                        slots[count++] = slot;
                        shares[slot] = model.pair(slot) / 2;
                        shares[mirrors[slot]] = model.pair(slot) - shares[slot];
                        loads[node] += shares[slot];
                        loads[model.neighbour(slot)] += shares[mirrors[slot]];
                    }
                }
                meter.charge(2L * model.degree(node));
            }
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                for (int i = 0; i < count; i++) {
                    even(slots[i], mirrors[slots[i]]);
                }
            }
        }
    }

    /** Overshooting by a half evens out long chains of nodes in far fewer sweeps. */
    private void even(int slot, int mirror) {
        int node = model.neighbour(mirror);
        int other = model.neighbour(slot);
        long difference = loads[other] - loads[node];
        long change = Math.max(-shares[slot], Math.min(shares[mirror], (difference >> 1) + (difference >> 2)));
        shares[slot] += change;
        shares[mirror] -= change;
        loads[node] += change;
        loads[other] -= change;
        meter.charge(3);
    }

    public long share(int slot) {
        return shares[slot];
    }

    /**
     * Marks the nodes of the part that cannot be kept to this load. Every other node stays within it even when it takes over
     * the whole of each pair term that it has with a marked node.
     */
    public boolean[] above(long limit, Memory memory) {
        boolean[] marked = memory.booleans(model.size());
        try (Memory scratch = memory.part()) {
            long[] taken = scratch.longs(model.size());
            IntArrayList queue = IntArrayList.wrap(scratch.ints(part.length), 0);
            for (int node : part) {
                if (loads[node] > limit) {
                    marked[node] = true;
                    queue.add(node);
                }
            }
            for (int next = 0; next < queue.size(); next++) {
                int node = queue.getInt(next);
                for (int slot = model.start(node); slot < model.end(node); slot++) {
                    int other = model.neighbour(slot);
                    taken[other] += shares[slot];
                    if (shares[slot] > 0 && !marked[other] && loads[other] + taken[other] > limit) {
                        marked[other] = true;
                        queue.add(other);
                    }
                }
                meter.charge(2L * model.degree(node));
            }
        }
        return marked;
    }
}
