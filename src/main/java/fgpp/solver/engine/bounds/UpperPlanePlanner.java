package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Tuning;
import org.jspecify.annotations.Nullable;

/** Begins a search with the {@link UpperPlaneBound}, and gives it much of the work if it beats the bounds before it. */
public final class UpperPlanePlanner implements SearchPlanner {
    public static final BoundKind KIND = new BoundKind.WithOwnSearch("upper planes", UpperPlanePlanner::new);

    private static final int MOST_EDGES = 300_000;

    /** About what the first bound takes, in passes over the model. */
    private static final int FIRST_BOUND_PASSES = 50;

    @Override public long delay(Model root, Tuning tuning) { return tuning.dedicatedDelay() / Integer.getInteger("ud",1); }
@Override public @Nullable Plan plan(Situation now, Memory memory, Meter meter) {
        Model model = now.model();
        // Without a limit on a pick's partners, the other bounds do as well for less.
        boolean limited = now.cutoff().incumbent().constraintsOn(model).stream().anyMatch(Constraint::limitsPartners);
        if (model.heaviestPair() <= 0
                || model.edgeCount() > MOST_EDGES
                || !limited
                || now.work() < now.context().passes(Integer.getInteger("up",50), model)) {
            return null;
        }

        return new Plan() {
            @Override
            public Bound bound(Domain domain) {
                return new UpperPlaneBound(domain);
            }

            @Override
            public double weight(long gap) {
                return now.leads(gap) ? Integer.getInteger("uw",4) : Integer.getInteger("uv",1);
            }
        };
    }
}
