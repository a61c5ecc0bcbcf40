package fgpp.solver.proof;

import fgpp.problem.ChosenSet;
import fgpp.problem.Ending;
import fgpp.problem.Group;
import fgpp.problem.Status;
import org.jspecify.annotations.Nullable;

/** What a search has established: a {@link Group} without its place among the others. */
public record Verdict(
        Status status, @Nullable ChosenSet chosen, @Nullable Double bound, Ending ending) {
    /** No set meets the constraints. */
    public static final Verdict NO_SET = new Verdict(Status.INFEASIBLE, null, null, Ending.SETTLED);

    /** Time ran out before a search could begin. */
    public static Verdict unsearched(@Nullable Double bound) {
        return new Verdict(Status.UNKNOWN, null, bound, Ending.TIME);
    }

    public Group group(int k, int rank, String algorithm) {
        return new Group(k, rank, status, chosen, bound, algorithm, ending);
    }
}
