package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.work.Memory;
import java.util.Arrays;

/** The pairs of nodes that are sides of triangles, numbered by their later node and then by their earlier one. */
final class Pairs {
    /** Where each node's pairs with the nodes before it begin. */
    final int[] starts;

    final int[] earlier;
    /** For each triangle, the pair of each of its sides. */
    final int[] ab;

    final int[] ac;
    final int[] bc;

    /** One bit for each pair of nodes, in a row of whole words for each later node. */
    private final long[] used;
    /** The number of bits set before each word. */
    private final int[] ranks;

    private final int words;
    int count;

    Pairs(int nodes, int triangles, Memory memory) {
        starts = memory.ints(nodes + 2);
        earlier = memory.ints(Math.min(3 * triangles + nodes, nodes * (nodes + 1) / 2));
        ab = memory.ints(triangles);
        ac = memory.ints(triangles);
        bc = memory.ints(triangles);
        words = nodes / Long.SIZE + 1;
        used = memory.longs(words * (nodes + 1));
        ranks = memory.ints(used.length);
    }

    /** Lists the sides of triangles among {@code size} nodes and the reference, and all pairs with the reference. */
    void list(Triangles triangles, int size) {
        Arrays.fill(used, 0);
        for (int node = 0; node < size; node++) {
            mark(node, size);
        }
        for (int t = 0; t < triangles.count; t++) {
            long key = triangles.keys[t];
            ab[t] = mark(Triangles.node(key, 0), Triangles.node(key, 1));
            ac[t] = mark(Triangles.node(key, 0), Triangles.node(key, 2));
            bc[t] = mark(Triangles.node(key, 1), Triangles.node(key, 2));
        }
        count = 0;
        for (int node = 0; node <= size; node++) {
            starts[node] = count;
            for (int word = 0; word < words; word++) {
                ranks[node * words + word] = count;
                for (long bits = used[node * words + word]; bits != 0; bits &= bits - 1) {
                    earlier[count++] = word * Long.SIZE + Long.numberOfTrailingZeros(bits);
                }
            }
        }
        starts[size + 1] = count;
        for (int t = 0; t < triangles.count; t++) {
            ab[t] = number(ab[t]);
            ac[t] = number(ac[t]);
            bc[t] = number(bc[t]);
        }
    }

    private int mark(int a, int b) {
        int bit = Math.max(a, b) * words * Long.SIZE + Math.min(a, b);
        used[bit >> 6] |= 1L << bit;
        return bit;
    }

    private int number(int bit) {
        return ranks[bit >> 6] + Long.bitCount(used[bit >> 6] & (1L << bit) - 1);
    }
}
