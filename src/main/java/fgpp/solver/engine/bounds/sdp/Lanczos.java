package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Estimates how much to raise a {@link Certificate}'s multipliers u, on a small tridiagonal model of its matrix. Too
 * little leaves no Cholesky factor or a huge w, and too much loosens the bound. It proves nothing.
 */
final class Lanczos {
    private static final int BISECTIONS = 24;
    private static final int LEAST_STEPS = 30;
    private static final int NODES_PER_STEP = 4;
    /** The model's smallest eigenvalue is above the true one, so it counts this many times. */
    private static final double SAFETY = 1.25;

    private final float[][] weights;
    private final float[] u;
    private final int n;
    private final float[] factors;
    private final float[] sums;
    private final Meter meter;

    Lanczos(float[][] weights, float[] u, int n, Meter meter) {
        this.weights = weights;
        this.u = u;
        this.meter = meter;
        this.n = n;
        factors = new float[Rows.padded(n + 1)];
        sums = new float[n];
    }

    /** {@code scale} is the size of a typical u. */
    double bestRaise(int signSum, double scale) {
        double[] alphas = new double[Math.min(n - 1, LEAST_STEPS + n / NODES_PER_STEP)];
        double[] betas = new double[alphas.length];
        double[] previous = new double[n];
        double[] current = new double[n];
        double[] next = new double[n];
        // All choices of picks are equally far from this centre.
        Arrays.fill(next, (double) signSum / n);
        double room = n - dot(next, next);
        multiply(next, current);
        // The noise keeps the start from vanishing, as it would on a regular graph.
        SplittableRandom random = new SplittableRandom(n);
        for (int i = 0; i < n; i++) {
            current[i] = (weights[n][i] - current[i]) / 2 + 1e-4 * scale * random.nextDouble();
        }
        double length = normalise(current);
        int steps = 0;
        for (double beta = 0; steps < alphas.length && (steps == 0 || beta > 1e-6 * scale); steps++) {
            multiply(current, next);
            alphas[steps] = dot(next, current);
            for (int i = 0; i < n; i++) {
                next[i] -= alphas[steps] * current[i] + beta * previous[i];
            }
            betas[steps] = beta;
            beta = normalise(next);
            double[] spare = previous;
            previous = current;
            current = next;
            next = spare;
        }
        double low = -SAFETY * smallestRoot(alphas, betas, steps);
        double high = low + 2 * length / Math.sqrt(room);
        for (int bisection = 0; bisection < BISECTIONS; bisection++) {
            double middle = (low + high) / 2;
            boolean tooLong = 4 * length * length * squaredSolution(alphas, betas, steps, middle) > room;
            low = tooLong ? middle : low;
            high = tooLong ? high : middle;
        }
        meter.charge(6L * BISECTIONS * steps);
        return high;
    }

    /** Multiplies by diag(u) - W. */
    private void multiply(double[] vector, double[] product) {
        for (int i = 0; i < n; i++) {
            factors[i] = (float) vector[i];
        }
        Arrays.fill(sums, 0);
        for (int block = 0; block < n; block += Rows.BLOCK) {
            Rows.add(sums, weights, factors, block, 0, n);
        }
        for (int i = 0; i < n; i++) {
            product[i] = u[i] * factors[i] - sums[i];
        }
        meter.charge(Rows.work(n / Rows.BLOCK, n) + 4L * n);
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    /** Removes the mean, scales to length 1, and returns the length before. */
    private double normalise(double[] vector) {
        double mean = 0;
        for (int i = 0; i < n; i++) {
            mean += vector[i] / n;
        }
        for (int i = 0; i < n; i++) {
            vector[i] -= mean;
        }
        double length = Math.sqrt(dot(vector, vector));
        for (int i = 0; i < n; i++) {
            vector[i] /= length;
        }
        return length;
    }

    /** The squared length of x in (T + raise) x = the first axis, as the slope of a continued fraction. */
    private static double squaredSolution(double[] alphas, double[] betas, int steps, double raise) {
        double pivot = alphas[steps - 1] + raise;
        double slope = 1;
        for (int i = steps - 2; i >= 0; i--) {
            double ratio = betas[i + 1] / pivot;
            slope = 1 + ratio * ratio * slope;
            pivot = alphas[i] + raise - betas[i + 1] * ratio;
        }
        return slope / (pivot * pivot);
    }

    /** Bisects for the largest shift below which the tridiagonal matrix has only positive pivots. */
    private static double smallestRoot(double[] alphas, double[] betas, int steps) {
        double low = Math.min(0, Arrays.stream(alphas).min().orElse(0))
                - 2 * Arrays.stream(betas).max().orElse(0);
        double high = 0;
        for (int bisection = 0; bisection < BISECTIONS; bisection++) {
            double middle = (low + high) / 2;
            double pivot = 1;
            for (int i = 0; i < steps && pivot > 0; i++) {
                pivot = alphas[i] - middle - betas[i] * betas[i] / pivot;
            }
            low = pivot > 0 ? middle : low;
            high = pivot > 0 ? high : middle;
        }
        return low;
    }
}
