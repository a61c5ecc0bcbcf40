package fgpp.solver.proof;

import fgpp.problem.score.Profits;
import org.jspecify.annotations.Nullable;

/** The allowed set with the highest {@linkplain Appraisal#ceiling ceiling} so far. Any thread may use it. */
final class BestSet {
    /** The profit of p, or NaN in a search for the optimum. */
    private final double goal;

    private final double given;

    private volatile @Nullable Appraisal best;

    BestSet(Aim aim, Profits profits) {
        Double p = aim.p();
        Double known = aim.toBeat();
        goal = p == null ? Double.NaN : profits.profitOf(p);
        given = known == null ? Double.NEGATIVE_INFINITY : profits.profitOf(known);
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

    /** No set that was offered has a greater profit. */
    double ceiling() {
        Appraisal held = best;
        return held == null ? Double.NEGATIVE_INFINITY : held.ceiling();
    }

    boolean optimises() {
        return Double.isNaN(goal);
    }

    /**
     * The <em>profit to beat</em>: sets with this profit or less do not matter. It is the best ceiling or the
     * aim's own, whichever is higher. With a p it lies just under the profit of p.
     */
    double toBeat() {
        return optimises() ? Math.max(given, ceiling()) : Math.nextDown(goal);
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
