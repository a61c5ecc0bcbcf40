package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.work.Memory;
import java.util.Arrays;

/**
 * Linear inequalities on the picks, with their multipliers. Each is kept as its <em>slack</em>, a constant plus a slope times
 * each sign, which no allowed set makes negative. A row has the same number in every problem of a search.
 */
public final class Inequalities {
    /** A multiplier's step, as a share of the one that would undo its row's violation in one sweep. */
    private static final float ROW_STEP = 0.15f;
    /** Each node counts as at least this undecided, so that no step is huge. */
    private static final float LEAST_DOUBT = 0.05f;

    final int count;
    final double[] constants;
    final double[][] slopes;
    /** For each row, the sum of the absolute values of its limit and amounts, which limits the rounding in it. */
    final double[] magnitudes;
    /** Never negative. */
    final float[] multipliers;
    /** The running mean of each multiplier. */
    final float[] means;

    private final float[] steps;
    private int size;

    Inequalities(int count, int capacity, Memory memory) {
        this.count = count;
        constants = Tables.doubles(count, memory);
        magnitudes = Tables.doubles(count, memory);
        slopes = new double[count][];
        Arrays.setAll(slopes, row -> Tables.doubles(capacity, memory));
        multipliers = Tables.floats(count, memory);
        means = Tables.floats(count, memory);
        steps = Tables.floats(count, memory);
    }

    /** Makes every row say nothing. */
    void reset(int nodes) {
        size = nodes;
        Arrays.fill(constants, 0);
        Arrays.fill(magnitudes, 0);
        for (double[] row : slopes) {
            Arrays.fill(row, 0);
        }
    }

    /** Says that the picks' amounts sum to at most the limit. Amounts of about 1 suit the solver best. */
    public void set(int row, double[] amounts, double limit) {
        constants[row] = limit;
        magnitudes[row] = Math.abs(limit);
        for (int node = 0; node < size; node++) {
            slopes[row][node] = -amounts[node] / 2;
            constants[row] -= amounts[node] / 2;
            magnitudes[row] += Math.abs(amounts[node]);
        }
    }

    /** The sum of the rows' constants, each times its factor. */
    double constant(float[] factors) {
        double sum = 0;
        for (int row = 0; row < count; row++) {
            sum += factors[row] * constants[row];
        }
        return sum;
    }

    /** Adds the rows' slopes, each times its factor, to the nodes' weights, which begin at {@code first}. */
    void addSlopes(float[] factors, float[] weights, int first) {
        for (int row = 0; row < count; row++) {
            addSlopes(row, factors[row], weights, first);
        }
    }

    private void addSlopes(int row, float factor, float[] weights, int first) {
        for (int node = 0; node < size && factor != 0; node++) {
            weights[first + node] += factor * (float) slopes[row][node];
        }
    }

    void chooseSteps(UnitVectors vectors, Mixing mixing) {
        for (int row = 0; row < count; row++) {
            double response = 0;
            for (int node = 0; node < size; node++) {
                float sign = vectors.sign(node);
                response += slopes[row][node] * slopes[row][node] * (1 + LEAST_DOUBT - sign * sign) * mixing.give(node);
            }
            steps[row] = response > 0 ? (float) (ROW_STEP / response) : 0;
        }
    }

    /** Moves the multipliers as {@link Relaxation} moves those of the triangles, and adds them to the nodes' weights. */
    void move(UnitVectors vectors, float meanShare, float lookahead, float[] weights, int first) {
        for (int row = 0; row < count; row++) {
            double slack = constants[row];
            for (int node = 0; node < size; node++) {
                slack += slopes[row][node] * vectors.sign(node);
            }
            float before = multipliers[row];
            float moved = before - steps[row] * (float) slack;
            boolean usable = steps[row] > 0 && Float.isFinite(moved);
            multipliers[row] = usable ? Math.max(0, moved) : 0;
            means[row] = usable ? means[row] + meanShare * (multipliers[row] - means[row]) : 0;
            addSlopes(row, multipliers[row] + lookahead * (multipliers[row] - before), weights, first);
        }
    }
}
