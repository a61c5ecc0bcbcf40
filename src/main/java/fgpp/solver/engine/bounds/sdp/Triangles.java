package fgpp.solver.engine.bounds.sdp;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Triangle inequalities with their multipliers. Among any three signs two agree, so ab + ac + bc is at least -1, and
 * this holds with any of them negated. A <em>literal</em> is twice a node, plus one if it is negated.
 */
final class Triangles {
    private static final int LITERAL_BITS = 21;

    int count;
    /** Three per triangle. */
    int[] literals = new int[3 * 64];
    /** Never negative. */
    float[] multipliers = new float[64];

    private final Long2IntOpenHashMap places;

    Triangles(int expected) {
        places = new Long2IntOpenHashMap(expected);
    }

    /** Adds a triangle, or adds to its multiplier. One that names a node twice says nothing, and is skipped. */
    void add(int a, int b, int c, float multiplier) {
        int low = Math.min(a, Math.min(b, c));
        int high = Math.max(a, Math.max(b, c));
        int middle = a + b + c - low - high;
        if (low >> 1 == middle >> 1 || middle >> 1 == high >> 1) {
            return;
        }
        int flip = low & 1;
        long key = ((long) (low ^ flip) << LITERAL_BITS | middle ^ flip) << LITERAL_BITS | high ^ flip;
        int place = places.getOrDefault(key, count);
        if (place == count) {
            if (count == multipliers.length) {
                literals = Arrays.copyOf(literals, 6 * count);
                multipliers = Arrays.copyOf(multipliers, 2 * count);
            }
            places.put(key, count++);
            literals[3 * place] = low;
            literals[3 * place + 1] = middle;
            literals[3 * place + 2] = high;
        }
        multipliers[place] += multiplier;
    }

    /** The triangles with a positive multiplier, under a change of literals. */
    Triangles mapped(IntUnaryOperator map) {
        Triangles mapped = new Triangles(count);
        for (int t = 0; t < count; t++) {
            if (multipliers[t] > 0) {
                mapped.add(
                        map.applyAsInt(literals[3 * t]),
                        map.applyAsInt(literals[3 * t + 1]),
                        map.applyAsInt(literals[3 * t + 2]),
                        multipliers[t]);
            }
        }
        return mapped;
    }

    /** The sign of side 0, 1 or 2, which lies opposite the literal of that number. */
    int sign(int triangle, int side) {
        int at = 3 * triangle;
        return 1 - 2 * ((literals[at] ^ literals[at + 1] ^ literals[at + 2] ^ literals[at + side]) & 1);
    }

    /** The first or second end of a side. */
    int end(int triangle, int side, int which) {
        return literals[3 * triangle + (side + 1 + which) % 3] >> 1;
    }
}
