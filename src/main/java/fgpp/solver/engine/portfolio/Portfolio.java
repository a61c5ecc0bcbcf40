package fgpp.solver.engine.portfolio;

import fgpp.problem.Deadline;
import fgpp.problem.Stop;
import fgpp.solver.engine.bounds.BoundKind;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.heuristics.InitialSolution;
import fgpp.solver.engine.heuristics.SolutionPool;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.presolve.ReducedModels;
import fgpp.solver.engine.presolve.TriangleReduction;
import fgpp.solver.engine.search.Bounds;
import fgpp.solver.engine.search.GrowthProcessor;
import fgpp.solver.engine.search.ScanProcessor;
import fgpp.solver.engine.work.Driver;
import fgpp.solver.engine.work.Lazy;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Once;
import fgpp.solver.engine.work.Parts;
import fgpp.solver.engine.work.Schedule;
import fgpp.solver.engine.work.Solo;
import fgpp.solver.engine.work.Statistics;
import fgpp.solver.engine.work.Worker;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * All the work on one task. No one can tell beforehand which method will finish first, so several workers share the time, one
 * incumbent and one table of size bounds. The task is settled when the main search's bound falls below the cutoff.
 */
public final class Portfolio {
    /** The weight of what seldom settles a call, but sometimes is the only thing that does. */
    private static final double MINOR = 0.15;

    /** The passes over the model that the root bounds and first heuristics get before the side searches begin. */
    private static final int HEAD_START = 5;

    /** Once the main search is out of memory, the other workers go on for this many thread delays. */
    private static final int GRACE = 20;

    private static final String RELAXED = "relaxed";

    private final Model root;
    private final Incumbent best;

    /** The best set under only those constraints that subsets keep. It is {@link #best} if they are all. */
    private final Incumbent relaxed;

    private final boolean dropsAConstraint;
    private final Cutoff cutoff;
    private final Caller caller;
    private final Context context;
    private final Workspace workspace;
    private final BranchAndBound main;
    private final Schedule schedule = new Schedule();
    private final AtomicBoolean credited = new AtomicBoolean();
    private final Thread callersThread = Thread.currentThread();
    private volatile long exchanged;
    private volatile long lastWork = Long.MAX_VALUE;

    /** Whom a portfolio works for. */
    public interface Caller {
        /** Whether a set of this value will do, beside this bound. Any thread may ask. */
        boolean satisfied(long best, long bound);

        /** Hears of the progress now and then. */
        void report(long best, long bound);
    }

    public Portfolio(Model root, Cutoff cutoff, Caller caller, Context context, Memory memory) {
        this.root = root;
        this.cutoff = cutoff;
        this.caller = caller;
        this.context = context;
        int k = cutoff.size();
        best = cutoff.incumbent();
        relaxed = best.ofSubsets() ? best : Incumbent.ofSubsets(root, k, k);
        dropsAConstraint =
                relaxed.constraintsOn(root).size() < root.constraints().size();
        boolean pools = root.heaviestPair() > 0 && k <= context.tuning().largestDoll();
        workspace = new Workspace(
                context,
                new ReducedModels(root, cutoff, context, memory),
                pools ? new SolutionPool(root, relaxed) : null,
                memory);
        main = new BranchAndBound(workspace.reductions().root(), cutoff, workspace, false);
    }

    /** The names of all that {@code Tuning.disabled} can switch off. */
    public static List<String> parts() {
        List<String> parts = new ArrayList<>(List.of(
                HeuristicWorker.NAME,
                ScanProcessor.NAME,
                GrowthProcessor.NAME,
                RussianDollSearch.NAME,
                ObjectiveProbing.NAME,
                RELAXED));
        Bounds.ALL.forEach(kind -> parts.add(kind.name()));
        parts.add(TriangleReduction.NAME);
        parts.addAll(Parts.ALL);
        return parts;
    }

    /** Works until the task is settled or time is up. {@code solutions} are sets of any size that may help. */
    public void run(List<int[]> solutions, Deadline deadline) {
        if (workspace.uses(HeuristicWorker.NAME)) {
            start(solutions, deadline);
        }
        if (!settled()) {
            workspace.memory().makeOptional(() -> best.value() > Incumbent.NONE);
            plan();
            Runnable report = () -> caller.report(best.value(), bound());
            new Driver(this::advance, this::over, report, context.threads(), context.tuning(), deadline).complete();
        }
    }

    /** Without constraints there is a set however short the time is. With them, the search for one obeys the clock. */
    private void start(List<int[]> solutions, Deadline deadline) {
        Meter meter = best.constrained() ? new Meter(deadline, () -> false) : Meter.untimed(deadline);
        try {
            InitialSolution.offer(root, best, context.tuning(), workspace.memory(), meter);
            SolutionPool pool = workspace.pool();
            if (pool != null) {
                solutions.forEach(set -> pool.offer(set, meter));
            }
            exchange(meter);
        } catch (Stop timeIsUp) {
            context.statistics().count("no time for a first set");
        }
    }

    private void plan() {
        if (allSetsTie() && workspace.uses(ScanProcessor.NAME)) {
            addSearch("", main, null);
            addHeuristics("", main, cutoff);
            return;
        }
        SolutionPool pool = workspace.pool();
        RussianDollSearch dolls = pool != null && workspace.uses(RussianDollSearch.NAME)
                ? new RussianDollSearch(cutoff.size() - 1, cutoff.sizeBounds(), pool, workspace)
                : null;
        addSearch("", main, dolls);
        for (BoundKind.AtRoot kind : Bounds.enabled(BoundKind.AtRoot.class, context.tuning())) {
            if (cutoff.size() <= context.tuning().largestDoll()
                    && kind.appliesTo().test(root)) {
                add(kind.name(), 0, () -> 1, new Once(meter -> apply(kind, meter)));
            }
        }
        addStepwiseBounds();
        addHeuristics("", main, cutoff);
        if (dolls != null) {
            add(
                    RussianDollSearch.NAME,
                    dollsFirst() ? 0 : context.passes(HEAD_START, root),
                    () -> Math.max(MINOR, dolls.promise()),
                    dolls);
        }
        if (root.heaviestPair() > 0 && workspace.uses(ObjectiveProbing.NAME)) {
            add(
                    ObjectiveProbing.NAME,
                    context.passes(HEAD_START, root),
                    () -> MINOR,
                    new ObjectiveProbing(main, cutoff, workspace));
        }
        addOwnSearches("", main, cutoff);
        if (dropsAConstraint && workspace.uses(RELAXED)) {
            // The relaxation's optimum is a bound, and is often allowed as well.
            Cutoff loose = new Cutoff(relaxed, cutoff.floor(), cutoff.sizeBounds());
            BranchAndBound search = new BranchAndBound(workspace.reductions().root(), loose, workspace, false);
            addSearch("relaxed ", search, dolls);
            addHeuristics("relaxed ", search, loose);
            addOwnSearches("relaxed ", search, loose);
        }
    }

    /** Whether a constraint gives every allowed set the best value, as in a search for a clique. No bound can then help. */
    private boolean allSetsTie() {
        long bound = cutoff.sizeBounds().of(cutoff.size());
        return root.constraints().stream().anyMatch(constraint -> constraint.leastValue(root, cutoff.size()) >= bound);
    }

    /**
     * Whether the model is large and the incumbent has two thirds of the value of a clique. The size bounds then let the
     * {@link TriangleReduction} remove far more than the root's bounds could, for less work.
     */
    private boolean dollsFirst() {
        long k = cutoff.size();
        return context.large(root)
                && root.leastNodeTerm() >= 0
                && best.value() >= root.mostFrom(k * (k - 1) / 2) / 3 * 2;
    }

    /** Once a search is deep in its tree, it waits for the size bounds that the dolls are proving. */
    private void addSearch(String prefix, BranchAndBound search, @Nullable RussianDollSearch dolls) {
        if (root.resemblesACut() || dolls == null || (context.huge(root) && !dollsFirst())) {
            search.fixAtRootFirst();
        }
        add(
                prefix + BranchAndBound.NAME,
                0,
                () -> dolls != null && !dolls.finished() && search.deepInSearch()
                        ? Math.max(MINOR, 1 - dolls.promise())
                        : 1,
                search);
    }

    /** Up to the largest doll the searches are the better hope. Beyond it, these bounds may be all that there is. */
    private void addStepwiseBounds() {
        int k = cutoff.size();
        double weight = k > context.tuning().largestDoll() ? 1 : MINOR;
        for (BoundKind.Stepwise kind : Bounds.enabled(BoundKind.Stepwise.class, context.tuning())) {
            if (kind.appliesTo().test(root, k)) {
                Lazy<Worker> bound = new Lazy<>(
                        meter -> kind.maker().start(root, k, cutoff.sizeBounds(), workspace.memory(), meter));
                long delay = context.tuning().dedicatedDelay() + context.passes(HEAD_START, root);
                add(
                        kind.name(),
                        delay,
                        () -> weight,
                        new Solo((meter, work) -> bound.get(meter).advance(meter, work)));
            }
        }
    }

    private void addHeuristics(String prefix, BranchAndBound search, Cutoff wanted) {
        if (workspace.uses(HeuristicWorker.NAME)) {
            HeuristicWorker heuristics =
                    new HeuristicWorker(search::model, wanted, workspace, MINOR, workspace.memory());
            // With no positive pair term the first set is often the best, and the root's bounds prove it sooner.
            long delay = root.heaviestPair() > 0 ? 0 : context.passes(1, root);
            add(prefix + HeuristicWorker.NAME, delay, heuristics::weight, search.whileOpen(heuristics));
        }
    }

    private void addOwnSearches(String prefix, BranchAndBound search, Cutoff wanted) {
        for (BoundKind.WithOwnSearch kind : Bounds.enabled(BoundKind.WithOwnSearch.class, context.tuning())) {
            DedicatedSearch own = new DedicatedSearch(kind, search, wanted, workspace, schedule::work);
            add(
                    prefix + kind.name(),
                    own.delay(),
                    () -> wanted.equals(cutoff) && relaxationIsLoose() ? Math.min(own.weight(), MINOR) : own.weight(),
                    search.whileOpen(own));
        }
    }

    /** Whether a set that is not allowed reaches the cutoff. A bound that is blind to the reason can then settle little. */
    private boolean relaxationIsLoose() {
        return dropsAConstraint && relaxed.value() >= cutoff.value();
    }

    private void apply(BoundKind.AtRoot kind, Meter meter) {
        try (Memory scratch = workspace.memory().part()) {
            List<int[]> parts = kind.bound().apply(root, cutoff.size(), cutoff.sizeBounds(), scratch, meter);
            SolutionPool pool = workspace.pool();
            if (pool != null && workspace.uses(HeuristicWorker.NAME)) {
                parts.forEach(part -> pool.combine(part, meter));
            }
        }
    }

    /** Schedules a worker, and counts what its slices bring. With several threads, one may get the credit for another's. */
    private void add(String name, long delay, DoubleSupplier weight, Worker worker) {
        Statistics.Tally tally = context.statistics().worker(name);
        schedule.add(delay, weight, new Worker() {
            @Override
            public boolean advance(Meter meter, long work) {
                long start = meter.work();
                long value = best.value();
                long bound = bound();
                try {
                    return worker.advance(meter, work);
                } finally {
                    if (meter.work() > start) {
                        tally.add(meter.work() - start, bound() < bound, 0);
                        tally.addResult(best.value() > value, main.settled() && !credited.getAndSet(true));
                    }
                }
            }

            @Override
            public void close() {
                worker.close();
            }
        });
    }

    private boolean advance(Meter meter, long work) {
        boolean worked = schedule.advance(meter, work);
        if (worked && !Thread.currentThread().equals(callersThread)) {
            context.statistics().count("slice on a helper thread");
        }
        exchange(meter);
        if (main.closed()) {
            lastWork = worked
                    ? Math.min(
                            lastWork, schedule.work() + GRACE * context.tuning().threadDelay())
                    : 0;
        }
        return worked;
    }

    /** Offers each of the two incumbents the other's set, if either has changed. */
    private void exchange(Meter meter) {
        long state = best.value() + relaxed.value();
        if (relaxed != best && state != exchanged) {
            exchanged = state;
            best.offer(relaxed, meter);
            relaxed.offer(best, meter);
        }
    }

    /** No allowed set is worth more, the incumbent aside. */
    public long bound() {
        return main.bound();
    }

    /** The sets that a later task on the same nodes may start from. */
    public List<int[]> solutions() {
        SolutionPool pool = workspace.pool();
        return pool == null ? List.of() : pool.sets();
    }

    private boolean settled() {
        return main.settled() || (best.value() > Incumbent.NONE && caller.satisfied(best.value(), bound()));
    }

    private boolean over() {
        return settled() || (lastWork < Long.MAX_VALUE && schedule.work() >= lastWork);
    }
}
