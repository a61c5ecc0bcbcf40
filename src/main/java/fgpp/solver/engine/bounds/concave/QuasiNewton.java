package fgpp.solver.engine.bounds.concave;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;

/** Minimises a smooth function by the limited-memory method of Broyden, Fletcher, Goldfarb and Shanno. */
final class QuasiNewton {
    private static final int HISTORY = 3;
    private static final double FIRST_STEP = 0.05;
    private static final double SHORTEST_STEP = 1e-4;

    private final Function function;
    private final Meter meter;
    private final double[] gradient;
    private final double[] trial;
    private final double[] trialGradient;
    private final double[] direction;

    /** The latest steps and their changes of the gradient, in a ring. They carry over from one call to the next. */
    private final double[][] steps = new double[HISTORY][];

    private final double[][] changes = new double[HISTORY][];
    private final double[] products = new double[HISTORY];
    private final double[] factors = new double[HISTORY];
    private double scale = FIRST_STEP;
    private int count;

    /** Returns the value at a point, and writes the gradient there. */
    interface Function {
        double at(double[] point, double[] gradient);
    }

    QuasiNewton(int length, Function function, Memory memory, Meter meter) {
        this.function = function;
        this.meter = meter;
        gradient = memory.doubles(length);
        trial = memory.doubles(length);
        trialGradient = memory.doubles(length);
        direction = memory.doubles(length);
        Arrays.setAll(steps, i -> memory.doubles(length));
        Arrays.setAll(changes, i -> memory.doubles(length));
    }

    /** Moves the point downhill, with about this many evaluations. */
    void minimise(double[] point, int evaluations) {
        double value = function.at(point, gradient);
        for (int used = 0; used < evaluations; ) {
            findDirection();
            double slope = dot(gradient, direction);
            double length = 1;
            while (true) {
                System.arraycopy(point, 0, trial, 0, point.length);
                add(trial, -length, direction);
                double reached = function.at(trial, trialGradient);
                used++;
                if (reached <= value - 1e-4 * length * slope) {
                    value = reached;
                    break;
                }
                length *= 0.3;
                if (length < SHORTEST_STEP) {
                    count = 0;
                    return;
                }
            }
            remember(point);
            System.arraycopy(trial, 0, point, 0, point.length);
            System.arraycopy(trialGradient, 0, gradient, 0, point.length);
            meter.charge((long) point.length * (HISTORY + 2) / 2);
        }
    }

    private void findDirection() {
        System.arraycopy(gradient, 0, direction, 0, gradient.length);
        int oldest = Math.max(0, count - HISTORY);
        for (int i = count - 1; i >= oldest; i--) {
            int at = i % HISTORY;
            factors[at] = dot(steps[at], direction) / products[at];
            add(direction, -factors[at], changes[at]);
        }
        for (int i = 0; i < direction.length; i++) {
            direction[i] *= scale;
        }
        for (int i = oldest; i < count; i++) {
            int at = i % HISTORY;
            add(direction, factors[at] - dot(changes[at], direction) / products[at], steps[at]);
        }
    }

    /** Keeps the step to the trial point. One along which the function does not bend upwards clears the history. */
    private void remember(double[] point) {
        int at = count % HISTORY;
        System.arraycopy(trial, 0, steps[at], 0, point.length);
        add(steps[at], -1, point);
        System.arraycopy(trialGradient, 0, changes[at], 0, point.length);
        add(changes[at], -1, gradient);
        products[at] = dot(steps[at], changes[at]);
        if (products[at] > 0) {
            scale = products[at] / dot(changes[at], changes[at]);
            count++;
        } else {
            scale *= 2;
            count = 0;
        }
    }

    private static void add(double[] sums, double factor, double[] values) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += factor * values[i];
        }
    }

    /** Four sums keep the processor busy. The length must be a multiple of 4. */
    private static double dot(double[] a, double[] b) {
        double first = 0;
        double second = 0;
        double third = 0;
        double fourth = 0;
        for (int i = 0; i < a.length; i += 4) {
            first += a[i] * b[i];
            second += a[i + 1] * b[i + 1];
            third += a[i + 2] * b[i + 2];
            fourth += a[i + 3] * b[i + 3];
        }
        return first + second + third + fourth;
    }
}
