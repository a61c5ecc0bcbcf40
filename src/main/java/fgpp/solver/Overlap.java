package fgpp.solver;

import fgpp.problem.Heap;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Members;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Quota;
import fgpp.problem.question.SizeRange;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Keeps a group apart from the earlier ones, by constraints. Included nodes are in every group. */
final class Overlap {
    private final Graph graph;
    private final Constraints given;

    /** A group's <em>picks</em> are its nodes that are not included. */
    private final int fewestPicks;

    private final int mostPicks;
    private final int free;

    /** The most picks that two groups may share. Of one size it is never all, so such groups differ. */
    private final int shared;

    Overlap(Graph graph, Constraints given, SizeRange sizes, int maxOverlap) {
        this.graph = graph;
        this.given = given;
        free = graph.nodeCount() - given.include().length - given.exclude().length;
        fewestPicks = Math.max(0, sizes.min() - given.include().length);
        mostPicks = Math.min(free, sizes.max() - given.include().length);
        shared = Math.min(maxOverlap, fewestPicks == mostPicks ? mostPicks - 1 : mostPicks);
    }

    /** No more groups than this can be found, by the numbers of nodes alone. */
    int mostGroups() {
        if (fewestPicks > mostPicks) {
            return 0;
        }
        if (mostPicks == 0 || fewestPicks == free) {
            return 1;
        }
        return shared > 0 ? Integer.MAX_VALUE : fewestPicks == 0 ? free + 1 : free / fewestPicks;
    }

    /** The heap that the constraints after these groups take. */
    long bytes(List<ChosenSet> earlier) {
        long bytes =
                shared > 0 || earlier.isEmpty() ? 0 : Heap.arrayBytes((long) Integer.BYTES * given.exclude().length);
        for (ChosenSet set : earlier) {
            bytes += Heap.arrayBytes(
                    mayRecur(set)
                            ? (long) (Integer.BYTES + Double.BYTES) * graph.nodeCount()
                            : (long) Integer.BYTES * set.size());
        }
        return bytes;
    }

    /** The question's constraints, and those that keep a group apart from these sets. */
    Constraints after(List<ChosenSet> earlier) {
        if (earlier.isEmpty()) {
            return given;
        }
        Members included = new Members(graph, given.include());
        IntArrayList exclude = new IntArrayList(shared == 0 ? given.exclude() : new int[0]);
        List<Quota> quotas = new ArrayList<>(given.quotas());
        for (ChosenSet set : earlier) {
            int[] picks = Arrays.stream(set.nodes())
                    .filter(node -> !included.has(node))
                    .toArray();
            if (mayRecur(set)) {
                quotas.add(otherThan(set));
            } else if (shared == 0) {
                exclude.addElements(exclude.size(), picks);
            } else {
                quotas.add(new Quota(picks, null, Double.NEGATIVE_INFINITY, shared));
            }
        }
        return given.with(given.include(), shared == 0 ? exclude.toIntArray() : given.exclude())
                .withQuotas(quotas);
    }

    /** Whether a set has so few picks that the limit on overlap would let it be chosen again. */
    private boolean mayRecur(ChosenSet set) {
        return set.size() - given.include().length <= shared;
    }

    /** With 1 for each of its members and -1 for every other node, only the set itself sums to its size. */
    private Quota otherThan(ChosenSet set) {
        double[] amounts = new double[graph.nodeCount()];
        Arrays.fill(amounts, -1);
        Arrays.stream(set.nodes()).forEach(node -> amounts[node] = 1);
        return new Quota(
                IntStream.range(0, amounts.length).toArray(), amounts, Double.NEGATIVE_INFINITY, set.size() - 1);
    }
}
