package fgpp.solver.engine;

import fgpp.problem.Deadline;
import fgpp.problem.Finding;
import fgpp.problem.Method;
import fgpp.problem.Task;
import fgpp.problem.Units;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.portfolio.Portfolio;
import fgpp.solver.engine.portfolio.Run;
import fgpp.solver.engine.portfolio.Tactic;
import fgpp.solver.engine.presolve.Presolve;
import fgpp.solver.engine.work.HelperThreads;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.EnumSet;
import java.util.Set;

/**
 * The default algorithm, for any task. A {@link Presolve} turns the task into a model, a {@link Portfolio} holds the
 * work on it, and a {@link Run} gives that work its threads.
 */
public final class Engine implements Method {
    private final int threads;
    private final Set<Tactic> tactics;

    public Engine(int concurrency) {
        this(Math.min(concurrency, HelperThreads.CORES), EnumSet.allOf(Tactic.class));
    }

    Engine(int threads, Set<Tactic> tactics) {
        this.threads = threads;
        this.tactics = tactics;
    }

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public Finding run(Task task, Deadline deadline) {
        try (Memory memory = new Memory(deadline.host())) {
            Meter setup = Meter.untimed(deadline);
            Presolve presolve = new Presolve(task, memory, setup);
            if (presolve.k() == 0) {
                int[] none = new int[0];
                boolean allowed = !presolve.connected() || presolve.model().connects(none);
                return allowed ? new Finding(presolve.nodesOf(none), presolve.scoreOf(0)) : noSet();
            }
            long target = task.optimises() ? Incumbent.NONE : presolve.valueReaching(task.target());
            Portfolio portfolio = new Portfolio(presolve, target, tactics, threads, memory, setup);
            new Run(portfolio, threads, deadline, () -> report(task, presolve, portfolio, deadline)).complete();
            if (portfolio.bound() < -Model.RANGE) {
                return noSet();
            }
            int[] set = portfolio.best().nodes();
            return new Finding(set == null ? null : presolve.nodesOf(set), presolve.scoreOf(portfolio.bound()));
        }
    }

    private static Finding noSet() {
        return new Finding(null, Finding.NO_SET);
    }

    private static void report(Task task, Presolve presolve, Portfolio portfolio, Deadline deadline) {
        Units units = task.units();
        long value = portfolio.best().value();
        double best = value == Incumbent.NONE ? Double.NaN : units.objectiveOf(presolve.scoreOf(value));
        deadline.host().progress("searching", best, units.objectiveOf(presolve.scoreOf(portfolio.bound())));
    }
}
