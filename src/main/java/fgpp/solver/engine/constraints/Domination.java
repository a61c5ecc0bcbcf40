package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Bars nodes that some best set does without, where conflicts are the only constraint and there are no pair terms.
 *
 * <p>A node v <em>dominates</em> a node u that it conflicts with if its term is no smaller, and u has all its other
 * conflicts too. Swapping u for v in an allowed set then leaves an allowed set that is worth no less, so u can go. That
 * takes a conflict from u's neighbours, which may then dominate others. Of a sparse graph, often little is left.
 */
final class Domination {
    /** Nodes with more conflicts seldom dominate, and are costly to test. */
    private static final int MOST_CONFLICTS = 32;

    private final ConflictGraph graph;
    private final Adjacency lists;
    private final Model model;
    private final Meter meter;
    private final boolean[] barred;

    /** By node: its conflicts with nodes that are not barred. */
    private final int[] degrees;

    private final boolean[] waiting;
    private final IntArrayList stack = new IntArrayList();
    private final int[] rivals = new int[MOST_CONFLICTS];

    private Domination(ConflictGraph graph, boolean[] barred, Model model, Memory memory, Meter meter) {
        this.graph = graph;
        this.model = model;
        this.meter = meter;
        this.barred = barred;
        lists = graph.lists;
        degrees = memory.ints(graph.size());
        waiting = memory.booleans(graph.size());
        memory.reserve(10L * graph.size());
    }

    /** The nodes that are barred already, and the dominated ones. The graph must list conflicts. */
    static boolean[] barred(Conflicts conflicts, Model model, Memory memory, Meter meter) {
        boolean[] barred = memory.booleans(model.size());
        try (Memory scratch = memory.part()) {
            Domination domination = new Domination(conflicts.graph, barred, model, scratch, meter);
            Arrays.setAll(domination.degrees, conflicts.graph::degree);
            for (int node = 0; node < barred.length; node++) {
                domination.schedule(node);
                if (conflicts.barred[node]) {
                    domination.bar(node);
                }
            }
            while (!domination.stack.isEmpty()) {
                domination.barDominated(domination.stack.popInt());
            }
        }
        return barred;
    }

    private void schedule(int node) {
        if (!waiting[node] && degrees[node] > 0 && degrees[node] <= MOST_CONFLICTS) {
            waiting[node] = true;
            stack.add(node);
        }
    }

    private void bar(int node) {
        barred[node] = true;
        for (int slot = lists.start(node); slot < lists.end(node); slot++) {
            degrees[lists.neighbour(slot)]--;
            schedule(lists.neighbour(slot));
        }
        meter.charge(4L * lists.degree(node));
    }

    private void barDominated(int node) {
        waiting[node] = false;
        int count = 0;
        for (int slot = lists.start(node); !barred[node] && slot < lists.end(node); slot++) {
            if (!barred[lists.neighbour(slot)]) {
                rivals[count++] = lists.neighbour(slot);
            }
        }
        meter.charge(lists.degree(node) + 16L * count);
        for (int i = 0; i < count; i++) {
            int rival = rivals[i];
            // Rounded terms hide differences, and the test of twins then passes only nodes that have none.
            if (model.nodeTerm(rival) <= model.nodeTerm(node)
                    && degrees[rival] >= degrees[node]
                    && Arrays.stream(rivals, 0, count)
                            .allMatch(other -> other == rival || barred[other] || graph.conflict(rival, other))
                    && model.origin().twinTest().passes(node, rival)) {
                bar(rival);
            }
        }
    }
}
