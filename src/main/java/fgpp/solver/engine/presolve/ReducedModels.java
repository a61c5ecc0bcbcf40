package fgpp.solver.engine.presolve;

import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.ArrayDeque;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The root model of a call and the latest smaller ones. Neighbouring sizes often peel down to the very same nodes. */
public final class ReducedModels {
    private static final int MOST_KEPT = 6;

    private final ReducedModel root;
    private final Cutoff largest;
    private final Memory memory;
    private final ArrayDeque<ReducedModel> latest = new ArrayDeque<>();

    public ReducedModels(Model model, Cutoff largest, Context context, Memory memory) {
        this.largest = largest;
        this.memory = memory;
        root = new ReducedModel(model, largest, context, memory);
    }

    public ReducedModel root() {
        return root;
    }

    /** The model on some nodes of another, ascending. It is retained for the caller, who must release it. */
    public ReducedModel within(ReducedModel outer, int[] nodes, Meter meter) {
        ReducedModel known = find(outer.model, nodes);
        if (known != null) {
            return known;
        }
        Memory own = memory.part();
        try {
            ReducedModel reduced =
                    new ReducedModel(outer.model.restrict(nodes, own, meter), largest, root.context, own);
            reduced.retain();
            keep(reduced);
            return reduced;
        } catch (Memory.Refused refused) {
            own.close();
            throw refused;
        }
    }

    private synchronized @Nullable ReducedModel find(Model outer, int[] nodes) {
        for (ReducedModel reduced : latest) {
            if (reduced.model.size() == nodes.length
                    && IntStream.range(0, nodes.length)
                            .allMatch(i -> reduced.model.rootNode(i) == outer.rootNode(nodes[i]))) {
                reduced.retain();
                return reduced;
            }
        }
        return null;
    }

    /** Keeps a model, and lets go of the oldest until the extents of the rest sum to at most the root's, or to 2^20. */
    private synchronized void keep(ReducedModel reduced) {
        latest.addLast(reduced);
        long room = Math.max(root.model.extent(), 1 << 20);
        while (latest.size() > MOST_KEPT
                || latest.stream().mapToLong(kept -> kept.model.extent()).sum() > room) {
            latest.removeFirst().release();
        }
    }
}
