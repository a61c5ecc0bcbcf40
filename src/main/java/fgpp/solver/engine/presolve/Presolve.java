package fgpp.solver.engine.presolve;

import fgpp.problem.graph.CompleteGraph;
import fgpp.problem.score.Scoring;
import fgpp.solver.engine.model.FreeNodes;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Origin;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.NodeSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a task's objective as a {@link Model}, and translates values and sets back. Every step keeps the order of the sets
 * of any one size, so one presolve serves all the sizes of a call. Below, k counts the model's nodes.
 */
public final class Presolve {
    /** Scores are clamped to this size, which no set reaches. */
    private static final double FARTHEST_SCORE = 4.0 * Scoring.CAPACITY;

    private final FreeNodes free;
    private final boolean complemented;
    private final Model model;
    private final long offset;
    private final long shift;
    private final long divisor;
    private final long granularity;

    /**
     * @param complemented whether the model's sets are the nodes to leave out
     * @param shifts whether the pair terms may be shifted
     * @param rounded whether scores are only upper limits on the objective
     */
    public Presolve(
            Scoring scoring,
            FreeNodes free,
            boolean complemented,
            boolean shifts,
            boolean rounded,
            Memory memory,
            Meter meter) {
        this.free = free;
        this.complemented = complemented;
        Terms terms = new Terms(scoring, free, memory, meter);
        if (complemented) {
            terms.complement();
        }
        if (shifts && free.nearlyComplete()) {
            terms.shift();
        }
        // With rounded scores a set's worth can be any whole score, so no common divisor may be taken out.
        terms.rescale(!rounded);
        offset = terms.offset;
        shift = terms.shift;
        divisor = terms.divisor;
        granularity = terms.granularity;
        Origin.TwinTest twinTest =
                (a, b) -> !rounded || free.graph().interchangeable(free.graphNode(a), free.graphNode(b));
        Origin origin =
                new Origin((long) ((double) shift / divisor * granularity), concaveDiagonal(scoring, memory), twinTest);
        model = new Model(terms.edges, terms.nodeTerms, terms.pairTerms, origin);
    }

    /**
     * A diagonal that makes the pair terms concave, as {@link Origin} defines it, or null if the metric guarantees
     * none.
     *
     * <p>The pair terms are f times the weights, less the shift. If f and the sign of the metric's curvature are
     * opposite, then f times the weights is concave with f times the self-weights on its diagonal. Taking the shift off
     * every entry, the diagonal's too, changes nothing on vectors y that sum to 0.
     *
     * <p>Each entry may be off by some e, through the metric and through rounding. That changes y'Qy by at most n e
     * |y|^2, so the diagonal is lowered by 2 n e, and by a relative 1e-15 for its own rounding.
     */
    private double @Nullable [] concaveDiagonal(Scoring scoring, Memory memory) {
        CompleteGraph.Curvature curvature = free.graph() instanceof CompleteGraph graph ? graph.curvature() : null;
        double factor = scoring.pairFactor();
        if (curvature == null || !(factor * curvature.sign() < 0)) {
            return null;
        }
        double[] diagonal = memory.doubles(free.size());
        double margin = 2.0 * free.size() * (scoring.pairError() + Math.abs(factor) * curvature.error());
        for (int node = 0; node < diagonal.length; node++) {
            double own = factor * curvature.selfWeights()[free.graphNode(node)];
            diagonal[node] = (own - shift - margin - 1e-15 * (Math.abs(own) + Math.abs(shift))) / divisor * granularity;
        }
        return diagonal;
    }

    /** The root model, without any constraints yet. */
    public Model model() {
        return model;
    }

    public boolean complemented() {
        return complemented;
    }

    /** The least difference between the values of two sets. */
    public long granularity() {
        return granularity;
    }

    private long offset(int k) {
        return offset + shift * Terms.pairsOf(k);
    }

    /** The score of a set of k nodes for its value, rounded down and held within the range of scores. */
    public long scoreOf(long value, int k) {
        long steps = Math.floorDiv(value, granularity);
        double rough = offset(k) + (double) divisor * steps;
        return Math.abs(rough) > FARTHEST_SCORE
                ? (long) Math.copySign(FARTHEST_SCORE, rough)
                : offset(k) + divisor * steps;
    }

    /** The least value with which a set of k nodes reaches a score, held just outside the range of values. */
    public long valueReaching(long score, int k) {
        long held = (long) Math.max(-2 * FARTHEST_SCORE, Math.min(2 * FARTHEST_SCORE, (double) score));
        long steps = -Math.floorDiv(offset(k) - (Math.abs(held) < 2 * FARTHEST_SCORE ? score : held), divisor);
        long limit = Model.RANGE / granularity;
        return Math.max(-limit, Math.min(limit, steps)) * granularity;
    }

    /** The largest value with which a set of k nodes scores no more than this. */
    public long valueWithin(long score, int k) {
        long above = valueReaching(Math.min(score, Long.MAX_VALUE - 1) + 1, k);
        return Math.abs(above) == Model.RANGE ? above : above - granularity;
    }

    /** The graph's nodes for a set of the model's. */
    public int[] nodesOf(int[] set) {
        int[] include = free.include();
        int[] nodes = Arrays.copyOf(include, include.length + (complemented ? free.size() - set.length : set.length));
        int at = include.length;
        if (complemented) {
            NodeSet leftOut = new NodeSet(set, free.size());
            for (int node = 0; node < free.size(); node++) {
                if (!leftOut.contains(node)) {
                    nodes[at++] = free.graphNode(node);
                }
            }
        } else {
            for (int node : set) {
                nodes[at++] = free.graphNode(node);
            }
        }
        return nodes;
    }
}
