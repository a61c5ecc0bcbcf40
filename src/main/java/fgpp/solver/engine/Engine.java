package fgpp.solver.engine;

import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.Stop;
import fgpp.problem.score.Finding;
import fgpp.problem.score.Method;
import fgpp.problem.score.Scoring;
import fgpp.problem.score.Task;
import fgpp.solver.engine.constraints.ConstraintKinds;
import fgpp.solver.engine.domain.Audit;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.domain.SizeBounds;
import fgpp.solver.engine.model.Choice;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.FreeNodes;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.portfolio.Portfolio;
import fgpp.solver.engine.presolve.Presolve;
import fgpp.solver.engine.work.HelperThreads;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Statistics;
import fgpp.solver.engine.work.Tuning;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The default algorithm, for any task: {@link Presolve} makes a model, and a {@link Portfolio} searches it. From one task of
 * a call to the next it keeps the presolve, the solution pool and the size bounds, as far as they still hold.
 */
public final class Engine implements Method {
    /** Setting up the constraints may always take this long, so that a small task is answered however short its time. */
    private static final double LEAST_SET_UP_SECONDS = 0.05;

    private final Context context;

    private @Nullable Kept kept;

    /** From the latest task that had every node of the first to choose from, and from the latest of all. */
    private @Nullable ProvedSizes widest;

    private @Nullable ProvedSizes latest;

    /** What lasts as long as the terms and the free nodes stay the same. */
    private static final class Kept {
        final Scoring scoring;
        final Memory memory;
        final FreeNodes free;
        Memory presolveMemory;

        @Nullable
        Presolve presolve;

        boolean rounded;
        boolean shifted;
        List<int[]> solutions = List.of();

        Kept(Task task, Memory memory, Meter meter) {
            this.memory = memory;
            scoring = task.scoring();
            free = new FreeNodes(task.graph(), task.constraints(), memory, meter);
            presolveMemory = memory.part();
        }

        Presolve presolve(boolean complemented, boolean shifts, boolean recounts, Meter meter) {
            if (presolve == null
                    || presolve.complemented() != complemented
                    || shifted != shifts
                    || rounded != recounts) {
                presolve = null;
                solutions = List.of();
                rounded = recounts;
                shifted = shifts;
                presolveMemory.close();
                presolveMemory = memory.part();
                presolve = new Presolve(scoring, free, complemented, shifts, recounts, presolveMemory, meter);
            }
            return presolve;
        }
    }

    public Engine(int concurrency) {
        this(concurrency, Tuning.DEFAULT, Statistics.NONE);
    }

    public Engine(int concurrency, Tuning tuning, Statistics statistics) {
        this(new Context(Math.min(concurrency, HelperThreads.CORES), tuning, statistics, Audit.NONE));
    }

    Engine(Context context) {
        this.context = context;
    }

    /** The threads, policy and statistics, which the searches for other objectives use too. */
    public Context context() {
        return context;
    }

    @Override
    public String name() {
        return "auto";
    }

    /** Its polls follow the work done, so counting them keeps a call repeatable. This many take some 50 ms. */
    @Override
    public int patience() {
        return 300;
    }

    @Override
    public Finding run(Task task, Deadline deadline) {
        Meter setUp = Meter.untimed(deadline);
        Kept state = keptFor(task, deadline.host(), setUp);
        try (Memory memory = new Memory(deadline.host())) {
            FreeNodes free = state.free;
            int k = task.k() - free.include().length;
            Meter timed = new Meter(
                    Deadline.of(Math.max(LEAST_SET_UP_SECONDS, deadline.secondsLeft()), deadline.host()), () -> false);
            List<Constraint> constraints;
            List<Constraint> complements;
            try {
                constraints = ConstraintKinds.read(
                        new Choice(task.graph(), task.k(), task.constraints()), free, memory, timed);
                if (!constraints.stream().allMatch(constraint -> constraint.mayAllow(k))) {
                    return new Finding(null, Finding.NO_SET);
                }
                complements = 2L * k > free.size() ? complements(constraints, free.size() - k, memory, timed) : null;
            } catch (Stop timeIsUp) {
                return new Finding(null, Scoring.BEYOND);
            }
            Presolve presolve = state.presolve(
                    complements != null,
                    constraints.stream().allMatch(Constraint::allowsShift),
                    task.callback().recounts(),
                    setUp);
            Model root = presolve.model().under(complements == null ? constraints : complements);
            for (Constraint constraint : root.constraints()) {
                root = constraint.strengthen(root, memory, setUp);
            }
            return search(task, presolve, root, complements == null ? k : free.size() - k, state, memory, deadline);
        }
    }

    private Kept keptFor(Task task, Host host, Meter meter) {
        if (kept != null && kept.scoring == task.scoring() && kept.free.suits(task.constraints())) {
            context.statistics().count("presolve kept");
            return kept;
        }
        close();
        Memory memory = new Memory(host);
        try {
            kept = new Kept(task, memory, meter);
            return kept;
        } catch (RuntimeException failure) {
            memory.close();
            throw failure;
        }
    }

    /** The constraints on the nodes to leave out, or null unless each has such a form. */
    private static @Nullable List<Constraint> complements(
            List<Constraint> constraints, int leftOut, Memory memory, Meter meter) {
        List<Constraint> complements = new ArrayList<>();
        for (Constraint constraint : constraints) {
            Constraint complement = constraint.complement(leftOut, memory, meter);
            if (complement == null) {
                return null;
            }
            complements.add(complement);
        }
        return complements;
    }

    private Finding search(
            Task task, Presolve presolve, Model root, int k, Kept state, Memory memory, Deadline deadline) {
        Meter setUp = Meter.untimed(deadline);
        Translation translation = new Translation(task, presolve, k, deadline.host());
        Incumbent best = translation.incumbent(root);
        if (k == 0) {
            best.offer(root, new int[0], 0, setUp);
            return translation.finding(best, best.value(), false);
        }
        SizeBounds sizeBounds = new SizeBounds(root, k, presolve.granularity(), context.tuning(), memory, setUp);
        boolean carries = !presolve.complemented() && k <= context.tuning().largestSorted();
        for (ProvedSizes proved : Arrays.asList(widest, latest)) {
            if (carries && proved != null && proved.holdFor(task)) {
                proved.lower(sizeBounds, k, presolve);
                context.statistics().count("size bounds kept");
            }
        }
        long least = Incumbent.NONE;
        for (Constraint constraint : root.constraints()) {
            least = Math.max(least, constraint.leastValue(root, k));
        }
        Cutoff cutoff = new Cutoff(best, Math.max(least, translation.floor()), sizeBounds);
        Portfolio portfolio = new Portfolio(root, cutoff, translation, context, memory);
        portfolio.run(state.solutions, deadline);
        state.solutions = portfolio.solutions();
        if (carries) {
            latest = ProvedSizes.of(task, presolve, root, k, sizeBounds);
            widest = widest == null || (latest.holdFor(widest.task()) && k + 1 >= widest.scores().length)
                    ? latest
                    : widest;
        }
        return translation.finding(
                best, portfolio.bound() < least ? Incumbent.NONE : portfolio.bound(), memory.wasRefused());
    }

    @Override
    public void close() {
        if (kept != null) {
            kept.memory.close();
            kept = null;
        }
    }
}
