package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.work.Memory;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A unit vector in place of each sign. The node after the last is the reference, which is the first axis. They are
 * stored by axis, so that the loops in {@link Rows} run along the nodes.
 */
final class UnitVectors {
    /** The axes in use, a multiple of {@link Rows#BLOCK}. It never falls, so the other axes are zero. */
    int rank;
    /** Zero from the reference to the end of its block. */
    final float[][] axes;

    private final float[] vector;
    int size;

    /** Room for {@code capacity} nodes and the reference, on up to {@code mostAxes} axes. */
    UnitVectors(int capacity, int mostAxes, Memory memory) {
        axes = Tables.floats(mostAxes, Rows.padded(capacity + 1), memory);
        vector = Tables.floats(mostAxes, memory);
    }

    /** Makes {@code count} nodes whose vectors are zero until they are set or shaken. */
    void reset(int count) {
        size = count;
        for (float[] axis : axes) {
            Arrays.fill(axis, 0);
        }
        axes[0][count] = 1;
    }

    /** Uses at least this many axes from now on, as far as there is room. */
    void widen(int wanted) {
        rank = Math.max(rank, Math.min(Rows.padded(wanted), axes.length));
    }

    void copy(UnitVectors from) {
        widen(from.rank);
        size = from.size;
        for (int d = 0; d < rank; d++) {
            System.arraycopy(from.axes[d], 0, axes[d], 0, Rows.padded(size + 1));
        }
    }

    /** Node i takes the vector of node {@code nodes[i]} there. */
    void select(UnitVectors from, int[] nodes) {
        widen(from.rank);
        reset(nodes.length);
        for (int d = 0; d < rank; d++) {
            for (int i = 0; i < nodes.length; i++) {
                axes[d][i] = from.axes[d][nodes[i]];
            }
        }
    }

    /** Node {@code nodes[i]} takes the vector of node i there. */
    void replace(int[] nodes, UnitVectors from) {
        widen(from.rank);
        for (int d = 0; d < rank; d++) {
            for (int i = 0; i < nodes.length; i++) {
                axes[d][nodes[i]] = from.axes[d][i];
            }
        }
    }

    /** Moves a vector at random. One that is not a number starts afresh. */
    void shake(int node, float strength, SplittableRandom random) {
        boolean lost = Float.isNaN(sign(node));
        float square = 0;
        for (int d = 0; d < rank; d++) {
            float noise = random.nextInt() * 0x1p-32f;
            vector[d] = lost ? noise : axes[d][node] + strength * noise;
            square += vector[d] * vector[d];
        }
        float scale = 1 / (float) Math.sqrt(square);
        for (int d = 0; d < rank; d++) {
            axes[d][node] = vector[d] * scale;
        }
    }

    /** The relaxed sign of a node, from -1 to 1. */
    float sign(int node) {
        return axes[0][node];
    }

    /** How undecided the signs are on the whole, from just above 0 to 1. */
    float spread() {
        return Math.max(1e-3f, 1 - Rows.dot(axes[0], axes[0], size) / size);
    }

    /** Writes a node's dot products with the first {@code count} nodes. */
    void products(int node, float[] products, int count) {
        float[] own = new float[rank];
        for (int d = 0; d < rank; d++) {
            own[d] = axes[d][node];
        }
        Arrays.fill(products, 0, count, 0);
        for (int d = 0; d < rank; d += Rows.BLOCK) {
            Rows.add(products, axes, own, d, 0, count);
        }
    }
}
