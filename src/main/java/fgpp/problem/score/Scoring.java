package fgpp.problem.score;

import fgpp.problem.Heap;
import fgpp.problem.Host;
import fgpp.problem.graph.CompleteGraph;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.SparseGraph;
import fgpp.problem.graph.Weights;
import fgpp.problem.question.PairObjective;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The objective as a whole number to maximise, the <em>score</em>, so that no solver compares floating-point values.
 *
 * <p>An edge adds {@link #inner} to the score with both ends in the set and {@link #cut} with one, and a node adds what
 * its own weight scores. Regrouped, a set scores its nodes' {@link #node} terms plus its edges' {@link #pair} terms.
 *
 * <p>Scores are <em>exact</em> when weights and factors, read as their shortest decimals, scale to whole numbers within
 * {@link #CAPACITY}. Otherwise they lie on a {@link Grid}, and a set's score is an upper limit on its profit.
 */
public final class Scoring {
    /** The limit on the <em>mass</em>: the magnitudes of all inner and node terms, plus {@link #CUT_MASS} times the cuts'. */
    public static final long CAPACITY = 1L << 58;

    /** A cut term is in the node terms of both ends, and twice in the pair term. */
    public static final int CUT_MASS = 4;

    /** Every set's score lies strictly between -BEYOND and BEYOND. */
    public static final long BEYOND = 2 * CAPACITY;

    /** Covers the margins and floating-point errors of a pair's terms, relative to their magnitudes. */
    private static final double PAIR_ERROR = 0x1p-48;

    private final Graph graph;
    private final PairObjective objective;
    private final Weights edgeWeights;
    private final Weights nodeWeights;
    private final Profits profits;
    private final Scale scale;

    /** The included and excluded nodes. A term that they rule out for every set scores 0. Null if all terms count. */
    private final @Nullable Fixing fixing;

    /**
     * The fixing as it applies to edges. Null in a graph without weights, whose edges all keep their terms so that they
     * stay {@link #uniform}.
     */
    private final @Nullable Fixing edgeFixing;

    /** The sum of each node's cut terms, in a complete graph. */
    private final long @Nullable [] cutSums;

    /** An inner term below this is raised to it. See {@link #withCostCap}. */
    private final long leastInner;

    /** The cut term of every edge, in a graph without weights. */
    private final long uniformCut;

    /** Scoring for a caller that cannot be cancelled. */
    public Scoring(Graph graph, PairObjective objective) {
        this(graph, objective, Host.NONE);
    }

    /** Scoring for any size and constraints. Takes one pass over the weights. The caller registers {@link #bytes}. */
    public Scoring(Graph graph, PairObjective objective, Host host) {
        this.graph = graph;
        this.objective = objective;
        edgeWeights = Weights.ofEdges(graph, host);
        nodeWeights = Weights.ofNodes(graph, host);
        profits = Profits.of(objective, edgeWeights, nodeWeights);
        ExactScale exact = ExactScale.of(objective, edgeWeights, nodeWeights);
        double mass = (Math.abs(profits.inner()) + CUT_MASS * Math.abs(profits.cut())) * edgeWeights.total()
                + Math.abs(profits.node()) * nodeWeights.total();
        scale = exact != null ? exact : Grid.of(profits, mass, Double.POSITIVE_INFINITY);
        fixing = null;
        edgeFixing = null;
        leastInner = Long.MIN_VALUE;
        uniformCut = graph.weighted() ? 0 : scale.cut(1);
        cutSums = sumCuts(host);
    }

    /** Shares the cut terms' sums with {@code whole} if the scale is the same. */
    private Scoring(Scoring whole, Scale scale, @Nullable Fixing fixing, long leastInner, Host host) {
        graph = whole.graph;
        objective = whole.objective;
        edgeWeights = whole.edgeWeights;
        nodeWeights = whole.nodeWeights;
        profits = whole.profits;
        this.scale = scale;
        this.fixing = fixing;
        this.leastInner = leastInner;
        edgeFixing = graph.weighted() ? fixing : null;
        uniformCut = graph.weighted() ? 0 : scale.cut(1);
        cutSums = scale == whole.scale && fixing == whole.fixing ? whole.cutSums : sumCuts(host);
    }

    /** The same objective on another grid, for the sets that {@code newFixing} allows, or for all if it is null. */
    public Scoring on(Grid grid, @Nullable Fixing newFixing, Host host) {
        return new Scoring(this, grid, newFixing, Long.MIN_VALUE, host);
    }

    /** A relaxation in which no inner edge costs more than {@code cap}. It lowers no set's score. */
    public Scoring withCostCap(long cap) {
        return new Scoring(this, scale, fixing, -cap, Host.NONE);
    }

    /** About the most that an inner edge costs, as a score. */
    public long heaviestInnerCost() {
        double weight = edgeWeights.mostTimes(-Math.signum(profits.inner())) * -Math.signum(profits.inner());
        return Math.max(0, -scale.inner(weight));
    }

    /** The heap that the scoring of this graph takes. */
    public static long bytes(Graph graph) {
        return graph instanceof CompleteGraph ? Heap.arrayBytes((long) Long.BYTES * graph.nodeCount()) : 0;
    }

    private long @Nullable [] sumCuts(Host host) {
        if (!(graph instanceof CompleteGraph complete)) {
            return null;
        }
        long[] sums = new long[graph.nodeCount()];
        for (int node = 0; profits.cut() != 0 && node < sums.length; node++) {
            host.checkCancelled();
            double[] row = complete.lowerRow(node);
            int start = graph.start(node);
            for (int other = 0; other < node; other++) {
                long cut = scale.cut(row[other]);
                sums[node] += edgeFixing == null || edgeFixing.hasCut(start + other) ? cut : 0;
                sums[other] += edgeFixing == null || edgeFixing.hasReverseCut(start + other) ? cut : 0;
            }
        }
        return sums;
    }

    public Graph graph() {
        return graph;
    }

    public PairObjective objective() {
        return objective;
    }

    public Profits profits() {
        return profits;
    }

    public Weights edgeWeights() {
        return edgeWeights;
    }

    public Weights nodeWeights() {
        return nodeWeights;
    }

    /** Null if scores are exact. */
    public @Nullable Grid grid() {
        return scale instanceof Grid grid ? grid : null;
    }

    /** What the edge in this slot scores with the slot's owner in the set and its neighbour outside. */
    public long cut(int slot) {
        return edgeFixing == null || edgeFixing.hasCut(slot) ? scale.cut(graph.cutWeight(slot)) : 0;
    }

    private long reverseCut(int slot) {
        return edgeFixing == null || edgeFixing.hasReverseCut(slot) ? scale.cut(graph.reverseCutWeight(slot)) : 0;
    }

    /** What the edge in this slot scores with both ends in the set. */
    public long inner(int slot) {
        // The sum of the two directions need not be a short decimal, although each of them is.
        long inner = graph.directed() && scale instanceof ExactScale
                ? scale.inner(graph.cutWeight(slot)) + scale.inner(graph.reverseCutWeight(slot))
                : scale.inner(graph.weight(slot));
        return edgeFixing == null || edgeFixing.hasInner(slot, inner > 0) ? Math.max(leastInner, inner) : 0;
    }

    /** The node term c: what the node scores alone, by its own weight and with all its edges cut. */
    public long node(int node) {
        boolean counts = graph.hasNodeWeights() && (fixing == null || !fixing.excluded(node));
        long sum = counts ? scale.node(graph.nodeWeight(node)) : 0;
        if (cutSums != null) {
            return sum + cutSums[node];
        }
        if (!graph.weighted()) {
            return sum + graph.degree(node) * uniformCut;
        }
        for (int slot = graph.start(node), end = graph.end(node); profits.cut() != 0 && slot < end; slot++) {
            sum += cut(slot);
        }
        return sum;
    }

    /** The pair term q: what this edge adds to its ends' node terms when both are chosen. */
    public long pair(int slot) {
        return edgeFixing == null && !graph.directed()
                ? pairOfWeight(graph.weight(slot))
                : inner(slot) - cut(slot) - reverseCut(slot);
    }

    /** The pair term of an edge of this weight between two free nodes of an undirected graph. */
    public long pairOfWeight(double weight) {
        long inner = Math.max(leastInner, scale.inner(weight));
        return (edgeFixing == null || edgeFixing.hasFreeInner(inner > 0) ? inner : 0) - 2 * scale.cut(weight);
    }

    /** Whether every edge has the same pair term, {@code pair(0)}. */
    public boolean uniform() {
        return !graph.weighted() || (edgeWeights.allEqual() && edgeFixing == null && graph instanceof SparseGraph);
    }

    /**
     * The factor f for which every pair term between nodes that are free to be chosen lies within {@link #pairError} of
     * f times its weight, or NaN if there is none.
     */
    public double pairFactor() {
        boolean capped = leastInner != Long.MIN_VALUE || (scale instanceof Grid grid && Double.isFinite(grid.cap()));
        boolean dropped = edgeFixing != null && !edgeFixing.hasFreeInner(true);
        double factor = scale.innerFactor() - 2 * scale.cutFactor();
        return capped || dropped || graph.directed() || !Double.isFinite(factor) ? Double.NaN : factor;
    }

    /** See {@link #pairFactor}. */
    public double pairError() {
        double largest = (Math.abs(scale.innerFactor()) + 2 * Math.abs(scale.cutFactor())) * edgeWeights.heaviest();
        return 4 + PAIR_ERROR * Math.min((double) CAPACITY, largest);
    }

    /** The score of a set of distinct nodes, counted from the graph. */
    public long score(int[] nodes) {
        BitSet members = new BitSet();
        for (int node : nodes) {
            members.set(node);
        }
        long score = 0;
        for (int node : nodes) {
            score += node(node);
            int start = graph.start(node);
            if (graph instanceof CompleteGraph) {
                for (int other : nodes) {
                    score += other < node ? pair(start + other) : 0;
                }
                continue;
            }
            for (int slot = start; slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                score += members.get(graph.neighbour(slot)) ? pair(slot) : 0;
            }
        }
        return score;
    }

    /** The score of a recounted set. If scores are exact, it takes no second pass. */
    public long score(Recount recount) {
        return scale instanceof ExactScale exact
                ? exact.scoreOf(recount.objective())
                : score(recount.set().nodes());
    }

    /** The least score of a set that reaches p, clamped to about {@link #BEYOND} either side of 0. */
    public long target(double p) {
        return scale.target(p);
    }

    /** The best objective that a set can have if its profit is at most this. Exact scores let it be rounded down. */
    public double objectiveWithin(double profit) {
        return scale instanceof ExactScale exact
                ? exact.within(profits.objectiveOf(profit))
                : profits.objectiveOf(profit);
    }

    /** The objective that a score stands for. No set of that score or less has a better one. */
    public double objectiveOf(long score) {
        return scale.objectiveOf(score);
    }
}
