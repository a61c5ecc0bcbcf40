package fgpp.problem.score;

import fgpp.problem.graph.Weights;
import fgpp.problem.question.PairObjective;

/**
 * The objective as a <em>profit</em>: a floating-point number to maximise. A factor times a weight is a <em>term</em>; a
 * positive one is a <em>reward</em> and a negative one a <em>cost</em>.
 *
 * <p>All factors are scaled by one power of two, so that a sum of terms cannot overflow, and no term underflows unless
 * it is far too small for a double to show in the objective.
 *
 * @param sign 1 to maximise the objective, -1 to minimise it
 * @param shift the binary logarithm of the scaling
 */
public record Profits(double inner, double cut, double node, int sign, int shift) {
    /** The largest factor's exponent. Weights are below 2^333, and there are fewer than 2^32 of them. */
    private static final int EXPONENT = 600;

    /** A factor whose weights are all 0 becomes 0 itself. */
    static Profits of(PairObjective objective, Weights edges, Weights nodes) {
        double alpha1 = edges.total() == 0 ? 0 : objective.alpha1();
        double alpha2 = edges.total() == 0 ? 0 : objective.alpha2();
        double factor = nodes.total() == 0 ? 0 : objective.nodeWeightFactor();
        double largest = Math.max(Math.abs(factor), Math.max(Math.abs(alpha1), Math.abs(alpha2)));
        int shift = largest == 0 ? 0 : EXPONENT - Math.getExponent(largest);
        int sign = objective.sign();
        return new Profits(
                Math.scalb(sign * alpha1, shift),
                Math.scalb(sign * alpha2, shift),
                Math.scalb(sign * factor, shift),
                sign,
                shift);
    }

    /** The same profits with other factors for the edges. */
    public Profits withEdgeFactors(double newInner, double newCut) {
        return new Profits(newInner, newCut, node, sign, shift);
    }

    /** The objective that a profit stands for. It is never a negative zero. */
    public double objectiveOf(double profit) {
        return sign * Math.scalb(profit, -shift) + 0.0;
    }

    /** The profit that an objective stands for. It is infinite for an objective that is far beyond every set's. */
    public double profitOf(double objective) {
        return Math.scalb(sign * objective, shift);
    }
}
