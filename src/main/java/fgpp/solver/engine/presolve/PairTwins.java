package fgpp.solver.engine.presolve;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/** Finds the {@link Twins} of a sum over pairs: nodes with equal node terms, and equal pair terms with every other node. */
public final class PairTwins implements Twins.Likeness {
    private final Model model;

    private PairTwins(Model model) {
        this.model = model;
    }

    /** Finds twins by hashing their rows, and compares the rows before it trusts a match. */
    public static Twins of(Model model, Memory memory, Meter meter) {
        PairTwins rows = new PairTwins(model);
        Twins twins = new Twins(model, memory);
        try (Memory scratch = memory.part()) {
            long[] hashes = scratch.longs(model.size());
            Arrays.setAll(hashes, node -> rows.hash(node, meter));
            twins.link(hashes, rows, scratch, meter);
            // A second pass finds adjacent twins, whose rows are equal only if each node counts as its own neighbour.
            Arrays.setAll(hashes, node -> hashes[node] + HashCommon.mix(node + 1L));
            twins.link(hashes, rows, scratch, meter);
        }
        return twins;
    }

    private long hash(int node, Meter meter) {
        long hash = model.nodeTerm(node);
        long neighbours = 0;
        for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
            hash += model.pair(slot);
            neighbours += HashCommon.mix(model.neighbour(slot) + 1L);
        }
        meter.charge(model.degree(node) + 4);
        return HashCommon.murmurHash3(hash) + neighbours;
    }

    @Override
    public boolean same(int a, int b, Meter meter) {
        meter.charge(model.degree(b));
        return model.nodeTerm(a) == model.nodeTerm(b)
                && model.adjacency().sameNeighbours(a, b)
                && samePairs(a, b)
                && model.origin().twinTest().passes(model.rootNode(a), model.rootNode(b));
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
}
