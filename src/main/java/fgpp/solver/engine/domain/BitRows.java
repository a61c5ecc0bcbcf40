package fgpp.solver.engine.domain;

import fgpp.solver.engine.model.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Adjacency among the candidates as bit sets. Whenever the candidates fit in half as many words they are numbered
 * afresh, so rows stay short deep in a search.
 */
public final class BitRows {

    /** A binary search in a node's adjacency list costs about as much as reading this many of its slots. */
    private static final int PROBE_COST = 16;

    private final Domain domain;
    private final List<View> views = new ArrayList<>();
    private int depth;

    /** One numbering, valid for as long as the candidates are among its nodes. */
    public static final class View {
        /** Each candidate's number. */
        public final int[] index;
        /** Row i is the {@link #words} from i * words on. */
        public long[] rows = new long[0];

        public int words;

        View(int[] index) {
            this.index = index;
        }

        public void add(long[] set, int node) {
            set[index[node] >> 6] |= 1L << index[node];
        }

        /** How many of the node's neighbours are in the set. */
        public int neighboursIn(long[] set, int node) {
            int count = 0;
            for (int word = 0, at = index[node] * words; word < words; word++) {
                count += Long.bitCount(rows[at + word] & set[word]);
            }
            return count;
        }
    }

    BitRows(Domain domain) {
        this.domain = domain;
    }

    public int mark() {
        return depth;
    }

    public void restore(int mark) {
        depth = mark;
    }

    /** Whether the candidates are few enough for rows of bits. */
    public boolean fit() {
        return domain.count() <= domain.context.tuning().mostBitRows();
    }

    /** Whether a pass over bit rows costs less than one over the edge list. */
    public boolean quickerThanEdges() {
        int count = domain.count();
        return fit() && (long) count * words(count) <= 2L * domain.edges.count();
    }

    private static int words(int nodes) {
        return (nodes + 63) >> 6;
    }

    /** A view that covers the candidates, which must {@link #fit}. */
    public View view() {
        if (depth == 0 || 2 * words(domain.count()) <= views.get(depth - 1).words) {
            if (depth == views.size()) {
                views.add(new View(domain.memory.ints(domain.model.size())));
            }
            fill(views.get(depth++));
        }
        return views.get(depth - 1);
    }

    private void fill(View view) {
        int count = domain.count();
        int words = words(count);
        if (view.rows.length < count * words) {
            view.rows = domain.memory.longs(Math.max(count * words, 2 * view.rows.length));
        }
        long[] rows = view.rows;
        view.words = words;
        Arrays.fill(rows, 0, count * words, 0);
        for (int i = 0; i < count; i++) {
            view.index[domain.candidate(i)] = i;
        }
        Model model = domain.model;
        for (int i = 0; i < count; i++) {
            int node = domain.candidate(i);
            if (model.degree(node) > PROBE_COST * count) {
                probe(view, i);
                continue;
            }
            for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
                int other = model.neighbour(slot);
                int live = domain.candidacy(other);
                int bit = view.index[other] & -live;
                rows[i * words + (bit >> 6)] |= (long) live << bit;
            }
            domain.meter.charge(model.degree(node) + words);
        }
    }

    /** Fills the bit row of a node of high degree, by looking each candidate up in its adjacency list. */
    private void probe(View view, int row) {
        for (int i = 0; i < domain.count(); i++) {
            if (domain.model.adjacent(domain.candidate(row), domain.candidate(i))) {
                view.rows[row * view.words + (i >> 6)] |= 1L << i;
            }
        }
        domain.meter.charge((long) PROBE_COST * domain.count());
    }
}
