package fgpp.problem.question;

import fgpp.problem.Heap;

/**
 * A set of nodes with its figures, recounted from the graph and never taken from a search.
 *
 * @param nodes ascending
 * @param nodeWeight the sum of the nodes' own weights, before the factor
 */
@SuppressWarnings("ArrayRecordComponent")
public record ChosenSet(int[] nodes, double objective, double nodeWeight, int componentCount, Figures figures) {
    /** The heap that a set of k nodes takes, with two figures for each. */
    public static long bytes(int k) {
        return Heap.arrayBytes((long) Integer.BYTES * k) + 2 * Heap.arrayBytes((long) Double.BYTES * k);
    }

    public int size() {
        return nodes.length;
    }

    /** The same set with its objective divided by its size, which must not be 0. */
    public ChosenSet perNode() {
        return new ChosenSet(nodes, objective / nodes.length, nodeWeight, componentCount, figures);
    }
}
