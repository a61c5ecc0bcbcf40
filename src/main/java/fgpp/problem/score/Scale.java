package fgpp.problem.score;

/** Turns weights into the whole-number terms of a score, and scores back into objectives. */
sealed interface Scale permits ExactScale, Grid {
    /** What an edge of this weight scores with both ends in the set. */
    long inner(double weight);

    /** What an edge of this weight scores when it is cut. */
    long cut(double weight);

    /** What a node's own weight scores. */
    long node(double weight);

    /** What a weight of 1 would score as an inner edge, before any rounding. */
    double innerFactor();

    /** The same for a cut edge. */
    double cutFactor();

    /** The objective that a score stands for. No set of that score has a better one. */
    double objectiveOf(long score);

    /**
     * A lower limit on the score of every set that reaches p, clamped to about {@link Scoring#BEYOND} either side of 0.
     */
    long target(double p);
}
