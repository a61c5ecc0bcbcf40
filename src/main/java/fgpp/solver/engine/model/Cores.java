package fgpp.solver.engine.model;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import java.util.Arrays;

/**
 * Ranks nodes by how long they survive when the model is peeled, as in a k-core decomposition. Unlike the degree, this
 * gives a low rank to a hub whose neighbours are weak.
 */
public final class Cores {
    private Cores() {}

    /**
     * Each node's <em>depth</em>: its place, from 1, in the order of removal. Each round removes the quarter of the
     * remaining nodes whose term plus reach among the rest is least. Linear time.
     */
    public static long[] depths(Model model, Memory memory, Meter meter) {
        long[] depths = memory.longs(model.size());
        try (Memory scratch = memory.part()) {
            scratch.reserve(12L * model.size());
            long[] harm = scratch.longs(model.size());
            Arrays.setAll(harm, node -> -model.nodeTerm(node) - model.reach(node));
            int[] left = Ranking.all(model.size(), scratch);
            long removed = 0;
            for (int count = left.length; count > 0; ) {
                for (int node : Ranking.best(left, count, harm, (count + 3) / 4)) {
                    depths[node] = ++removed;
                    for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
                        harm[model.neighbour(slot)] += Math.max(0, model.pair(slot));
                    }
                    meter.charge(model.degree(node) + 25);
                }
                int kept = 0;
                for (int i = 0; i < count; i++) {
                    left[kept] = left[i];
                    kept += depths[left[i]] == 0 ? 1 : 0;
                }
                count = kept;
            }
        }
        return depths;
    }
}
