package fgpp.solver.engine.constraints;

import fgpp.problem.Decimals;
import fgpp.solver.engine.model.LinearRow;
import java.math.BigDecimal;
import java.util.Arrays;

/**
 * The amounts of the chosen ones among {@code nodes} sum to at most {@code limit}, read as their shortest decimals.
 *
 * @param amounts none is 0
 */
@SuppressWarnings("ArrayRecordComponent")
public record Inequality(int[] nodes, double[] amounts, BigDecimal limit) {
    /** What {@link #onGrid} may take off one amount or add to the limit, in units of its grid. */
    static final long ROUNDING = 3;

    /** On the grid, the limit or the largest sum of a set is about 2 to this power. */
    static final int BITS = 50;

    Inequality raisedBy(double more) {
        return new Inequality(nodes, amounts, limit.add(Decimals.shortest(more)));
    }

    /** The opposite inequality, that the sum is at least the limit, written with both sides negated. */
    Inequality reversed() {
        return new Inequality(
                nodes, Arrays.stream(amounts).map(amount -> -amount).toArray(), limit.negate());
    }

    /** The same condition on the nodes left out: their amounts sum to at least the total less the limit. */
    Inequality complement() {
        BigDecimal total = Arrays.stream(amounts).mapToObj(Decimals::shortest).reduce(BigDecimal.ZERO, BigDecimal::add);
        return new Inequality(nodes, amounts, total.subtract(limit)).reversed();
    }

    /**
     * A row in whole numbers that every set of k nodes meets if it meets this one, with sums within 2^53.
     *
     * <p>Amounts are rounded down and the limit up, so no allowed set is lost. Huge amounts would make the grid coarse,
     * so they are clamped first. A negative amount so large that every set with it meets the limit is raised to one for
     * which that still holds. A positive amount so large that every set with it breaks the limit is lowered likewise.
     */
    LinearRow onGrid(int k) {
        double rough = Math.max(-1e300, Math.min(1e300, limit.doubleValue()));
        double largest = Math.max(0, Arrays.stream(amounts).max().orElse(0));
        double least = Math.min(0, Arrays.stream(amounts).min().orElse(0));
        double low = Math.max(least, -2 * (Math.abs(rough) + k * largest));
        double leastPositive =
                Arrays.stream(amounts).filter(amount -> amount > 0).min().orElse(0);
        double high = Math.min(largest, Math.max(leastPositive, 2 * (Math.abs(rough) - k * low)));
        int shift = BITS - Math.getExponent(Math.max(Math.abs(rough), (k + 1.0) * Math.max(high, -low)));
        long[] units = new long[amounts.length];
        for (int i = 0; i < units.length; i++) {
            long below = (long) Math.floor(Math.scalb(Math.max(low, Math.min(high, amounts[i])), shift)) - 1;
            units[i] = amounts[i] > 0 ? Math.max(0, below) : below;
        }
        return new LinearRow(nodes, units, (long) Math.floor(Math.scalb(rough, shift)) + 1);
    }
}
