package fgpp.solver;

import fgpp.problem.ChosenSet;
import fgpp.problem.Constraints;
import fgpp.problem.Graph;
import fgpp.problem.Heap;
import fgpp.problem.Members;
import fgpp.problem.Quota;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Keeps a group apart from the earlier ones of its size, by constraints. Included nodes are in every group. */
final class Overlap {
    private final Graph graph;
    private final Constraints given;
    private final int picks;
    private final int free;

    /**
     * The most picks, meaning nodes that are not included, that two groups may share. It is never all, so groups
     * differ.
     */
    private final int shared;

    Overlap(Graph graph, Constraints given, int k, int maxOverlap) {
        this.graph = graph;
        this.given = given;
        picks = k - given.include().length;
        free = graph.nodeCount() - given.include().length - given.exclude().length;
        shared = Math.min(maxOverlap, picks - 1);
    }

    /** No more groups than this can be found, by the numbers of nodes alone. */
    int mostGroups() {
        if (picks < 0 || picks > free) {
            return 0;
        }
        if (picks == 0 || picks == free) {
            return 1;
        }
        return shared == 0 ? free / picks : Integer.MAX_VALUE;
    }

    /** The heap that the constraints after so many groups take. */
    long bytes(int earlier) {
        return shared > 0 || earlier == 0
                ? earlier * Heap.arrayBytes((long) Integer.BYTES * picks)
                : Heap.arrayBytes(Integer.BYTES * (given.exclude().length + (long) earlier * picks));
    }

    /** The question's constraints, and those that keep a group apart from these sets. */
    Constraints after(List<ChosenSet> earlier) {
        if (earlier.isEmpty()) {
            return given;
        }
        Members included = new Members(graph, given.include());
        if (shared == 0) {
            int[] exclude = Arrays.copyOf(given.exclude(), given.exclude().length + earlier.size() * picks);
            int at = given.exclude().length;
            for (ChosenSet set : earlier) {
                at = copyPicks(set, included, exclude, at);
            }
            return given.with(given.include(), exclude);
        }
        List<Quota> quotas = new ArrayList<>(given.quotas());
        for (ChosenSet set : earlier) {
            int[] nodes = new int[picks];
            copyPicks(set, included, nodes, 0);
            quotas.add(new Quota(nodes, null, Double.NEGATIVE_INFINITY, shared));
        }
        return given.withQuotas(quotas);
    }

    /** Returns the place after the last one written. */
    private static int copyPicks(ChosenSet set, Members included, int[] into, int from) {
        int at = from;
        for (int node : set.nodes()) {
            if (!included.has(node)) {
                into[at++] = node;
            }
        }
        return at;
    }
}
