package fgpp.solver.sites;

import fgpp.solver.engine.model.Model;
import java.math.BigDecimal;
import java.math.RoundingMode;

/**
 * Turns profits into whole values, for the sets that matter to one round of a search. Rewards are rounded up and costs
 * down, so a value can only overrate its set. Exact terms are not rounded at all.
 *
 * <p>The <em>span</em> is at least the sum of the rewards that a set can earn, plus the magnitude of the least profit that
 * matters. A set that pays a cost above twice the span thus falls below {@link #floor}, and such costs are lowered to
 * the {@link #cap}. That keeps the grid fine beside huge costs.
 */
final class Grid {
    /** Covers the rounding of a product, and of a path that was added up from its other end. */
    private static final double SLACK = 0x1p-46;

    /** Running sums stop at this value, which is far below every floor. */
    static final long LEAST = -Model.RANGE;

    final Terms terms;
    final double span;

    /** The least difference between two values; a power of two. */
    final long granularity;

    final long floor;
    final long cap;

    private final int shift;
    private final BigDecimal unit;

    /** {@code spareBits} leaves room for sums of that many more bits than the span. */
    Grid(Terms terms, double span, int spareBits) {
        this.terms = terms;
        this.span = span;
        double units = span / terms.unit.doubleValue() * (1 + 1e-6);
        int fitting = Math.getExponent(Terms.CAPACITY)
                - 1
                - spareBits
                - Math.getExponent(Math.max(units, terms.exact ? 1 : Double.MIN_NORMAL));
        shift = terms.exact ? Math.max(0, fitting) : fitting;
        granularity = terms.exact ? 1L << shift : 1;
        BigDecimal power = BigDecimal.valueOf(2).pow(Math.abs(shift));
        unit = shift < 0 ? terms.unit.multiply(power) : terms.unit.divide(power);
        long scaled =
                (long) Math.min(Math.scalb(units, shift), Terms.CAPACITY * (1 + 1e-5)) + granularity & -granularity;
        floor = -scaled;
        cap = 2 * scaled + granularity;
    }

    BigDecimal profitOf(long value) {
        return unit.multiply(BigDecimal.valueOf(value));
    }

    /** The largest value that a set can have without passing a profit. */
    long atMost(BigDecimal profit) {
        return valueOf(profit, RoundingMode.FLOOR) & -granularity;
    }

    long atLeast(BigDecimal profit) {
        return valueOf(profit, RoundingMode.CEILING) + granularity - 1 & -granularity;
    }

    private long valueOf(BigDecimal profit, RoundingMode rounding) {
        BigDecimal range = BigDecimal.valueOf(Model.RANGE);
        return profit.divide(unit, 0, rounding).min(range).max(range.negate()).longValue();
    }

    long nodeTerm(int node) {
        double term = terms.exact
                ? (double) terms.wholeNodeTerm(node) * granularity
                : Math.scalb(terms.nodeTerm(node), shift);
        if (Math.abs(term) >= cap) {
            // The span covers the rewards of every allowed set, so no such set has a site with a reward this large.
            return term < 0 ? -cap : 0;
        }
        return terms.exact ? terms.wholeNodeTerm(node) * granularity : roundedUp(term, terms.nodeTerm(node) > 0);
    }

    /** What a target pays for each whole distance, where that is a whole number: for coverage, and for exact terms. */
    long wholeWeight(int target) {
        if (terms.exact) {
            return (double) terms.wholeWeight(target) * granularity >= cap
                    ? cap
                    : terms.wholeWeight(target) * granularity;
        }
        return Math.min(cap, roundedUp(Math.scalb(terms.weight(target), shift), true));
    }

    /** What a target pays for each unit of distance where that is not whole, lowered by the slack. */
    double weight(int target) {
        return Math.min(Double.MAX_VALUE, Math.scalb(terms.weight(target), shift)) * (1 - SLACK);
    }

    private static long roundedUp(double term, boolean positive) {
        return Math.max(positive ? 1 : LEAST, (long) Math.ceil(term + SLACK * Math.abs(term)));
    }
}
