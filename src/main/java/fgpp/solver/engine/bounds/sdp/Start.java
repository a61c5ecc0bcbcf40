package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.work.Memory;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;

/** Where a relaxation ended, by the names of its nodes, for those below it in the search to begin from. */
final class Start {
    /** The depth in the search from which it applies. */
    int depth;

    private final Memory memory;
    /** By name. */
    private final UnitVectors vectors;

    private final float[] duals;
    /** The mean multiplier of each inequality. */
    private final float[] rowMeans;
    /** The name of each node of that relaxation. */
    private final int[] names;

    /** The names that were picked. */
    private final BitSet picks = new BitSet();

    private int size;
    /** Holds the arrays of the triangles, which are replaced as they grow. */
    private Memory held;

    private long[] keys = new long[0];
    private float[] multipliers = new float[0];
    private float[] means = new float[0];
    private int count;

    /** For names below {@code capacity}. */
    Start(int capacity, Relaxation relaxation, Memory memory) {
        this.memory = memory;
        held = memory.part();
        vectors = new UnitVectors(capacity, relaxation.vectors.axes.length, memory);
        duals = Tables.floats(capacity, memory);
        rowMeans = Tables.floats(relaxation.inequalities.count, memory);
        names = memory.ints(capacity);
    }

    /** How many of its nodes a problem has decided, or the largest int unless that problem lies below this one in the search. */
    synchronized int distance(int[] nodeNames, IntPredicate picked) {
        boolean above = size > 0
                && Arrays.stream(nodeNames).allMatch(name -> Arrays.binarySearch(names, 0, size, name) >= 0)
                && picks.stream().allMatch(picked);
        return above ? size - nodeNames.length : Integer.MAX_VALUE;
    }

    synchronized void save(Relaxation relaxation, int[] nodeNames, IntPredicate picked) {
        for (int name = 0; name < names.length; name++) {
            picks.set(name, picked.test(name));
        }
        size = nodeNames.length;
        System.arraycopy(nodeNames, 0, names, 0, size);
        vectors.replace(nodeNames, relaxation.vectors);
        for (int node = 0; node < size; node++) {
            float dual = relaxation.mixing.duals[node];
            duals[names[node]] = Float.isFinite(dual) ? dual : 0;
        }
        System.arraycopy(relaxation.inequalities.means, 0, rowMeans, 0, rowMeans.length);
        Triangles triangles = relaxation.triangles;
        // Memory may be refused here, and other threads then still read this start.
        count = 0;
        if (triangles.count > means.length) {
            held.close();
            held = memory.part();
            keys = held.longs(triangles.count + triangles.count / 8);
            multipliers = Tables.floats(keys.length, held);
            means = Tables.floats(keys.length, held);
        }
        count = triangles.count;
        System.arraycopy(triangles.keys, 0, keys, 0, count);
        System.arraycopy(triangles.multipliers, 0, multipliers, 0, count);
        System.arraycopy(triangles.means, 0, means, 0, count);
    }

    /** Sets a relaxation's vectors, duals and triangles. In a triangle, a node that is gone becomes the reference or its negation. */
    synchronized void restore(Relaxation relaxation, int[] nodeNames, IntPredicate picked) {
        relaxation.vectors.select(vectors, nodeNames);
        System.arraycopy(rowMeans, 0, relaxation.inequalities.means, 0, rowMeans.length);
        System.arraycopy(rowMeans, 0, relaxation.inequalities.multipliers, 0, rowMeans.length);
        int reference = 2 * nodeNames.length;
        int[] literals = new int[names.length];
        Arrays.setAll(literals, name -> picked.test(name) ? reference : reference + 1);
        for (int node = 0; node < nodeNames.length; node++) {
            literals[nodeNames[node]] = 2 * node;
            relaxation.mixing.duals[node] = duals[nodeNames[node]];
        }
        int[] renamed = new int[size + 1];
        Arrays.setAll(renamed, node -> node < size ? literals[names[node]] : reference);
        relaxation.triangles.clear();
        for (int t = 0; t < count; t++) {
            if (means[t] > 0) {
                relaxation.triangles.addRenamed(keys[t], renamed, multipliers[t], means[t]);
            }
        }
    }
}
