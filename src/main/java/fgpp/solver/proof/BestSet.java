package fgpp.solver.proof;

import fgpp.problem.score.Gains;
import org.jspecify.annotations.Nullable;

/** The allowed set with the highest {@linkplain Appraisal#ceiling ceiling} so far. Any thread may use it. */
final class BestSet {
    /** The gain of p, or NaN in a search for the optimum. */
    private final double goal;

    private final double toBeat;

    private volatile @Nullable Appraisal best;

    BestSet(Aim aim, Gains gains) {
        Double p = aim.p();
        Double known = aim.toBeat();
        goal = p == null ? Double.NaN : gains.gainOf(p);
        toBeat = known == null ? Double.NEGATIVE_INFINITY : gains.gainOf(known);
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
     * The <em>floor</em>: sets with this gain or less do not matter. It is the best ceiling or the gain to beat, or with a p just under its
     * gain.
     */
    double floor() {
        return optimises() ? Math.max(toBeat, ceiling()) : Math.nextDown(goal);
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
