package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.bounds.Bound;
import fgpp.solver.engine.bounds.BoundKind;
import fgpp.solver.engine.bounds.SearchPlanner;
import fgpp.solver.engine.bounds.Situation;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Crew;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import org.jspecify.annotations.Nullable;

/**
 * Begins a search with the {@link SemidefiniteBound} once the call has done about as much work as the first bound will take,
 * and gives it most of the work if that bound is close.
 */
public final class SemidefinitePlanner implements SearchPlanner {
    public static final BoundKind KIND = new BoundKind.WithOwnSearch("semidefinite", SemidefinitePlanner::new);

    /** The work of a first bound for each pair of nodes, in units of {@code Tuning.setUpWork}. */
    private static final long PASSES_PER_PAIR = 75;

    /** A gap of more than this many heaviest pair terms is seldom closed. */
    private static final int PROMISING_GAP = 15;

    private static final double DOMINANT_WEIGHT = 32;
    private static final double PROMISING_WEIGHT = 8;
    private static final double LEADING_WEIGHT = 2;

    /** A second thread can compute the first bound without holding up the other workers, so a small one starts this much sooner. */
    private static final int HEAD_START_WITH_THREADS = 4;

    /** Where another bound is the first choice, this one waits so many times as long. */
    private static final int PATIENCE = 8;

    /** With more nodes the solver's matrices outgrow the caches, and it needs more rounds as well. */
    private static final double LARGE_SIZE = 600;

    @Override
    public @Nullable Plan plan(Situation now, Memory memory, Meter meter) {
        Model root = now.root();
        Model model = now.model();
        Cutoff cutoff = now.cutoff();

        Periphery periphery = PeripheryChoice.of(now, memory, meter);
        long size = SemidefiniteBound.size(model, periphery, cutoff.size());

        boolean second = secondChoice(now);
        if (size > SignSolver.MOST_NODES
                || now.work() < firstBoundWork(size, now.context()) * (second ? PATIENCE : 1)) {
            return null;
        }
        int[] best = cutoff.incumbent().nodes();
        long clamp = best == null ? Conditioning.NO_CLAMP : Conditioning.clampFor(root, best, meter);
        Conditioning conditioning = Conditioning.of(model, periphery, clamp, cutoff.size(), meter);
        Crew crew = new Crew(now.context().threads());
        SignSolver.Opening opening = new SignSolver.Opening(crew);
        double heaviest = Math.max(root.heaviestPair(), -root.lightestPair());
        return new Plan() {
            @Override
            public Bound bound(Domain domain) {
                return new SemidefiniteBound(domain, periphery, conditioning, opening);
            }

            @Override
            public boolean help() {
                return crew.help();
            }

            @Override
            public double weight(long gap) {
                // A small gap is no promise if the other workers had already made it that small.
                if (gap <= PROMISING_GAP * heaviest && now.narrows(gap)) {
                    return now.dominates(gap) && !second ? DOMINANT_WEIGHT : PROMISING_WEIGHT;
                }
                return now.leads(gap) ? LEADING_WEIGHT : 0.5;
            }
        };
    }

    /** Whether the concave bound suits the call, or the upper planes its quotas, and so will probably settle it for less. */
    private static boolean secondChoice(Situation now) {
        Model model = now.model();
        return model.origin().concaveDiagonal() != null
                || (now.limitsPartners()
                        && model.lightestPair() > 0
                        && model.origin().shift() >= 0
                        && !model.resemblesACut());
    }

    private static double firstBoundWork(long size, Context context) {
        double perPair = PASSES_PER_PAIR * Math.pow(Math.max(1, size / LARGE_SIZE), 2);
        return perPair
                * context.tuning().setUpWork()
                * size
                * size
                / (context.threads() > 1 && size <= LARGE_SIZE ? HEAD_START_WITH_THREADS : 1);
    }
}
