package fgpp.solver.engine.domain;

import fgpp.solver.engine.model.Cores;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import java.util.Arrays;

/**
 * One split of every pair term between its ends (see {@code BalancingBound}), kept for a whole search so that loads
 * change only around a decision. No pair term may be negative. Immutable.
 */
public final class FixedSplit {
    /** Each node's term plus its shares. */
    public final long[] loads;
    /** The nodes by descending load. */
    public final int[] order;
    /** The nodes by descending {@linkplain Cores#depths core depth}, so the model's best part comes first. */
    public final int[] outwards;

    /** At j, the sum of the j largest loads if every term were split in half. */
    public final long[] halfSums;

    private final Model model;
    /** By slot; empty if every term is split in half. */
    private final long[] shares;

    /**
     * A split for sets of up to k nodes.
     *
     * @param shares by slot, the part of the pair term that the slot's owner carries; empty to split every term in half
     */
    public FixedSplit(Model model, int k, long[] shares, Memory memory, Meter meter) {
        this.shares = shares;
        this.model = model;
        int n = model.size();
        loads = memory.longs(n);
        halfSums = memory.longs(k + 1);
        int picks = Math.min(n, k);
        try (Memory scratch = memory.part()) {
            long[] halves = scratch.longs(n);
            Arrays.setAll(halves, node -> model.nodeTerm(node) + (model.reach(node) + 1 >> 1));
            Ranking.sortLargest(halves, n, picks);
            for (int j = 1; j <= picks; j++) {
                halfSums[j] = halfSums[j - 1] + halves[j - 1];
            }
        }
        for (int node = 0; node < n; node++) {
            loads[node] = model.nodeTerm(node);
            for (int slot = model.start(node); slot < model.end(node); slot++) {
                loads[node] += model.pair(slot) - neighbourShare(node, slot);
            }
            meter.charge(model.degree(node) + 2);
        }
        order = Ranking.descending(loads, memory, meter);
        outwards = memory.ints(n);
        try (Memory scratch = memory.part()) {
            long[] depths = Cores.depths(model, scratch, meter);
            for (int node = 0; node < n; node++) {
                outwards[n - (int) depths[node]] = node;
            }
        }
    }

    /** The part of the slot's pair term that the neighbour carries. An odd unit goes to the lower node. */
    public long neighbourShare(int node, int slot) {
        long pair = model.pair(slot);
        return shares.length == 0 ? pair + (model.neighbour(slot) - node >>> 31) >> 1 : pair - shares[slot];
    }
}
