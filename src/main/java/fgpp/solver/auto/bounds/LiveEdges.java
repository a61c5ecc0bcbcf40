package fgpp.solver.auto.bounds;

import fgpp.solver.auto.kernel.Kernel;

/**
 * The edges between candidates, as the front of one list. {@link #refresh} moves the others behind it, so restoring the
 * count undoes it. The list is built on first use, and for a few candidates in a large kernel only from their rows.
 */
final class LiveEdges {
    private static final int ALL = -1;
    private static final int BATCH = 1 << 16;
    /** Candidates are few if the kernel has this many edges for each slot in their rows. */
    private static final int FEW = 4;

    /** Two entries per edge. */
    int[] ends = new int[0];
    /** Empty in a uniform kernel. */
    long[] pairs = new long[0];
    /** How {@link BalancingBound} splits each pair term. Any split is valid, so backtracking leaves it. */
    long[] shares = new long[0];

    private final Subproblem problem;
    private int count = ALL;
    /** Whether the list holds every edge of the kernel. */
    private boolean whole;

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
        if (count == ALL) {
            // No mark refers to a part of the list now, so it may be replaced.
            int slots = slotsOfFewCandidates();
            if (slots >= 0) {
                count = listAmongCandidates(slots / 2);
                return count;
            } else if (!whole) {
                listAll();
            }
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

    /** The length of the candidates' rows, or -1 unless they are few. */
    private int slotsOfFewCandidates() {
        long slots = 0;
        for (int i = 0; i < problem.count(); i++) {
            slots += problem.kernel.degree(problem.candidates[i]);
            if (FEW * slots > problem.kernel.edgeCount()) {
                return -1;
            }
        }
        return (int) slots;
    }

    private int listAmongCandidates(int most) {
        makeRoom(most);
        whole = false;
        int edges = 0;
        for (int i = 0; i < problem.count(); i++) {
            edges = listRow(problem.candidates[i], edges);
        }
        return edges;
    }

    private void listAll() {
        makeRoom(problem.kernel.edgeCount());
        whole = true;
        for (int node = 0, edges = 0; node < problem.kernel.size(); node++) {
            edges = listRow(node, edges);
        }
    }

    private void makeRoom(int edges) {
        if (shares.length < edges) {
            int room = (int) Math.min(2L * edges, problem.kernel.edgeCount());
            ends = problem.memory.ints(2 * room);
            pairs = problem.memory.longs(problem.kernel.uniform() ? 0 : room);
            shares = problem.memory.longs(room);
        }
    }

    /** Appends a node's edges to higher nodes, and returns the list's new length. */
    private int listRow(int node, int length) {
        Kernel kernel = problem.kernel;
        int edge = length;
        for (int slot = kernel.start(node); slot < kernel.end(node); slot++) {
            int other = kernel.neighbour(slot);
            if (node < other && (whole || problem.isCandidate(other))) {
                ends[2 * edge] = node;
                ends[2 * edge + 1] = other;
                if (pairs.length > 0) {
                    pairs[edge] = kernel.pair(slot);
                }
                shares[edge++] = Math.max(0, kernel.pair(slot) / 2);
            }
        }
        problem.meter.charge(kernel.degree(node));
        return edge;
    }
}
