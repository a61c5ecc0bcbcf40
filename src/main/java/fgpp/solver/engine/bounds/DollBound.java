package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.Domain;

/**
 * The Russian-doll bound: the picks add their pulls, and by themselves they are a set of r nodes, worth at most opt(r).
 * One pass over the candidates.
 */
public final class DollBound implements Bound {
    private final Domain domain;
    private final long[] pulls;

    public DollBound(Domain domain) {
        this.domain = domain;
        pulls = domain.memory.longs(domain.model.size());
    }

    @Override
    public boolean tighten() {
        for (int i = 0; i < domain.count(); i++) {
            pulls[domain.candidate(i)] = domain.pull(domain.candidate(i));
        }
        return domain.limitByLoads(pulls, domain.cutoff.sizeBounds().of(domain.picksLeft()));
    }
}
