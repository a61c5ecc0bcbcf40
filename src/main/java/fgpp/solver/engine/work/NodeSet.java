package fgpp.solver.engine.work;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import org.jspecify.annotations.Nullable;

/** A set of nodes for one pass over their edges: hashed if they are few among all nodes, and as bits otherwise. */
public final class NodeSet {
    private static final int NODES_PER_HASHED = 1024;

    private final @Nullable IntSet hashed;
    private final long[] bits;

    /** Holds the given nodes, of {@code nodeCount} in all. */
    public NodeSet(int[] nodes, int nodeCount) {
        hashed = (long) nodes.length * NODES_PER_HASHED < nodeCount ? new IntOpenHashSet(nodes) : null;
        bits = new long[hashed == null ? (nodeCount >> 6) + 1 : 0];
        for (int i = 0; hashed == null && i < nodes.length; i++) {
            bits[nodes[i] >> 6] |= 1L << nodes[i];
        }
    }

    public boolean contains(int node) {
        return hashed == null ? (bits[node >> 6] & 1L << node) != 0 : hashed.contains(node);
    }

    /** Tells whether the node was in the set. */
    public boolean remove(int node) {
        if (hashed != null) {
            return hashed.remove(node);
        }
        boolean held = contains(node);
        if (held) {
            bits[node >> 6] ^= 1L << node;
        }
        return held;
    }
}
