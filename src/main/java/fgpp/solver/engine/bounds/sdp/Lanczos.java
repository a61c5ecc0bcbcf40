package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Estimates how much to raise a {@link Certificate}'s multipliers u, on a small tridiagonal model of its matrix. Too
 * little leaves no Cholesky factor or a huge w, and each unit costs half of the expected |y|^2. It proves nothing.
 */
final class Lanczos {
    private static final double SAFETY = 1.1;
    private static final int STEPS = 40;
    private static final int BISECTIONS = 24;

    private Lanczos() {}

    /** {@code slope} is the certificate's d, and {@code room} the |y|^2 of every choice of picks. */
    static double bestRaise(Pairs pairs, double[] weights, double[] u, double[] slope, double room, Meter meter) {
        int n = u.length;
        double[] alphas = new double[Math.min(n - 1, STEPS + n / 16)];
        double[] betas = new double[alphas.length];
        double[] previous = new double[n];
        double[] current = slope.clone();
        // The noise keeps the start from vanishing, as it would on a regular graph.
        SplittableRandom random = new SplittableRandom(n);
        Arrays.setAll(current, i -> slope[i] + 1e-4 * random.nextDouble());
        double[] next = new double[n];
        double length = normalise(current);
        int steps = 0;
        for (double beta = 0; steps < alphas.length && (steps == 0 || beta > 1e-9); steps++) {
            for (int i = 0; i < n; i++) {
                next[i] = u[i] * current[i] - beta * previous[i];
            }
            for (int pair = n; pair < pairs.count; pair++) {
                next[pairs.ends[2 * pair]] -= weights[pair] * current[pairs.ends[2 * pair + 1]];
                next[pairs.ends[2 * pair + 1]] -= weights[pair] * current[pairs.ends[2 * pair]];
            }
            for (int i = 0; i < n; i++) {
                alphas[steps] += next[i] * current[i];
            }
            for (int i = 0; i < n; i++) {
                next[i] -= alphas[steps] * current[i];
            }
            betas[steps] = beta;
            beta = normalise(next);
            double[] spare = previous;
            previous = current;
            current = next;
            next = spare;
            meter.charge(2L * pairs.count + 4L * n);
        }
        double low = -SAFETY * smallestRoot(alphas, betas, steps);
        double high = low + 2 * length / Math.sqrt(room);
        for (int bisection = 0; bisection < BISECTIONS; bisection++) {
            double middle = (low + high) / 2;
            boolean tooLong = 4 * length * length * squaredSolution(alphas, betas, steps, middle) > room;
            low = tooLong ? middle : low;
            high = tooLong ? high : middle;
        }
        return high;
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

    /** Removes the mean, scales to length 1, and returns the length before. */
    private static double normalise(double[] vector) {
        double mean = 0;
        for (double entry : vector) {
            mean += entry / vector.length;
        }
        double square = 0;
        for (double entry : vector) {
            square += (entry - mean) * (entry - mean);
        }
        double scale = 1 / Math.sqrt(square);
        for (int i = 0; i < vector.length; i++) {
            vector[i] = (vector[i] - mean) * scale;
        }
        return Math.sqrt(square);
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
