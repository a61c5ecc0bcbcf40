package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import org.jspecify.annotations.Nullable;

/** Begins a search with the {@link UpperPlaneBound}, and gives it much of the work if it beats the bounds before it. */
final class UpperPlanePlanner implements SearchPlanner {
    static final BoundKind KIND = new BoundKind.WithOwnSearch("upper planes", UpperPlanePlanner::new);

    private static final int MOST_EDGES = 300_000;

    /** About what the first bound takes, in passes over the model. */
    private static final int FIRST_BOUND_PASSES = 50;

    /** The bound leads if it leaves at most this share of the gap. */
    private static final double LEADING = 0.7;

    @Override
    public @Nullable Plan plan(
            Model root, Model model, Cutoff cutoff, long work, Context context, Memory memory, Meter meter) {
        // Without a limit on a pick's partners, the other bounds do as well for less.
        boolean limited = cutoff.incumbent().constraintsOn(model).stream().anyMatch(Constraint::limitsPartners);
        if (model.heaviestPair() <= 0
                || model.edgeCount() > MOST_EDGES
                || !limited
                || work < context.passes(FIRST_BOUND_PASSES, model)) {
            return null;
        }
        long before = cutoff.sizeBounds().of(cutoff.size());
        return new Plan() {
            @Override
            public Bound bound(Domain domain) {
                return new UpperPlaneBound(domain);
            }

            @Override
            public double weight(long gap) {
                return gap <= LEADING * (before - cutoff.value()) ? 4 : 1;
            }
        };
    }
}
