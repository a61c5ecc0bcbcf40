package fgpp.problem.score;

/**
 * The scale for terms that are not short decimals. It rounds every term <em>up</em>, so a set's score is an upper limit
 * on its profit, and a bound on scores is a bound on profits however coarse the grid is. Zeros stay zero, no term changes
 * its sign, and neither does inner - 2 cut, on which the paper's algorithms rest.
 *
 * <p>A term in doubles is off by at most 2^-50 of its magnitude: half a unit in the last place for each of the weight and
 * the factor against their decimals, and for each product. A <em>plain</em> grid therefore adds 2^-49 of the magnitude
 * before it rounds.
 *
 * <p>A <em>fitted</em> grid has been chosen so that the usual terms fall on its points, and takes 2^-49 off instead, so
 * that they stay there. A score may then be short by d T, with d under 2^-48 and T the magnitude of the set's terms. T is
 * the profit plus twice the costs, and also twice the rewards less the profit, so {@link #limit} makes up for it with 2^-48
 * of the score and with the slack.
 *
 * @param scale the score of a profit of 1
 * @param cap no cost is counted as larger. That only raises scores, so they stay upper limits
 * @param slack the profit that {@link #limit} adds for a fitted grid's shortfall; 0 on a plain grid
 */
public record Grid(Profits profits, double scale, double cap, boolean fitted, double slack) implements Scale {
    private static final double MARGIN = 0x1p-49;

    /** Leaves room for rounding every term up. */
    private static final double ROOM = 0.999 * Scoring.CAPACITY;

    private static final double FINEST = 0x1p1000;

    /** The finest plain grid for terms that, after the cap, have this {@linkplain Scoring#CAPACITY mass}. */
    public static Grid of(Profits profits, double mass, double cap) {
        return new Grid(profits, Math.min(FINEST, ROOM / mass), cap, false, 0);
    }

    /**
     * A fitted grid.
     *
     * @param newScale at most this grid's
     * @param lesserSide a limit on any set's rewards, or on any set's costs
     */
    public Grid fittedTo(double newScale, double lesserSide) {
        return new Grid(profits, newScale, cap, true, 4 * MARGIN * lesserSide);
    }

    /**
     * An inner term after the cap. Where cuts count, it may cost as much as two of them, so that the pair term keeps
     * its sign. That term is inner - 2 cut.
     */
    public static double innerTerm(Profits profits, double weight, double cap) {
        return capped(profits.inner() * weight, profits.cut() == 0 ? cap : 2 * cap);
    }

    /** A cut or node term after the cap. */
    public static double capped(double term, double cap) {
        return term < -cap ? -cap : term;
    }

    @Override
    public long inner(double weight) {
        long inner = round(innerTerm(profits, weight, cap));
        // Rounding up can lift twice the cut term above the inner term, but never the other way round.
        boolean attracts = profits.inner() * weight >= 2 * (profits.cut() * weight);
        return attracts ? Math.max(inner, 2 * cut(weight)) : inner;
    }

    @Override
    public long cut(double weight) {
        return profits.cut() == 0 ? 0 : round(capped(profits.cut() * weight, cap));
    }

    @Override
    public long node(double weight) {
        return round(capped(profits.node() * weight, cap));
    }

    /** What a term scores. */
    public long round(double term) {
        double up = fitted ? -MARGIN : MARGIN;
        double scaled = term * scale;
        long score = (long) Math.ceil(scaled + Math.abs(scaled) * up);
        // Only a term that no set can have is ever out of range.
        return score == 0 && term > 0 ? 1 : Math.max(-Scoring.BEYOND, Math.min(Scoring.BEYOND, score));
    }

    @Override
    public double innerFactor() {
        return profits.inner() * scale;
    }

    @Override
    public double cutFactor() {
        return profits.cut() * scale;
    }

    /** No set of this score or less has a greater profit. */
    public double limit(long score) {
        double profit = score / scale;
        return profit + Math.abs(profit) * (2 * MARGIN) + slack;
    }

    /**
     * A score up to which no set's profit is above {@code profit}, clamped to about {@link Scoring#BEYOND} either side of 0.
     */
    public long scoreWithin(double profit) {
        double scaled = Math.max(-(double) Scoring.BEYOND, Math.min((double) Scoring.BEYOND, (profit - slack) * scale));
        long score = (long) Math.floor(scaled - Math.abs(scaled) * (4 * MARGIN));
        // The product may have underflowed to 0.
        return score == 0 && profit < slack ? -1 : score;
    }

    @Override
    public double objectiveOf(long score) {
        return profits.objectiveOf(limit(score));
    }

    @Override
    public long target(double p) {
        return scoreWithin(Math.nextDown(profits.profitOf(p))) + 1;
    }
}
