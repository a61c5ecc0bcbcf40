package fgpp.projection;

import fgpp.arguments.Key;
import fgpp.arguments.Limits;
import fgpp.arguments.NodeWeightList;
import fgpp.arguments.NodeWeighting;
import fgpp.arguments.Shown;
import fgpp.arguments.Weighting;
import fgpp.problem.BadInputException;
import fgpp.problem.Heap;
import fgpp.problem.Host;
import java.util.Arrays;
import java.util.BitSet;

/** Reads the weights of the nodes that can be chosen. The others need none, and get 0. */
record NodeWeightReader(NodeWeighting weighting, ProjectedNodes nodes, BitSet choosable, Host host) {

    double[] read() {
        // NaN marks a node that has no weight so far.
        double[] weights = Heap.doubles(nodes.size(), host);
        choosable.stream().forEach(node -> weights[node] = Double.NaN);
        NodeWeightList list = weighting.list();
        if (list != null) {
            readList(list, weights);
        }
        String property = weighting.property();
        if (property != null) {
            choosable.stream().forEach(node -> weights[node] = stored(node, property));
        }
        double heaviest = 0;
        for (int node = 0; node < weights.length; node++) {
            if (Double.isNaN(weights[node])) {
                weights[node] = defaultWeight(node);
            }
            heaviest = Math.max(heaviest, Math.abs(weights[node]));
        }
        checkScale(heaviest);
        return weights;
    }

    private void readList(NodeWeightList list, double[] weights) {
        list.forEach(nodes.transaction(), (place, node, weight) -> {
            int index = nodes.indexOf(node);
            if (weight == null || index == NodeIndex.ABSENT || !choosable.get(index)) {
                return;
            }
            if (Double.isNaN(weights[index]) || weights[index] == weight) {
                weights[index] = weight;
            } else {
                throw new BadInputException(list.name(place) + " gives " + Shown.value(node) + " the weight " + weight
                        + ", but an earlier entry gives it " + weights[index]
                        + ". List each node once, for example with sum() or max() of its weights.");
            }
        });
        if (weighting.defaultWeight() == null && Arrays.stream(weights).anyMatch(Double::isNaN)) {
            refuseNulls(list, weights);
        }
    }

    /** Names the first entry whose node is still without a weight, so that all of its entries are null. */
    private void refuseNulls(NodeWeightList list, double[] weights) {
        list.forEach(nodes.transaction(), (place, node, weight) -> {
            int index = nodes.indexOf(node);
            if (index != NodeIndex.ABSENT && Double.isNaN(weights[index])) {
                throw new BadInputException("The weight in " + list.name(place)
                        + " must be a number, but was null. Give one, or give " + Key.DEFAULT_NODE_WEIGHT + ".");
            }
        });
    }

    private double stored(int node, String property) {
        Object stored = nodes.property(node, property);
        return stored == null ? Double.NaN : Weighting.weight(stored, () -> subject() + " of " + nodes.shown(node));
    }

    private double defaultWeight(int node) {
        Double weight = weighting.defaultWeight();
        if (weight == null) {
            String lack =
                    weighting.list() == null ? subject() + " is missing on " : Key.NODE_WEIGHTS + " has no entry for ";
            throw new BadInputException(lack + nodes.shown(node) + ". Give it a weight, give " + Key.DEFAULT_NODE_WEIGHT
                    + ", or keep it from being chosen with candidateLabels, candidateNodes or exclude.");
        }
        return weight;
    }

    private String subject() {
        return Key.NODE_WEIGHT_PROPERTY + " " + Shown.value(weighting.property());
    }

    /**
     * Refuses a largest node term outside 1e-200 to 1e200, which is the range of an alpha times the heaviest edge
     * weight.
     */
    private void checkScale(double heaviest) {
        double factor = weighting.factor();
        double term = Math.abs(factor) * heaviest;
        if (factor != 0
                && heaviest != 0
                && (term > Limits.LARGEST_FACTOR * Limits.LARGEST_FACTOR
                        || term < Limits.SMALLEST_FACTOR * Limits.SMALLEST_FACTOR)) {
            throw new BadInputException(
                    "nodeWeightFactor times the largest node weight must be 0 or of a size from 1e-200 to 1e200, but was "
                            + factor + " times " + heaviest + ". Scale one of them.");
        }
    }
}
