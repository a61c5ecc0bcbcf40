package fgpp.solver.engine.bounds.sdp;

import static fgpp.solver.engine.bounds.sdp.Rows.BLOCK;

import fgpp.solver.engine.work.Crew;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;

/**
 * Turns each vector towards the weighted sum of its neighbours, as in the mixing method of Wang, Chang and Kolter. All
 * vectors turn at once, with momentum, so that every loop runs along the nodes.
 *
 * <p>The number of picks fixes the sum of the vectors. Each sweep solves for the Lagrange multiplier, common to all nodes,
 * that keeps this sum. A penalty would let the sum lag behind the triangles' multipliers, and the two would swing.
 */
final class Mixing {
    /** How far the sum of the vectors may be off. */
    private static final float TOLERANCE = 0.02f;

    private static final int MOST_PASSES = 30;

    /** With fewer nodes, a loop is too short to share among threads. */
    private static final int LEAST_SHARED = 300;

    /** Where nearly all signs are decided the sum hardly responds, so Newton's step assumes at least this share. */
    private static final float LEAST_RESPONSE = 0.02f;

    /** Symmetric, with a zero diagonal, and zero from the reference to the end of its block. */
    final float[][] weights;
    /** The force along each vector, which is its multiplier in the {@link Certificate}. */
    final float[] duals;

    final float[] sumMultiplier;

    private final UnitVectors vectors;
    private final Masses masses;
    private final Crew crew;
    private final Meter meter;
    /** By axis, like the vectors. */
    private final float[][] forces;

    private final float[][] previous;
    /** How far the sum of the vectors is off. */
    private final float[] excess;
    /** One over the length of each node's force. */
    private final float[] scales;

    private int n;
    private int signSum;

    Mixing(int capacity, UnitVectors vectors, Crew crew, Memory memory, Meter meter) {
        this.crew = crew;
        this.vectors = vectors;
        this.meter = meter;
        int mostAxes = vectors.axes.length;
        int padded = Rows.padded(capacity + 1);
        weights = Tables.floats(padded, padded, memory);
        forces = Tables.floats(mostAxes, padded, memory);
        previous = Tables.floats(mostAxes, padded, memory);
        duals = Tables.floats(capacity, memory);
        scales = Tables.floats(capacity, memory);
        excess = Tables.floats(mostAxes, memory);
        sumMultiplier = Tables.floats(mostAxes, memory);
        masses = new Masses(weights, duals, memory, meter);
    }

    /** Takes the weights of a problem. */
    void takeUp(SignProblem problem) {
        n = problem.size;
        signSum = problem.signSum;
        int padded = Rows.padded(n + 1);
        for (int node = 0; node < padded; node++) {
            float[] row = weights[node];
            Arrays.fill(row, 0, padded, 0);
            for (int other = 0; other < node && node <= n; other++) {
                row[other] = (float) problem.weights[node][other];
                weights[other][node] = row[other];
            }
            meter.charge(node);
        }
    }

    /** Prepares for the first sweep of a problem, once its weights and duals stand. */
    void begin() {
        Arrays.fill(sumMultiplier, 0);
        Arrays.fill(excess, 0);
        masses.begin(n);
    }

    /** Takes the vectors' momentum away, after they or the weights have changed much. */
    void halt() {
        for (int d = 0; d < vectors.rank; d++) {
            System.arraycopy(vectors.axes[d], 0, previous[d], 0, n);
        }
        masses.measureRows();
    }

    /** The pace that the present masses call for. */
    Pace pace() {
        return Pace.of(masses.factor);
    }

    /** How far a node's vector turns under a unit force. */
    float give(int node) {
        return 1 / masses.masses[node];
    }

    /**
     * Turns every vector once.
     *
     * @param momentum the share of its last turn that each vector repeats
     * @return the weighted sum of the vectors' products before they turned
     */
    double sweep(float momentum) {
        masses.update();
        gatherForces();
        float[][] axes = vectors.axes;
        double value = Rows.dot(weights[n], axes[0], n) / 2.0;
        Arrays.fill(duals, 0, n, 0);
        for (int d = 0; d < vectors.rank; d++) {
            Rows.addProducts(duals, forces[d], axes[d], n);
            addInertia(forces[d], axes[d], previous[d], masses.holds, masses.masses, momentum, n);
            System.arraycopy(axes[d], 0, previous[d], 0, n);
            value -= sumMultiplier[d] * excess[d];
        }
        for (int node = 0; node < n; node++) {
            value += duals[node] / 2.0;
        }
        balance();
        for (int d = 0; d < vectors.rank; d++) {
            Rows.add(duals, axes[d], -sumMultiplier[d], n);
            turn(axes[d], forces[d], sumMultiplier[d], scales, n);
        }
        meter.charge(Rows.work(3L * vectors.rank, n));
        return value;
    }

    /** A node does not sum its neighbours' vectors, which the JIT would leave scalar. Each block adds to all the forces. */
    private void gatherForces() {
        int parts = parts();
        crew.run(parts, part -> gatherForces(vectors.rank * part / parts, vectors.rank * (part + 1) / parts));
        meter.charge(Rows.work((long) vectors.rank * n / BLOCK, n));
    }

    /** Into how many parts the longest loops are split. */
    int parts() {
        return n < LEAST_SHARED ? 1 : crew.threads;
    }

    /** For a range of axes. The JIT would not vectorise the loop over a range of nodes that begins above 0. */
    private void gatherForces(int from, int to) {
        for (int d = from; d < to; d++) {
            Arrays.fill(forces[d], 0, n, 0);
        }
        for (int block = 0; block <= n; block += BLOCK) {
            for (int d = from; d < to; d++) {
                Rows.add(forces[d], weights, vectors.axes[d], block, 0, n);
            }
        }
    }

    /** Finds the sum's multiplier by Newton's method, with the axes taken one by one, and leaves the scales that go with it. */
    private void balance() {
        for (int pass = 1; ; pass++) {
            Arrays.fill(scales, 0, n, 1e-20f);
            for (int d = 0; d < vectors.rank; d++) {
                addSquares(scales, forces[d], sumMultiplier[d], n);
            }
            float response = 0;
            float signResponse = 0;
            for (int node = 0; node < n; node++) {
                scales[node] = 1 / (float) Math.sqrt(scales[node]);
                float sign = (forces[0][node] - sumMultiplier[0]) * scales[node];
                response += scales[node];
                signResponse += scales[node] * (1 - sign * sign);
            }
            float square = 0;
            for (int d = 0; d < vectors.rank; d++) {
                excess[d] = Rows.dot(forces[d], scales, n) - sumMultiplier[d] * response - (d == 0 ? signSum : 0);
                square += excess[d] * excess[d];
            }
            meter.charge((long) n * vectors.rank / 4);
            if (!(square > TOLERANCE * TOLERANCE) || pass == MOST_PASSES) {
                return;
            }
            for (int d = 1; d < vectors.rank; d++) {
                sumMultiplier[d] += excess[d] / response;
            }
            signResponse += 2 * Math.abs(excess[0]) * response / n;
            sumMultiplier[0] += excess[0] / Math.max(signResponse, LEAST_RESPONSE * response);
        }
    }

    private static void addInertia(
            float[] force, float[] axis, float[] before, float[] holds, float[] masses, float momentum, int count) {
        for (int at = 0; at < count; at++) {
            force[at] += holds[at] * axis[at] + momentum * masses[at] * (axis[at] - before[at]);
        }
    }

    private static void addSquares(float[] sum, float[] force, float counter, int count) {
        for (int at = 0; at < count; at++) {
            sum[at] += (force[at] - counter) * (force[at] - counter);
        }
    }

    private static void turn(float[] axis, float[] force, float counter, float[] scales, int count) {
        for (int at = 0; at < count; at++) {
            axis[at] = (force[at] - counter) * scales[at] + Rows.TINY;
        }
    }
}
