package fgpp.solver.proof;

import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Ending;
import fgpp.problem.question.Group;
import fgpp.problem.question.Status;
import org.jspecify.annotations.Nullable;

/** What a search has established: a {@link Group} without its place among the others. */
public record Verdict(
        Status status, @Nullable ChosenSet chosen, @Nullable Double bound, Ending ending, int kBound) {
    /** The verdict of a search that prefers no size. */
    public Verdict(Status status, @Nullable ChosenSet chosen, @Nullable Double bound, Ending ending) {
        this(status, chosen, bound, ending, Group.NO_SIZE);
    }

    /** No set meets the constraints. */
    public static final Verdict NO_SET = new Verdict(Status.INFEASIBLE, null, null, Ending.SETTLED);

    /** Time ran out before a search could begin. */
    public static Verdict unsearched(@Nullable Double bound) {
        return new Verdict(Status.UNKNOWN, null, bound, Ending.TIME);
    }

    /** {@code asked} is the size asked for, or {@link Group#NO_SIZE} if the call chooses it. */
    public Group group(int asked, int rank, String algorithm) {
        int k = chosen == null ? asked : chosen.size();
        return new Group(k, rank, status, chosen, bound, algorithm, ending, kBound == Group.NO_SIZE ? k : kBound);
    }
}
