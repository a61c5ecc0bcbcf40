package fgpp.solver.auto.bounds;

/**
 * The picks add their gains and the terms of their r(r - 1)/2 pairs, each at most the heaviest. Where no pair term is
 * positive, gains only fall and this is DegAlg's bound. One pass over the candidates.
 */
public final class GainBound implements Rule {
    private final Subproblem problem;
    private final long[] loads;

    public GainBound(Subproblem problem) {
        this.problem = problem;
        loads = problem.memory.longs(problem.kernel.size());
    }

    @Override
    public boolean tighten() {
        for (int i = 0; i < problem.count(); i++) {
            loads[problem.candidates[i]] = problem.gain[problem.candidates[i]];
        }
        long picks = problem.picksLeft();
        return problem.limitByLoads(loads, problem.kernel.mostFrom(picks * (picks - 1) / 2));
    }
}
