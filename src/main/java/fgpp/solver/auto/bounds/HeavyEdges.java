package fgpp.solver.auto.bounds;

import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import fgpp.solver.auto.kernel.Meter;
import fgpp.solver.auto.kernel.Ranking;
import it.unimi.dsi.fastutil.ints.IntArrays;
import org.jspecify.annotations.Nullable;

/** Each node's slots by descending pair term. Sorted on first use, and shared by all threads. */
public final class HeavyEdges {
    private final Kernel kernel;
    private final Memory memory;
    private volatile int @Nullable [] order;

    public HeavyEdges(Kernel kernel, Memory memory) {
        this.kernel = kernel;
        this.memory = memory;
    }

    int[] order(Meter meter) {
        int[] known = order;
        return known == null ? sort(meter) : known;
    }

    private synchronized int[] sort(Meter meter) {
        int[] slots = order;
        if (slots == null) {
            slots = Ranking.all(2 * kernel.edgeCount(), memory);
            for (int node = 0; node < kernel.size(); node++) {
                IntArrays.quickSort(
                        slots,
                        kernel.start(node),
                        kernel.end(node),
                        (a, b) -> Long.compare(kernel.pair(b), kernel.pair(a)));
                meter.charge(15L * kernel.degree(node));
            }
            order = slots;
        }
        return slots;
    }
}
