package fgpp.problem.score;

import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;

/**
 * One search, as an algorithm sees it: choose k nodes under the constraints so that their score is largest.
 *
 * @param k at least the number of included nodes and at most the number that are not excluded
 * @param target stop at the first set with this score or more; {@link #OPTIMISE} asks for the best set
 */
public record Task(Units units, int k, long target, Constraints constraints, Referee referee) {
    public static final long OPTIMISE = Long.MAX_VALUE;

    /** A task with no referee, so that its scores are treated as exact. */
    public Task(Units units, int k, long target, Constraints constraints) {
        this(units, k, target, constraints, Referee.NONE);
    }

    public Graph graph() {
        return units.graph();
    }

    public boolean optimises() {
        return target == OPTIMISE;
    }
}
