package fgpp.rows;

import fgpp.arguments.Shown;
import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.EdgeLimits;
import fgpp.projection.Projection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** {@code maxPairWeight} and {@code minPairWeight}, as a reason why there is no set. */
final class PairObstacle implements Obstacle {
    private final Projection projection;
    private final Graph graph;
    private final Constraints limits;
    private final Pool pool;
    private final Infeasibility.Effort effort;
    private final Host host;

    PairObstacle(Projection projection, Pool pool, Infeasibility.Effort effort, Host host) {
        this.projection = projection;
        this.graph = projection.graph();
        this.limits = projection.constraints();
        this.pool = pool;
        this.effort = effort;
        this.host = host;
    }

    @Override
    public Optional<String> inForce() {
        return limits.limitsPairs() ? Optional.of(stated(false)) : Optional.empty();
    }

    private String stated(boolean withValues) {
        List<String> keys = new ArrayList<>();
        if (limits.joinsPairs()) {
            keys.add("minPairWeight" + (withValues ? " is " + Infeasibility.shown(limits.minPairWeight()) : ""));
        }
        if (Double.isFinite(limits.maxPairWeight())) {
            keys.add("maxPairWeight" + (withValues ? " is " + Infeasibility.shown(limits.maxPairWeight()) : ""));
        }
        return String.join(withValues ? " and " : ", ", keys);
    }

    @Override
    public Optional<String> reason(int k) {
        if (!limits.limitsPairs() || k < 2 || !effort.spend(4L * graph.edgeCount() + graph.nodeCount())) {
            return Optional.empty();
        }
        return amongIncluded()
                .or(() -> besideIncluded(k))
                .or(() -> limits.joinsPairs() ? withoutPartners(k) : withFewGroups(k))
                .map(why -> stated(true) + ", but " + why);
    }

    /** Whether a set may hold both of two different nodes. */
    private boolean fit(int a, int b) {
        int slot = graph.slot(a, b);
        return slot < 0 ? !limits.joinsPairs() : limits.allowsEdge(graph.weight(slot));
    }

    /** An included node, other than this one, that no set may hold with it; -1 if there is none. */
    private int includedAgainst(int node) {
        host.checkCancelled();
        // Only a pair with an edge can break a maximum, and a node may have far fewer edges than there are included
        // nodes.
        IntStream others = limits.joinsPairs() || limits.include().length < graph.degree(node)
                ? Arrays.stream(limits.include())
                : IntStream.range(graph.start(node), graph.end(node))
                        .map(graph::neighbour)
                        .filter(pool.included()::has);
        return others.filter(other -> other != node && !fit(node, other))
                .findFirst()
                .orElse(-1);
    }

    private Optional<String> amongIncluded() {
        for (int node : limits.include()) {
            int other = includedAgainst(node);
            if (other >= 0) {
                int slot = graph.slot(node, other);
                return Optional.of("the included " + Shown.named(projection.node(node)) + " and "
                        + Shown.named(projection.node(other)) + " have "
                        + (slot < 0 ? "no edge" : "an edge of weight " + Infeasibility.shown(graph.weight(slot)))
                        + ". Include only one of them, or loosen the limit.");
            }
        }
        return Optional.empty();
    }

    private Optional<String> besideIncluded(int k) {
        long fitting = pool.choosable().stream()
                .filter(node -> includedAgainst(node) < 0)
                .limit(k)
                .count();
        return fitting >= k
                ? Optional.empty()
                : Optional.of("only " + (fitting - limits.include().length) + " of the other nodes can then be chosen"
                        + " beside the included ones. Lower k, or loosen the limit.");
    }

    /** Each member needs k - 1 edges within the limits, so a set lies in the core of those edges. */
    private Optional<String> withoutPartners(int k) {
        BitSet core = EdgeLimits.core(graph, pool.choosable(), limits::allowsEdge, k - 1, host);
        return !core.isEmpty() && Arrays.stream(limits.include()).allMatch(core::get)
                ? Optional.empty()
                : Optional.of("too few of the nodes that can be chosen have " + (k - 1) + " such edges among them."
                        + " Every two members need one. Lower k, or loosen the limit.");
    }

    private Optional<String> withFewGroups(int k) {
        int most = EdgeLimits.mostApart(graph, pool.choosable(), limits.maxPairWeight(), k, host);
        return most >= k
                ? Optional.empty()
                : Optional.of("no more than " + most + " of the nodes are free of heavier edges among them."
                        + " Raise maxPairWeight, or ask for as many as there are with k = {max: " + k
                        + ", prefer: 'LARGEST'}.");
    }
}
