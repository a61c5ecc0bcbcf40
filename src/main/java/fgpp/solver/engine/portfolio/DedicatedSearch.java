package fgpp.solver.engine.portfolio;

import fgpp.solver.engine.bounds.BoundKind;
import fgpp.solver.engine.bounds.SearchPlanner;
import fgpp.solver.engine.bounds.Situation;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.heuristics.SolutionPool;
import fgpp.solver.engine.presolve.ReducedModel;
import fgpp.solver.engine.search.ScanProcessor;
import fgpp.solver.engine.search.Tree;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Solo;
import fgpp.solver.engine.work.Worker;
import java.util.function.IntToLongFunction;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/** A second search for a {@link BranchAndBound}'s cutoff, with one more bound at every node. That bound's planner begins it. */
final class DedicatedSearch implements Worker {
    private static final int HELP_DISCOUNT = 32;

    private final String name;
    private final SearchPlanner planner;
    private final BranchAndBound main;
    private final Cutoff cutoff;
    private final Workspace workspace;
    private final Memory memory;
    private final LongSupplier workSoFar;
    private final Worker planning = new Solo((meter, work) -> plan(meter));
    private volatile @Nullable Running running;
    private volatile double weight = 1;
    private long nextPlan;

    private record Running(SearchPlanner.Plan plan, Tree tree) {}

    DedicatedSearch(
            BoundKind.WithOwnSearch kind,
            BranchAndBound main,
            Cutoff cutoff,
            Workspace workspace,
            LongSupplier workSoFar) {
        this.main = main;
        this.cutoff = cutoff;
        this.workspace = workspace;
        this.workSoFar = workSoFar;
        name = kind.name();
        planner = kind.planners().get();
        memory = workspace.memory().part();
    }

    long delay() {
        return planner.delay(workspace.root(), workspace.context().tuning());
    }

    double weight() {
        return weight;
    }

    @Override
    public boolean advance(Meter meter, long work) {
        Running search = running;
        if (search == null) {
            return planning.advance(meter, work);
        }
        boolean worked = search.tree().advance(meter, work);
        if (!worked && search.plan().help()) {
            // The other thread is charged for the bound. This charge only keeps the other workers from starving.
            meter.charge(work / HELP_DISCOUNT);
            return true;
        }
        long bound = search.tree().bound();
        main.publish(bound);
        weight = search.plan().weight(bound - cutoff.value());
        return worked;
    }

    private boolean plan(Meter meter) {
        long work = workSoFar.getAsLong();
        if (running != null || work < nextPlan) {
            return false;
        }
        nextPlan = 2 * work;
        ReducedModel reduced = main.reduced();
        Context context = workspace.context();
        Memory planned = memory.part();
        SolutionPool pool = workspace.pool();
        IntToLongFunction bestKnown =
                size -> pool == null ? Incumbent.NONE : pool.ofSize(size).value();
        SearchPlanner.Plan plan = planner.plan(
                new Situation(workspace.root(), reduced.model, cutoff, main.bound(), bestKnown, work, context),
                planned,
                meter);
        if (plan == null) {
            planned.close();
            return true;
        }
        weight = plan.weight(main.bound() - cutoff.value());
        reduced.retain();
        running = new Running(
                plan,
                new Tree(
                        context.threads(),
                        main.bound(),
                        (own, ownMeter) -> ScanProcessor.following(plan, name, reduced, cutoff, own, ownMeter),
                        context.statistics(),
                        planned));
        return true;
    }

    @Override
    public void close() {
        Running search = running;
        if (search != null) {
            search.tree().close();
        }
        memory.close();
    }
}
