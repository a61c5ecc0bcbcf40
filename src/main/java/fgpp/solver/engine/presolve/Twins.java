package fgpp.solver.engine.presolve;

import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * Chains of <em>twins</em>, which are interchangeable nodes: equal node terms, equal pair terms with every other node,
 * and no constraint that tells them apart.
 *
 * <p>Swapping two twins changes neither a set's value nor whether it is allowed. So some best set takes only a prefix
 * of each chain, and a search that leaves a node out may leave out its later twins too.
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
            long[] hashes = scratch.longs(model.size());
            Arrays.setAll(hashes, node -> hash(node, meter));
            int[] table = scratch.ints(HashCommon.nextPowerOfTwo(2 * model.size() + 1));
            link(hashes, table, meter);
            // A second pass finds adjacent twins, whose rows are equal only if each node counts as its own neighbour.
            Arrays.setAll(hashes, node -> hashes[node] + HashCommon.mix(node + 1L));
            Arrays.fill(table, 0);
            link(hashes, table, meter);
        }
    }

    private long hash(int node, Meter meter) {
        long hash = model.nodeTerm(node);
        for (Constraint constraint : model.constraints()) {
            hash = HashCommon.mix(hash) + constraint.signature(node);
        }
        long neighbours = 0;
        for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
            hash += model.pair(slot);
            neighbours += HashCommon.mix(model.neighbour(slot) + 1L);
        }
        meter.charge(model.degree(node) + 4);
        return HashCommon.murmurHash3(hash) + neighbours;
    }

    /**
     * Chains each node to the latest earlier one of the same hash, if the two are twins. The table holds nodes plus 1.
     */
    private void link(long[] hashes, int[] table, Meter meter) {
        for (int node = 0; node < hashes.length; node++) {
            int at = (int) HashCommon.mix(hashes[node]) & table.length - 1;
            while (table[at] != 0 && hashes[table[at] - 1] != hashes[node]) {
                at = at + 1 & table.length - 1;
            }
            int earlier = table[at] - 1;
            table[at] = node + 1;
            if (earlier >= 0 && next[earlier] == NO_TWIN && previous[node] == NO_TWIN && twins(earlier, node)) {
                next[earlier] = node;
                previous[node] = earlier;
            }
            meter.charge(8 + (earlier < 0 ? 0 : model.degree(node)));
        }
    }

    private boolean twins(int a, int b) {
        if (model.nodeTerm(a) != model.nodeTerm(b) || !model.adjacency().sameNeighbours(a, b) || !samePairs(a, b)) {
            return false;
        }
        for (Constraint constraint : model.constraints()) {
            if (!constraint.interchangeable(a, b)) {
                return false;
            }
        }
        return model.origin().twinTest().passes(model.rootNode(a), model.rootNode(b));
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
