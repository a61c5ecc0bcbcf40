package fgpp.solver.auto.bounds;

import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import fgpp.solver.auto.kernel.Meter;
import fgpp.solver.auto.kernel.Ranking;
import fgpp.solver.auto.work.Lazy;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** Each node's slots by descending pair term. Sorted on first use, and shared by all threads. */
public final class HeavyEdges {
    private final Lazy<int[]> order;

    public HeavyEdges(Kernel kernel, Memory memory) {
        order = new Lazy<>(meter -> sort(kernel, memory, meter));
    }

    int[] order(Meter meter) {
        return order.get(meter);
    }

    private static int[] sort(Kernel kernel, Memory memory, Meter meter) {
        int[] slots = Ranking.all(2 * kernel.edgeCount(), memory);
        for (int node = 0; node < kernel.size(); node++) {
            IntArrays.quickSort(
                    slots,
                    kernel.start(node),
                    kernel.end(node),
                    (a, b) -> Long.compare(kernel.pair(b), kernel.pair(a)));
            meter.charge(15L * kernel.degree(node));
        }
        return slots;
    }
}
