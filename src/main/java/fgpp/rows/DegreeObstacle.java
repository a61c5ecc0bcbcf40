package fgpp.rows;

import fgpp.arguments.Shown;
import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.EdgeLimits;
import fgpp.projection.Projection;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** {@code minInnerDegree}, as a reason why there is no set: too few nodes have that many neighbours among them. */
final class DegreeObstacle implements Obstacle {
    private final Graph graph;
    private final Constraints constraints;
    private final int degree;
    private final Pool pool;
    private final IntFunction<String> shown;
    private final Host host;
    private @Nullable BitSet core;

    DegreeObstacle(Projection projection, Pool pool, Host host) {
        graph = projection.graph();
        constraints = projection.constraints();
        degree = constraints.minInnerDegree();
        shown = node -> Shown.named(projection.node(node));
        this.pool = pool;
        this.host = host;
    }

    @Override
    public Optional<String> inForce() {
        return degree > 0 ? Optional.of("minInnerDegree") : Optional.empty();
    }

    @Override
    public Optional<String> reason(int k) {
        if (degree == 0 || k == 0) {
            return Optional.empty();
        }
        String but = "minInnerDegree is " + degree + ", but ";
        if (k <= degree) {
            return Optional.of(
                    but + "a member has at most k - 1 neighbours in the set. Raise k, or lower minInnerDegree.");
        }
        if (core == null) {
            core = EdgeLimits.core(graph, pool.choosable(), weight -> weight > 0, degree, host);
        }
        String advice = " Lower minInnerDegree, or let more nodes be chosen.";
        for (int node : constraints.include()) {
            if (!core.get(node)) {
                return Optional.of(
                        but + "the included " + shown.apply(node) + " is in no group of any size in which each"
                                + " member has that many neighbours by edges of positive weight." + advice);
            }
        }
        return core.cardinality() >= k
                ? Optional.empty()
                : Optional.of(but + "the largest group in which each member has that many neighbours by edges of"
                        + " positive weight has " + core.cardinality() + " nodes." + advice);
    }
}
