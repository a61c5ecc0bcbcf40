package fgpp.solver.engine.model;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import java.util.Arrays;

/** Ranks nodes by how deep they lie in the model's best part. Hubs often have a high degree and a low rank. */
public final class Cores {
    private Cores() {}

    /**
     * Removes the quarter of the nodes that add least to the rest, again and again, and returns each node's place in
     * the order of removal. Linear time.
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
