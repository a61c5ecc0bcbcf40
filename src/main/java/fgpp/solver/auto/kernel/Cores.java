package fgpp.solver.auto.kernel;

import java.util.Arrays;

/** Ranks nodes by how deep they lie in the kernel's best part. Hubs often have a high degree and a low rank. */
public final class Cores {
    private Cores() {}

    /**
     * Removes the quarter of the nodes that add least to the rest, again and again, and returns each node's place in
     * the order of removal. Linear time.
     */
    public static long[] depths(Kernel kernel, Memory memory, Meter meter) {
        long[] depths = memory.longs(kernel.size());
        try (Memory scratch = memory.part()) {
            scratch.reserve(12L * kernel.size());
            long[] harm = scratch.longs(kernel.size());
            Arrays.setAll(harm, node -> -kernel.nodeTerm(node) - kernel.reach(node));
            int[] left = Ranking.all(kernel.size(), scratch);
            long removed = 0;
            for (int count = left.length; count > 0; ) {
                for (int node : Ranking.best(left, count, harm, (count + 3) / 4)) {
                    depths[node] = ++removed;
                    for (int slot = kernel.start(node), end = kernel.end(node); slot < end; slot++) {
                        harm[kernel.neighbour(slot)] += Math.max(0, kernel.pair(slot));
                    }
                    meter.charge(kernel.degree(node) + 25);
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
