package fgpp.rows;

import fgpp.arguments.Shown;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import fgpp.problem.Reservation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Members;
import fgpp.problem.question.SiteObjective;
import fgpp.projection.Projection;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/** Explains why there is no set when medoids without a radius cannot reach every target of positive weight. */
final class PathObstacle implements Obstacle {
    private static final String ADVICE = "set radius, so that a target with no path counts as that far.";
    private static final int UNMEASURED = -1;

    private final Projection projection;
    private final Graph graph;
    private final boolean alongEdges;
    private final Pool pool;
    private final Host host;

    /** Empty unless the targets must be reached. */
    private final double[] weights;

    /** The connected pieces that have a target. */
    private int pieces = UNMEASURED;

    /** The nodes of those pieces. */
    private int reachedByPieces;

    /** A target with no path from the pool, or -1. */
    private int stranded = -1;

    PathObstacle(Projection projection, boolean alongEdges, Pool pool, Host host) {
        this.projection = projection;
        this.alongEdges = alongEdges;
        this.pool = pool;
        this.host = host;
        graph = projection.graph();
        weights = projection.objective() instanceof SiteObjective sites
                        && !sites.covers()
                        && Double.isInfinite(sites.radius())
                ? sites.targetWeights()
                : new double[0];
    }

    @Override
    public Optional<String> inForce() {
        measure();
        boolean binds =
                pieces > 0 && alongEdges && (pieces > 1 || graph.directed() || graph.nodeCount() > reachedByPieces);
        return binds ? Optional.of("a path to every target (which radius would lift)") : Optional.empty();
    }

    @Override
    public Optional<String> reason(int k) {
        measure();
        if (k == 0 && pieces > 0) {
            return Optional.of("Every target needs a chosen node. Raise k, or " + ADVICE);
        }
        if (stranded >= 0) {
            return Optional.of("No path leads to the target " + Shown.named(projection.node(stranded))
                    + " from a node that can be chosen. Narrow the targets, or " + ADVICE);
        }
        return pieces <= k
                ? Optional.empty()
                : Optional.of("The targets lie in " + pieces
                        + " pieces with no path between them, and each needs a chosen node. Raise k, narrow the targets, or "
                        + ADVICE);
    }

    private IntStream targets() {
        return IntStream.range(0, weights.length).filter(node -> weights[node] > 0);
    }

    private void measure() {
        if (pieces != UNMEASURED) {
            return;
        }
        pieces = (int) targets().limit(1).count();
        if (pieces == 0 || !alongEdges) {
            return;
        }
        try (Reservation scratch = new Reservation(host)) {
            scratch.add(Members.bytes(graph));
            BitSet seen = new BitSet(graph.nodeCount());
            int[] queue = scratch.ints(graph.nodeCount());
            pool.choosable().stream().forEach(node -> spread(node, true, seen, queue));
            stranded = targets().filter(node -> !seen.get(node)).findFirst().orElse(-1);
            seen.clear();
            pieces = targets()
                    .map(node -> spread(node, false, seen, queue) ? 1 : 0)
                    .sum();
            reachedByPieces = seen.cardinality();
        }
    }

    /** Marks all that can be reached from a node, and tells whether that node was new. */
    private boolean spread(int root, boolean followsDirection, BitSet seen, int[] queue) {
        if (seen.get(root)) {
            return false;
        }
        seen.set(root);
        queue[0] = root;
        Pulse pulse = new Pulse(host);
        for (int head = 0, size = 1; head < size; head++) {
            pulse.beat();
            for (int slot = graph.start(queue[head]); slot < graph.end(queue[head]); slot++) {
                int other = graph.neighbour(slot);
                if (!seen.get(other) && (!followsDirection || graph.leadsOut(slot))) {
                    seen.set(other);
                    queue[size++] = other;
                }
            }
        }
        return true;
    }
}
