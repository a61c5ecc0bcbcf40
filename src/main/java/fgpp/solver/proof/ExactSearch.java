package fgpp.solver.proof;

import fgpp.problem.ChosenSet;
import fgpp.problem.Constraints;
import fgpp.problem.Deadline;
import fgpp.problem.Ending;
import fgpp.problem.Finding;
import fgpp.problem.Method;
import fgpp.problem.Recount;
import fgpp.problem.Referee;
import fgpp.problem.Status;
import fgpp.problem.Task;
import fgpp.problem.Units;
import org.jspecify.annotations.Nullable;

/** The search where scores are exact, so that one run of the algorithm decides. */
final class ExactSearch implements Search, Referee {
    private final Searches call;
    private final Units units;
    private final Task task;
    private final Method method;
    private final Checker checker;

    // These change only between runs.
    private @Nullable ChosenSet chosen;
    private long best = Finding.NO_SET;
    /** The least bound on scores that is proved so far. */
    private long bound;

    ExactSearch(Searches call, int k, Constraints constraints, Method method, Checker checker) {
        this.call = call;
        this.method = method;
        this.checker = checker;
        units = call.units();
        Double p = call.p();
        task = new Task(units, k, p == null ? Task.OPTIMISE : units.target(p), constraints, this);
        bound = call.limits().hasRewards() ? Long.MAX_VALUE : 0;
    }

    @Override
    public long cutoff() {
        return chosen == null || !task.optimises() ? Finding.NO_SET : best + 1;
    }

    @Override
    public boolean satisfied(long found, long proved) {
        long score = Math.max(best, found);
        long limit = Math.min(bound, proved);
        return score > -Units.BEYOND && (score >= limit || call.tolerates((double) score, (double) limit));
    }

    @Override
    public Verdict advance(Deadline deadline) {
        Finding finding = method.run(task, deadline);
        bound = Math.min(bound, boundForAll(finding.bound()));
        int[] nodes = finding.nodes();
        if (nodes != null) {
            Recount recount = checker.admit(nodes);
            long score = units.score(recount);
            if (score > best) {
                best = score;
                chosen = recount.set();
            }
        }
        return verdict(finding.shortOfMemory() ? Ending.MEMORY : Ending.TIME);
    }

    private Verdict verdict(Ending unsettled) {
        if (chosen == null && bound == Finding.NO_SET) {
            return Verdict.NO_SET;
        }
        double limit = units.objectiveOf(bound);
        if (chosen != null) {
            checker.withinBound(chosen.objective(), limit, 0);
        }
        if (chosen == null || (!task.optimises() && best < task.target())) {
            return !task.optimises() && bound < task.target()
                    ? new Verdict(Status.INFEASIBLE, null, limit, Ending.SETTLED)
                    : new Verdict(Status.UNKNOWN, null, limit, unsettled);
        }
        checker.reachesP(chosen.objective(), 0);
        Status status = task.optimises() && best == bound ? Status.OPTIMAL : Status.FEASIBLE;
        return new Verdict(
                status, chosen, limit, !task.optimises() || satisfied(best, bound) ? Ending.SETTLED : unsettled);
    }
}
