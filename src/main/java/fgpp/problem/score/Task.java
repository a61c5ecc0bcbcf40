package fgpp.problem.score;

import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;

/**
 * One search, as an algorithm sees it: choose k nodes under the constraints so that their score is largest.
 *
 * @param k at least the number of included nodes and at most the number that are not excluded
 * @param target stop at the first set with this score or more; {@link #OPTIMISE} asks for the best set
 */
public record Task(Scoring scoring, int k, long target, Constraints constraints, Callback callback) {
    public static final long OPTIMISE = Long.MAX_VALUE;

    /** A task with no callback, so that its scores are treated as exact. */
    public Task(Scoring scoring, int k, long target, Constraints constraints) {
        this(scoring, k, target, constraints, Callback.NONE);
    }

    public Graph graph() {
        return scoring.graph();
    }

    public boolean optimises() {
        return target == OPTIMISE;
    }
}
