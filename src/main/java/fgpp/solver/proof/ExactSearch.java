package fgpp.solver.proof;

import fgpp.problem.Deadline;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Ending;
import fgpp.problem.question.Status;
import fgpp.problem.score.Callback;
import fgpp.problem.score.Finding;
import fgpp.problem.score.Method;
import fgpp.problem.score.Recount;
import fgpp.problem.score.Scoring;
import fgpp.problem.score.Task;
import org.jspecify.annotations.Nullable;

/** The search where scores are exact, so that one run of the algorithm decides, unless it ends early for a cap on costs. */
final class ExactSearch implements Search, Callback {
    private final PairSearches call;
    private final Scoring scoring;
    private final Task task;
    private final Overrating overrating;
    private final Checker checker;
    private final Aim aim;
    private final long leastWanted;

    // These change only between runs.
    private @Nullable ChosenSet chosen;
    private long best = Finding.NO_SET;
    /** The least bound on scores that is proved so far. */
    private long bound;

    ExactSearch(PairSearches call, int k, Constraints constraints, Aim aim, Method method, Checker checker) {
        this.call = call;
        this.checker = checker;
        scoring = call.scoring();
        this.aim = aim;
        overrating = new Overrating(scoring, method, call.host());
        Double toBeat = aim.toBeat();
        leastWanted = toBeat == null ? Finding.NO_SET : leastBeating(toBeat);
        Double p = aim.p();
        task = new Task(scoring, k, p == null ? Task.OPTIMISE : scoring.target(p), constraints, this);
        bound = call.limits().hasRewards() ? Scoring.BEYOND : 0;
        if (overrating.mayCap() || call.hasTolerance()) {
            applyRoughBound();
        }
    }

    /** It takes a tenth of a quick call, so it waits until a gap matters. It has a margin, so no set reaches it unless it is 0. */
    private void applyRoughBound() {
        if (bound > 0) {
            bound = Math.min(bound, Math.max(0, scoring.target(call.roughBound(task.k())) - 1));
        }
    }

    private long leastBeating(double objective) {
        long reaching = scoring.target(objective);
        return scoring.objectiveOf(reaching) == objective ? reaching + 1 : reaching;
    }

    @Override
    public long cutoff() {
        return chosen == null || !task.optimises() ? leastWanted : Math.max(leastWanted, best + 1);
    }

    @Override
    public boolean recounts() {
        return overrating.mayCap();
    }

    @Override
    public long scoreToBeat(int[] nodes, long score) {
        long whole = overrating.capped() ? scoring.score(nodes) : score;
        overrating.note(nodes, whole);
        if (whole < score && overrating.known(nodes) == null) {
            overrating.remember(nodes, whole, Long.MAX_VALUE);
        }
        return whole;
    }

    @Override
    public boolean satisfied(long found, long proved) {
        long limit = Math.min(bound, boundForAll(proved));
        return closeEnough(Math.max(best, found), limit) || overrating.poll(limit);
    }

    private boolean closeEnough(long score, long limit) {
        return score > -Scoring.BEYOND && (score >= limit || call.tolerates(aim, (double) score, (double) limit));
    }

    @Override
    public Verdict advance(Deadline deadline) {
        Verdict verdict;
        do {
            verdict = runOnce(deadline);
        } while (overrating.capChanges() && verdict.ending() != Ending.SETTLED && !deadline.expired());
        return verdict;
    }

    private Verdict runOnce(Deadline deadline) {
        Finding finding = overrating.run(task, deadline);
        bound = Math.min(bound, boundForAll(finding.bound()));
        int[] nodes = finding.nodes();
        if (nodes != null) {
            checker.admit(nodes);
            Recount recount = new Recount(scoring, nodes, call.host());
            long score = scoring.score(recount);
            if (score > best) {
                best = score;
                chosen = recount.set();
            }
        }
        if (best < bound) {
            applyRoughBound();
        }
        return verdict(finding.shortOfMemory() ? Ending.MEMORY : Ending.TIME);
    }

    private Verdict verdict(Ending unsettled) {
        if (chosen == null && bound == Finding.NO_SET) {
            return Verdict.NO_SET;
        }
        double limit = scoring.objectiveOf(bound);
        if (chosen != null) {
            checker.withinBound(chosen.objective(), limit, 0);
        }
        if (bound < leastWanted) {
            return new Verdict(Status.INFEASIBLE, null, limit, Ending.SETTLED);
        }
        if (chosen == null || (!task.optimises() && best < task.target())) {
            return !task.optimises() && bound < task.target()
                    ? new Verdict(Status.INFEASIBLE, null, limit, Ending.SETTLED)
                    : new Verdict(Status.UNKNOWN, null, limit, unsettled);
        }
        checker.reachesP(aim, chosen.objective(), 0);
        Status status = task.optimises() && best == bound ? Status.OPTIMAL : Status.FEASIBLE;
        return new Verdict(
                status, chosen, limit, !task.optimises() || closeEnough(best, bound) ? Ending.SETTLED : unsettled);
    }
}
