package fgpp.problem.score;

/**
 * The scale for terms that are not short decimals. It rounds every term <em>up</em>, so a set's score is an upper limit
 * on its gain, and a bound on scores is a bound on gains however coarse the grid is. Zeros stay zero, no term changes
 * its sign, and neither does inner - 2 cut, on which the paper's algorithms rest.
 *
 * <p>A term in doubles is off by at most 2^-50 of its size: half a unit in the last place for each of the weight and
 * the factor against their decimals, and for each product. A <em>plain</em> grid therefore adds 2^-49 of the size
 * before it rounds.
 *
 * <p>A <em>fitted</em> grid has been chosen so that the usual terms fall on its points, and takes 2^-49 off instead, so
 * that they stay there. A score may then be short by d T, with d under 2^-48 and T the size of the set's terms. T is
 * the gain plus twice the costs, and also twice the rewards less the gain, so {@link #limit} makes up for it with 2^-48
 * of the score and with the slack.
 *
 * @param scale the score of a gain of 1
 * @param cap no cost is counted as larger. That only raises scores, so they stay upper limits
 * @param slack the gain that {@link #limit} adds for a fitted grid's shortfall; 0 on a plain grid
 */
public record Grid(Gains gains, double scale, double cap, boolean fitted, double slack) implements Scale {
    private static final double MARGIN = 0x1p-49;

    /** Leaves room for rounding every term up. */
    private static final double ROOM = 0.999 * Units.CAPACITY;

    private static final double FINEST = 0x1p1000;

    /** The finest plain grid for terms that, after the cap, have this {@linkplain Units#CAPACITY mass}. */
    public static Grid of(Gains gains, double mass, double cap) {
        return new Grid(gains, Math.min(FINEST, ROOM / mass), cap, false, 0);
    }

    /**
     * A fitted grid.
     *
     * @param newScale at most this grid's
     * @param lesserSide a limit on any set's rewards, or on any set's costs
     */
    public Grid fittedTo(double newScale, double lesserSide) {
        return new Grid(gains, newScale, cap, true, 4 * MARGIN * lesserSide);
    }

    /**
     * An inner term after the cap. Where cuts count, it may cost as much as two of them, so that the pair term keeps
     * its sign. That term is inner - 2 cut.
     */
    public static double innerTerm(Gains gains, double weight, double cap) {
        return capped(gains.inner() * weight, gains.cut() == 0 ? cap : 2 * cap);
    }

    /** A cut or node term after the cap. */
    public static double capped(double term, double cap) {
        return term < -cap ? -cap : term;
    }

    @Override
    public long inner(double weight) {
        long inner = round(innerTerm(gains, weight, cap));
        // Rounding up can lift twice the cut term above the inner term, but never the other way round.
        boolean attracts = gains.inner() * weight >= 2 * (gains.cut() * weight);
        return attracts ? Math.max(inner, 2 * cut(weight)) : inner;
    }

    @Override
    public long cut(double weight) {
        return gains.cut() == 0 ? 0 : round(capped(gains.cut() * weight, cap));
    }

    @Override
    public long node(double weight) {
        return round(capped(gains.node() * weight, cap));
    }

    /** What a term scores. */
    public long round(double term) {
        double up = fitted ? -MARGIN : MARGIN;
        double scaled = term * scale;
        long score = (long) Math.ceil(scaled + Math.abs(scaled) * up);
        // Only a term that no set can have is ever out of range.
        return score == 0 && term > 0 ? 1 : Math.max(-Units.BEYOND, Math.min(Units.BEYOND, score));
    }

    @Override
    public double innerFactor() {
        return gains.inner() * scale;
    }

    @Override
    public double cutFactor() {
        return gains.cut() * scale;
    }

    /** No set of this score or less has a greater gain. */
    public double limit(long score) {
        double gain = score / scale;
        return gain + Math.abs(gain) * (2 * MARGIN) + slack;
    }

    /**
     * A score up to which no set's gain is above {@code gain}, clamped to about {@link Units#BEYOND} either side of 0.
     */
    public long scoreWithin(double gain) {
        double scaled = Math.max(-(double) Units.BEYOND, Math.min((double) Units.BEYOND, (gain - slack) * scale));
        long score = (long) Math.floor(scaled - Math.abs(scaled) * (4 * MARGIN));
        // The product may have underflowed to 0.
        return score == 0 && gain < slack ? -1 : score;
    }

    @Override
    public double objectiveOf(long score) {
        return gains.objectiveOf(limit(score));
    }

    @Override
    public long target(double p) {
        return scoreWithin(Math.nextDown(gains.gainOf(p))) + 1;
    }
}
