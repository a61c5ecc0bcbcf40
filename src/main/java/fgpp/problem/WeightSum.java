package fgpp.problem;

import java.math.BigDecimal;
import java.math.MathContext;

/** A sum of weights that is exact for short decimals, and compensated (Neumaier) for other numbers. */
final class WeightSum {
    /** The power of ten that makes every weight whole, or 0 if there is none. */
    private final double scale;

    private double sum;
    private double lost;

    WeightSum(double scale) {
        this.scale = scale;
    }

    void add(double weight) {
        accumulate(scale == 0 ? weight : Math.rint(weight * scale));
    }

    void add(WeightSum other) {
        accumulate(other.sum);
        accumulate(other.lost);
    }

    private void accumulate(double term) {
        double next = sum + term;
        lost += Math.abs(sum) >= Math.abs(term) ? (sum - next) + term : (term - next) + sum;
        sum = next;
    }

    double value() {
        return scale == 0 ? sum + lost : (sum + lost) / scale;
    }

    BigDecimal exact() {
        BigDecimal total = new BigDecimal(sum).add(new BigDecimal(lost));
        return scale == 0 ? total : total.divide(new BigDecimal(scale), MathContext.DECIMAL128);
    }
}
