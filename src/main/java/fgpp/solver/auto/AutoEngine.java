package fgpp.solver.auto;

import fgpp.problem.Budget;
import fgpp.problem.Finding;
import fgpp.problem.Method;
import fgpp.problem.Task;
import fgpp.problem.Units;
import fgpp.solver.auto.kernel.Incumbent;
import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import fgpp.solver.auto.kernel.Meter;
import fgpp.solver.auto.work.Crew;
import java.util.EnumSet;
import java.util.Set;

/**
 * The default algorithm, for any task. A {@link Rewriting} turns the task into a kernel, a {@link Campaign} holds the
 * work on it, and a {@link Run} gives that work its threads.
 */
public final class AutoEngine implements Method {
    private final int threads;
    private final Set<Tactic> tactics;

    public AutoEngine(int concurrency) {
        this(Math.min(concurrency, Crew.CORES), EnumSet.allOf(Tactic.class));
    }

    AutoEngine(int threads, Set<Tactic> tactics) {
        this.threads = threads;
        this.tactics = tactics;
    }

    @Override
    public String name() {
        return "auto";
    }

    @Override
    public Finding run(Task task, Budget budget) {
        try (Memory memory = new Memory(budget.host())) {
            Meter setup = Meter.untimed(budget);
            Rewriting rewriting = new Rewriting(task, memory, setup);
            if (rewriting.k() == 0) {
                int[] none = new int[0];
                boolean allowed = !rewriting.connected() || rewriting.kernel().connects(none);
                return allowed ? new Finding(rewriting.nodesOf(none), rewriting.scoreOf(0)) : noSet();
            }
            long target = task.optimises() ? Incumbent.NONE : rewriting.valueReaching(task.target());
            Campaign campaign = new Campaign(rewriting, target, tactics, threads, memory, setup);
            new Run(campaign, threads, budget, () -> report(task, rewriting, campaign, budget)).complete();
            if (campaign.bound() < -Kernel.RANGE) {
                return noSet();
            }
            int[] set = campaign.best().nodes();
            return new Finding(set == null ? null : rewriting.nodesOf(set), rewriting.scoreOf(campaign.bound()));
        }
    }

    private static Finding noSet() {
        return new Finding(null, Finding.NO_SET);
    }

    private static void report(Task task, Rewriting rewriting, Campaign campaign, Budget budget) {
        Units units = task.units();
        long value = campaign.best().value();
        double best = value == Incumbent.NONE ? Double.NaN : units.objectiveOf(rewriting.scoreOf(value));
        budget.host().progress("searching", best, units.objectiveOf(rewriting.scoreOf(campaign.bound())));
    }
}
