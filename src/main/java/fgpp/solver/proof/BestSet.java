package fgpp.solver.proof;

import org.jspecify.annotations.Nullable;

/** The allowed set with the highest {@linkplain Appraisal#ceiling ceiling} so far. Any thread may use it. */
final class BestSet {
    /** The gain of p, or NaN in a search for the optimum. */
    private final double goal;

    private volatile @Nullable Appraisal best;

    BestSet(double goal) {
        this.goal = goal;
    }

    synchronized void offer(Appraisal set) {
        Appraisal held = best;
        if (held == null || set.ceiling() > held.ceiling()) {
            best = set;
        }
    }

    @Nullable
    Appraisal get() {
        return best;
    }

    /** No set that was offered has a greater gain. */
    double ceiling() {
        Appraisal held = best;
        return held == null ? Double.NEGATIVE_INFINITY : held.ceiling();
    }

    boolean optimises() {
        return Double.isNaN(goal);
    }

    /**
     * The <em>floor</em>: sets with this gain or less do not matter. It is the best ceiling, or with a p just under its
     * gain.
     */
    double floor() {
        return optimises() ? ceiling() : Math.nextDown(goal);
    }

    boolean reaches(Appraisal set) {
        return set.ceiling() >= goal;
    }

    /** Whether there is a p, and a set that reaches it. */
    boolean reached() {
        Appraisal held = best;
        return held != null && reaches(held);
    }
}
