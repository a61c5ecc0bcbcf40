package fgpp.solver.engine.domain;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Lazy;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import it.unimi.dsi.fastutil.ints.IntArrays;

/** Each node's slots by descending pair term. Sorted on first use, and shared by all threads. */
public final class HeavyEdges {
    private final Lazy<int[]> order;

    public HeavyEdges(Model model, Memory memory) {
        order = new Lazy<>(meter -> sort(model, memory, meter));
    }

    public int[] order(Meter meter) {
        return order.get(meter);
    }

    private static int[] sort(Model model, Memory memory, Meter meter) {
        int[] slots = Ranking.all(2 * model.edgeCount(), memory);
        for (int node = 0; node < model.size(); node++) {
            IntArrays.quickSort(
                    slots, model.start(node), model.end(node), (a, b) -> Long.compare(model.pair(b), model.pair(a)));
            meter.charge(15L * model.degree(node));
        }
        return slots;
    }
}
