package fgpp.solver.auto.bounds;

/**
 * The Russian-doll bound: the picks add their pulls, and by themselves they are a set of r nodes, worth at most opt(r).
 * One pass over the candidates.
 */
public final class DollBound implements Rule {
    private final Subproblem problem;
    private final long[] pulls;

    public DollBound(Subproblem problem) {
        this.problem = problem;
        pulls = problem.memory.longs(problem.kernel.size());
    }

    @Override
    public boolean tighten() {
        for (int i = 0; i < problem.count(); i++) {
            pulls[problem.candidates[i]] = problem.pull(problem.candidates[i]);
        }
        return problem.limitByLoads(pulls, problem.goal.ceilings().of(problem.picksLeft()));
    }
}
