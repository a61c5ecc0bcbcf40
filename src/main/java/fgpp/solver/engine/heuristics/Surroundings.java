package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/** The part of a model that a search keeps to, so that a move costs little however large the model is. */
final class Surroundings {
    final Model model;

    /** Null if the part is the whole. */
    private final int @Nullable [] nodes;

    Surroundings(Model whole) {
        model = whole;
        nodes = null;
    }

    /** The nodes must ascend. */
    Surroundings(Model whole, int[] nodes, Memory memory, Meter meter) {
        model = whole.restrict(nodes, memory, meter);
        this.nodes = nodes;
    }

    /** The same set in the part's numbers. */
    int[] inward(int[] set) {
        int[] kept = nodes;
        return kept == null ? set : mapped(set, node -> Arrays.binarySearch(kept, node));
    }

    /** The same set in the whole's numbers. */
    int[] outward(int[] set) {
        int[] kept = nodes;
        return kept == null ? set : mapped(set, node -> kept[node]);
    }

    private static int[] mapped(int[] set, IntUnaryOperator map) {
        int[] images = new int[set.length];
        Arrays.setAll(images, i -> map.applyAsInt(set[i]));
        return images;
    }
}
