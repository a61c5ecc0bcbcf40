package fgpp.solver.engine.bounds.sdp;

import java.util.SplittableRandom;

/** A unit vector in place of each sign. The last node is the reference, which is the first axis. */
final class Vectors {
    /** A multiple of 8. */
    static final int RANK = 24;

    final int size;
    final float[] data;

    /** Random vectors for {@code size} nodes and the reference. */
    Vectors(int size, SplittableRandom random) {
        this(size);
        for (int node = 0; node < size; node++) {
            shake(node, 1, random);
        }
    }

    private Vectors(int size) {
        this.size = size;
        data = new float[(size + 1) * RANK];
        data[size * RANK] = 1;
    }

    /** A copy of the vectors of some nodes. */
    Vectors select(int[] nodes) {
        Vectors selected = new Vectors(nodes.length);
        for (int i = 0; i < nodes.length; i++) {
            System.arraycopy(data, nodes[i] * RANK, selected.data, i * RANK, RANK);
        }
        return selected;
    }

    /** A copy with the vectors of some nodes replaced. */
    Vectors with(int[] nodes, Vectors replacements) {
        Vectors copy = new Vectors(size);
        System.arraycopy(data, 0, copy.data, 0, data.length);
        for (int i = 0; i < nodes.length; i++) {
            System.arraycopy(replacements.data, i * RANK, copy.data, nodes[i] * RANK, RANK);
        }
        return copy;
    }

    void shake(int node, double strength, SplittableRandom random) {
        for (int d = 0; d < RANK; d++) {
            data[node * RANK + d] += (float) (strength * (random.nextDouble() - 0.5));
        }
        float length = (float) Math.sqrt(dot(node, node));
        for (int d = 0; d < RANK; d++) {
            data[node * RANK + d] /= length;
        }
    }

    /** The relaxed sign of a node, from -1 to 1. */
    float sign(int node) {
        return data[node * RANK];
    }

    float dot(int node, int other) {
        float[] v = data;
        float even = 0;
        float odd = 0;
        for (int d = 0; d < RANK; d += 8) {
            int a = node * RANK + d;
            int b = other * RANK + d;
            even += (v[a] * v[b] + v[a + 1] * v[b + 1]) + (v[a + 2] * v[b + 2] + v[a + 3] * v[b + 3]);
            odd += (v[a + 4] * v[b + 4] + v[a + 5] * v[b + 5]) + (v[a + 6] * v[b + 6] + v[a + 7] * v[b + 7]);
        }
        return even + odd;
    }
}
