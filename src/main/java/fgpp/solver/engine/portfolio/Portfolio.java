package fgpp.solver.engine.portfolio;

import fgpp.solver.engine.bounds.BridgeBound;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.domain.SizeBounds;
import fgpp.solver.engine.heuristics.InitialSolution;
import fgpp.solver.engine.heuristics.SolutionPool;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.presolve.Presolve;
import fgpp.solver.engine.presolve.ReducedModels;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Once;
import fgpp.solver.engine.work.Schedule;
import fgpp.solver.engine.work.Worker;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All the work of one call: the attempt at size k, and the activities that raise its cutoff or lower its bounds. */
public final class Portfolio implements Worker {
    /** Beyond this size the ladder does not get far enough to matter. */
    private static final int TALLEST_LADDER = 200;
    /** Work per node and edge that the root bounds and first guesses get before the side searches begin. */
    private static final long HEAD_START = 20;
    /** A few milliseconds, after which the semidefinite search is first considered. */
    private static final long SEMIDEFINITE_DELAY = 3_000_000;
    /** The weight of what seldom settles a call, but sometimes is the only thing that does. */
    private static final double MINOR = 0.15;

    private final Model root;
    private final Incumbent best;
    /** The best set if it need not be connected. */
    private final Incumbent relaxed;

    private final Cutoff cutoff;
    private final Context context;
    private final BranchAndBound main;
    private final @Nullable RussianDollSearch ladder;
    private final Schedule schedule = new Schedule();

    /** With a target, the campaign ends at the first set that reaches it; {@link Incumbent#NONE} asks for the best. */
    public Portfolio(Presolve presolve, long target, Set<Tactic> tactics, int threads, Memory memory, Meter meter) {
        root = presolve.model();
        int k = presolve.k();
        best = new Incumbent(root, k, presolve.connected());
        relaxed = best.connected() ? new Incumbent(root, k, false) : best;
        cutoff = new Cutoff(best, target, new SizeBounds(root, k, presolve.step(), memory, meter));
        SolutionPool pool = root.heaviestPair() > 0 && k <= TALLEST_LADDER ? new SolutionPool(root, relaxed) : null;
        context = new Context(tactics, threads, pool, new ReducedModels(root, cutoff, memory), memory);
        main = new BranchAndBound(context.reductions().root(), cutoff, context, false);
        ladder = pool == null || !context.uses(Tactic.LADDER)
                ? null
                : new RussianDollSearch(best.connected() ? k : k - 1, cutoff.sizeBounds(), pool, context);
        if (context.uses(Tactic.GUESSING)) {
            InitialSolution.offer(root, best, memory, meter);
        }
        if (!settled()) {
            plan();
        }
    }

    private void plan() {
        schedule.add(0, () -> ladder != null && !ladder.finished() && main.deepInSearch() ? MINOR : 1, main);
        SolutionPool pool = context.pool();
        boolean cut = resemblesACut();
        if (cut || ladder == null || main.reduced().huge()) {
            main.narrowFirst();
        }
        if (pool != null && context.uses(Tactic.LOOSE_PARTS) && cut) {
            schedule.add(0, () -> 1, new Once(meter -> findLooseParts(pool, meter)));
        }
        if (context.uses(Tactic.GUESSING)) {
            HeuristicWorker guessing =
                    new HeuristicWorker(() -> main.reduced().model, cutoff, context, MINOR, context.memory());
            schedule.add(0, guessing::weight, guessing);
        }
        if (ladder != null) {
            schedule.add(HEAD_START * root.extent(), () -> 1, ladder);
        }
        if (root.heaviestPair() > 0 && context.uses(Tactic.DESCENT)) {
            schedule.add(HEAD_START * root.extent(), () -> MINOR, new ObjectiveProbing(main, cutoff, context));
        }
        if (context.uses(Tactic.SEMIDEFINITE)) {
            SemidefiniteSearch search = new SemidefiniteSearch(root, main, cutoff, context, schedule::work);
            schedule.add(SEMIDEFINITE_DELAY, search::weight, search);
        }
    }

    /** Whether edges within a set earn, and those that leave it cost. */
    private boolean resemblesACut() {
        return root.lightestPair() > 0 && root.leastNodeTerm() < 0;
    }

    private void findLooseParts(SolutionPool pool, Meter meter) {
        try (Memory scratch = context.memory().part()) {
            BridgeBound loose = new BridgeBound(root, best.size(), scratch, meter);
            loose.lower(cutoff.sizeBounds(), scratch);
            if (context.uses(Tactic.GUESSING)) {
                loose.parts().forEach(part -> pool.combine(part, meter));
            }
        }
    }

    @Override
    public boolean advance(Meter meter, long work) {
        long known = relaxed.value();
        boolean worked = schedule.advance(meter, work);
        int[] set = relaxed != best && relaxed.value() > known ? relaxed.nodes() : null;
        if (set != null) {
            best.offer(root, set, root.value(set));
        }
        return worked;
    }

    public Incumbent best() {
        return best;
    }

    public long bound() {
        return main.bound();
    }

    public boolean settled() {
        return (cutoff.floor() != Incumbent.NONE && best.value() >= cutoff.floor()) || main.settled();
    }
}
