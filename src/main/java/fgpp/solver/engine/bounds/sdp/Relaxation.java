package fgpp.solver.engine.bounds.sdp;

import static fgpp.solver.engine.bounds.sdp.Vectors.RANK;

import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Solves the semidefinite relaxation roughly, with signs relaxed to short unit vectors.
 *
 * <p>An iteration turns each vector in turn to where its weighted neighbours pull it (the mixing method of Wang, Chang
 * and Kolter), then raises the multipliers of violated triangles and lowers the others (a primal-dual step after
 * Chambolle and Pock). The strength of the pull on a vector is its multiplier in the {@link Certificate}.
 */
final class Relaxation {
    /** Holds a vector back, as a share of the mean pull, so that weakly pulled ones do not jump about. */
    private static final float INERTIA = 0.02f;
    /** The penalty on a wrong number of picks must outweigh both the mean pull and the nodes' mutual attraction. */
    private static final float PENALTY_PER_PULL = 5;

    private static final float PENALTY_PER_ATTRACTION = 2.5f;
    private static final float COUNT_STEP = 0.3f;
    private static final float FLATTEST_SLOPE = 0.3f;
    /** Vectors collapse into few dimensions and are then blind to the others, so each round shakes them loose. */
    private static final float SHAKE = 0.5f;

    private static final int ITERATIONS_PER_STEP_SIZE = 8;
    private static final int FITTING_PASSES = 30;
    private static final int SETTLING_SWEEPS = 24;
    private static final int CALM_SWEEPS = 3;
    private static final float OVERSHOOT = 0.4f;

    final SignProblem problem;
    final Vectors vectors;
    /** Each node's pull, averaged over the end of the last round. */
    final float[] meanPulls;
    /** Each triangle's multiplier, likewise. */
    float[] meanMultipliers = new float[0];

    Triangles triangles;
    Pairs pairs;

    private final int[] table;
    private final SplittableRandom random;
    private final Meter meter;
    private final float[] pulls;
    private final float[] force = new float[RANK];
    /** How far the sum of the vectors is from what the number of picks asks. */
    private final float[] excess = new float[RANK];

    private final float[] countMultiplier = new float[RANK];
    private float[] weights = new float[0];
    private float[] products = new float[0];
    private float[] steps = new float[0];
    private float[] signs = new float[0];
    private float meanPull;
    private float attraction;

    /** Starts from the given vectors and triangles, and changes them. {@code table} is room for {@link Pairs}. */
    Relaxation(
            SignProblem problem,
            Vectors vectors,
            Triangles triangles,
            int[] table,
            SplittableRandom random,
            Meter meter) {
        this.random = random;
        this.problem = problem;
        this.vectors = vectors;
        this.triangles = triangles;
        this.table = table;
        this.meter = meter;
        pulls = new float[problem.size];
        meanPulls = new float[problem.size];
        pairs = new Pairs(problem, triangles, table);
        prepare();
        estimatePulls();
    }

    /** Forgets the idle triangles, and adds the most violated ones. */
    void renewTriangles(Separation separation) {
        triangles = triangles.mapped(literal -> literal);
        separation.addViolated(vectors, pairs, triangles);
        pairs = new Pairs(problem, triangles, table);
        prepare();
    }

    private void prepare() {
        weights = new float[pairs.count];
        products = new float[pairs.count];
        steps = new float[triangles.count];
        signs = new float[3 * triangles.count];
        for (int at = 0; at < signs.length; at++) {
            signs[at] = triangles.sign(at / 3, at % 3);
        }
        setWeights(triangles.multipliers);
        attraction = 0;
        for (int pair = problem.size; pair < pairs.count; pair++) {
            attraction += 2 * weights[pair] / problem.size;
        }
        attraction = Math.max(0, attraction);
        meter.charge(15L * pairs.count + 60L * triangles.count);
    }

    private void setWeights(float[] multipliers) {
        resetWeights();
        for (int at = 0; at < signs.length; at++) {
            weights[pairs.sides[at]] += signs[at] * multipliers[at / 3];
        }
    }

    private void resetWeights() {
        double[] own = problem.weights.elements();
        int count = problem.weights.size();
        for (int pair = 0; pair < count; pair++) {
            weights[pair] = (float) own[pair];
        }
        Arrays.fill(weights, count, weights.length, 0);
    }

    /** Finds the multiplier for the number of picks that best explains the vectors as they stand, and their pulls. */
    private void estimatePulls() {
        int n = problem.size;
        float[] v = vectors.data;
        float[] forces = new float[n * RANK];
        for (int node = 0; node < n; node++) {
            gatherForce(node);
            System.arraycopy(force, 0, forces, node * RANK, RANK);
        }
        for (int pass = 0; pass < FITTING_PASSES; pass++) {
            Arrays.fill(force, 0);
            for (int node = 0; node < n; node++) {
                float along = 0;
                for (int d = 0; d < RANK; d++) {
                    along += (forces[node * RANK + d] - countMultiplier[d]) * v[node * RANK + d];
                }
                pulls[node] = Math.abs(along);
                for (int d = 0; d < RANK; d++) {
                    force[d] += forces[node * RANK + d] - pulls[node] * v[node * RANK + d];
                }
            }
            for (int d = 0; d < RANK; d++) {
                countMultiplier[d] = force[d] / n;
            }
        }
        meter.charge(30L * n * RANK + (long) pairs.count * RANK);
    }

    /** Iterates, and returns an estimate of the bound, which proves nothing. */
    double round(int iterations) {
        Arrays.fill(meanPulls, 0);
        meanMultipliers = new float[triangles.count];
        shake();
        int averaged = iterations / 2;
        for (int left = iterations; left > 0; left--) {
            measurePull();
            if ((iterations - left) % ITERATIONS_PER_STEP_SIZE == 0) {
                chooseSteps();
            }
            turnVectors(0);
            measureProducts();
            moveMultipliers();
            if (left <= averaged) {
                addShare(meanPulls, pulls, averaged);
                addShare(meanMultipliers, triangles.multipliers, averaged);
            }
            meter.charge((pairs.count + 2L * problem.size) * RANK * 3 / 4 + 6L * triangles.count);
        }
        return estimate();
    }

    /** Fits the mean pulls to the mean multipliers, by letting the vectors settle while those stand still. */
    void settle() {
        float[] savedVectors = vectors.data.clone();
        float[] savedWeights = weights.clone();
        float[] savedCount = countMultiplier.clone();
        setWeights(meanMultipliers);
        shake();
        for (int left = SETTLING_SWEEPS; left > 0; left--) {
            turnVectors(left > CALM_SWEEPS ? OVERSHOOT : 0);
            meter.charge((pairs.count + 2L * problem.size) * RANK / 2);
        }
        System.arraycopy(pulls, 0, meanPulls, 0, pulls.length);
        System.arraycopy(savedVectors, 0, vectors.data, 0, savedVectors.length);
        System.arraycopy(savedCount, 0, countMultiplier, 0, RANK);
        weights = savedWeights;
    }

    private static void addShare(float[] mean, float[] values, int count) {
        float share = 1f / count;
        for (int i = 0; i < mean.length; i++) {
            mean[i] += share * values[i];
        }
    }

    /** Shakes the undecided vectors most. */
    private void shake() {
        for (int node = 0; node < problem.size; node++) {
            vectors.shake(node, SHAKE * Math.sqrt(1.01 - vectors.sign(node) * vectors.sign(node)), random);
        }
        Arrays.fill(excess, 0);
        excess[0] = -problem.signSum;
        for (int at = 0; at < problem.size * RANK; at++) {
            excess[at % RANK] += vectors.data[at];
        }
    }

    private void measurePull() {
        float sum = 0;
        for (float pull : pulls) {
            sum += Math.abs(pull);
        }
        meanPull = Math.max(1e-3f, sum / pulls.length);
    }

    private void turnVectors(float overshoot) {
        float[] v = vectors.data;
        float penalty = (PENALTY_PER_PULL * meanPull + PENALTY_PER_ATTRACTION * attraction) / problem.size;
        float inertia = penalty + INERTIA * meanPull;
        for (int node = 0; node < problem.size; node++) {
            gatherForce(node);
            int at = node * RANK;
            float square = 0;
            float hold = inertia - overshoot * Math.max(0, pulls[node]);
            for (int d = 0; d < RANK; d++) {
                float component = force[d] - countMultiplier[d] - penalty * excess[d] + hold * v[at + d];
                force[d] = component;
                square += component * component;
            }
            float length = (float) Math.sqrt(square) + 1e-20f;
            pulls[node] = length - hold;
            float scale = 1 / length;
            for (int d = 0; d < RANK; d++) {
                // The tiny addend keeps unused dimensions clear of the subnormal numbers, which are very slow.
                float turned = force[d] * scale + 1e-12f;
                excess[d] += turned - v[at + d];
                v[at + d] = turned;
            }
        }
        for (int d = 0; d < RANK; d++) {
            countMultiplier[d] += COUNT_STEP * penalty * excess[d];
        }
    }

    /** Eight dimensions at a time, so that the sums stay in registers. */
    private void gatherForce(int node) {
        float[] v = vectors.data;
        int[] slotNode = pairs.slotNode;
        int[] slotPair = pairs.slotPair;
        for (int d = 0; d < RANK; d += 8) {
            float f0 = 0;
            float f1 = 0;
            float f2 = 0;
            float f3 = 0;
            float f4 = 0;
            float f5 = 0;
            float f6 = 0;
            float f7 = 0;
            for (int slot = pairs.starts[node], end = pairs.starts[node + 1]; slot < end; slot++) {
                float weight = weights[slotPair[slot]];
                int at = slotNode[slot] * RANK + d;
                f7 += weight * v[at + 7];
                f0 += weight * v[at];
                f1 += weight * v[at + 1];
                f2 += weight * v[at + 2];
                f3 += weight * v[at + 3];
                f4 += weight * v[at + 4];
                f5 += weight * v[at + 5];
                f6 += weight * v[at + 6];
            }
            force[d] = f0;
            force[d + 1] = f1;
            force[d + 2] = f2;
            force[d + 3] = f3;
            force[d + 4] = f4;
            force[d + 5] = f5;
            force[d + 6] = f6;
            force[d + 7] = f7;
        }
    }

    private void measureProducts() {
        for (int pair = 0; pair < problem.size; pair++) {
            products[pair] = vectors.sign(pair);
        }
        for (int pair = problem.size; pair < pairs.count; pair++) {
            products[pair] = vectors.dot(pairs.ends[2 * pair], pairs.ends[2 * pair + 1]);
        }
    }

    /**
     * Sizes each multiplier's step so that the vectors' response would about undo the violation. A vector responds
     * less if it is pulled hard, and is shared among all its triangles.
     */
    private void chooseSteps() {
        measureProducts();
        float[] slopes = new float[signs.length];
        float[] give = new float[problem.size + 1];
        for (int at = 0; at < signs.length; at += 3) {
            float sum = side(at) + side(at + 1) + side(at + 2);
            for (int corner = at; corner < at + 3; corner++) {
                float adjacent = sum - side(corner);
                slopes[corner] = (float) Math.sqrt(
                        Math.max(0, 2 + 2 * side(corner) - adjacent * adjacent) + FLATTEST_SLOPE * FLATTEST_SLOPE);
                give[triangles.literals[corner] >> 1] += slopes[corner];
            }
        }
        for (int node = 0; node < problem.size; node++) {
            give[node] = give[node] / (Math.max(0, pulls[node]) + INERTIA * meanPull);
        }
        give[problem.size] = 0;
        for (int t = 0; t < steps.length; t++) {
            float response = 0;
            for (int corner = 3 * t; corner < 3 * t + 3; corner++) {
                response += slopes[corner] * give[triangles.literals[corner] >> 1];
            }
            steps[t] = 1 / response;
        }
    }

    private float side(int at) {
        return signs[at] * products[pairs.sides[at]];
    }

    /** The weights run one step ahead of the multipliers, which damps the swing between the two. */
    private void moveMultipliers() {
        resetWeights();
        float[] multipliers = triangles.multipliers;
        int[] sides = pairs.sides;
        for (int t = 0; t < steps.length; t++) {
            int at = 3 * t;
            float moved = multipliers[t] - steps[t] * (1 + side(at) + side(at + 1) + side(at + 2));
            moved = (moved + Math.abs(moved)) / 2;
            float ahead = 2 * moved - multipliers[t];
            multipliers[t] = moved;
            weights[sides[at]] += signs[at] * ahead;
            weights[sides[at + 1]] += signs[at + 1] * ahead;
            weights[sides[at + 2]] += signs[at + 2] * ahead;
        }
    }

    private double estimate() {
        double value = problem.constant;
        for (int pair = 0; pair < problem.weights.size(); pair++) {
            value += problem.weights.getDouble(pair) * products[pair];
        }
        for (int t = 0; t < steps.length; t++) {
            value += triangles.multipliers[t] * (1 + side(3 * t) + side(3 * t + 1) + side(3 * t + 2));
        }
        for (int d = 0; d < RANK; d++) {
            value -= countMultiplier[d] * excess[d];
        }
        return value;
    }
}
