package fgpp.projection;

import fgpp.arguments.Key;
import fgpp.arguments.Limits;
import fgpp.arguments.Targets;
import fgpp.problem.BadInputException;
import fgpp.problem.Heap;
import fgpp.problem.Host;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Finds which projected nodes are targets, and their weights. */
record TargetReader(Targets targets, ProjectedNodes nodes, Host host) {

    /** The targets, and by node their weights, which are 0 for the other nodes. */
    @SuppressWarnings("ArrayRecordComponent")
    record Reading(BitSet nodes, double[] weights) {}

    Reading read(List<String> warnings) {
        BitSet matching = nodes.matching(
                targets.nodes(),
                targets.labels(),
                outside -> warnings.add("targetNodes holds nodes outside the projection, such as " + outside
                        + ", and they do not count. Widen nodeLabels or nodes to cover them."));
        double[] weights = Heap.doubles(nodes.size(), host);
        String property = targets.weightProperty();
        matching.stream()
                .forEach(node -> weights[node] = property == null
                        ? 1
                        : targets.weightOf(nodes.property(node, property), () -> nodes.shown(node)));
        double heaviest = Arrays.stream(weights).max().orElse(0);
        if (heaviest != 0 && heaviest < Limits.SMALLEST_FACTOR) {
            throw new BadInputException("The largest weight in " + Key.TARGET_WEIGHT_PROPERTY
                    + " must be 0 or at least 1e-100, but was " + heaviest + ". Scale the weights up.");
        }
        if (heaviest == 0 && nodes.size() > 0) {
            warnings.add(
                    matching.isEmpty()
                            ? "No projected node is a target. Check targetLabels and targetNodes, and that nodeLabels and nodes cover the targets."
                            : "Every target weighs 0. Check targetWeightProperty and defaultTargetWeight.");
        }
        return new Reading(matching, weights);
    }
}
