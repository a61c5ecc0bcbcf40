package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.Model;
import java.util.function.IntToLongFunction;

/**
 * How a call stands when a {@link SearchPlanner} is asked for a plan.
 *
 * @param model a restriction of the root that holds every set worth finding
 * @param bound the call's bound at that moment
 * @param bestKnown for each size below the cutoff's, the value of the best set known, or {@code Incumbent.NONE}
 * @param work what all workers have done so far
 */
public record Situation(
        Model root, Model model, Cutoff cutoff, long bound, IntToLongFunction bestKnown, long work, Context context) {
    private static final double LEADING = 0.7;
    private static final double DOMINANT = 0.3;
    private static final double NEARLY_CLOSED = 0.1;

    /** Whether a constraint limits which nodes a pick can have beside it. */
    public boolean limitsPartners() {
        return cutoff.incumbent().constraintsOn(model).stream().anyMatch(Constraint::limitsPartners);
    }

    /** Whether a search whose bound is {@code gap} above the cutoff has closed any of the gap that it began with. */
    public boolean narrows(long gap) {
        return gap < bound - cutoff.value();
    }

    /** Whether a search whose bound is {@code gap} above the cutoff has closed a good part of the gap that it began with. */
    public boolean leads(long gap) {
        return gap <= LEADING * (bound - cutoff.value());
    }

    /** Whether it has closed nearly all of that gap. */
    public boolean nearlyCloses(long gap) {
        return gap < NEARLY_CLOSED * (bound - cutoff.value());
    }

    /** Whether it has closed most of that gap. */
    public boolean dominates(long gap) {
        return gap < DOMINANT * (bound - cutoff.value());
    }
}
