package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;

/**
 * Sorts nodes, one at a time, into cliques of a {@link ConflictGraph}. A node joins the first clique with all of whose
 * members it conflicts. That takes a pass over its row, or in a dense graph over the cliques. Reusable.
 */
final class CliqueCover {
    static final int NONE = -1;

    private final ConflictGraph graph;
    private final Memory memory;
    private final Meter meter;
    private final int[] cliqueOf;
    private final int[] placed;
    private final int[] sizes;
    private final int[] leaders;

    /** By clique, for {@link #firstByLists}; 0 between calls. */
    private final int[] hits;

    /** In a dense graph: for each clique, the nodes that may still join it. */
    private long[] welcome = new long[0];

    private int placedCount;
    private int count;

    CliqueCover(ConflictGraph graph, int mostCliques, Memory memory, Meter meter) {
        this.graph = graph;
        this.memory = memory;
        this.meter = meter;
        cliqueOf = memory.ints(graph.size());
        Arrays.fill(cliqueOf, NONE);
        placed = memory.ints(graph.size());
        sizes = memory.ints(mostCliques);
        leaders = memory.ints(mostCliques);
        hits = memory.ints(mostCliques);
    }

    void clear() {
        while (placedCount > 0) {
            cliqueOf[placed[--placedCount]] = NONE;
        }
        count = 0;
    }

    /** The number of cliques. */
    int count() {
        return count;
    }

    int cliqueOf(int node) {
        return cliqueOf[node];
    }

    int size(int clique) {
        return sizes[clique];
    }

    /** The clique's first node. */
    int leader(int clique) {
        return leaders[clique];
    }

    /** Starts a clique with a node that is not blank. */
    void open(int node) {
        int words = graph.dense() ? graph.words : 0;
        if (welcome.length < (count + 1) * words) {
            long[] longer = memory.longs(Math.min(sizes.length, 2 * count + 16) * words);
            System.arraycopy(welcome, 0, longer, 0, count * words);
            welcome = longer;
        }
        Arrays.fill(welcome, count * words, (count + 1) * words, -1);
        sizes[count] = 0;
        leaders[count] = node;
        place(node, count++);
    }

    /** Puts a node into a clique if one can have it, and tells whether it did. */
    boolean join(int node) {
        int clique = graph.isBlank(node) ? count : graph.dense() ? firstByBits(node) : firstByLists(node);
        if (clique < count) {
            place(node, clique);
        }
        return clique < count;
    }

    private void place(int node, int clique) {
        cliqueOf[node] = clique;
        placed[placedCount++] = node;
        sizes[clique]++;
        int words = graph.dense() ? graph.words : 0;
        for (int word = 0; word < words; word++) {
            welcome[clique * words + word] &= graph.bits[node * words + word];
        }
        meter.charge(words / 2 + 4);
    }

    private int firstByBits(int node) {
        int clique = 0;
        while (clique < count && (welcome[clique * graph.words + (node >> 6)] >> node & 1) == 0) {
            clique++;
        }
        meter.charge(clique / 2 + 2);
        return clique;
    }

    /** The node's row must list all of a clique if it lists conflicts, and none of it if it lists partners. */
    private int firstByLists(int node) {
        Adjacency lists = graph.lists;
        int first = count;
        boolean touched = false;
        for (int slot = lists.start(node), end = lists.end(node); slot < end; slot++) {
            int clique = cliqueOf[lists.neighbour(slot)];
            touched |= clique != NONE;
            if (clique != NONE && ++hits[clique] == sizes[clique]) {
                first = Math.min(first, clique);
            }
        }
        if (graph.listsPartners) {
            first = 0;
            while (first < count && hits[first] > 0) {
                first++;
            }
        }
        for (int slot = lists.start(node), end = lists.end(node); touched && slot < end; slot++) {
            hits[Math.max(0, cliqueOf[lists.neighbour(slot)])] = 0;
        }
        meter.charge((touched ? 2L : 1L) * lists.degree(node) + 2);
        return first;
    }
}
