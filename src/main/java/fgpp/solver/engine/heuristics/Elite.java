package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.NodeSet;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/** A few good sets that differ from each other, to breed from. Once the best has long stood still, a new generation starts from none. */
final class Elite {
    private static final int MOST_SETS = 10;
    private static final int MOST_NODES = 1 << 20;
    private static final int FIRST_PATIENCE = 60;

    private final List<Solution> sets = new ArrayList<>();
    private final int modelSize;
    private final int capacity;
    private long bestValue = Incumbent.NONE;
    private long record = Incumbent.NONE;
    private int confirmations;
    private int stalled;
    private int patience = FIRST_PATIENCE;

    Elite(int modelSize, int k, Memory memory) {
        this.modelSize = modelSize;
        capacity = Math.max(2, Math.min(MOST_SETS, MOST_NODES / k));
        memory.reserve(4L * k * (capacity + 2));
    }

    boolean isEmpty() {
        return sets.isEmpty();
    }

    /** How many generations have ended at the best value of all. */
    int confirmations() {
        return bestValue > record ? 0 : confirmations;
    }

    /** The better of two at random. */
    int[] draw(SplittableRandom random) {
        Solution one = sets.get(random.nextInt(sets.size()));
        Solution other = sets.get(random.nextInt(sets.size()));
        return (one.value() > other.value() ? one : other).nodes();
    }

    /** A set competes with one that is nearly the same, and failing that with the worst. */
    void offer(Solution offered, Meter meter) {
        if (offered.value() > bestValue) {
            bestValue = offered.value();
            stalled = 0;
        } else if (++stalled > patience) {
            confirmations = bestValue > record ? 1 : confirmations + (bestValue == record ? 1 : 0);
            record = Math.max(record, bestValue);

            sets.clear();
            bestValue = Incumbent.NONE;
            patience += patience / 4;
            return;
        }
        int rival = rivalOf(offered, meter);
        if (rival < 0) {
            sets.add(offered);
        } else if (offered.value() >= sets.get(rival).value()) {
            sets.set(rival, offered);
        }
    }

    private int rivalOf(Solution offered, Meter meter) {
        int k = offered.nodes().length;
        NodeSet members = new NodeSet(offered.nodes(), modelSize);
        int worst = 0;
        for (int i = 0; i < sets.size(); i++) {
            int differing = 0;
            for (int node : sets.get(i).nodes()) {
                differing += members.contains(node) ? 0 : 1;
            }
            meter.charge(k);
            if (differing <= k / 8) {
                return i;
            }
            worst = sets.get(i).value() < sets.get(worst).value() ? i : worst;
        }
        return sets.size() < capacity ? -1 : worst;
    }
}
