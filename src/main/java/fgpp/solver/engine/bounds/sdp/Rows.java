package fgpp.solver.engine.bounds.sdp;

/**
 * The loops that nearly all of the bound's time goes to. The JIT turns them into vector instructions only in this form:
 * one index into separate arrays, no sum carried from step to step, and at most four rows at once. The Vector API
 * is no quicker on large models.
 */
final class Rows {
    /** The number of rows that one loop adds. */
    static final int BLOCK = 4;

    /** Added to what may otherwise shrink into the subnormal numbers, which are very slow. */
    static final float TINY = 1e-12f;

    private Rows() {}

    /** The least multiple of {@link #BLOCK} that is at least {@code count}. */
    static int padded(int count) {
        return (count + BLOCK - 1) / BLOCK * BLOCK;
    }

    /** Adds the four rows from {@code first} on, each times the factor of the same number, to a range of the sum. */
    static void add(float[] sum, float[][] rows, float[] factors, int first, int from, int to) {
        float[] r0 = rows[first];
        float[] r1 = rows[first + 1];
        float[] r2 = rows[first + 2];
        float[] r3 = rows[first + 3];
        float f0 = factors[first];
        float f1 = factors[first + 1];
        float f2 = factors[first + 2];
        float f3 = factors[first + 3];
        for (int at = from; at < to; at++) {
            float half = MultiplyAdd.of(f2, r2[at], MultiplyAdd.of(f3, r3[at], sum[at]));
            sum[at] = MultiplyAdd.of(f0, r0[at], MultiplyAdd.of(f1, r1[at], half));
        }
    }

    /** The same in double precision. */
    static void add(double[] sum, double[][] rows, double[] factors, int first, int from, int to) {
        double[] r0 = rows[first];
        double[] r1 = rows[first + 1];
        double[] r2 = rows[first + 2];
        double[] r3 = rows[first + 3];
        double f0 = factors[first];
        double f1 = factors[first + 1];
        double f2 = factors[first + 2];
        double f3 = factors[first + 3];
        for (int at = from; at < to; at++) {
            sum[at] += (f0 * r0[at] + f1 * r1[at]) + (f2 * r2[at] + f3 * r3[at]);
        }
    }

    static void add(double[] sum, double[] row, double factor, int from, int to) {
        for (int at = from; at < to; at++) {
            sum[at] += factor * row[at];
        }
    }

    static void add(float[] sum, float[] row, float factor, int count) {
        for (int at = 0; at < count; at++) {
            sum[at] += factor * row[at];
        }
    }

    static void addProducts(float[] sum, float[] a, float[] b, int count) {
        for (int at = 0; at < count; at++) {
            sum[at] += a[at] * b[at];
        }
    }

    /** This loop stays scalar, so it keeps four sums that need not wait for each other. */
    static float dot(float[] a, float[] b, int count) {
        float s0 = 0;
        float s1 = 0;
        float s2 = 0;
        float s3 = 0;
        int at = 0;
        for (; at < count - 3; at += 4) {
            s0 += a[at] * b[at];
            s1 += a[at + 1] * b[at + 1];
            s2 += a[at + 2] * b[at + 2];
            s3 += a[at + 3] * b[at + 3];
        }
        for (; at < count; at++) {
            s0 += a[at] * b[at];
        }
        return (s0 + s1) + (s2 + s3);
    }

    /** The work of {@code loops} loops over four rows of floats, of this mean length. Doubles count twice the length. */
    static long work(long loops, int length) {
        return loops * (length + 64) / 10;
    }
}
