package fgpp.rows;

import fgpp.arguments.EdgeList;
import fgpp.arguments.Request;
import fgpp.arguments.Selection;
import fgpp.arguments.Shown;
import fgpp.arguments.Vectors;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.PairObjective;
import fgpp.projection.Projection;
import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Warns of a set that is right for the objective and yet seldom what a person wants, and names the key that would help. A
 * call that has such a key already gets no warning, and neither do nodes that the caller has included together.
 */
record Surprises(Request request, Projection projection) {
    private static final int LEAST_GROUP = 4;

    void add(ChosenSet set, List<String> warnings) {
        Constraints constraints = projection.constraints();
        if (set.size() == constraints.include().length
                || !(projection.objective() instanceof PairObjective objective)) {
            return;
        }
        double inner = objective.sign() * objective.alpha1();
        double cut = objective.sign() * objective.alpha2();
        if (inner > Math.max(0, 2 * cut)
                && request.conditions().maxHops() == null
                && constraints.minInnerDegree() == 0) {
            warnOfLooseInclusion(set, warnings);
        }
        if (!constraints.limitsPairs()) {
            warnOfCopies(set, warnings);
            if (inner < 0 && cut == 0) {
                warnOfMissingEdge(set, warnings);
            }
        }
    }

    /** Only where some member has two edges in the set: otherwise edges did not shape the group. */
    private void warnOfLooseInclusion(ChosenSet set, List<String> warnings) {
        if (set.size() < LEAST_GROUP) {
            return;
        }
        for (int node : projection.constraints().include()) {
            long edges = innerEdges(set, node).limit(2).count();
            if (edges < 2) {
                if (Arrays.stream(set.nodes())
                        .anyMatch(other -> innerEdges(set, other).limit(2).count() == 2)) {
                    warnings.add("The included " + shown(node) + " has " + (edges == 0 ? "no edge" : "only one edge")
                            + " to the rest of its group, which may lie anywhere in the graph. For a group around that"
                            + " node, set maxHops, such as 1, or minInnerDegree.");
                }
                return;
            }
        }
    }

    private IntStream innerEdges(ChosenSet set, int node) {
        Graph graph = projection.graph();
        return IntStream.range(graph.start(node), graph.end(node))
                .filter(slot -> Arrays.binarySearch(set.nodes(), graph.neighbour(slot)) >= 0);
    }

    private void warnOfCopies(ChosenSet set, List<String> warnings) {
        Vectors vectors = request.selection().vectors();
        if (vectors == null) {
            return;
        }
        Int2IntMap chosenByOriginal = new Int2IntOpenHashMap();
        for (int node : set.nodes()) {
            int other = chosenByOriginal.getOrDefault(projection.firstWithVectorOf(node), -1);
            if (other >= 0 && !(isIncluded(node) && isIncluded(other))) {
                warnings.add("The chosen " + shown(other) + " and " + shown(node)
                        + " have the same vector. To keep copies out, set "
                        + switch (vectors.metric()) {
                            case COSINE, PEARSON -> "maxPairWeight, such as 0.95.";
                            case DOT -> "maxPairWeight to the largest product that two members may have.";
                            default -> "minPairWeight to the least distance between two members.";
                        });
                return;
            }
            chosenByOriginal.put(projection.firstWithVectorOf(node), node);
        }
    }

    /** Only for weights that the caller gave. Where they are counts, no edge plainly means 0. */
    private void warnOfMissingEdge(ChosenSet set, List<String> warnings) {
        Graph graph = projection.graph();
        Selection selection = request.selection();
        boolean weighed = selection.weighting().property() != null
                || (selection.edges() != null && selection.edges().shape() == EdgeList.Shape.TRIPLE);
        long pairs = graph.nodeCount() * (graph.nodeCount() - 1L) / 2;
        if (!weighed
                || selection.weighting().aggregation() == Aggregation.COUNT
                || 2L * graph.edgeCount() <= pairs
                || graph.edgeCount() == pairs) {
            return;
        }
        int[] nodes = set.nodes();
        for (int i = 0; i < nodes.length; i++) {
            for (int j = 0; j < i; j++) {
                if (graph.slot(nodes[i], nodes[j]) < 0 && !(isIncluded(nodes[i]) && isIncluded(nodes[j]))) {
                    warnings.add(
                            "The chosen " + shown(nodes[j]) + " and " + shown(nodes[i]) + " have no edge, so their"
                                    + " pair counted as 0, although most pairs have one. If a missing edge means that two nodes"
                                    + " cannot go together, set minPairWeight to the least weight that a pair may have, such as 0.");
                    return;
                }
            }
        }
    }

    private boolean isIncluded(int node) {
        return Arrays.binarySearch(projection.constraints().include(), node) >= 0;
    }

    private String shown(int node) {
        return Shown.named(projection.node(node));
    }
}
