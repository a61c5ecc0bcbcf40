package fgpp.solver.auto.bounds;

import fgpp.solver.auto.kernel.Goal;
import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import fgpp.solver.auto.kernel.Meter;
import fgpp.solver.auto.kernel.Ranking;

/**
 * Shrinks a whole kernel before any search, in linear time, as a k-core is peeled.
 *
 * <p>A node goes if its term and reach fall short of the member minimum (see {@link MemberRule}), or if its term and
 * half its reach fall short of the need even with the k - 1 largest such loads beside it. Each removal shortens its
 * neighbours' reach, so it may cause more.
 */
public final class Peeling {
    private final Kernel kernel;
    private final Meter meter;
    private final long[] reach;
    private final boolean[] gone;
    private final int[] removed;
    private final long cap;
    private final long minimum;
    private final long leastLoad;
    private int removedCount;

    private Peeling(Kernel kernel, Goal goal, Memory memory, Meter meter) {
        this.kernel = kernel;
        this.meter = meter;
        int n = kernel.size();
        reach = memory.longs(n);
        gone = memory.booleans(n);
        removed = memory.ints(n);
        cap = kernel.mostFrom(goal.size() - 1);
        minimum = goal.memberMinimum();
        long[] loads = memory.longs(n);
        for (int node = 0; node < n; node++) {
            reach[node] = kernel.reach(node);
            loads[node] = load(node);
        }
        Ranking.selectLargest(loads, n, goal.size() - 1);
        long lacking = goal.need();
        for (int i = 0; i < Math.min(n, goal.size() - 1); i++) {
            lacking -= loads[i];
        }
        leastLoad = lacking;
        meter.charge(5L * n + (kernel.uniform() ? 0 : kernel.edgeCount()));
    }

    /** The nodes that can be in a set worth finding, ascending. */
    public static int[] survivors(Kernel kernel, Goal goal, Memory memory, Meter meter) {
        try (Memory scratch = memory.part()) {
            return new Peeling(kernel, goal, scratch, meter).peel();
        }
    }

    private long load(int node) {
        return kernel.nodeTerm(node) + (Math.min(cap, reach[node]) + 1 >> 1);
    }

    private void check(int node) {
        if (kernel.nodeTerm(node) + Math.min(cap, reach[node]) < minimum || load(node) < leastLoad) {
            gone[node] = true;
            removed[removedCount++] = node;
        }
    }

    private int[] peel() {
        for (int node = 0; node < kernel.size(); node++) {
            check(node);
        }
        for (int next = 0; cap > 0 && next < removedCount && removedCount < kernel.size(); next++) {
            int node = removed[next];
            for (int slot = kernel.start(node), end = kernel.end(node); slot < end; slot++) {
                int other = kernel.neighbour(slot);
                if (!gone[other]) {
                    reach[other] -= Math.max(0, kernel.pair(slot));
                    check(other);
                }
            }
            meter.charge(2L * kernel.degree(node) + 2);
        }
        int[] survivors = new int[kernel.size() - removedCount];
        for (int node = 0, count = 0; count < survivors.length; node++) {
            if (!gone[node]) {
                survivors[count++] = node;
            }
        }
        return survivors;
    }
}
