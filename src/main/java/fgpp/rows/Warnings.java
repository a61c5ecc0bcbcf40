package fgpp.rows;

import fgpp.arguments.Request;
import fgpp.arguments.Shown;
import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Ending;
import fgpp.problem.question.Group;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.SiteObjective;
import fgpp.problem.question.Status;
import fgpp.projection.Projection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code warnings} column: those of the whole call, and then those of one group. */
final class Warnings {
    private final Projection projection;
    private final double timeLimitSeconds;
    private final int topN;
    private final boolean hasEdges;
    private final List<Group> groups;
    private final List<String> ofSizes;
    private final Infeasibility infeasibility;
    private final Surprises surprises;

    Warnings(Request request, Projection projection, List<Group> groups, Host host) {
        this.groups = groups;
        this.ofSizes = SizeWarnings.of(request, projection, groups);
        this.projection = projection;
        this.timeLimitSeconds = request.settings().timeLimitSeconds();
        this.topN = request.settings().topN();
        this.hasEdges = request.selection().vectors() == null || projection.objective() instanceof PairObjective;
        this.infeasibility = new Infeasibility(request, projection, host);
        this.surprises = new Surprises(request, projection);
    }

    /** Those of the group at a place among the call's groups. {@code k} is its size as the caller wrote it, if there is one. */
    List<String> of(int place, @Nullable Long k) {
        Group group = groups.get(place);
        List<String> warnings = new ArrayList<>(projection.warnings());
        if (group.status() == Status.INFEASIBLE) {
            warnings.add(k == null ? infeasibility.ofRange(group) : infeasibility.ofFirst(group, k));
        }
        if (group.chosen() != null) {
            if (hasEdges) {
                warnOfLooseNodes(group.chosen(), warnings);
            }
            if (coversNothing(group.chosen())) {
                warnings.add(
                        "No target is within the radius of a chosen node. Check radius, orientation and relationshipTypes.");
            }
            surprises.add(group.chosen(), warnings);
            boolean last = place + 1 == groups.size() || groups.get(place + 1).rank() == 1;
            if (last && group.rank() < topN) {
                infeasibility
                        .ofNext(groups.subList(place + 1 - group.rank(), place + 1))
                        .ifPresent(warnings::add);
            }
        }
        if (group.ending() != Ending.SETTLED) {
            warnings.add(ending(group));
        }
        warnings.addAll(ofSizes);
        return warnings.isEmpty() ? List.of() : warnings;
    }

    private boolean coversNothing(ChosenSet set) {
        return projection.objective() instanceof SiteObjective sites
                && sites.covers()
                && set.size() > 0
                && set.objective() == 0
                && set.nodeWeight() == 0
                && projection.targets().anyMatch(node -> sites.targetWeights()[node] > 0);
    }

    private void warnOfLooseNodes(ChosenSet set, List<String> warnings) {
        Graph graph = projection.graph();
        int[] include = projection.constraints().include();
        int[] loose = Arrays.stream(set.nodes())
                .filter(node -> graph.degree(node) == 0 && graph.nodeWeight(node) == 0)
                .toArray();
        int[] free = Arrays.stream(loose)
                .filter(node -> Arrays.binarySearch(include, node) < 0)
                .toArray();
        if (free.length > 0) {
            String shown = Shown.named(projection.node(free[0]));
            warnings.add(
                    (free.length == 1
                                    ? "The chosen " + shown + " has"
                                    : free.length + " chosen nodes, such as " + shown + ", have")
                            + " no projected edge and no node weight. To keep such nodes out, narrow nodeLabels, nodes or the candidates.");
        } else if (loose.length > 0) {
            warnings.add("The included " + Shown.named(projection.node(loose[0]))
                    + " has no projected edge and no node weight. If it should have edges, widen the projection.");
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
