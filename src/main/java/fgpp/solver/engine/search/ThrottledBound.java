package fgpp.solver.engine.search;

import fgpp.solver.engine.bounds.Bound;
import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.work.Credit;
import fgpp.solver.engine.work.Meter;

/**
 * Runs a bound only for as long as it pays. The bound spends {@link Credit} as it works, and earns it by closing search
 * nodes, fixing candidates or lowering the bound well below the others'.
 */
final class ThrottledBound implements Bound {
    /** While the bound is in debt, it gets back one part in this many of the work at each search node. */
    private static final int ALLOWANCE = 16;
    /** What it earns by closing a search node, as a multiple of that run's cost. */
    private static final int REWARD = 8;

    private final Bound bound;
    private final Domain domain;
    private final Meter meter;
    private final Credit credit = new Credit(0);
    private boolean leading;

    ThrottledBound(Bound bound, Domain domain, Meter meter) {
        this.bound = bound;
        this.domain = domain;
        this.meter = meter;
    }

    /** Tells of work done at a node of the search, by whichever bound. */
    void allow(long work) {
        credit.repay(work / ALLOWANCE);
    }

    /** Whether the bound ran when last asked, and gave the best bound so far. */
    boolean leading() {
        return leading;
    }

    @Override
    public boolean tighten() {
        leading = false;
        if (credit.inDebt()) {
            return true;
        }
        long start = meter.work();
        int count = domain.count();
        long slack = domain.bound() - domain.cutoffValue();
        boolean open = bound.tighten();
        long cost = meter.work() - start;
        long newSlack = domain.bound() - domain.cutoffValue();
        leading = newSlack < slack;
        double success = !open ? 1 : (count - domain.count()) / (2.0 * count) + (newSlack < slack * 0.7 ? 0.2 : 0);
        credit.recordRun(cost, REWARD * success);
        return open;
    }
}
