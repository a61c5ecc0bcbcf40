package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Finds the triangles that the vectors violate most: all those through the reference, and others by short walks
 * from a random pair to its worst third node.
 */
final class Separation {
    private static final int LITERAL_BITS = 13;
    private static final float VIOLATION_UNITS = 1 << 20;

    private static final int ADDED_PER_NODE = 12;
    /** Beyond those, the triangles may grow by this share in one go. */
    private static final float GROWTH = 0.35f;

    private static final int WALKS_PER_NODE = 2;
    private static final int HOPS = 2;

    private final float[][] products;
    private final SplittableRandom random;
    private final Meter meter;
    /** Each find's violation in the high bits, and its three literals below. */
    private final long[] finds;

    private int count;
    private int wanted;
    private float least;

    /** For problems of up to {@code capacity} nodes. */
    Separation(int capacity, SplittableRandom random, Memory memory, Meter meter) {
        this.random = random;
        this.meter = meter;
        products = Tables.floats(capacity + 1, capacity + 1, memory);
        finds = memory.longs(64 * capacity);
    }

    void addViolated(UnitVectors vectors, Triangles triangles, Pace pace) {
        int n = vectors.size;
        for (int node = 0; node <= n; node++) {
            vectors.products(node, products[node], n + 1);
            meter.charge(Rows.work(vectors.rank / Rows.BLOCK, n));
        }
        count = 0;
        least = pace.leastViolation() * vectors.spread();
        wanted = Math.min(finds.length / 2, ADDED_PER_NODE * n + (int) (triangles.count * GROWTH));
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < a; b++) {
                consider(a, b, n);
            }
            meter.charge(2L * a);
        }
        for (int walk = 0; walk < WALKS_PER_NODE * n; walk++) {
            int a = walk % n;
            int b = random.nextInt(n);
            for (int hop = 0; hop < HOPS && a != b; hop++) {
                int c = worstThird(a, b, n);
                consider(a, b, c);
                a = b;
                b = c;
                meter.charge(n);
            }
        }
        trim();
        for (int i = 0; i < count; i++) {
            triangles.add(literal(finds[i], 0), literal(finds[i], 1), literal(finds[i], 2), 0, 0);
        }
        meter.charge(20L * count);
    }

    private static int literal(long find, int corner) {
        return (int) (find >> corner * LITERAL_BITS) & (1 << LITERAL_BITS) - 1;
    }

    /** Keeps the best finds, and asks more of later ones. */
    private void trim() {
        if (count > wanted) {
            Ranking.selectLargest(finds, count, wanted);
            meter.charge(6L * count);
            count = wanted;
            least = (Arrays.stream(finds, 0, count).min().orElseThrow() >> 3 * LITERAL_BITS) / VIOLATION_UNITS;
        }
    }

    private int worstThird(int a, int b, int n) {
        float[] rowA = products[a];
        float[] rowB = products[b];
        float ab = rowA[b];
        float worst = 1 + least;
        int third = a;
        for (int c = 0; c < n; c++) {
            float opposed = Math.abs(rowA[c] + rowB[c]) - ab;
            float aligned = Math.abs(rowA[c] - rowB[c]) + ab;
            if (opposed > worst || aligned > worst) {
                worst = Math.max(opposed, aligned);
                third = c;
            }
        }
        return third;
    }

    /** Notes the most violated of the four triangles on three nodes. */
    private void consider(int a, int b, int c) {
        float ab = products[a][b];
        float sum = products[c][a] + products[c][b];
        float difference = products[c][a] - products[c][b];
        float plain = Math.abs(sum) - ab - 1;
        float negated = Math.abs(difference) + ab - 1;
        if (plain > least || negated > least) {
            long find = (long) (Math.max(plain, negated) * VIOLATION_UNITS) << LITERAL_BITS | 2L * a;
            find = find << LITERAL_BITS | 2L * b + (plain > negated ? 0 : 1);
            finds[count++] = find << LITERAL_BITS | 2L * c + ((plain > negated ? sum : difference) > 0 ? 1 : 0);
            if (count == finds.length) {
                trim();
            }
        }
    }
}
