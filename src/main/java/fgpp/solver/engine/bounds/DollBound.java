package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.Domain;

/**
 * The Russian-doll bound: the picks add their pulls, and by themselves they are a set of r nodes, worth at most opt(r).
 * One pass over the candidates.
 */
public record DollBound(Domain domain) implements Bound {
    public static final BoundKind KIND =
            new BoundKind.AtNodes("doll", false, model -> model.heaviestPair() > 0, DollBound::new);

    @Override
    public boolean tighten() {
        long[] loads = domain.loads();
        for (int i = 0; i < domain.count(); i++) {
            loads[domain.candidate(i)] = domain.pull(domain.candidate(i));
        }
        return domain.limitByLoads(domain.cutoff.sizeBounds().of(domain.picksLeft()));
    }
}
