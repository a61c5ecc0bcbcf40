package fgpp.solver.proof;

/**
 * How large the terms of a run are, as profits. A <em>reward</em> is a positive term, and a <em>cost</em> a negative one.
 *
 * @param rewards no set's rewards add up to more
 * @param largestCost the absolute value of the largest cost, after the cap
 */
record TermLimits(double rewards, double largestReward, double largestCost) {
    /** A lower cap is worth a fresh start if it is lower by this factor. */
    private static final double MUCH_LOWER = 1024;

    /** The least cap that is still a cost on any grid. */
    private static final double LEAST_CAP = 0x1p-900;

    double largest() {
        return Math.max(largestReward, largestCost);
    }

    /**
     * A cap on costs. It is a little more than {@code rewards - toBeat}, so a set that has a capped cost still scores
     * clearly below the profit to beat.
     */
    static double cap(double rewards, double toBeat) {
        return Math.max(LEAST_CAP, (rewards - toBeat) * (1 + 0x1p-6) + rewards * 0x1p-20);
    }

    /** Whether the costs could be capped much lower for sets that must exceed {@code toBeat}. */
    boolean overstatesCosts(double toBeat) {
        return MUCH_LOWER * cap(rewards, toBeat) < largestCost;
    }
}
