package fgpp.rows;

import fgpp.arguments.Shown;
import fgpp.problem.Algorithm;
import fgpp.problem.ChosenSet;
import fgpp.problem.Ending;
import fgpp.problem.Graph;
import fgpp.problem.Group;
import fgpp.projection.Projection;
import java.util.ArrayList;
import java.util.List;

/** The {@code warnings} column: those of the whole call, and then those of one group. */
record Warnings(Projection projection, double timeLimitSeconds) {

    List<String> of(Group group) {
        List<String> warnings = new ArrayList<>(projection.warnings());
        if (group.chosen() != null) {
            warnOfLooseNodes(group.chosen(), warnings);
        }
        if (group.ending() != Ending.SETTLED) {
            warnings.add(ending(group));
        }
        return warnings.isEmpty() ? List.of() : warnings;
    }

    private void warnOfLooseNodes(ChosenSet set, List<String> warnings) {
        Graph graph = projection.graph();
        int count = 0;
        int first = -1;
        for (int node : set.nodes()) {
            if (graph.degree(node) == 0 && graph.nodeWeight(node) == 0 && count++ == 0) {
                first = node;
            }
        }
        if (count > 0) {
            String shown = Shown.value(projection.node(first));
            warnings.add(
                    (count == 1 ? "The chosen " + shown + " has" : count + " chosen nodes, such as " + shown + ", have")
                            + " no projected edge and no node weight. To keep such nodes out, narrow nodeLabels, nodes or the candidates.");
        }
    }

    /** Why the search for a group ended before it was settled, and what to change. */
    String ending(Group group) {
        String lack = group.chosen() == null
                ? " with neither a set nor a proof that there is none."
                : " before this set was proved the best.";
        return switch (group.ending()) {
            case TIME ->
                "timeLimitSeconds (" + timeLimitSeconds + ") ran out" + lack + " Raise it, or narrow the question.";
            case MEMORY ->
                "The search ran out of memory" + lack
                        + (isPaper(group)
                                ? " Use the algorithm 'auto', or lower k."
                                : " Narrow the projection, run fewer calls at once, or give the server more heap.");
            case PRECISION ->
                "The algorithm reached the limit of its precision" + lack
                        + (isPaper(group) ? " Use the algorithm 'auto', or round the weights." : " Round the weights.");
            case SETTLED -> "The search ended" + lack;
        };
    }

    private static boolean isPaper(Group group) {
        return !group.algorithm().equals(Algorithm.AUTO.word());
    }
}
