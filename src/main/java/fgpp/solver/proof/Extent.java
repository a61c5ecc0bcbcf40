package fgpp.solver.proof;

/**
 * How large the terms of a run are, as gains.
 *
 * @param rewards no set's rewards add up to more
 * @param largestCost after the cap
 */
record Extent(double rewards, double largestReward, double largestCost) {
    /** A lower cap is worth a fresh start if it is lower by this factor. */
    private static final double MUCH_LOWER = 1024;

    /** The least cap that is still a cost on any grid. */
    private static final double LEAST_CAP = 0x1p-900;

    double largest() {
        return Math.max(largestReward, largestCost);
    }

    /** A cost that puts any set clearly below {@code floor}, whatever its rewards are. */
    static double cap(double rewards, double floor) {
        return Math.max(LEAST_CAP, (rewards - floor) * (1 + 0x1p-6) + rewards * 0x1p-20);
    }

    /** Whether the costs could be capped much lower for sets that must exceed {@code floor}. */
    boolean overstatesCosts(double floor) {
        return MUCH_LOWER * cap(rewards, floor) < largestCost;
    }
}
