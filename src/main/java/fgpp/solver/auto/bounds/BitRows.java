package fgpp.solver.auto.bounds;

import fgpp.solver.auto.kernel.Kernel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Adjacency among the candidates as bit sets. Whenever the candidates fit in half as many words they are numbered
 * afresh, so rows stay short deep in a search.
 */
final class BitRows {
    /** Beyond this many candidates, rows of bits are slower than lists. */
    static final int MOST_NODES = 4096;

    /** A binary search in a row costs about as much as reading this many slots. */
    private static final int PROBE_COST = 16;

    private final Subproblem problem;
    private final List<View> views = new ArrayList<>();
    private int depth;

    /** One numbering, valid for as long as the candidates are among its nodes. */
    static final class View {
        /** Each candidate's number. */
        final int[] index;
        /** Row i is the {@link #words} from i * words on. */
        long[] rows = new long[0];

        int words;

        View(int[] index) {
            this.index = index;
        }

        void add(long[] set, int node) {
            set[index[node] >> 6] |= 1L << index[node];
        }

        /** How many of the node's neighbours are in the set. */
        int neighboursIn(long[] set, int node) {
            int count = 0;
            for (int word = 0, at = index[node] * words; word < words; word++) {
                count += Long.bitCount(rows[at + word] & set[word]);
            }
            return count;
        }
    }

    BitRows(Subproblem problem) {
        this.problem = problem;
    }

    int mark() {
        return depth;
    }

    void restore(int mark) {
        depth = mark;
    }

    /** Whether a pass over bit rows costs less than one over the edge list. */
    boolean quickerThanEdges() {
        int count = problem.count();
        return count <= MOST_NODES && (long) count * words(count) <= 2L * problem.edges.count();
    }

    private static int words(int nodes) {
        return (nodes + 63) >> 6;
    }

    /** A view that covers the candidates, of which there are at most {@link #MOST_NODES}. */
    View view() {
        if (depth == 0 || 2 * words(problem.count()) <= views.get(depth - 1).words) {
            if (depth == views.size()) {
                views.add(new View(problem.memory.ints(problem.kernel.size())));
            }
            fill(views.get(depth++));
        }
        return views.get(depth - 1);
    }

    private void fill(View view) {
        int count = problem.count();
        int words = words(count);
        if (view.rows.length < count * words) {
            view.rows = problem.memory.longs(Math.max(count * words, 2 * view.rows.length));
        }
        long[] rows = view.rows;
        view.words = words;
        Arrays.fill(rows, 0, count * words, 0);
        for (int i = 0; i < count; i++) {
            view.index[problem.candidates[i]] = i;
        }
        Kernel kernel = problem.kernel;
        for (int i = 0; i < count; i++) {
            int node = problem.candidates[i];
            if (kernel.degree(node) > PROBE_COST * count) {
                probe(view, i);
                continue;
            }
            for (int slot = kernel.start(node), end = kernel.end(node); slot < end; slot++) {
                int other = kernel.neighbour(slot);
                int live = problem.candidacy(other);
                int bit = view.index[other] & -live;
                rows[i * words + (bit >> 6)] |= (long) live << bit;
            }
            problem.meter.charge(kernel.degree(node) + words);
        }
    }

    /** Fills a hub's row by looking each candidate up in it. */
    private void probe(View view, int row) {
        for (int i = 0; i < problem.count(); i++) {
            if (problem.kernel.adjacent(problem.candidates[row], problem.candidates[i])) {
                view.rows[row * view.words + (i >> 6)] |= 1L << i;
            }
        }
        problem.meter.charge((long) PROBE_COST * problem.count());
    }
}
