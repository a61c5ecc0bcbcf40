package fgpp.solver.engine.model;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The trackers of several constraints on one set, used as one. With no constraints, its methods cost next to nothing.
 */
public final class Trackers {
    private final Tracker[] trackers;

    public Trackers(List<Constraint> constraints, int size, Memory memory, Meter meter) {
        trackers = new Tracker[constraints.size()];
        Arrays.setAll(trackers, i -> constraints.get(i).tracker(size, memory, meter));
    }

    public boolean isEmpty() {
        return trackers.length == 0;
    }

    /** In the order of the constraints. */
    public Propagator[] propagators(Decisions decisions, Memory memory) {
        Propagator[] propagators = new Propagator[trackers.length];
        Arrays.setAll(propagators, i -> trackers[i].propagator(decisions, memory));
        for (Propagator propagator : propagators) {
            propagator.meet(propagators);
        }
        return propagators;
    }

    public void add(int node) {
        for (Tracker tracker : trackers) {
            tracker.add(node);
        }
    }

    public void remove(int node) {
        for (Tracker tracker : trackers) {
            tracker.remove(node);
        }
    }

    public boolean admits(int node) {
        for (Tracker tracker : trackers) {
            if (!tracker.admits(node)) {
                return false;
            }
        }
        return true;
    }

    public boolean guides() {
        for (Tracker tracker : trackers) {
            if (tracker.guides()) {
                return true;
            }
        }
        return false;
    }

    /** Follows the first tracker that guides, since two might invite different nodes. */
    public boolean invites(int node) {
        for (Tracker tracker : trackers) {
            if (tracker.guides()) {
                return tracker.invites(node);
            }
        }
        return true;
    }

    public void forEachAffected(int node, IntConsumer visitor) {
        for (Tracker tracker : trackers) {
            tracker.forEachAffected(node, visitor);
        }
    }

    public double violationAfter(int member, int entrant) {
        double sum = 0;
        for (Tracker tracker : trackers) {
            sum += tracker.violationAfter(member, entrant);
        }
        return sum;
    }

    /** The first tracker's start, or half of the time that of one that shares the starts. */
    public int @Nullable [] start(int seed, SplittableRandom random) {
        for (int i = 1; i < trackers.length; i++) {
            if (trackers[i].sharesStarts() && random.nextBoolean()) {
                return trackers[i].start(seed, random);
            }
        }
        return isEmpty() ? new int[] {Math.max(0, seed)} : trackers[0].start(seed, random);
    }
}
