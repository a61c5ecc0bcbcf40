package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Decisions;
import fgpp.solver.engine.model.Propagator;
import fgpp.solver.engine.model.Tracker;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;

/** Counts a set's members by category. */
final class CategoryTracker implements Tracker {
    final Categories constraint;
    private final int[] categoryOf;
    private final int[] counts;
    private final Meter meter;
    private int picksLeft;

    /** The picks that the minimums still call for. */
    private long owed;

    /** The members beyond the maximums. */
    private long excess;

    CategoryTracker(Categories constraint, int size, Memory memory, Meter meter) {
        this.constraint = constraint;
        this.meter = meter;
        categoryOf = constraint.categoryOf;
        counts = memory.ints(constraint.min.length);
        picksLeft = size;
        for (int category = 0; category < counts.length; category++) {
            owed += constraint.min[category];
            excess += Math.max(0, -constraint.max[category]);
        }
    }

    /** How many more the category may have; negative if it has too many. */
    int room(int category) {
        return constraint.max[category] - counts[category];
    }

    /** How many more the category must have. */
    int owed(int category) {
        return Math.max(0, constraint.min[category] - counts[category]);
    }

    /** The picks that no minimum calls for; negative if there are too few. */
    long freePicks() {
        return picksLeft - owed;
    }

    /** False if no allowed set has these members. */
    boolean possible() {
        return excess == 0 && freePicks() >= 0;
    }

    @Override
    public void add(int node) {
        int category = categoryOf[node];
        owed -= owed(category) > 0 ? 1 : 0;
        excess += room(category) <= 0 ? 1 : 0;
        counts[category]++;
        picksLeft--;
    }

    @Override
    public void remove(int node) {
        int category = categoryOf[node];
        picksLeft++;
        counts[category]--;
        excess -= room(category) <= 0 ? 1 : 0;
        owed += owed(category) > 0 ? 1 : 0;
    }

    @Override
    public boolean admits(int node) {
        int category = categoryOf[node];
        return possible() && room(category) > 0 && (freePicks() > 0 || owed(category) > 0);
    }

    @Override
    public double violationAfter(int member, int entrant) {
        int left = categoryOf[member];
        int entered = categoryOf[entrant];
        if (left == entered) {
            return (double) (owed + excess);
        }
        int leaving = (counts[left] <= constraint.min[left] ? 1 : 0) - (room(left) < 0 ? 1 : 0);
        int entering = (room(entered) <= 0 ? 1 : 0) - (owed(entered) > 0 ? 1 : 0);
        return (double) (owed + excess + leaving + entering);
    }

    @Override
    public Propagator propagator(Decisions decisions, Memory memory) {
        return new CategoryPropagator(this, decisions, memory, meter);
    }
}
