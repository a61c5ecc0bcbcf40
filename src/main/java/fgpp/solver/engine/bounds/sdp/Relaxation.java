package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.work.Crew;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Solves the semidefinite relaxation roughly, with signs relaxed to short unit vectors.
 *
 * <p>An iteration turns the vectors by {@link Mixing}, then raises the multipliers of violated triangles and lowers the
 * others: a primal-dual step after Chambolle and Pock. The multipliers circle round their optimum, so proofs use their
 * running means.
 */
final class Relaxation {
    /** The vectors have this many axes at first, and up to {@link #MOST_AXES} once they are widened. */
    private static final int FIRST_AXES = 32;

    private static final int MOST_AXES = 64;
    private static final double AXES_PER_NODE = 0.3;
    private static final int TRIANGLES_PER_NODE = 128;
    private static final int ITERATIONS = 18;

    /** A multiplier's step, as a share of the one that would undo its triangle's violation in one sweep. */
    private static final float STEP = 0.9f;
    /** The same where most signs are decided. The triangles then push alike, and their steps do not cancel out. */
    private static final float DECIDED_STEP = 0.2f;
    /** The weights run this many steps ahead of the multipliers, which damps the swing between the two. */
    private static final float LOOKAHEAD = 4.5f;
    /** No triangle's slope counts as less than this, times the root of the vectors' spread. */
    private static final float FLATTEST_SLOPE = 0.5f;

    private static final float SETTLING_SHAKE = 0.2f;

    /** Settling may give up after this many sweeps. */
    private static final int LEAST_SWEEPS = 12;
    /** Settling ends with this many sweeps without momentum. */
    private static final int CALM_SWEEPS = 2;

    final UnitVectors vectors;
    final Triangles triangles;
    final Inequalities inequalities;
    final Mixing mixing;
    /** Each node's dual under the mean multipliers, after {@link #settle}. */
    final float[] settledDuals;

    private final SignProblem problem;
    private final Pairs pairs;
    private final Separation separation;
    private final SplittableRandom random = new SplittableRandom(0);
    private final Meter meter;
    private final UnitVectors saved;
    private final Crew crew;
    /** One for each thread. */
    private final float[][] rows;
    /** By pair: the problem's own weight, that weight with the triangles' multipliers, and the vectors' product. */
    private final float[] ownWeights;

    private final float[] weights;
    private final float[] products;
    /** By triangle. */
    private final float[] signs;

    private final float[] steps;
    private int iterations;
    private Pace pace = Pace.QUICK;

    /** For the problem as it changes, with up to {@code capacity} nodes. */
    Relaxation(SignProblem problem, int capacity, Crew crew, Memory memory, Meter meter) {
        this.crew = crew;
        this.problem = problem;
        this.meter = meter;
        inequalities = problem.inequalities;
        int mostTriangles = Math.min(TRIANGLES_PER_NODE, capacity) * capacity;
        int mostAxes = Math.min(MOST_AXES, Rows.padded(Math.max(Math.min(FIRST_AXES, capacity / 2 + 2), (int)
                (AXES_PER_NODE * capacity))));
        vectors = new UnitVectors(capacity, mostAxes, memory);
        saved = new UnitVectors(capacity, mostAxes, memory);
        vectors.widen(FIRST_AXES);
        triangles = new Triangles(mostTriangles, memory);
        pairs = new Pairs(capacity, mostTriangles, memory);
        separation = new Separation(capacity, random, memory, meter);
        mixing = new Mixing(capacity, vectors, crew, memory, meter);
        signs = Tables.floats(mostTriangles, memory);
        steps = Tables.floats(mostTriangles, memory);
        ownWeights = Tables.floats(pairs.earlier.length, memory);
        weights = Tables.floats(pairs.earlier.length, memory);
        products = Tables.floats(pairs.earlier.length, memory);
        settledDuals = Tables.floats(capacity, memory);
        rows = Tables.floats(crew.threads, capacity + 1, memory);
    }

    /** Takes up the problem as it now stands, from random vectors and no triangles. */
    void beginAfresh() {
        vectors.reset(problem.size);
        for (int node = 0; node < problem.size; node++) {
            vectors.shake(node, 1, random);
        }
        triangles.clear();
        Arrays.fill(inequalities.multipliers, 0);
        Arrays.fill(inequalities.means, 0);
        Arrays.fill(mixing.duals, 0);
        begin();
    }

    /** Takes up the problem as it now stands, from the vectors, duals and triangles as they now stand. */
    void begin() {
        iterations = 0;
        mixing.takeUp(problem);
        prepare();
        mixing.begin();
    }

    /** Forgets the idle triangles, and adds the most violated ones. */
    void renewTriangles() {
        publish(ownWeights);
        triangles.dropIdle();
        separation.addViolated(vectors, triangles, pace);
        prepare();
    }

    private void prepare() {
        pairs.list(triangles, problem.size);
        for (int node = 0; node <= problem.size; node++) {
            for (int pair = pairs.starts[node]; pair < pairs.starts[node + 1]; pair++) {
                ownWeights[pair] = mixing.weights[node][pairs.earlier[pair]];
            }
        }
        for (int t = 0; t < triangles.count; t++) {
            signs[t] = Triangles.sign(triangles.keys[t]);
        }
        setWeights(triangles.multipliers, inequalities.multipliers);
        meter.charge(3L * pairs.count + 20L * triangles.count);
    }

    private void setWeights(float[] multipliers, float[] rowMultipliers) {
        System.arraycopy(ownWeights, 0, weights, 0, pairs.count);
        inequalities.addSlopes(rowMultipliers, weights, pairs.starts[problem.size]);
        for (int t = 0; t < triangles.count; t++) {
            weights[pairs.ab[t]] += multipliers[t];
            weights[pairs.ac[t]] += signs[t] * multipliers[t];
            weights[pairs.bc[t]] += signs[t] * multipliers[t];
        }
        publish(weights);
        meter.charge(2L * triangles.count);
    }

    /** Writes the weights of the triangles' sides into the matrix. */
    private void publish(float[] byPair) {
        float[][] matrix = mixing.weights;
        int[] earlier = pairs.earlier;
        for (int node = 0; node <= problem.size; node++) {
            float[] own = matrix[node];
            for (int pair = pairs.starts[node], end = pairs.starts[node + 1]; pair < end; pair++) {
                own[earlier[pair]] = byPair[pair];
                matrix[earlier[pair]][node] = byPair[pair];
            }
        }
        meter.charge(pairs.count);
    }

    /** Iterates, after the triangles were last renewed. Returns an estimate of the bound, which proves nothing. */
    double round() {
        // Before there are triangles, the masses say little about the rounds to come.
        pace = triangles.count == 0 ? Pace.QUICK : mixing.pace();
        shake(pace.shake());
        for (int iteration = 0; iteration < ITERATIONS; iteration++) {
            mixing.sweep(pace.momentum());
            measureProducts();
            if (iteration == 0) {
                chooseSteps();
                inequalities.chooseSteps(vectors, mixing);
            }
            moveMultipliers();
        }
        setWeights(triangles.multipliers, inequalities.multipliers);
        return constant(triangles.multipliers, inequalities.multipliers) + mixing.sweep(pace.momentum());
    }

    /** The pace of the last round. */
    Pace pace() {
        return pace;
    }

    /**
     * Gives a slow problem's vectors more axes. With too few, the multipliers fit only the directions that the vectors can
     * see, and the certificate pays for the others.
     */
    void widen() {
        vectors.widen((int) Math.min(AXES_PER_NODE * problem.size, FIRST_AXES * pace.power(0.5)));
    }

    /**
     * Lets the vectors settle while the mean multipliers stand still, notes their duals, and puts them back. The matrix keeps
     * those multipliers until the triangles are renewed.
     *
     * @param quickSweeps the most sweeps for a quick problem; a slow one gets more
     * @param aim the estimate rises as the vectors settle, so the sweeps end once it has reached this
     * @return an estimate of what the mean multipliers prove
     */
    double settle(int quickSweeps, double aim) {
        int sweeps = (int) (quickSweeps * pace.slowness());
        float momentum = pace.settlingMomentum();
        saved.copy(vectors);
        float[] savedDuals = mixing.duals.clone();
        float[] savedSumMultiplier = mixing.sumMultiplier.clone();
        setWeights(triangles.means, inequalities.means);
        shake(SETTLING_SHAKE);
        double constant = constant(triangles.means, inequalities.means);
        double estimate = Double.NEGATIVE_INFINITY;
        for (int done = 0; done < sweeps && (done < LEAST_SWEEPS || estimate < aim); done++) {
            estimate = constant + mixing.sweep(done + CALM_SWEEPS < sweeps ? momentum : 0);
        }
        System.arraycopy(mixing.duals, 0, settledDuals, 0, problem.size);
        System.arraycopy(savedDuals, 0, mixing.duals, 0, problem.size);
        System.arraycopy(savedSumMultiplier, 0, mixing.sumMultiplier, 0, vectors.rank);
        vectors.copy(saved);
        return estimate;
    }

    private double constant(float[] multipliers, float[] rowMultipliers) {
        double sum = problem.constant + inequalities.constant(rowMultipliers);
        for (int t = 0; t < triangles.count; t++) {
            sum += multipliers[t];
        }
        return sum;
    }

    /** Shakes the undecided vectors most. */
    private void shake(float strength) {
        for (int node = 0; node < problem.size; node++) {
            float sign = vectors.sign(node);
            vectors.shake(node, strength * (float) Math.sqrt(1.01f - sign * sign), random);
        }
        meter.charge(2L * problem.size * vectors.rank);
        mixing.halt();
    }

    private void measureProducts() {
        int parts = mixing.parts();
        crew.run(parts, part -> measureProducts(part, parts));
        meter.charge(Rows.work((long) problem.size * vectors.rank / Rows.BLOCK, problem.size / 2) + pairs.count / 2);
    }

    private void measureProducts(int first, int stride) {
        int[] earlier = pairs.earlier;
        float[] row = rows[first];
        for (int node = first; node <= problem.size; node += stride) {
            int start = pairs.starts[node];
            int end = pairs.starts[node + 1];
            if (start < end) {
                vectors.products(node, row, earlier[end - 1] + 1);
                for (int pair = start; pair < end; pair++) {
                    products[pair] = row[earlier[pair]];
                }
            }
        }
    }

    /**
     * Sizes each multiplier's step by the vectors' response to it. A vector responds less if its mass is large, and is shared among all its triangles. Those with large
     * multipliers get more of it, since weights of very different sizes need multipliers of very different sizes.
     */
    private void chooseSteps() {
        float spread = vectors.spread();
        float flattest = FLATTEST_SLOPE * FLATTEST_SLOPE * spread;
        float step = DECIDED_STEP + (STEP - DECIDED_STEP) * spread;
        float[] give = rows[0];
        Arrays.fill(give, 0);
        float typical = Rows.TINY;
        for (int t = 0; t < triangles.count; t++) {
            typical += triangles.means[t] / triangles.count;
        }
        for (int t = 0; t < triangles.count; t++) {
            steps[t] = (float) Math.sqrt(0.5f + triangles.means[t] / typical);
            for (int corner = 0; corner < 3; corner++) {
                give[Triangles.node(triangles.keys[t], corner)] += steps[t] * slope(t, corner, flattest);
            }
        }
        for (int node = 0; node < problem.size; node++) {
            give[node] *= mixing.give(node);
        }
        give[problem.size] = 0;
        for (int t = 0; t < triangles.count; t++) {
            float response = 0;
            for (int corner = 0; corner < 3; corner++) {
                response += give[Triangles.node(triangles.keys[t], corner)] * slope(t, corner, flattest);
            }
            steps[t] *= step / response;
        }
        meter.charge(10L * triangles.count);
    }

    /** How quickly a triangle's slack changes as one corner turns, from the opposite side and the sum of the others. */
    private float slope(int t, int corner, float flattest) {
        float ab = products[pairs.ab[t]];
        float ac = signs[t] * products[pairs.ac[t]];
        float bc = signs[t] * products[pairs.bc[t]];
        float opposite = corner == 0 ? bc : corner == 1 ? ac : ab;
        float adjacent = ab + ac + bc - opposite;
        return (float) Math.sqrt(Math.abs(2 + 2 * opposite - adjacent * adjacent) + flattest);
    }

    private void moveMultipliers() {
        System.arraycopy(ownWeights, 0, weights, 0, pairs.count);
        float[] multipliers = triangles.multipliers;
        float[] means = triangles.means;
        float share = 1 / pace.memory(iterations++);
        inequalities.move(vectors, share, LOOKAHEAD, weights, pairs.starts[problem.size]);
        meter.charge((long) inequalities.count * problem.size);
        for (int t = 0, count = triangles.count; t < count; t++) {
            int ab = pairs.ab[t];
            int ac = pairs.ac[t];
            int bc = pairs.bc[t];
            float before = multipliers[t];
            float moved = before - steps[t] * (1 + products[ab] + signs[t] * (products[ac] + products[bc]));
            moved = (moved + Math.abs(moved)) / 2;
            multipliers[t] = moved;
            means[t] += share * (moved - means[t]);
            float ahead = moved + LOOKAHEAD * (moved - before);
            weights[ab] += ahead;
            weights[ac] += signs[t] * ahead;
            weights[bc] += signs[t] * ahead;
        }
        publish(weights);
        meter.charge(2L * triangles.count);
    }
}
