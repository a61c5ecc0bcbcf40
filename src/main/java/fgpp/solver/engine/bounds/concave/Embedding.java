package fgpp.solver.engine.bounds.concave;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Looks for higher pair terms that are concave with a far higher diagonal. No set loses value when terms rise, so a
 * bound for the higher terms is one for the true ones. It pays where few of many nodes are picked.
 *
 * <p>Give each node i a short vector u(i) and a number a(i). The matrix -(a(i) + a(j) + u(i)'u(j)), its diagonal
 * included, is concave: on a vector y that sums to 0 the numbers cancel, which leaves -|sum of y(i) u(i)|^2.
 *
 * <p>With r picks, a pair has the <em>cost</em> -q(i, j) - (gain(i) + gain(j)) / (r - 1), so that the costs of the
 * picks' pairs sum to minus what the picks add. Its <em>margin</em> is its cost - u(i)'u(j) - (|u(i)|^2 + |u(j)|^2) /
 * (2 (r - 1)). The picks' costs sum to their margins plus |sum of u(i)|^2 / 2, and so to at least r (r - 1) / 2 times
 * the least margin. The vectors are therefore chosen to make the least margin large, which is the dual of the doubly
 * nonnegative relaxation at low rank. The method is the augmented Lagrangian one, on the <em>watched</em> pairs: those
 * whose margin is small.
 *
 * <p>Nothing here is proved: {@link Block#raised} holds the terms above the true ones, and {@link Concavity} checks
 * them.
 */
final class Embedding {
    /** The vectors of r picks need about r dimensions, so an embedding for more would cost too much. */
    static final int MOST_PICKS = 30;

    private static final int LEAST_RANK = 12;
    private static final int STEPS_PER_ROUND = 10;
    private static final int MOST_NEWTON_STEPS = 20;

    /** For each node, about this many pairs without a multiplier are watched. */
    private static final int SPARE_PAIRS = 4;

    private static final double FIRST_STIFFNESS = 6;
    private static final double STIFFENING = 1.05;
    private static final double FIRST_SIZE = 0.035;

    private final Point point;
    private final Block block;
    private final Meter meter;
    private final int size;
    private final int rank;
    private final double pairs;
    private final double unit;
    private final double partners;

    /** By place: the gain over r - 1, in units. */
    private final double[] gainParts;

    /** The vectors u, node after node, with {@link #rank} entries each. */
    private final double[] vectors;

    /** The vectors with the largest least margin so far. */
    private final double[] best;

    /**
     * The 3 r places with the largest shares, all of whose pairs are watched. They hold a whole set of picks, whose
     * costs limit the least watched margin, so the vectors cannot raise the {@link #level} without end.
     */
    private final boolean[] favoured;

    private final double[][] coordinates;
    private final double[] halfSquares;
    private final double[] loads;

    /** Lower triangles. */
    private final double[][] margins;

    private final double[][] multipliers;

    private final QuasiNewton descent;

    /** The watched pairs: their ends, and their costs and margins less their multipliers over the stiffness. */
    private final int[] firsts;

    private final int[] seconds;
    private final double[] costs;
    private final double[] reduced;
    private int watched;

    /** Pairs are watched up to this far above the level. */
    private double window = 0.1;

    private double stiffness = FIRST_STIFFNESS;

    /** What the least margin is thought to reach. */
    private double level;

    private double least;
    private double bestLeast = Double.NEGATIVE_INFINITY;

    /** Starts from short random vectors. The gains are by place, and the unit is about the range of the terms. */
    Embedding(Point point, double[] gains, double unit, SplittableRandom random, Memory memory, Meter meter) {
        this.point = point;
        this.meter = meter;
        this.unit = unit;
        block = point.block.plain();
        size = block.size();
        rank = rank((int) point.total());
        partners = point.total() - 1;
        pairs = point.total() * partners / 2;
        gainParts = memory.doubles(size);
        Arrays.setAll(gainParts, place -> gains[place] / partners / unit);
        favoured = memory.booleans(size);
        long[] keys = Arrays.stream(point.shares)
                .mapToLong(share -> (long) (share / Point.GRAIN))
                .toArray();
        for (int place : Ranking.best(Ranking.all(size, memory), size, keys, 3 * (int) point.total())) {
            favoured[place] = true;
        }
        vectors = memory.doubles(size * rank);
        Arrays.setAll(vectors, i -> random.nextDouble(-FIRST_SIZE, FIRST_SIZE));
        best = memory.doubles(vectors.length);
        coordinates = new double[rank][];
        Arrays.setAll(coordinates, axis -> memory.doubles(size));
        halfSquares = memory.doubles(size);
        loads = memory.doubles(size);
        margins = new double[size][];
        Arrays.setAll(margins, memory::doubles);
        multipliers = new double[size][];
        Arrays.setAll(multipliers, memory::doubles);
        int most = size * (size - 1) / 2;
        firsts = memory.ints(most);
        seconds = memory.ints(most);
        costs = memory.doubles(most);
        reduced = memory.doubles(most);
        descent = new QuasiNewton(vectors.length, this::penalty, memory, meter);
        measure();
        level = least;
        watch(false);
    }

    /** The length of each vector: a little more than r, and a multiple of 4 for the unrolled loops. */
    private static int rank(int picks) {
        return Math.max(LEAST_RANK, (picks + 5) / 4 * 4);
    }

    /** About the work of one {@link #improve}. */
    static long work(long size, int picks) {
        return size * (size + 500) * rank(picks) / 4;
    }

    /**
     * A limit on what any picks add, from the best least margin so far. It ignores rounding errors, so it must not
     * prune.
     */
    double bound() {
        return -pairs * bestLeast * unit;
    }

    /** What the bound is heading for. */
    double estimate() {
        return -pairs * level * unit;
    }

    /** Moves the vectors, and then the multipliers. */
    void improve() {
        descent.minimise(vectors, STEPS_PER_ROUND);
        measure();
        watch(true);
    }

    private void measureLengths(double[] at) {
        for (int i = 0; i < size; i++) {
            halfSquares[i] = dot(at, i * rank, i * rank) / (2 * partners);
        }
    }

    private double dot(double[] at, int a, int b) {
        double sum = 0;
        for (int axis = 0; axis < rank; axis += 4) {
            sum += (at[a + axis] * at[b + axis] + at[a + axis + 1] * at[b + axis + 1])
                    + (at[a + axis + 2] * at[b + axis + 2] + at[a + axis + 3] * at[b + axis + 3]);
        }
        return sum;
    }

    /** Computes every pair's margin. */
    private void measure() {
        measureLengths(vectors);
        for (int i = 0; i < size; i++) {
            loads[i] = gainParts[i] + halfSquares[i];
            for (int axis = 0; axis < rank; axis++) {
                coordinates[axis][i] = vectors[i * rank + axis];
            }
        }
        double lowest = Double.POSITIVE_INFINITY;
        double scale = -1 / unit;
        for (int i = 1; i < size; i++) {
            double[] row = margins[i];
            double[] terms = block.row(i);
            double[] others = loads;
            double own = loads[i];
            for (int j = 0; j < i; j++) {
                row[j] = scale * terms[j] - others[j] - own;
            }
            for (int axis = 0; axis < rank; axis += 2) {
                double[] first = coordinates[axis];
                double[] second = coordinates[axis + 1];
                double a = first[i];
                double b = second[i];
                for (int j = 0; j < i; j++) {
                    row[j] -= a * first[j] + b * second[j];
                }
            }
            for (int j = 0; j < i; j++) {
                if (row[j] < lowest) {
                    lowest = row[j];
                }
            }
        }
        least = lowest;
        if (least > bestLeast) {
            bestLeast = least;
            System.arraycopy(vectors, 0, best, 0, best.length);
        }
        meter.charge(size * (size + 50L) * rank / LEAST_RANK);
    }

    /**
     * Lists the pairs to watch: those that have a multiplier or nearly need one. If {@code moves}, also updates the
     * multipliers.
     */
    private void watch(boolean moves) {
        list();
        settleLevel();
        int active = 0;
        double next = moves ? STIFFENING * stiffness : stiffness;
        for (int at = 0; at < watched; at++) {
            double multiplier = Math.max(0, stiffness * (level - reduced[at]));
            active += multiplier > 0 ? 1 : 0;
            if (moves) {
                int i = firsts[at];
                int j = seconds[at];
                costs[at] += multipliers[i][j] / stiffness - multiplier / next;
                multipliers[i][j] = multiplier;
            }
        }
        stiffness = next;
        window *= Math.max(0.5, Math.min(2, Math.sqrt((active + SPARE_PAIRS * size) / (watched + 1.0))));
    }

    private void list() {
        watched = 0;
        double limit = Math.max(level, least) + window;
        for (int i = 1; i < size; i++) {
            double[] row = margins[i];
            double[] kept = multipliers[i];
            double[] terms = block.row(i);
            for (int j = 0; j < i; j++) {
                if (row[j] < limit || kept[j] > 0 || (favoured[i] && favoured[j])) {
                    firsts[watched] = i;
                    seconds[watched] = j;
                    costs[watched] = -terms[j] / unit - gainParts[i] - gainParts[j] - kept[j] / stiffness;
                    reduced[watched++] = row[j] - kept[j] / stiffness;
                }
            }
        }
        meter.charge((long) size * size / 4 + 3L * watched);
    }

    /** Finds the level at which the multipliers sum to the number of pairs in a set, by Newton's method. */
    private void settleLevel() {
        for (int step = 0, before = -1; step < MOST_NEWTON_STEPS; step++) {
            int count = 0;
            double sum = 0;
            for (int at = 0; at < watched; at++) {
                int below = (int) (Double.doubleToRawLongBits(reduced[at] - level) >>> 63);
                count += below;
                sum += below * reduced[at];
            }
            meter.charge(watched / 2);
            if (count == 0) {
                level = Arrays.stream(reduced, 0, watched).min().orElse(0) + pairs / stiffness;
                before = -1;
                continue;
            }
            level = (pairs / stiffness + sum) / count;
            if (before >= 0 && Math.abs(count - before) <= before / 64) {
                return;
            }
            before = count;
        }
    }

    /** The augmented Lagrangian to minimise, with its gradient. */
    private double penalty(double[] at, double[] gradient) {
        measureLengths(at);
        for (int pair = 0; pair < watched; pair++) {
            int i = firsts[pair];
            int j = seconds[pair];
            reduced[pair] = costs[pair] - halfSquares[i] - halfSquares[j] - dot(at, i * rank, j * rank);
        }
        settleLevel();
        Arrays.fill(gradient, 0);
        Arrays.fill(loads, 0);
        double squares = 0;
        int active = 0;
        for (int pair = 0; pair < watched; pair++) {
            double multiplier = stiffness * (level - reduced[pair]);
            if (multiplier > 0) {
                int a = firsts[pair] * rank;
                int b = seconds[pair] * rank;
                for (int axis = 0; axis < rank; axis++) {
                    gradient[a + axis] += multiplier * at[b + axis];
                    gradient[b + axis] += multiplier * at[a + axis];
                }
                loads[firsts[pair]] += multiplier;
                loads[seconds[pair]] += multiplier;
                squares += multiplier * multiplier;
                active++;
            }
        }
        for (int i = 0; i < size; i++) {
            double share = loads[i] / partners;
            for (int axis = 0; share > 0 && axis < rank; axis++) {
                gradient[i * rank + axis] += share * at[i * rank + axis];
            }
        }
        meter.charge(rank * (watched / 3L + active + size));
        return squares / (2 * stiffness) - pairs * level;
    }

    /**
     * A point with the same shares, on the terms and the diagonal that the best vectors give. Each node's number a is
     * made as large as the others allow, while every term stays at or above the true one.
     */
    Point tightened() {
        System.arraycopy(best, 0, vectors, 0, best.length);
        measure();
        double[][] terms = new double[size][size];
        double[] diagonal = new double[size];
        double[] own = new double[size];
        Arrays.fill(own, least / 2);
        for (double boldness : new double[] {0.3, 0.5, 1}) {
            for (int i = 0; i < size; i++) {
                double most = Double.POSITIVE_INFINITY;
                for (int j = 0; j < size; j++) {
                    double room = j == i ? most : (j < i ? margins[i][j] : margins[j][i]) - own[j];
                    most = room < most ? room : most;
                }
                own[i] += boldness * (most - own[i]);
            }
        }
        for (int i = 0; i < size; i++) {
            double[] row = block.row(i);
            for (int j = 0; j < i; j++) {
                terms[i][j] = row[j] + unit * (margins[i][j] - own[i] - own[j]);
            }
            diagonal[i] = -2 * unit * (own[i] + gainParts[i] + halfSquares[i] * (1 + partners));
        }
        meter.charge(3L * size * size);
        Block raised = block.raised(terms);
        double room = 8 * Concavity.margin(raised, diagonal);
        Arrays.setAll(diagonal, place -> diagonal[place] - room);
        return point.on(raised, diagonal);
    }
}
