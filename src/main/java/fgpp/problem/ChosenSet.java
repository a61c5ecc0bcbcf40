package fgpp.problem;

/**
 * A set of nodes with its figures, {@linkplain Recount recounted} from the graph and never taken from a search.
 *
 * @param nodes ascending
 * @param nodeWeight the sum of the nodes' own weights, before the factor
 * @param nodeInnerWeights for each of {@code nodes}, the weight of its edges into the set
 * @param nodeCutWeights for each of {@code nodes}, the weight of its edges out of the set
 */
@SuppressWarnings("ArrayRecordComponent")
public record ChosenSet(
        int[] nodes,
        double objective,
        double innerWeight,
        double cutWeight,
        double nodeWeight,
        int componentCount,
        double[] nodeInnerWeights,
        double[] nodeCutWeights) {

    /** The heap that a set of k nodes takes. */
    public static long bytes(int k) {
        return Heap.arrayBytes((long) Integer.BYTES * k) + 2 * Heap.arrayBytes((long) Double.BYTES * k);
    }
}
