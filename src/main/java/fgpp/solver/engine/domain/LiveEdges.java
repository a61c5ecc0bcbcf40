package fgpp.solver.engine.domain;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;

/**
 * The edges between candidates, kept at the front of one list. {@link #refresh} swaps the edges that have lost an end
 * to behind the count, so restoring the count undoes it. The list is built on first use. If the candidates are few
 * beside the model, it is built from their rows alone.
 */
public final class LiveEdges {
    /** The count before the first refresh, when every edge of the model counts as live. */
    public static final int ALL = -1;

    /** Candidates are few if the model has this many edges for each slot in their rows. */
    private static final int FEW = 4;

    /** Two entries per edge. */
    public int[] ends = new int[0];
    /** Empty in a uniform model. */
    public long[] pairs = new long[0];
    /** How {@code BalancingBound} splits each pair term. Any split is valid, so backtracking leaves it. */
    public long[] shares = new long[0];

    private final Domain domain;
    private final Model model;
    private final Memory memory;
    private int count = ALL;
    /** Whether the list holds every edge of the model. */
    private boolean whole;

    /** The model must have the domain's edges, but may have other pair terms. */
    public LiveEdges(Domain domain, Model model, Memory memory) {
        this.model = model;
        this.memory = memory;
        this.domain = domain;
    }

    public int mark() {
        return count;
    }

    public void restore(int mark) {
        count = mark;
    }

    /** The number of edges at the last refresh, which is no less than there are now. */
    public int count() {
        return count == ALL ? model.edgeCount() : count;
    }

    public long pair(int edge) {
        return pairs.length == 0 ? model.heaviestPair() : pairs[edge];
    }

    /** Brings the list up to date and returns its length. */
    public int refresh() {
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
        int batch = domain.context.tuning().edgeBatch();
        for (int batchEnd = live; batchEnd > 0; batchEnd -= batch) {
            int batchStart = Math.max(0, batchEnd - batch);
            for (int edge = batchEnd - 1; edge >= batchStart; edge--) {
                if ((domain.candidacy(ends[2 * edge]) & domain.candidacy(ends[2 * edge + 1])) == 0) {
                    swap(edge, --live);
                }
            }
            domain.meter.charge(batchEnd - batchStart);
        }
        domain.meter.charge(2L * (count() - live));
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

    /** The sum of the candidates' degrees, or -1 if the candidates are not {@link #FEW}. */
    private int slotsOfFewCandidates() {
        long slots = 0;
        for (int i = 0; i < domain.count(); i++) {
            slots += model.degree(domain.candidate(i));
            if (FEW * slots > model.edgeCount()) {
                return -1;
            }
        }
        return (int) slots;
    }

    private int listAmongCandidates(int most) {
        makeRoom(most);
        whole = false;
        int edges = 0;
        for (int i = 0; i < domain.count(); i++) {
            edges = listRow(domain.candidate(i), edges);
        }
        return edges;
    }

    private void listAll() {
        makeRoom(model.edgeCount());
        whole = true;
        for (int node = 0, edges = 0; node < model.size(); node++) {
            edges = listRow(node, edges);
        }
    }

    private void makeRoom(int edges) {
        if (shares.length < edges) {
            int room = (int) Math.min(2L * edges, model.edgeCount());
            ends = memory.ints(2 * room);
            pairs = memory.longs(model.uniform() ? 0 : room);
            shares = memory.longs(room);
        }
    }

    /** Appends a node's edges to higher nodes, and returns the list's new length. */
    private int listRow(int node, int length) {
        int edge = length;
        for (int slot = model.start(node); slot < model.end(node); slot++) {
            int other = model.neighbour(slot);
            if (node < other && (whole || domain.isCandidate(other))) {
                ends[2 * edge] = node;
                ends[2 * edge + 1] = other;
                if (pairs.length > 0) {
                    pairs[edge] = model.pair(slot);
                }
                shares[edge++] = Math.max(0, model.pair(slot) / 2);
            }
        }
        domain.meter.charge(model.degree(node));
        return edge;
    }
}
