package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.Domain;

/**
 * The picks add their gains and the terms of their r(r - 1)/2 pairs, each at most the heaviest. Where no pair term is
 * positive, gains only fall and this is DegAlg's bound. One pass over the candidates.
 */
public record GainBound(Domain domain) implements Bound {
    public static final BoundKind KIND = new BoundKind.AtNodes("gain", false, model -> true, GainBound::new);

    @Override
    public boolean tighten() {
        long[] loads = domain.loads();
        for (int i = 0; i < domain.count(); i++) {
            loads[domain.candidate(i)] = domain.gain(domain.candidate(i));
        }
        long picks = domain.picksLeft();
        return domain.limitByLoads(domain.model.mostFrom(picks * (picks - 1) / 2));
    }
}
