package fgpp.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A set of nodes with its figures, recounted from the graph and never taken from a search.
 *
 * @param nodes ascending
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

    /** A set in a graph without node weights. */
    public ChosenSet(
            int[] nodes,
            double objective,
            double innerWeight,
            double cutWeight,
            int componentCount,
            double[] nodeInnerWeights,
            double[] nodeCutWeights) {
        this(nodes, objective, innerWeight, cutWeight, 0, componentCount, nodeInnerWeights, nodeCutWeights);
    }

    /** Counts the figures of {@code set} in one pass over its edges. */
    public static ChosenSet recount(Units units, int[] set, Host host) {
        Graph graph = units.graph();
        Pulse pulse = new Pulse(host);
        int[] nodes = set.clone();
        Arrays.sort(nodes);
        BitSet members = members(nodes);
        double[] inner = new double[nodes.length];
        double[] cut = new double[nodes.length];
        WeightSum innerTotal = new WeightSum(units.weightScale());
        WeightSum cutTotal = new WeightSum(units.weightScale());
        WeightSum nodeTotal = new WeightSum(units.weightScale());
        for (int i = 0; i < nodes.length; i++) {
            nodeTotal.add(graph.nodeWeight(nodes[i]));
            pulse.beat();
            WeightSum nodeInner = new WeightSum(units.weightScale());
            WeightSum nodeCut = new WeightSum(units.weightScale());
            for (int slot = graph.start(nodes[i]); slot < graph.end(nodes[i]); slot++) {
                if (members.get(graph.neighbour(slot))) {
                    nodeInner.add(graph.weight(slot));
                } else {
                    nodeCut.add(graph.cutWeight(slot));
                }
            }
            inner[i] = nodeInner.value();
            cut[i] = nodeCut.value();
            innerTotal.add(nodeInner);
            cutTotal.add(nodeCut);
        }
        BigDecimal innerWeight = innerTotal.exact().multiply(new BigDecimal("0.5"));
        BigDecimal objective = innerWeight
                .multiply(BigDecimal.valueOf(units.objective().alpha1()))
                .add(cutTotal.exact()
                        .multiply(BigDecimal.valueOf(units.objective().alpha2())))
                .add(nodeTotal
                        .exact()
                        .multiply(BigDecimal.valueOf(units.objective().nodeWeightFactor())));
        return new ChosenSet(
                nodes,
                objective.doubleValue(),
                innerWeight.doubleValue(),
                cutTotal.value(),
                nodeTotal.value(),
                countComponents(graph, nodes, members, pulse),
                inner,
                cut);
    }

    static BitSet members(int[] nodes) {
        BitSet members = new BitSet();
        for (int node : nodes) {
            members.set(node);
        }
        return members;
    }

    /** Clears {@code unseen} as it goes. */
    private static int countComponents(Graph graph, int[] nodes, BitSet unseen, Pulse pulse) {
        // A set bit past every node keeps BitSet from rescanning for its last word on each clear.
        unseen.set(graph.nodeCount());
        int[] stack = new int[nodes.length];
        int components = 0;
        for (int root : nodes) {
            if (!unseen.get(root)) {
                continue;
            }
            components++;
            unseen.clear(root);
            stack[0] = root;
            for (int size = 1; size > 0; ) {
                pulse.beat();
                int node = stack[--size];
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    int other = graph.neighbour(slot);
                    if (unseen.get(other)) {
                        unseen.clear(other);
                        stack[size++] = other;
                    }
                }
            }
        }
        return components;
    }
}
