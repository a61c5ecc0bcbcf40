package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;

/**
 * Proves a bound from any multipliers, good or bad.
 *
 * <p>Adding each triangle's slack times its multiplier can only raise a set's value, and adding u(1 - z^2)/2 for each
 * node changes nothing. Write z as its mean, which the number of picks fixes, plus a vector y that sums to 0. The sum is
 * then h + 2d'y - y'Ay. If A has a Cholesky factor L, and Lw = d, it equals h + |w|^2 - |L'y - w|^2, so h + |w|^2 is a
 * bound. If A has none, all u are raised until it does.
 *
 * <p>Fixing one sign bounds the last term from below, by Cauchy-Schwarz on that node's column of the inverse of L.
 *
 * <p><b>Rounding.</b> A Cholesky factorisation that completes is exact for a matrix within n * 2^-52 * trace of the
 * given one (Higham, Accuracy and Stability of Numerical Algorithms, chapter 10), and |y|^2 is at most n. For the sizes
 * used, {@link #MARGIN} of the sum of all magnitudes covers that, and all other rounding, many times over.
 */
final class Certificate {
    private static final double MARGIN = 1e-8;
    private static final int MOST_RAISES = 8;

    /** Row i holds L's column i from the diagonal on, and then w(i). */
    private final double[][] factor;

    private final Meter meter;
    private int n;
    private double mean;
    private double[] weights = new double[0];
    private double[] diagonal = new double[0];
    private double constant;
    private double magnitude;
    private double bound;

    /** For problems of up to {@code size} nodes. */
    Certificate(int size, Memory memory, Meter meter) {
        this.meter = meter;
        memory.reserve(8L * size * (size + 1));
        factor = new double[size][size + 1];
    }

    /** No choice of picks is worth more than the result, which may be infinite. */
    double prove(Relaxation relaxation) {
        readMultipliers(relaxation);
        double scale = 1e-6 + Arrays.stream(diagonal).map(Math::abs).sum() / n;
        double room = n * (1 - mean * mean);
        double raise = 2e-4 * scale
                + Lanczos.bestRaise(relaxation.pairs, weights, diagonal, slope(relaxation.pairs), room, meter);
        for (int tries = 0; tries < MOST_RAISES; tries++) {
            double h = fill(relaxation.pairs, raise, scale);
            double trace = 0;
            for (int i = 0; i < n; i++) {
                trace += factor[i][i];
            }
            if (factorise()) {
                double square = 0;
                for (int i = 0; i < n; i++) {
                    square += factor[i][n] * factor[i][n];
                }
                bound = h + square + MARGIN * (magnitude + trace + square + n * (scale + raise));
                return Double.isNaN(bound) ? Double.POSITIVE_INFINITY : bound;
            }
            raise = 1.5 * raise + 1e-3 * scale * (1 << tries);
        }
        bound = Double.POSITIVE_INFINITY;
        return bound;
    }

    private void readMultipliers(Relaxation relaxation) {
        SignProblem problem = relaxation.problem;
        n = problem.size;
        mean = (double) problem.signSum / n;
        weights = Arrays.copyOf(problem.weights.toDoubleArray(), relaxation.pairs.count);
        constant = problem.constant;
        magnitude = Math.abs(constant) + Arrays.stream(weights).map(Math::abs).sum();
        for (int t = 0; t < relaxation.meanMultipliers.length; t++) {
            double multiplier = Math.max(0, relaxation.meanMultipliers[t]);
            constant += multiplier;
            magnitude += 4 * multiplier;
            for (int side = 0; side < 3; side++) {
                weights[relaxation.pairs.sides[3 * t + side]] += relaxation.triangles.sign(t, side) * multiplier;
            }
        }
        diagonal = new double[n];
        Arrays.setAll(diagonal, node -> relaxation.meanPulls[node]);
    }

    /** The vector d before its mean is removed. Raising all u alike changes only that mean. */
    private double[] slope(Pairs pairs) {
        double[] slope = new double[n];
        Arrays.setAll(slope, i -> (weights[i] - mean * diagonal[i]) / 2);
        for (int at = 2 * n; at < 2 * pairs.count; at++) {
            slope[pairs.ends[at]] += mean * weights[at / 2] / 2;
        }
        return slope;
    }

    /**
     * Writes A and d, and returns h. With M = (diag(u) - W) / 2, A is M with its row and column means removed, plus a
     * constant in every entry. Neither change alters y'My, since y sums to 0, and the constant makes A regular.
     */
    private double fill(Pairs pairs, double raise, double scale) {
        double[] rowSums = new double[n];
        double h = constant;
        for (int i = 0; i < n; i++) {
            Arrays.fill(factor[i], i, n, 0);
            factor[i][i] = (diagonal[i] + raise) / 2;
            rowSums[i] = factor[i][i];
            h += factor[i][i] + mean * weights[i];
        }
        for (int pair = n; pair < pairs.count; pair++) {
            int a = pairs.ends[2 * pair];
            int b = pairs.ends[2 * pair + 1];
            factor[Math.min(a, b)][Math.max(a, b)] = -weights[pair] / 2;
            rowSums[a] -= weights[pair] / 2;
            rowSums[b] -= weights[pair] / 2;
        }
        double total = Arrays.stream(rowSums).sum();
        double meanSlope = (Arrays.stream(weights, 0, n).sum() / 2 - mean * total) / n;
        for (int i = 0; i < n; i++) {
            double[] row = factor[i];
            double shift = total / n / n + 10 * scale / n - rowSums[i] / n;
            double share = 1.0 / n;
            for (int j = i; j < n; j++) {
                row[j] += shift - rowSums[j] * share;
            }
            row[n] = weights[i] / 2 - mean * rowSums[i] - meanSlope;
        }
        meter.charge((long) n * n / 2 + 4L * pairs.count);
        return h - mean * mean * total;
    }

    private boolean factorise() {
        for (int i = 0; i < n; i++) {
            double[] row = factor[i];
            int j = 0;
            for (; j + 1 < i; j += 2) {
                subtract(row, factor[j], factor[j][i], factor[j + 1], factor[j + 1][i], i, n + 1);
            }
            if (j < i) {
                subtract(row, factor[j], factor[j][i], factor[j], 0, i, n + 1);
            }
            if (!(row[i] > 0)) {
                return false;
            }
            double root = Math.sqrt(row[i]);
            for (int at = i; at <= n; at++) {
                row[at] /= root;
            }
            meter.charge((long) i * (n - i + 24) / 6);
        }
        return true;
    }

    /** Two rows at once, in a loop that the compiler vectorises. */
    private static void subtract(double[] row, double[] first, double a, double[] second, double b, int from, int to) {
        for (int at = from; at < to; at++) {
            row[at] -= a * first[at] + b * second[at];
        }
    }

    /** After a finite {@link #prove}. */
    SignSolver.Alternatives boundsIfFixed(int node) {
        double[] column = new double[n];
        column[node] = 1;
        double length = 0;
        double centre = mean;
        for (int i = node; i < n; i++) {
            double entry = column[i] / factor[i][i];
            length += entry * entry;
            centre += entry * factor[i][n];
            subtract(column, factor[i], entry, factor[i], 0, i + 1, n);
        }
        meter.charge((long) (n - node) * (n - node + 40) / 8);
        return new SignSolver.Alternatives(
                bound - (1 - centre) * (1 - centre) / length, bound - (1 + centre) * (1 + centre) / length);
    }
}
