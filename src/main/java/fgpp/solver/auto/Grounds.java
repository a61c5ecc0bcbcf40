package fgpp.solver.auto;

import fgpp.solver.auto.kernel.Goal;
import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import fgpp.solver.auto.kernel.Meter;
import java.util.ArrayDeque;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The root ground of a call and the latest smaller ones. Neighbouring sizes often peel down to the very same nodes. */
final class Grounds {
    private static final int MOST_KEPT = 6;

    private final Ground root;
    private final Goal largest;
    private final Memory memory;
    private final ArrayDeque<Ground> latest = new ArrayDeque<>();

    Grounds(Kernel kernel, Goal largest, Memory memory) {
        this.largest = largest;
        this.memory = memory;
        root = new Ground(kernel, largest, memory);
    }

    Ground root() {
        return root;
    }

    /** The ground on some nodes of another, ascending. */
    Ground within(Ground outer, int[] nodes, Meter meter) {
        Ground known = find(outer.kernel, nodes);
        if (known != null) {
            return known;
        }
        Memory own = memory.part();
        Ground ground = new Ground(outer.kernel.restrict(nodes, own, meter), largest, own);
        keep(ground);
        return ground;
    }

    private synchronized @Nullable Ground find(Kernel outer, int[] nodes) {
        for (Ground ground : latest) {
            if (ground.kernel.size() == nodes.length
                    && IntStream.range(0, nodes.length)
                            .allMatch(i -> ground.kernel.rootNode(i) == outer.rootNode(nodes[i]))) {
                return ground;
            }
        }
        return null;
    }

    /** All that are kept together are no larger than the root, unless they are small. */
    private synchronized void keep(Ground ground) {
        latest.addLast(ground);
        long room = Math.max(root.kernel.extent(), 1 << 20);
        while (latest.size() > MOST_KEPT
                || latest.stream().mapToLong(kept -> kept.kernel.extent()).sum() > room) {
            latest.removeFirst().release();
        }
    }
}
