package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Tuning;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Begins a search with the {@link UpperPlaneBound}, and gives it much of the work if it beats the bounds before it. */
public final class UpperPlanePlanner implements SearchPlanner {
    public static final BoundKind KIND = new BoundKind.WithOwnSearch("upper planes", UpperPlanePlanner::new);

    private static final int MOST_EDGES = 300_000;

    /** Under quotas this bound brings most proofs, so it waits for little more than the root's bounds. */
    private static final int WAITING_PASSES = 3;

    /** About what its first bound takes. It waits that long where node terms outweigh the pairs, as in a max cut. */
    private static final int FIRST_BOUND_PASSES = 50;

    private static final int HEAD_START = 10;

    @Override
    public long delay(Model root, Tuning tuning) {
        return tuning.dedicatedDelay() / HEAD_START;
    }

    @Override
    public @Nullable Plan plan(Situation now, Memory memory, Meter meter) {
        Model model = now.model();
        boolean limited = now.limitsPartners();
        if (model.heaviestPair() <= 0
                || model.edgeCount() > MOST_EDGES
                || !(limited || suitsUnlimited(model, now.cutoff().size()))
                || now.work() < now.context().passes(passesToWait(now), model)) {
            return null;
        }

        // The bipartite bound sees the quotas too, and is far quicker.
        boolean second = BipartitePlanner.sides(model, memory, meter) != null;
        if (second && !limited) {
            return null;
        }
        return new Plan() {
            @Override
            public Bound bound(Domain domain) {
                return new UpperPlaneBound(domain);
            }

            @Override
            public double weight(long gap) {
                if (!limited) {
                    // Its first bound either closes nearly all of the gap, or shows that the others will be quicker.
                    return now.nearlyCloses(gap) ? 12 : 0.03;
                }
                return second ? 0.5 : now.dominates(gap) ? 32 : now.leads(gap) ? 12 : 3;
            }
        };
    }

    /**
     * With no limit on a pick's partners, it pays only for a plain densest subgraph with uneven weights and no metric. Unless a node
     * has more edges than picks, it is just the balancing bound.
     */
    private static boolean suitsUnlimited(Model model, int k) {
        return model.constraints().isEmpty()
                && !model.uniform()
                && !model.pairsCost()
                && model.leastNodeTerm() >= 0
                && model.origin().concaveDiagonal() == null
                && IntStream.range(0, model.size()).anyMatch(node -> model.degree(node) > k);
    }

    private static int passesToWait(Situation now) {
        Model model = now.model();
        boolean nodeTermsOutweigh =
                model.largestNodeTerm() > model.mostFrom(now.cutoff().size());
        return nodeTermsOutweigh ? FIRST_BOUND_PASSES : WAITING_PASSES;
    }
}
