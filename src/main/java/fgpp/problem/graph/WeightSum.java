package fgpp.problem.graph;

import java.math.BigDecimal;
import java.math.MathContext;

/** A sum of weights that is exact for short decimals, and keeps about twice a double's digits for other numbers. */
public final class WeightSum {
    /** The power of ten that makes every weight whole, or 0 if there is none. */
    private final double scale;

    private double sum;
    private double lost;

    /** A sum of any numbers. */
    public WeightSum() {
        this(0);
    }

    /** A sum of numbers that a power of ten makes whole, or of any numbers if that is 0. */
    public WeightSum(double scale) {
        this.scale = scale;
    }

    public void add(double weight) {
        accumulate(scale == 0 ? weight : Math.rint(weight * scale));
    }

    /** Adds a sum of the same scale. */
    public void add(WeightSum other) {
        accumulate(other.sum);
        lost += other.lost;
    }

    /** Knuth's two-sum, which finds the rounding error of an addition without a branch. */
    private void accumulate(double term) {
        double next = sum + term;
        double added = next - sum;
        lost += (sum - (next - added)) + (term - added);
        sum = next;
    }

    public double value() {
        return scale == 0 ? sum + lost : (sum + lost) / scale;
    }

    public BigDecimal exact() {
        BigDecimal total = new BigDecimal(sum).add(new BigDecimal(lost));
        return scale <= 1 ? total : total.divide(new BigDecimal(scale), MathContext.UNLIMITED);
    }
}
