package fgpp.rows;

import fgpp.arguments.Conditions;
import fgpp.arguments.Request;
import fgpp.arguments.Shown;
import fgpp.problem.Decimals;
import fgpp.problem.Host;
import fgpp.problem.Reservation;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Group;
import fgpp.problem.question.SizeChoice;
import fgpp.problem.question.SizeRange;
import fgpp.projection.Projection;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Says why the solver found that there is no set, or no further one. It gives the first reason that arithmetic proves,
 * and otherwise lists the conditions in force. It never decides a status.
 */
final class Infeasibility {
    private final Request request;
    private final Projection projection;
    private final Graph graph;
    private final Constraints constraints;
    private final Host host;
    private final Effort effort = new Effort();
    private final Map<Integer, String> reasons = new HashMap<>();
    private @Nullable Obstacles forFirstGroups;

    /** How many more nodes a call may look at to find its reasons. It bounds the time for a list of many sizes. */
    static final class Effort {
        private long left = 100_000_000;

        /** False once the effort is used up. */
        boolean spend(long work) {
            boolean affords = left > 0;
            left -= work;
            return affords;
        }
    }

    private record Obstacles(Pool pool, List<Obstacle> all) {
        Optional<String> reason(int k) {
            return all.stream().flatMap(each -> each.reason(k).stream()).findFirst();
        }
    }

    Infeasibility(Request request, Projection projection, Host host) {
        this.request = request;
        this.projection = projection;
        this.graph = projection.graph();
        this.constraints = projection.constraints();
        this.host = host;
    }

    /** The one list of the kinds of condition. */
    private Obstacles obstacles(Pool pool) {
        return new Obstacles(
                pool,
                List.of(
                        new QuotaObstacle(
                                projection.quotas(), request.conditions().maxHops() != null, pool, effort, host),
                        new PieceObstacle(graph, constraints.connected(), pool, host),
                        new DegreeObstacle(projection, pool, host),
                        new PairObstacle(projection, pool, effort, host),
                        new PathObstacle(projection, request.selection().vectors() == null, pool, host)));
    }

    private Obstacles forFirstGroups() {
        if (forFirstGroups == null) {
            host.reserve(Pool.bytes(graph));
            forFirstGroups = obstacles(Pool.of(graph, constraints, List.of()));
        }
        return forFirstGroups;
    }

    /** Why a size is infeasible. {@code asked} is the size as the caller wrote it. */
    String ofFirst(Group group, long asked) {
        int included = constraints.include().length;
        int choosable = graph.nodeCount() - constraints.exclude().length;
        Integer maxHops = request.conditions().maxHops();
        if (asked > choosable && maxHops != null) {
            return "k is " + asked + ", but only " + nodes(choosable) + " can be chosen within maxHops (" + maxHops
                    + ") of the included ones. Lower k, or raise maxHops.";
        }
        if (asked > choosable) {
            return "k is " + asked + ", but "
                    + (choosable == graph.nodeCount()
                            ? "the projection has only " + nodes(choosable) + ". Lower k, or widen the projection."
                            : "only " + choosable + " of the " + graph.nodeCount()
                                    + " projected nodes can be chosen. Lower k, widen the candidates, or exclude fewer.");
        }
        if (asked < included) {
            return "k is " + asked + ", but include holds " + nodes(included) + ". Raise k, or include fewer.";
        }
        return reasons.computeIfAbsent(
                group.k(),
                k -> "There is no set of " + nodes(k) + ". "
                        + forFirstGroups().reason(k).orElseGet(() -> conditions(group.bound(), List.of())));
    }

    /** Why none of the sizes that the call may choose from has a set. */
    String ofRange(Group group) {
        SizeChoice choice = Objects.requireNonNull(request.goal().choice());
        int choosable = graph.nodeCount() - constraints.exclude().length;
        if (choice.min() > choosable) {
            return "k.min" + ofFirst(group, choice.min()).substring("k".length());
        }
        int min = Math.max(choice.min(), constraints.include().length);
        int max = Math.min(choice.max(), choosable);
        SizeRange sizes = new SizeRange(min, max);
        SizeRange counted = sizes.narrowed(graph, constraints, host);
        // At the least size that meets the quotas' minimums, some maximum must be broken, so explain that size.
        int k = Math.min(counted.min(), sizes.max());
        Optional<String> reason = counted.isEmpty() ? forFirstGroups().reason(k) : Optional.empty();
        return "There is no set of " + (sizes.count() > 1 ? sizes.min() + " to " : "") + nodes(sizes.max()) + ". "
                + reason.map(why -> sizes.count() > 1 ? "With " + nodes(k) + ": " + why : why)
                        .orElseGet(() -> conditions(group.bound(), List.of()));
    }

    /** Why the groups of one size, which all have a set, are fewer than {@code topN}. Empty if quotas played no part. */
    Optional<String> ofNext(List<Group> groups) {
        int k = groups.get(0).k();
        long picks = (long) k - constraints.include().length;
        long taken = groups.stream()
                .mapToLong(group -> group.k() - constraints.include().length)
                .sum();
        int free = graph.nodeCount() - constraints.exclude().length - constraints.include().length;
        boolean disjoint = request.settings().maxOverlap() == 0 || picks == 1;
        boolean nodesRanOut =
                picks == 0 || (disjoint ? taken + (request.goal().choice() == null ? picks : 1) > free : picks == free);
        if (projection.quotas().isEmpty() || nodesRanOut) {
            return Optional.empty();
        }
        Optional<String> reason = disjoint && request.goal().choice() == null && effort.spend(graph.nodeCount())
                ? amongTheRest(groups)
                : Optional.empty();
        return Optional.of("topN is " + request.settings().topN() + ", but there is no further group after rank "
                + groups.size() + ". "
                + reason.map(why -> "Earlier groups may have taken the nodes that later ones need, and a max on a"
                                + " quota prevents that. Among the nodes that are left: " + why)
                        .orElseGet(() -> conditions(null, List.of("maxOverlap"))));
    }

    private Optional<String> amongTheRest(List<Group> groups) {
        try (Reservation scratch = new Reservation(host)) {
            scratch.add(Pool.bytes(graph));
            List<int[]> taken = groups.stream()
                    .map(group -> Objects.requireNonNull(group.chosen()))
                    .map(ChosenSet::nodes)
                    .toList();
            return obstacles(Pool.of(graph, constraints, taken))
                    .reason(groups.get(0).k());
        }
    }

    private String conditions(@Nullable Double bound, List<String> more) {
        List<String> names = new ArrayList<>();
        if (constraints.include().length > 0) {
            names.add("include");
        }
        Conditions asked = request.conditions();
        if (asked.maxHops() != null) {
            names.add("maxHops");
        }
        boolean narrowed = asked.exclude().size() > 0
                || asked.candidateNodes() != null
                || !asked.candidateLabels().isEmpty();
        if (constraints.exclude().length > 0 && narrowed) {
            names.add("exclude or the candidates");
        }
        forFirstGroups().all().forEach(obstacle -> obstacle.inForce().ifPresent(names::add));
        names.addAll(more);
        String listed = String.join(", ", names);
        SizeChoice choice = request.goal().choice();
        Double reaching = choice == null ? null : choice.reaching();
        Double p = reaching == null ? request.goal().p() : reaching;
        if (p == null) {
            return "These conditions cannot all be met: " + listed + ". Loosen one of them.";
        }
        return "None reaches " + (reaching == null ? "p = " : "") + shown(p)
                + (names.isEmpty() ? "" : " under these conditions: " + listed) + "."
                + (bound == null ? "" : " No objective is better than " + shown(bound) + ".");
    }

    static String shown(double number) {
        return Shown.decimal(Decimals.shortest(number));
    }

    private static String nodes(int count) {
        return count + (count == 1 ? " node" : " nodes");
    }
}
