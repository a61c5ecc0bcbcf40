package fgpp.solver.auto.bounds;

import fgpp.solver.auto.kernel.Cores;
import fgpp.solver.auto.kernel.Goal;
import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import fgpp.solver.auto.kernel.Meter;
import fgpp.solver.auto.kernel.Ranking;
import java.util.Arrays;

/**
 * One split of every pair term between its ends (see {@link BalancingBound}), kept for a whole search so that loads
 * change only around a decision. No pair term may be negative. Immutable.
 */
public final class FixedSplit {
    /** Each node's term plus its shares. */
    final long[] loads;
    /** The nodes by descending load. */
    final int[] order;
    /** The nodes from the deepest core outwards. */
    final int[] outwards;

    /** At j, the sum of the j largest loads if every term were split in half. */
    final long[] halfSums;

    private final Kernel kernel;
    /** By slot; empty if every term is split in half. */
    private final long[] shares;

    /** Splits in half, which takes one pass, or balances, which takes many. */
    public FixedSplit(Kernel kernel, Goal goal, boolean balanced, Memory memory, Meter meter) {
        this.kernel = kernel;
        int n = kernel.size();
        loads = memory.longs(n);
        halfSums = memory.longs(goal.size() + 1);
        int picks = Math.min(n, goal.size());
        try (Memory scratch = memory.part()) {
            long[] halves = scratch.longs(n);
            Arrays.setAll(halves, node -> kernel.nodeTerm(node) + (kernel.reach(node) + 1 >> 1));
            Ranking.sortLargest(halves, n, picks);
            for (int j = 1; j <= picks; j++) {
                halfSums[j] = halfSums[j - 1] + halves[j - 1];
            }
            shares = balanced ? balance(goal, memory, scratch, meter) : new long[0];
        }
        for (int node = 0; node < n; node++) {
            loads[node] = kernel.nodeTerm(node);
            for (int slot = kernel.start(node); slot < kernel.end(node); slot++) {
                loads[node] += kernel.pair(slot) - neighbourShare(node, slot);
            }
            meter.charge(kernel.degree(node) + 2);
        }
        order = Ranking.descending(loads, memory, meter);
        outwards = Ranking.descending(Cores.depths(kernel, memory, meter), memory, meter);
    }

    private long[] balance(Goal goal, Memory memory, Memory scratch, Meter meter) {
        return new BalancingBound(new Subproblem(kernel, goal, scratch, meter)).sharesBySlot(memory);
    }

    /** The part of the slot's pair term that the neighbour carries. An odd unit goes to the lower node. */
    long neighbourShare(int node, int slot) {
        long pair = kernel.pair(slot);
        return shares.length == 0 ? pair + (kernel.neighbour(slot) - node >>> 31) >> 1 : pair - shares[slot];
    }
}
