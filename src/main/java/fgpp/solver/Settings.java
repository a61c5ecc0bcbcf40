package fgpp.solver;

import fgpp.problem.Algorithm;

/**
 * How to go about a question.
 *
 * @param topN the most groups to find, at least 1
 * @param timeLimitSeconds for all groups together
 * @param concurrency the most threads to search with, the calling one included
 */
public record Settings(Algorithm algorithm, int topN, double timeLimitSeconds, int concurrency) {
    public static final double DEFAULT_SECONDS = 10;
    public static final int DEFAULT_THREADS = 4;

    /** As many of the wanted threads as there are cores. */
    public static int threads(int wanted) {
        return Math.min(wanted, Runtime.getRuntime().availableProcessors());
    }
}
