package fgpp.solver.engine.domain;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Proved limits on opt(j) in the root model, connected or not, for each size j up to k. They hold in every smaller
 * model too, and only fall.
 */
public final class SizeBounds {
    private final AtomicLongArray limits;
    private final long step;
    private final long leastNodeTerm;

    /**
     * Starts from two limits that take one pass: the j largest node terms with every pair at the heaviest term, and
     * the j largest of each node's term plus half of what its k - 1 edges can add.
     *
     * @param step a power of two that divides every term
     */
    public SizeBounds(Model root, int k, long step, Memory memory, Meter meter) {
        this.step = step;
        leastNodeTerm = root.leastNodeTerm();
        memory.reserve(8L * (k + 1));
        limits = new AtomicLongArray(k + 1);
        try (Memory scratch = memory.part()) {
            long[] terms = scratch.longs(root.size());
            Arrays.setAll(terms, root::nodeTerm);
            Ranking.sortLargest(terms, root.size(), k);
            long sum = 0;
            for (int j = 1; j <= k; j++) {
                sum += terms[j - 1];
                limits.set(j, sum + root.mostFrom(j * (j - 1L) / 2));
            }
            if (root.heaviestPair() > 0) {
                lowerByHalfEdges(root, k, terms, meter);
            }
        }
    }

    private void lowerByHalfEdges(Model root, int k, long[] loads, Meter meter) {
        long cap = root.mostFrom(k - 1);
        for (int node = 0; node < root.size(); node++) {
            loads[node] = root.nodeTerm(node) + (Math.min(cap, root.reach(node)) + 1 >> 1);
            meter.charge(root.uniform() ? 1 : root.degree(node));
        }
        Ranking.sortLargest(loads, root.size(), k);
        long sum = 0;
        for (int j = 1; j <= k; j++) {
            sum += loads[j - 1];
            limits.set(j, Math.min(limits.get(j), roundDown(sum)));
        }
    }

    /** The least difference between the values of two sets. */
    public long step() {
        return step;
    }

    /** The largest value that a set can have at or below a bound. */
    public long roundDown(long bound) {
        return bound & -step;
    }

    public long of(int size) {
        return limits.get(size);
    }

    /** Records a proved limit, and what follows from it for larger sizes. */
    public synchronized void lower(int size, long bound) {
        long limit = roundDown(bound);
        for (int j = size; j < limits.length() && limit < limits.get(j); j++) {
            limits.set(j, limit);
            limit = j < 2 ? Long.MAX_VALUE : averaged(j + 1, limit);
        }
    }

    /**
     * The averaging bound. Lower all node terms by the least one, so that none is negative. The j subsets that leave
     * out one member of a j-set hold each pair j - 2 times and each node more often, so opt(j) is at most opt(j - 1)
     * times j / (j - 2).
     */
    private long averaged(int j, long previous) {
        if (Math.abs((double) leastNodeTerm * j) > 0x1p59 || Math.abs(previous) > 1L << 60) {
            return Long.MAX_VALUE;
        }
        long lowered = previous - leastNodeTerm * (j - 1);
        return roundDown(lowered + Math.floorDiv(2 * lowered, j - 2) + leastNodeTerm * j);
    }
}
