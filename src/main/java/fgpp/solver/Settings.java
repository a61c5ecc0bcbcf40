package fgpp.solver;

import fgpp.problem.question.Algorithm;

/**
 * How to go about a question.
 *
 * @param topN the most groups to find, at least 1
 * @param timeLimitSeconds for all groups together
 * @param concurrency the most threads to search with, the calling one included
 * @param maxOverlap the most nodes that two groups of one size may share, included nodes aside
 * @param tolerance the gap at which a search may end without a proof
 */
public record Settings(
        Algorithm algorithm, int topN, double timeLimitSeconds, int concurrency, int maxOverlap, double tolerance) {
    public static final double DEFAULT_SECONDS = 10;
    public static final int DEFAULT_THREADS = 4;

    /** Asks for disjoint groups and for proofs. */
    public Settings(Algorithm algorithm, int topN, double timeLimitSeconds, int concurrency) {
        this(algorithm, topN, timeLimitSeconds, concurrency, 0, 0);
    }

    /** As many of the wanted threads as there are cores. */
    public static int threads(int wanted) {
        return Math.min(wanted, Runtime.getRuntime().availableProcessors());
    }
}
