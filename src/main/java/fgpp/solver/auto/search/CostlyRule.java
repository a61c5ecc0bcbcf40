package fgpp.solver.auto.search;

import fgpp.solver.auto.bounds.Rule;
import fgpp.solver.auto.bounds.Subproblem;
import fgpp.solver.auto.kernel.Meter;

/**
 * Runs a rule only for as long as it pays. The rule spends credit as it works, and earns it by closing subproblems,
 * settling candidates or beating the other bounds. A small share of all other work keeps it in the running.
 */
final class CostlyRule implements Rule {
    private static final int ALLOWANCE = 16;
    private static final int REWARD = 8;
    private static final int MOST_RUNS_SAVED = 100;

    private final Rule rule;
    private final Subproblem problem;
    private final Meter meter;
    private long credit;
    private boolean leading;

    CostlyRule(Rule rule, Subproblem problem, Meter meter) {
        this.rule = rule;
        this.problem = problem;
        this.meter = meter;
    }

    /** Tells of work done at a node of the search, by whichever rule. */
    void allow(long work) {
        credit += credit < 0 ? work / ALLOWANCE : 0;
    }

    /** Whether the rule ran when last asked, and gave the best bound so far. */
    boolean leading() {
        return leading;
    }

    @Override
    public boolean tighten() {
        leading = false;
        if (credit < 0) {
            return true;
        }
        long start = meter.work();
        int count = problem.count();
        long slack = problem.bound() - problem.need();
        boolean open = rule.tighten();
        long cost = meter.work() - start;
        long newSlack = problem.bound() - problem.need();
        leading = newSlack < slack;
        double success = !open ? 1 : (count - problem.count()) / (2.0 * count) + (newSlack < slack * 0.7 ? 0.2 : 0);
        credit = Math.min(credit + (long) (cost * (REWARD * success - 1)), Math.max(credit, MOST_RUNS_SAVED * cost));
        return open;
    }
}
