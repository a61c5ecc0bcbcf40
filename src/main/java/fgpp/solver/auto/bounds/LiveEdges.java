package fgpp.solver.auto.bounds;

import fgpp.solver.auto.kernel.Kernel;

/**
 * The edges between candidates, as the front of one list. {@link #refresh} moves the others behind it, so restoring the
 * count undoes it. The list is built on first use.
 */
final class LiveEdges {
    private static final int ALL = -1;
    private static final int BATCH = 1 << 16;

    /** Two entries per edge. */
    int[] ends = new int[0];
    /** Empty in a uniform kernel. */
    long[] pairs = new long[0];
    /** How {@link BalancingBound} splits each pair term. Any split is valid, so backtracking leaves it. */
    long[] shares = new long[0];

    private final Subproblem problem;
    private int count = ALL;

    LiveEdges(Subproblem problem) {
        this.problem = problem;
    }

    int mark() {
        return count;
    }

    void restore(int mark) {
        count = mark;
    }

    /** The number of edges at the last refresh, which is no less than there are now. */
    int count() {
        return count == ALL ? problem.kernel.edgeCount() : count;
    }

    long pair(int edge) {
        return pairs.length == 0 ? problem.kernel.heaviestPair() : pairs[edge];
    }

    /** Brings the list up to date and returns its length. */
    int refresh() {
        if (shares.length < problem.kernel.edgeCount()) {
            build();
        }
        int live = count();
        for (int batchEnd = live; batchEnd > 0; batchEnd -= BATCH) {
            int batchStart = Math.max(0, batchEnd - BATCH);
            for (int edge = batchEnd - 1; edge >= batchStart; edge--) {
                if ((problem.candidacy(ends[2 * edge]) & problem.candidacy(ends[2 * edge + 1])) == 0) {
                    swap(edge, --live);
                }
            }
            problem.meter.charge(batchEnd - batchStart);
        }
        problem.meter.charge(2L * (count() - live));
        count = live;
        return live;
    }

    private void swap(int a, int b) {
        for (int side = 0; side < 2; side++) {
            int end = ends[2 * a + side];
            ends[2 * a + side] = ends[2 * b + side];
            ends[2 * b + side] = end;
        }
        long share = shares[a];
        shares[a] = shares[b];
        shares[b] = share;
        if (pairs.length > 0) {
            long pair = pairs[a];
            pairs[a] = pairs[b];
            pairs[b] = pair;
        }
    }

    private void build() {
        Kernel kernel = problem.kernel;
        ends = problem.memory.ints(2 * kernel.edgeCount());
        pairs = problem.memory.longs(kernel.uniform() ? 0 : kernel.edgeCount());
        shares = problem.memory.longs(kernel.edgeCount());
        for (int node = 0, edge = 0; node < kernel.size(); node++) {
            for (int slot = kernel.start(node); slot < kernel.end(node); slot++) {
                if (node < kernel.neighbour(slot)) {
                    ends[2 * edge] = node;
                    ends[2 * edge + 1] = kernel.neighbour(slot);
                    if (pairs.length > 0) {
                        pairs[edge] = kernel.pair(slot);
                    }
                    shares[edge++] = Math.max(0, kernel.pair(slot) / 2);
                }
            }
            problem.meter.charge(kernel.degree(node));
        }
    }
}
