package fgpp.solver.engine.presolve;

import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;

/**
 * Shrinks a whole model before any search, in linear time, as a k-core is peeled.
 *
 * <p>A node's reach is the sum of its positive pair terms with the remaining nodes, and at most k - 1 heaviest pair
 * terms. Two rules remove a node. It adds at most c + reach to any set, so it goes if that is below the
 * {@linkplain Cutoff#memberMinimum member minimum}. And if each end of an edge is credited with half, a set is worth at
 * most the sum of its loads c + reach / 2, so a node goes if its load plus the k - 1 largest loads is below the cutoff.
 *
 * <p>Each removal lowers its neighbours' reach, so it may cause more. Each constraint then removes what it can.
 */
public final class CoreReduction {
    public static final String NAME = "core reduction";

    private final Model model;
    private final Meter meter;
    private final long[] reach;
    private final boolean[] gone;
    private final int[] removed;
    private final long cap;
    private final long minimum;
    private final long leastLoad;
    private int removedCount;

    private CoreReduction(Model model, Cutoff cutoff, Memory memory, Meter meter) {
        this.model = model;
        this.meter = meter;
        int n = model.size();
        reach = memory.longs(n);
        gone = memory.booleans(n);
        removed = memory.ints(n);
        cap = model.mostFrom(cutoff.size() - 1);
        minimum = cutoff.memberMinimum();
        long[] loads = memory.longs(n);
        for (int node = 0; node < n; node++) {
            reach[node] = model.reach(node);
            loads[node] = load(node);
        }
        Ranking.selectLargest(loads, n, cutoff.size() - 1);
        long lacking = cutoff.value();
        for (int i = 0; i < Math.min(n, cutoff.size() - 1); i++) {
            lacking -= loads[i];
        }
        leastLoad = lacking;
        meter.charge(5L * n + (model.uniform() ? 0 : model.edgeCount()));
    }

    /** The nodes that can be in a set worth finding, ascending. */
    public static int[] survivors(Model model, Cutoff cutoff, Memory memory, Meter meter) {
        try (Memory scratch = memory.part()) {
            int[] nodes = new CoreReduction(model, cutoff, scratch, meter).peel();
            for (Constraint constraint : cutoff.incumbent().constraintsOn(model)) {
                nodes = constraint.survivors(nodes, cutoff.size(), scratch, meter);
            }
            return nodes;
        }
    }

    private long load(int node) {
        return model.nodeTerm(node) + (Math.min(cap, reach[node]) + 1 >> 1);
    }

    private void check(int node) {
        if (model.nodeTerm(node) + Math.min(cap, reach[node]) < minimum || load(node) < leastLoad) {
            gone[node] = true;
            removed[removedCount++] = node;
        }
    }

    private int[] peel() {
        for (int node = 0; node < model.size(); node++) {
            check(node);
        }
        for (int next = 0; cap > 0 && next < removedCount && removedCount < model.size(); next++) {
            int node = removed[next];
            for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
                int other = model.neighbour(slot);
                if (!gone[other]) {
                    reach[other] -= Math.max(0, model.pair(slot));
                    check(other);
                }
            }
            meter.charge(2L * model.degree(node) + 2);
        }
        int[] survivors = new int[model.size() - removedCount];
        for (int node = 0, count = 0; count < survivors.length; node++) {
            if (!gone[node]) {
                survivors[count++] = node;
            }
        }
        return survivors;
    }
}
