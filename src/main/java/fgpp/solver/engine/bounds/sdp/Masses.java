package fgpp.solver.engine.bounds.sdp;

import static fgpp.solver.engine.bounds.sdp.Rows.BLOCK;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * The damping of each vector's turn. All vectors turn at once, so undamped turns would overshoot. Each node has a
 * <em>base</em>, which is its dual plus a share of the length of its row of weights. Its <em>mass</em> is that base times
 * a factor common to all nodes. The factor follows the largest eigenvalue of the objective's curvature, scaled by the bases,
 * which the power method tracks with one step for each sweep.
 */
final class Masses {
    /** The share of the length of a node's row of weights that counts in its base. */
    private static final float ROW_SHARE = 0.3f;
    /** Each row counts as longer by this share of the mean, so that nodes without weights have a mass too. */
    private static final float LEAST_ROW = 0.1f;

    private static final float MASS_PER_STIFFNESS = 0.42f;
    private static final int FIRST_STEPS = 6;

    final float[] masses;
    /** What each mass has beyond the node's dual, which holds it back already. */
    final float[] holds;

    private final float[][] weights;
    private final float[] duals;
    private final float[] rowLengths;
    private final float[] bases;
    private final float[] probe;
    private final float[] image;
    private final Meter meter;
    private int n;

    /** Each mass as a multiple of its base. */
    float factor;

    /** Follows the given weights and duals as they change. */
    Masses(float[][] weights, float[] duals, Memory memory, Meter meter) {
        this.weights = weights;
        this.duals = duals;
        this.meter = meter;
        masses = Tables.floats(weights.length, memory);
        holds = Tables.floats(weights.length, memory);
        rowLengths = Tables.floats(weights.length, memory);
        bases = Tables.floats(weights.length, memory);
        probe = Tables.floats(weights.length, memory);
        image = Tables.floats(weights.length, memory);
    }

    /** Takes up a new problem of this size. */
    void begin(int size) {
        n = size;
        Arrays.fill(probe, 0);
        for (int node = 0; node < n; node++) {
            probe[node] = HashCommon.murmurHash3(node + 1) * 0x1p-32f;
        }
        measureRows();
        for (int step = 0; step < FIRST_STEPS; step++) {
            update();
        }
    }

    /** Each row's mean is left out, since a constant in all weights moves nothing while the number of picks holds. */
    void measureRows() {
        Arrays.fill(image, 0);
        Arrays.fill(rowLengths, 0);
        for (int other = 0; other < n; other++) {
            Rows.addProducts(rowLengths, weights[other], weights[other], n);
            Rows.add(image, weights[other], 1, n);
        }
        float mean = 1e-6f;
        for (int node = 0; node < n; node++) {
            rowLengths[node] = (float) Math.sqrt(Math.max(0, rowLengths[node] - image[node] * image[node] / n));
            mean += rowLengths[node] / n;
        }
        for (int node = 0; node < n; node++) {
            rowLengths[node] = ROW_SHARE * (rowLengths[node] + LEAST_ROW * mean);
        }
        meter.charge(Rows.work(n, n));
    }

    /** One step of the power method, among the movements that keep the sum of the vectors. */
    void update() {
        Arrays.fill(image, 0);
        for (int block = 0; block < n; block += BLOCK) {
            Rows.add(image, weights, probe, block, 0, n);
        }
        float before = 1e-30f;
        float sum = 0;
        float give = 0;
        for (int node = 0; node < n; node++) {
            float dual = (duals[node] + Math.abs(duals[node])) / 2;
            bases[node] = dual + rowLengths[node];
            holds[node] = -dual;
            before += probe[node] * probe[node] * bases[node];
            // The lower limit keeps the movements that the weights favour from passing for stiff ones.
            image[node] = (dual > rowLengths[node] ? dual : bases[node] / 2) * probe[node] - image[node];
            float inverse = 1 / bases[node];
            sum += image[node] * inverse;
            give += inverse;
        }
        float after = 1e-30f;
        for (int node = 0; node < n; node++) {
            probe[node] = (image[node] - sum / give) / bases[node];
            after += probe[node] * probe[node] * bases[node];
        }
        factor = MASS_PER_STIFFNESS * Math.max(1, (float) Math.sqrt(after / before));
        float scale = 1 / (float) Math.sqrt(after);
        for (int node = 0; node < n; node++) {
            probe[node] = probe[node] * scale + Rows.TINY;
            masses[node] = factor * bases[node];
            holds[node] += masses[node];
        }
        meter.charge(Rows.work(n / BLOCK, n) + 3L * n);
    }
}
