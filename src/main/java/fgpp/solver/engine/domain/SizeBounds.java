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
    private final long granularity;
    private final long leastNodeTerm;

    /**
     * Starts each opt(j) at the lesser of two limits that take one pass. One is the sum of the j largest node terms
     * plus the heaviest pair term, if positive, for each of the j (j - 1) / 2 pairs. The other credits each end of an
     * edge with half: it is the sum of the j largest values of c + reach / 2, where a reach counts at most k - 1
     * heaviest pair terms.
     *
     * @param granularity a power of two that divides every term
     */
    public SizeBounds(Model root, int k, long granularity, Tuning tuning, Memory memory, Meter meter) {
        this.granularity = granularity;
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
            // Where even half of every edge leaves a loss, as in a min vertex cover, the leaves are the best nodes.
            if (root.resemblesACut() && of(k) < 0) {
                lowerByLeaves(root, k, loads, tuning, scratch, meter);
            }
        }
    }

    /**
     * Any split of each pair term between its ends limits a set's value by the sum of its loads. Here a leaf gives its whole
     * edge to its neighbour and is removed, for as long as there are leaves. The other edges are halved.
     */
    private void lowerByLeaves(Model root, int k, long[] loads, Tuning tuning, Memory memory, Meter meter) {
        int[] degrees = memory.ints(root.size());
        for (int node = 0; node < degrees.length; node++) {
            degrees[node] = root.degree(node);
            loads[node] = root.nodeTerm(node) + (root.reach(node) + 1 >> 1);
            meter.charge(root.uniform() ? 2 : degrees[node]);
        }
        for (int node = 0; node < degrees.length; node++) {
            for (int leaf = node; degrees[leaf] == 1; ) {
                int slot = root.start(leaf);
                while (degrees[root.neighbour(slot)] == 0) {
                    slot++;
                }
                degrees[leaf] = 0;
                loads[leaf] -= root.pair(slot) >> 1;
                leaf = root.neighbour(slot);
                degrees[leaf]--;
                loads[leaf] += root.pair(slot) + 1 >> 1;
            }
        }
        lowerByLoads(loads, k, tuning);
    }

    private void lowerByHalfEdges(Model root, int k, long[] loads, Tuning tuning, Meter meter) {
        long cap = root.mostFrom(k - 1);
        for (int node = 0; node < root.size(); node++) {
            loads[node] = root.nodeTerm(node) + (Math.min(cap, root.reach(node)) + 1 >> 1);
            meter.charge(root.uniform() ? 1 : root.degree(node));
        }
        lowerByLoads(loads, k, tuning);
    }

    private void lowerByLoads(long[] loads, int k, Tuning tuning) {
        sumLargest(loads, k, tuning);
        for (int j = 1; j <= k; j++) {
            limits.setPlain(j, Math.min(limits.getPlain(j), roundDown(loads[j - 1])));
        }
    }

    /**
     * Overwrites {@code loads[j - 1]}, for each j up to k, with a limit on the sum of any j loads.
     *
     * <p>For a huge k only the largest loads are sorted, and a j beyond them gets the lesser of two limits. Each
     * further load is at most the last sorted one. And the j largest are the k largest less k - j others, each of which
     * is at least the k-th largest.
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
    public long granularity() {
        return granularity;
    }

    /** The largest value that a set can have at or below a bound. */
    public long roundDown(long bound) {
        return bound & -granularity;
    }

    public long of(int size) {
        return limits.get(size);
    }

    /**
     * Records a limit that a search has proved for an incumbent's sets. It is ignored unless those sets include all
     * subsets of that size of the allowed sets, since it says nothing of opt(j) otherwise.
     */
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
     * The averaging bound on opt(j), from a limit on opt(j - 1).
     *
     * <p>Take the least node term off every node term, so that none is negative. The j subsets that leave out one
     * member of a j-set hold each pair j - 2 times and each node j - 1 times, so their values sum to at least j - 2
     * times the set's. Hence opt(j) is at most opt(j - 1) j / (j - 2). The least node term is then put back j times.
     */
    private long averaged(int j, long previous) {
        if (Math.abs((double) leastNodeTerm * j) > 0x1p59 || Math.abs(previous) > 1L << 60) {
            return Long.MAX_VALUE;
        }
        long lowered = previous - leastNodeTerm * (j - 1);
        return roundDown(lowered + Math.floorDiv(2 * lowered, j - 2) + leastNodeTerm * j);
    }
}
