package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Rounds a relaxation: picks the vectors that point most in a random direction near the reference, as Goemans and Williamson
 * do, and improves the picks by swaps. The signs alone say little where a set and its complement are about equally good.
 */
final class Hyperplanes {
    private static final int MOST_SWAPS = 30;

    private final SignProblem problem;
    private final UnitVectors vectors;
    private final Meter meter;
    private final SplittableRandom random = new SplittableRandom(0);

    Hyperplanes(SignProblem problem, UnitVectors vectors, Meter meter) {
        this.problem = problem;
        this.vectors = vectors;
        this.meter = meter;
    }

    /** The picks whose signs are highest, among the first {@code count} nodes. There are fewer if those do not suffice. */
    int[] favourites(int count) {
        return best(vectors.axes[0], count);
    }

    private int[] best(float[] heights, int count) {
        long[] favour = new long[count];
        Arrays.setAll(favour, node -> (long) (1e6 * heights[node]));
        return Ranking.best(IntStream.range(0, count).toArray(), count, favour, (problem.size + problem.signSum) / 2);
    }

    /** Picks among the first {@code count} nodes that seem to reach the aim, or none. They may break an inequality. */
    int[] reaching(double aim, int count) {
        int n = problem.size;
        float[] heights = new float[n];
        for (int d = 0; d < vectors.rank; d++) {
            Rows.add(heights, vectors.axes[d], d == 0 ? 1 : (float) random.nextGaussian(), n);
        }
        int[] picks = best(heights, count);
        double[] signs = new double[n + 1];
        Arrays.fill(signs, 0, n, -1);
        signs[n] = 1;
        Arrays.stream(picks).forEach(node -> signs[node] = 1);
        double[] fields = new double[n + 1];
        double value = problem.constant;
        for (int node = 0; node <= n; node++) {
            double[] row = problem.weights[node];
            for (int other = 0; other < node; other++) {
                fields[node] += row[other] * signs[other];
            }
            value += fields[node] * signs[node];
            Rows.add(fields, row, signs[node], 0, node);
        }
        meter.charge((long) n * n / 3);
        for (int swaps = 0; swaps < MOST_SWAPS; swaps++) {
            double gain = swap(picks, count, signs, fields);
            if (gain == 0) {
                break;
            }
            value += gain;
        }
        return value + 1e-9 * problem.magnitude >= aim ? picks : new int[0];
    }

    /** Makes the best swap and returns its gain, or 0 if none gains. A node's field is the weighted sum of the others' signs. */
    private double swap(int[] picks, int count, double[] signs, double[] fields) {
        double most = 0;
        int place = -1;
        int entrant = -1;
        for (int node = 0; node < count; node++) {
            for (int i = 0; i < picks.length && signs[node] < 0; i++) {
                double gain = 2 * (fields[node] - fields[picks[i]]) - 4 * weight(node, picks[i]);
                if (gain > most) {
                    most = gain;
                    place = i;
                    entrant = node;
                }
            }
        }
        meter.charge((long) count * picks.length / 2);
        if (place >= 0) {
            flip(picks[place], signs, fields);
            flip(entrant, signs, fields);
            picks[place] = entrant;
        }
        return most;
    }

    private void flip(int node, double[] signs, double[] fields) {
        signs[node] = -signs[node];
        for (int other = 0; other < problem.size; other++) {
            fields[other] += other == node ? 0 : 2 * signs[node] * weight(node, other);
        }
    }

    private double weight(int a, int b) {
        return problem.weights[Math.max(a, b)][Math.min(a, b)];
    }
}
