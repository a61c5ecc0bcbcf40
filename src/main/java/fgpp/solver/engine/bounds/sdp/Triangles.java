package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.work.Memory;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;

/**
 * Triangle inequalities with their multipliers. Among any three signs two agree, so ab + ac + bc is at least -1, and
 * this holds with any of them negated. Negating all three changes nothing, so it is enough to negate the third.
 *
 * <p>A <em>literal</em> is twice a node, plus one if it is negated.
 */
final class Triangles {
    private static final int LITERAL_BITS = 21;
    private static final int LITERAL_MASK = (1 << LITERAL_BITS) - 1;
    /** As a share of the average multiplier. */
    private static final float IDLE_SHARE = 0.3f;

    /** Never negative. */
    final float[] multipliers;
    /** The running mean of each multiplier. */
    final float[] means;

    /** The three literals of each triangle, in the one order and negation that {@link #add} gives them. */
    final long[] keys;

    /** An open hash table of triangle numbers, each plus one. */
    private final int[] places;

    int count;

    Triangles(int capacity, Memory memory) {
        keys = memory.longs(capacity);
        multipliers = Tables.floats(capacity, memory);
        means = Tables.floats(capacity, memory);
        places = memory.ints(HashCommon.arraySize(capacity, 0.75f));
    }

    void clear() {
        count = 0;
        Arrays.fill(places, 0);
    }

    /**
     * Adds a triangle of literals, or adds to its multiplier. It is skipped if there is no room, or if it names a node
     * twice and so says nothing.
     */
    void add(int a, int b, int c, float multiplier, float mean) {
        int low = Math.min(a, Math.min(b, c));
        int high = Math.max(a, Math.max(b, c));
        int middle = a + b + c - low - high;
        if (low >> 1 == middle >> 1 || middle >> 1 == high >> 1) {
            return;
        }
        if (((low ^ middle) & 1) == 0) {
            add(key(low, middle, high), multiplier, mean);
        } else {
            add(((low ^ high) & 1) == 0 ? key(low, high, middle) : key(middle, high, low), multiplier, mean);
        }
    }

    private static long key(int first, int second, int third) {
        int flip = first & 1;
        return ((long) (third ^ flip) << LITERAL_BITS | second ^ flip) << LITERAL_BITS | first ^ flip;
    }

    private void add(long key, float multiplier, float mean) {
        int at = (int) HashCommon.mix(key) & places.length - 1;
        while (places[at] != 0 && keys[places[at] - 1] != key) {
            at = at + 1 & places.length - 1;
        }
        if (places[at] != 0) {
            multipliers[places[at] - 1] += multiplier;
            means[places[at] - 1] += mean;
        } else if (count < keys.length) {
            keys[count] = key;
            multipliers[count] = multiplier;
            means[count] = mean;
            places[at] = ++count;
        }
    }

    /** Forgets the triangles whose multiplier is zero and has lately been small. */
    void dropIdle() {
        int before = count;
        float sum = 0;
        for (int t = 0; t < before; t++) {
            sum += means[t];
        }
        float least = IDLE_SHARE * sum / before;
        clear();
        for (int t = 0; t < before; t++) {
            if (multipliers[t] > 0 || means[t] > least) {
                add(keys[t], multipliers[t], means[t]);
            }
        }
    }

    /** Adds the triangle of a key from elsewhere, given the literal here of each node there. */
    void addRenamed(long key, int[] literals, float multiplier, float mean) {
        add(
                literals[node(key, 0)],
                literals[node(key, 1)],
                literals[node(key, 2)] ^ (sign(key) < 0 ? 1 : 0),
                multiplier,
                mean);
    }

    /** The node at corner 0, 1 or 2. */
    static int node(long key, int corner) {
        return ((int) (key >> corner * LITERAL_BITS) & LITERAL_MASK) >> 1;
    }

    /** The s in the triangle's inequality, ab + s (ac + bc) &ge; -1. */
    static int sign(long key) {
        return 1 - 2 * ((int) (key >> 2 * LITERAL_BITS) & 1);
    }
}
