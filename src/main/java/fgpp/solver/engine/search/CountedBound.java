package fgpp.solver.engine.search;

import fgpp.solver.engine.bounds.Bound;
import fgpp.solver.engine.domain.Audit;
import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.work.Statistics;

/** A bound or a propagator as a search runs it: counted for the statistics, and shown to the audit. */
final class CountedBound implements Bound {
    private final String name;
    private final Bound bound;
    private final Domain domain;
    private final Statistics.Tally tally;
    private final Audit audit;

    CountedBound(String name, Bound bound, Domain domain) {
        this.name = name;
        this.bound = bound;
        this.domain = domain;
        tally = domain.context.statistics().bound(name);
        audit = domain.context.audit();
    }

    @Override
    public boolean tighten() {
        boolean watched = audit.watches(domain);
        long start = domain.meter.work();
        int count = domain.count();
        boolean open = bound.tighten();
        tally.add(domain.meter.work() - start, !open, open ? count - domain.count() : 0);
        if (watched) {
            audit.check(name, domain.cutoff, open ? domain : null, domain.bound());
        }
        return open;
    }
}
