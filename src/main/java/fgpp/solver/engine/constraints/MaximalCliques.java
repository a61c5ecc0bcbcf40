package fgpp.solver.engine.constraints;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Lists maximal cliques of a {@link ConflictGraph} that cover its conflicts, as far as a limit on their length allows. */
final class MaximalCliques {
    /** The cliques hold at most about this many nodes in all, for each node of the graph. */
    private static final long ENTRIES_PER_NODE = 100;

    private final ConflictGraph graph;
    private final Memory memory;
    private final Meter meter;
    private final List<int[]> cliques = new ArrayList<>();

    /** By node: the cliques that have it. */
    private final IntArrayList[] cliquesOf;

    /** By node: whether it shares a clique with the present seed. */
    private final boolean[] covered;

    private final int[] open;
    private long entries;

    private MaximalCliques(ConflictGraph graph, Memory memory, Memory scratch, Meter meter) {
        this.graph = graph;
        this.memory = memory;
        this.meter = meter;
        scratch.reserve(64L * graph.firstBlank);
        cliquesOf = new IntArrayList[graph.firstBlank];
        Arrays.setAll(cliquesOf, node -> new IntArrayList());
        covered = scratch.booleans(graph.firstBlank);
        open = scratch.ints(graph.firstBlank);
    }

    /**
     * Each pass gives every node one more clique, if it has a conflict in none so far. There are none if few nodes are
     * partners, since each clique would then be most of the graph.
     *
     * @param passes with 1, a node that is in a clique already gets none of its own
     */
    static List<int[]> of(ConflictGraph graph, int passes, Memory memory, Meter meter) {
        if (graph.listsPartners && !graph.dense()) {
            return List.of();
        }
        try (Memory scratch = memory.part()) {
            MaximalCliques all = new MaximalCliques(graph, memory, scratch, meter);
            for (int pass = 0, before = -1; pass < passes && all.cliques.size() > before; pass++) {
                before = all.cliques.size();
                for (int seed = 0;
                        seed < graph.firstBlank && all.entries < ENTRIES_PER_NODE * graph.firstBlank;
                        seed++) {
                    if (pass > 0 || all.cliquesOf[seed].isEmpty()) {
                        all.grow(seed);
                    }
                }
                before = pass == 0 ? -1 : before;
            }
            return all.cliques;
        }
    }

    /** Grows a clique from the seed's conflicts. Those that share no clique with it yet come first. */
    private void grow(int seed) {
        mark(seed, true);
        int length = listConflicts(seed, false, 0);
        length = length == 0 ? 0 : listConflicts(seed, true, length);
        mark(seed, false);
        if (length == 0) {
            return;
        }
        for (int size = 0; size < length; size++) {
            int kept = size + 1;
            for (int i = size + 1; i < length; i++) {
                open[kept] = open[i];
                kept += graph.conflict(open[size], open[i]) ? 1 : 0;
            }
            meter.charge((graph.dense() ? 2L : 8L) * (length - size));
            length = kept;
        }
        memory.reserve(12L * (length + 1));
        int[] clique = Arrays.copyOf(open, length + 1);
        clique[length] = seed;
        Arrays.sort(clique);
        Arrays.stream(clique).forEach(node -> cliquesOf[node].add(cliques.size()));
        cliques.add(clique);
        entries += clique.length;
    }

    private void mark(int seed, boolean value) {
        for (int i = 0; i < cliquesOf[seed].size(); i++) {
            int[] clique = cliques.get(cliquesOf[seed].getInt(i));
            for (int node : clique) {
                covered[node] = value;
            }
            meter.charge(clique.length);
        }
    }

    /** Appends to {@link #open} the seed's conflicts that are covered, or are not, and returns the new length. */
    private int listConflicts(int seed, boolean wanted, int from) {
        int length = from;
        int count = graph.listsPartners ? graph.firstBlank : graph.lists.degree(seed);
        for (int i = 0; i < count; i++) {
            int node = graph.listsPartners ? i : graph.lists.neighbour(graph.lists.start(seed) + i);
            if (covered[node] == wanted && (!graph.listsPartners || (node != seed && graph.conflict(seed, node)))) {
                open[length++] = node;
            }
        }
        meter.charge(count + 4L);
        return length;
    }
}
