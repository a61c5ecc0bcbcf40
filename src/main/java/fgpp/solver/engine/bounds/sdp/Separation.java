package fgpp.solver.engine.bounds.sdp;

import static fgpp.solver.engine.bounds.sdp.Vectors.RANK;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Finds the triangles that the vectors violate most: all through the reference, and others on pairs in use. */
final class Separation {
    private static final float LEAST_VIOLATION = 0.04f;
    private static final int ADDED_PER_NODE = 8;
    private static final int SCANNED_PER_NODE = 4;

    private final float[][] products;
    private final float[][] columns;
    private final SplittableRandom random;
    private final Meter meter;
    private final IntArrayList found = new IntArrayList();
    /** Each find's violation in the high half, and its place in {@link #found} in the low half. */
    private final LongArrayList keys = new LongArrayList();

    private float least;

    /** For problems of up to {@code size} nodes. */
    Separation(int size, SplittableRandom random, Memory memory, Meter meter) {
        this.random = random;
        this.meter = meter;
        memory.reserve(4L * (size + 1) * (size + 1 + RANK));
        products = new float[size + 1][size + 1];
        columns = new float[RANK][size + 1];
    }

    void addViolated(Vectors vectors, Pairs pairs, Triangles triangles) {
        int n = vectors.size;
        measureProducts(vectors);
        found.clear();
        keys.clear();
        least = LEAST_VIOLATION;
        int wanted = ADDED_PER_NODE * n + triangles.count / 4;
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < a; b++) {
                consider(a, b, n);
            }
            trim(wanted, 4 * wanted);
            meter.charge(2L * a);
        }
        int others = pairs.count - n;
        int stride = 1 + others / (SCANNED_PER_NODE * n);
        for (int pair = n + random.nextInt(stride); pair < pairs.count; pair += stride) {
            int a = pairs.ends[2 * pair];
            int b = pairs.ends[2 * pair + 1];
            consider(a, b, worstThird(a, b, n));
            meter.charge(n);
        }
        trim(wanted, wanted);
        for (int i = 0; i < keys.size(); i++) {
            int at = (int) keys.getLong(i);
            triangles.add(found.getInt(at), found.getInt(at + 1), found.getInt(at + 2), 0);
        }
    }

    /** Keeps the best finds once there are too many, and asks more of later ones. */
    private void trim(int wanted, int most) {
        if (keys.size() > most) {
            Ranking.selectLargest(keys.elements(), keys.size(), wanted);
            keys.size(wanted);
            least = Float.intBitsToFloat((int) (keys.longStream().min().orElseThrow() >> 32));
        }
    }

    private void measureProducts(Vectors vectors) {
        int count = vectors.size + 1;
        for (int at = 0; at < count * RANK; at++) {
            columns[at % RANK][at / RANK] = vectors.data[at];
        }
        for (int node = 0; node < count; node++) {
            float[] row = products[node];
            Arrays.fill(row, 0, count, 0);
            for (int d = 0; d < RANK; d += 2) {
                addProducts(row, columns[d], columns[d + 1], node, count);
            }
            meter.charge((long) count * RANK / 8);
        }
    }

    private static void addProducts(float[] row, float[] first, float[] second, int node, int count) {
        float a = first[node];
        float b = second[node];
        for (int i = 0; i < count; i++) {
            row[i] += a * first[i] + b * second[i];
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
            keys.add((long) Float.floatToIntBits(Math.max(plain, negated)) << 32 | found.size());
            found.add(2 * a);
            found.add(2 * b + (plain > negated ? 0 : 1));
            found.add(2 * c + ((plain > negated ? sum : difference) > 0 ? 1 : 0));
        }
    }
}
