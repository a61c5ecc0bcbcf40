package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;

/**
 * Proves a bound from any multipliers, good or bad.
 *
 * <p>Adding the slack of each triangle and inequality, times its multiplier, can only raise an allowed set's value, and adding u(1 - z^2)/2 for each
 * node changes nothing. Write z as its mean, which the number of picks fixes, plus a vector y that sums to 0. The sum is
 * then h + 2d'y - y'Ay. If A has a Cholesky factor L, and Lw = d, it equals h + |w|^2 - |L'y - w|^2, so h + |w|^2 is a
 * bound. If A has none, nothing is proved.
 *
 * <p>Fixing one sign bounds the last term from below, by Cauchy-Schwarz on that node's column of the inverse of L.
 *
 * <p><b>Rounding.</b> A Cholesky factorisation that completes is exact for a matrix within n * 2^-52 * trace of the
 * given one (Higham, Accuracy and Stability of Numerical Algorithms, chapter 10), and |y|^2 is at most n. For the sizes
 * used, {@link #MARGIN} of the sum of all magnitudes covers that, and all other rounding, many times over. A result
 * that is not a finite number proves nothing, and is never returned as a bound below infinity.
 */
final class Certificate {
    private static final double MARGIN = 1e-8;
    /** Counts among the magnitudes, so that the margin also covers what underflows. */
    private static final double LEAST_MAGNITUDE = 1e-100;

    /**
     * Row i, from 1 to n, stands for node i - 1. It holds that node's d and then its entries of A up to the diagonal,
     * and in the end its w and its column of L. The nodes are eliminated from the last to the first.
     */
    private final double[][] rows;

    private final double[] factors;
    private final double[] linear;
    private final double[] sums;
    private final Meter meter;
    private int n;
    private double mean;
    private double magnitude;
    private double bound = Double.POSITIVE_INFINITY;

    /** For problems of up to {@code capacity} nodes. */
    Certificate(int capacity, Memory memory, Meter meter) {
        this.meter = meter;
        rows = new double[capacity + 1][];
        Arrays.setAll(rows, i -> Tables.doubles(i + 1, memory));
        factors = Tables.doubles(capacity + 1, memory);
        linear = Tables.doubles(capacity + 1, memory);
        sums = Tables.doubles(capacity + 1, memory);
    }

    /**
     * No choice of picks that meets the inequalities is worth more than the result, which is a finite number or positive infinity.
     *
     * @param triangles their mean multipliers are used; those that are not positive count as 0
     * @param u one for each node
     */
    double prove(SignProblem problem, Triangles triangles, double[] u) {
        n = problem.size;
        mean = (double) problem.signSum / n;
        magnitude = LEAST_MAGNITUDE + problem.magnitude;
        double h = readWeights(problem, triangles);
        h += readInequalities(problem.inequalities);
        h += project(u);
        bound = Double.POSITIVE_INFINITY;
        if (factorise()) {
            double square = 0;
            for (int i = 1; i <= n; i++) {
                square += rows[i][0] * rows[i][0];
            }
            double proved = h + square + MARGIN * (magnitude + square);
            bound = Double.isFinite(proved) ? proved : Double.POSITIVE_INFINITY;
        }
        return bound;
    }

    /** Writes the weights W with the triangles' multipliers added, and returns the constant that goes with them. */
    private double readWeights(SignProblem problem, Triangles triangles) {
        for (int node = 0; node < n; node++) {
            System.arraycopy(problem.weights[node], 0, rows[node + 1], 1, node);
        }
        System.arraycopy(problem.weights[n], 0, linear, 1, n);
        double constant = problem.constant;
        for (int t = 0; t < triangles.count; t++) {
            double multiplier = triangles.means[t];
            if (multiplier > 0) {
                long key = triangles.keys[t];
                addWeight(Triangles.node(key, 0), Triangles.node(key, 1), multiplier);
                addWeight(Triangles.node(key, 0), Triangles.node(key, 2), Triangles.sign(key) * multiplier);
                addWeight(Triangles.node(key, 1), Triangles.node(key, 2), Triangles.sign(key) * multiplier);
                constant += multiplier;
                magnitude += 4 * multiplier;
            }
        }
        meter.charge(6L * triangles.count);
        return constant;
    }

    /** Adds the inequalities' slopes to the linear terms, and returns the constant that goes with them. */
    private double readInequalities(Inequalities inequalities) {
        double constant = 0;
        for (int row = 0; row < inequalities.count; row++) {
            double multiplier = inequalities.means[row];
            if (multiplier > 0) {
                for (int node = 0; node < n; node++) {
                    linear[node + 1] += multiplier * inequalities.slopes[row][node];
                }
                constant += multiplier * inequalities.constants[row];
                magnitude += multiplier * inequalities.magnitudes[row];
            }
        }
        return constant;
    }

    private void addWeight(int a, int b, double weight) {
        int later = Math.max(a, b);
        (later == n ? linear : rows[later + 1])[Math.min(a, b) + 1] += weight;
    }

    /**
     * Turns W into A and d, and returns what that adds to h. With M = (diag(u) - W) / 2, A is M with its row and column
     * means removed, plus a constant in every entry. Neither change alters y'My, since y sums to 0, and the constant
     * makes A regular.
     */
    private double project(double[] u) {
        double h = 0;
        double scale = LEAST_MAGNITUDE;
        double linearSum = 0;
        for (int i = 1; i <= n; i++) {
            double[] row = rows[i];
            row[i] = u[i - 1] / 2;
            double sum = row[i];
            for (int j = 1; j < i; j++) {
                row[j] *= -0.5;
                sum += row[j];
                sums[j] += row[j];
            }
            sums[i] = sum;
            h += row[i] + mean * linear[i];
            linearSum += linear[i];
            scale += Math.abs(u[i - 1]) / n;
        }
        double total = Arrays.stream(sums, 1, n + 1).sum();
        double meanSlope = (linearSum / 2 - mean * total) / n;
        double share = 1.0 / n;
        for (int i = 1; i <= n; i++) {
            double[] row = rows[i];
            double shift = (total / n + scale - sums[i]) / n;
            for (int j = 1; j <= i; j++) {
                row[j] += shift - sums[j] * share;
            }
            row[0] = linear[i] / 2 - mean * sums[i] - meanSlope;
            magnitude += Math.abs(row[i]) + scale;
        }
        meter.charge((long) n * n / 2);
        return h - mean * mean * total;
    }

    private boolean factorise() {
        for (int i = n; i > 0; i--) {
            double[] row = rows[i];
            for (int j = i + 1; j <= n; j++) {
                factors[j] = -rows[j][i];
            }
            int j = i + 1;
            for (; j + Rows.BLOCK <= n + 1; j += Rows.BLOCK) {
                Rows.add(row, rows, factors, j, 0, i + 1);
            }
            for (; j <= n; j++) {
                Rows.add(row, rows[j], factors[j], 0, i + 1);
            }
            if (!(row[i] > 0 && row[i] < Double.POSITIVE_INFINITY)) {
                return false;
            }
            double root = Math.sqrt(row[i]);
            for (int at = 0; at <= i; at++) {
                row[at] /= root;
            }
            meter.charge(Rows.work((n - i) / Rows.BLOCK + 3, 2 * i) + n);
        }
        return true;
    }

    /** After {@link #prove}. Each bound is a finite number or positive infinity. */
    SignSolver.Alternatives boundsIfFixed(int node) {
        if (bound == Double.POSITIVE_INFINITY) {
            return new SignSolver.Alternatives(bound, bound);
        }
        double[] column = sums;
        Arrays.fill(column, 0, node + 1, 0);
        column[node + 1] = 1;
        double length = 0;
        // The rows are added from the last on, so what gathers in place 0 is minus the column's product with w.
        for (int i = node + 1; i > 0; ) {
            int first = Math.max(1, i - Rows.BLOCK + 1);
            for (int j = i; j >= first; j--) {
                factors[j] = -column[j] / rows[j][j];
                length += factors[j] * factors[j];
                for (int at = first == 1 ? 0 : first; at < j; at++) {
                    column[at] += factors[j] * rows[j][at];
                }
            }
            if (first > 1) {
                Rows.add(column, rows, factors, first, 0, first);
            }
            i = first - 1;
        }
        meter.charge(Rows.work(node / Rows.BLOCK + 1, node) + 4L * node);
        double centre = mean - column[0];
        return new SignSolver.Alternatives(lowered(1 - centre, length), lowered(1 + centre, length));
    }

    private double lowered(double distance, double length) {
        double lowered = bound - (1 - MARGIN) * distance * distance / length;
        return Double.isFinite(lowered) ? lowered : bound;
    }
}
