package fgpp.problem.graph;

import fgpp.problem.Heap;

/** A set of nodes as bits. Unlike a {@link java.util.BitSet}, it answers with 0 or 1, so that sums need no branch. */
public final class Members {
    private final long[] words;
    private final int size;

    /** The given nodes of the graph, in any order. */
    public Members(Graph graph, int[] nodes) {
        words = new long[(graph.nodeCount() >> 6) + 1];
        int distinct = 0;
        for (int node : nodes) {
            distinct += 1 - bit(node);
            words[node >> 6] |= 1L << node;
        }
        size = distinct;
    }

    public int size() {
        return size;
    }

    public static long bytes(Graph graph) {
        return Heap.arrayBytes(graph.nodeCount() / 8 + 8L);
    }

    public boolean has(int node) {
        return bit(node) != 0;
    }

    /** 1 for a member, else 0. */
    public int bit(int node) {
        return (int) (words[node >> 6] >>> node) & 1;
    }

    public int[] ascending() {
        int[] nodes = new int[size];
        for (int word = 0, at = 0; word < words.length; word++) {
            for (long rest = words[word]; rest != 0; rest &= rest - 1) {
                nodes[at++] = (word << 6) + Long.numberOfTrailingZeros(rest);
            }
        }
        return nodes;
    }
}
