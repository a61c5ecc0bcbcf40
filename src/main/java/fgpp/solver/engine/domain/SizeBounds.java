package fgpp.solver.engine.domain;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import fgpp.solver.engine.work.Tuning;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLongArray;

/**
 * Proved limits on opt(j) for each size j up to k: no j nodes of an allowed set are worth more. They hold in every restriction
 * of the root model too, and only fall.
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
    public SizeBounds(Model root, int k, long step, Tuning tuning, Memory memory, Meter meter) {
        this.step = step;
        leastNodeTerm = root.leastNodeTerm();
        memory.reserve(8L * (k + 1));
        limits = new AtomicLongArray(k + 1);
        try (Memory scratch = memory.part()) {
            long[] loads = scratch.longs(root.size());
            Arrays.setAll(loads, root::nodeTerm);
            sumLargest(loads, k, tuning);
            for (int j = 1; j <= k; j++) {
                limits.setPlain(j, loads[j - 1] + root.mostFrom(j * (j - 1L) / 2));
            }
            if (root.heaviestPair() > 0) {
                lowerByHalfEdges(root, k, loads, tuning, meter);
            }
        }
    }

    private void lowerByHalfEdges(Model root, int k, long[] loads, Tuning tuning, Meter meter) {
        long cap = root.mostFrom(k - 1);
        for (int node = 0; node < root.size(); node++) {
            loads[node] = root.nodeTerm(node) + (Math.min(cap, root.reach(node)) + 1 >> 1);
            meter.charge(root.uniform() ? 1 : root.degree(node));
        }
        sumLargest(loads, k, tuning);
        for (int j = 1; j <= k; j++) {
            limits.setPlain(j, Math.min(limits.getPlain(j), roundDown(loads[j - 1])));
        }
    }

    /**
     * Leaves at j - 1 a limit on the sum of any j loads. For a huge k only the largest are sorted: the j largest are the k largest
     * less k - j that are no smaller than the k-th, and also the sorted ones and more that are no larger than those.
     */
    private static void sumLargest(long[] loads, int k, Tuning tuning) {
        long least = Ranking.select(loads, 0, loads.length, k);
        int sorted = Math.min(k, Math.max(1, tuning.largestSorted()));
        Ranking.sortLargest(loads, k, sorted);
        long all = Arrays.stream(loads, 0, k).sum();
        long lastSorted = loads[sorted - 1];
        for (int j = 2; j <= k; j++) {
            loads[j - 1] = j <= sorted
                    ? loads[j - 2] + loads[j - 1]
                    : Math.min(loads[j - 2] + lastSorted, all - (k - j) * least);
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

    /** Records a limit on an incumbent's sets, if they cover all subsets of allowed sets. Any other limit is of no use here. */
    public void lower(Incumbent searched, long bound) {
        if (searched.ofSubsets()) {
            lower(searched.size(), bound);
        }
    }

    /** Records a proved limit, and what follows from it for larger sizes. */
    public synchronized void lower(int size, long bound) {
        long limit = roundDown(Math.max(bound, Incumbent.NONE));
        for (int j = size; j < limits.length() && limit < limits.get(j); j++) {
            limits.set(j, limit);
            // If no subset of some size exists, no larger one does.
            limit = limit < -Model.RANGE ? limit : j < 2 ? Long.MAX_VALUE : averaged(j + 1, limit);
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
