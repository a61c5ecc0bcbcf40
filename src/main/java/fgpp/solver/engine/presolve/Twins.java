package fgpp.solver.engine.presolve;

import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;

/**
 * Chains of interchangeable nodes: equal node terms, and equal edges to every other node and anchor.
 *
 * <p>Swapping two twins changes neither a set's value nor whether it is connected. So some best set takes from each
 * chain only a first stretch, and a search that leaves a node out may leave out its later twins too.
 */
public final class Twins {
    public static final int NO_TWIN = -1;

    private final Model model;
    private final int[] next;
    private final int[] previous;

    /** Finds twins by hashing their rows, and compares the rows before it trusts a match. */
    public Twins(Model model, Memory memory, Meter meter) {
        this.model = model;
        next = memory.ints(model.size());
        previous = memory.ints(model.size());
        Arrays.fill(next, NO_TWIN);
        Arrays.fill(previous, NO_TWIN);
        try (Memory scratch = memory.part()) {
            scratch.reserve(64L * model.size());
            Long2IntOpenHashMap last = new Long2IntOpenHashMap(2 * model.size());
            last.defaultReturnValue(NO_TWIN);
            Adjacency links = model.links();
            for (int node = 0; node < model.size(); node++) {
                long hash = HashCommon.mix(model.nodeTerm(node));
                for (int slot = links.start(node); slot < links.end(node); slot++) {
                    hash += HashCommon.mix(links.neighbour(slot) + 1L);
                }
                // Adjacent twins have equal rows only once each counts itself.
                join(last.put(hash, node), node);
                join(last.put(hash + HashCommon.mix(node + 1L), node), node);
                meter.charge(links.degree(node) + 20);
            }
        }
    }

    /**
     * Adjacency are compared in their stored order, which all rows share. Other orders could only hide twins, never invent
     * them.
     */
    private void join(int earlier, int node) {
        if (earlier == NO_TWIN || earlier == node || next[earlier] != NO_TWIN || previous[node] != NO_TWIN) {
            return;
        }
        if (model.nodeTerm(earlier) == model.nodeTerm(node) && sameLinks(earlier, node) && samePairs(earlier, node)) {
            next[earlier] = node;
            previous[node] = earlier;
        }
    }

    private boolean sameLinks(int a, int b) {
        Adjacency links = model.links();
        if (links.degree(a) != links.degree(b)) {
            return false;
        }
        for (int i = links.start(a), j = links.start(b); i < links.end(a); i++) {
            if (links.neighbour(i) != b) {
                j += links.neighbour(j) == a ? 1 : 0;
                if (j == links.end(b) || links.neighbour(i) != links.neighbour(j++)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean samePairs(int a, int b) {
        for (int i = model.start(a), j = model.start(b); !model.uniform() && i < model.end(a); i++) {
            if (model.neighbour(i) != b) {
                j += model.neighbour(j) == a ? 1 : 0;
                if (model.pair(i) != model.pair(j++)) {
                    return false;
                }
            }
        }
        return true;
    }

    public int next(int node) {
        return next[node];
    }

    public int previous(int node) {
        return previous[node];
    }
}
