package fgpp.solver.proof;

import fgpp.problem.Deadline;
import fgpp.problem.Heap;
import fgpp.problem.Stop;
import fgpp.problem.graph.Graph;
import fgpp.problem.score.Fixing;
import fgpp.problem.score.Grid;
import fgpp.problem.score.Profits;
import fgpp.problem.score.Scoring;

/**
 * Finds the finest grid for the sets of a subproblem whose profit exceeds a profit to beat. It excludes nodes that no such set has,
 * leaves out the terms that no set can have, and caps the costs. It throws {@link Stop} when time is up.
 */
final class GridPresolve {
    /** Covers the errors of a plain sum of up to 2^28 terms, relative to their magnitudes. */
    private static final double SUM_ERROR = 0x1p-24;

    private static final int MOST_ROUNDS = 32;
    private static final int SLOTS_PER_POLL = 1 << 16;

    private final Graph graph;
    private final Profits profits;
    private final Fixing fixing;
    private final double toBeat;
    private final Deadline deadline;
    private final Greatest greatest;
    private long slotsToPoll;

    private double limit = Double.POSITIVE_INFINITY;
    private double excludedLimit = Double.NEGATIVE_INFINITY;
    private double rewards;
    private double largestReward;
    private double largestCost;
    private int branchingNode = -1;

    /** The fixing has at least as many free nodes as picks. The caller registers {@link #bytes}. */
    GridPresolve(Scoring scoring, Fixing fixing, double toBeat, Deadline deadline) {
        this.graph = scoring.graph();
        this.profits = scoring.profits();
        this.fixing = fixing;
        this.toBeat = toBeat;
        this.deadline = deadline;
        greatest = new Greatest(fixing.picks() + 1);
    }

    static long bytes(Graph graph, int k) {
        return Heap.arrayBytes((long) Double.BYTES * graph.nodeCount()) + Heap.arrayBytes(Double.BYTES * (k + 1L));
    }

    /** Excludes hopeless nodes, again and again while that brings much. */
    void exclude() {
        double[] shares = new double[graph.nodeCount()];
        for (int round = 0; round < MOST_ROUNDS; round++) {
            int freeBefore = fixing.freeCount();
            double limitBefore = limit;
            excludeBy(shares);
            int gone = freeBefore - fixing.freeCount();
            if (gone == 0 || (8L * gone < freeBefore && 2 * (limit - toBeat) > limitBefore - toBeat)) {
                return;
            }
        }
    }

    /**
     * One round. A set yields at most the sum of its members' {@link #share}s. So a set with a given free node yields at
     * most its share, plus those of the included nodes and of the best other picks. The node is excluded if that does
     * not exceed the profit to beat.
     */
    private void excludeBy(double[] shares) {
        for (int node = 0; node < shares.length; node++) {
            shares[node] = fixing.excluded(node) ? 0 : share(node);
        }
        double others = 0;
        double magnitude = 0;
        greatest.reset(fixing.picks());
        for (int node = 0; node < shares.length; node++) {
            poll(8);
            if (fixing.free(node)) {
                greatest.offer(shares[node]);
            } else {
                others += shares[node];
                magnitude += Math.abs(shares[node]);
            }
        }
        double last = fixing.picks() == 0 ? 0 : greatest.removeLeast();
        while (greatest.size() > 0) {
            poll(8);
            double share = greatest.removeLeast();
            others += share;
            magnitude += Math.abs(share);
        }
        limit = Math.min(limit, above(others + last, magnitude + Math.abs(last)));
        for (int node = 0; limit > toBeat && fixing.picks() > 0 && node < shares.length; node++) {
            double with = above(others + shares[node], magnitude + Math.abs(shares[node]));
            if (fixing.free(node) && shares[node] < last && with <= toBeat) {
                fixing.exclude(node);
                excludedLimit = Math.max(excludedLimit, with);
            }
        }
    }

    /**
     * A node's <em>share</em>: the most that it adds to a set, if each end of an inner edge takes half of that edge.
     * Its edge to a free neighbour adds half of the inner term if the neighbour is picked, and otherwise the cut term.
     *
     * <p>At most j free neighbours are picked, where j is the number of picks other than the node. So for any price of
     * 0 or more, the share is at most j times the price, plus for each such edge the larger of its cut term and half
     * its inner term less the price. That is tight if the price is what picking the (j + 1)-th best neighbour would
     * add.
     */
    private double share(int node) {
        poll(2L * graph.degree(node) + 1);
        int partners = fixing.included(node) ? fixing.picks() : fixing.picks() - 1;
        double price = partners <= 0 ? 0 : price(node, partners);
        double own = profits.node() * graph.nodeWeight(node);
        double sum = own + price * partners;
        double magnitude = Math.abs(own) + price * partners;
        for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
            int other = graph.neighbour(slot);
            double term = fixing.included(other) ? inner(slot) / 2 : cut(slot);
            if (partners > 0 && fixing.free(other)) {
                term = Math.max(term, inner(slot) / 2 - price);
            }
            sum += term;
            magnitude += Math.abs(term);
        }
        return above(sum, magnitude);
    }

    private double price(int node, int partners) {
        greatest.reset(partners + 1);
        for (int slot = graph.start(node), end = graph.end(node); graph.degree(node) > partners && slot < end; slot++) {
            double added = inner(slot) / 2 - cut(slot);
            if (added > 0 && fixing.free(graph.neighbour(slot))) {
                greatest.offer(added);
            }
        }
        return greatest.size() > partners ? greatest.removeLeast() : 0;
    }

    private static double above(double sum, double magnitude) {
        return sum + SUM_ERROR * magnitude;
    }

    /** No set that is left has a greater profit. */
    double limit() {
        return limit;
    }

    /** No set with a node that this presolve excluded has a greater profit. It is at most the profit to beat. */
    double excludedLimit() {
        return excludedLimit;
    }

    /** The grid for the nodes that are left. The caller knows that no set's rewards exceed {@code mostRewards}. */
    Grid grid(double mostRewards) {
        rewards = Math.min(mostRewards, sumRewards());
        double cap = TermLimits.cap(rewards, toBeat);
        double innerMass = 0;
        double cutMass = 0;
        double nodeMass = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (fixing.excluded(node)) {
                continue;
            }
            poll(graph.degree(node) + 1L);
            nodeMass += magnitudeOf(Grid.capped(profits.node() * graph.nodeWeight(node), cap));
            for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
                double inner = Grid.innerTerm(profits, graph.weight(slot), cap);
                innerMass += fixing.hasInner(slot, inner > 0) ? magnitudeOf(inner) / 2 : 0;
                cutMass += fixing.hasCut(slot) ? magnitudeOf(Grid.capped(cut(slot), cap)) : 0;
            }
        }
        if (graph.weighted()) {
            return Grid.of(profits, innerMass + Scoring.CUT_MASS * cutMass / 2 + nodeMass, cap);
        }
        // Without weights all edges keep their terms, except for a kind of term that no set has at all.
        Profits kept = profits.withEdgeFactors(innerMass == 0 ? 0 : profits.inner(), cutMass == 0 ? 0 : profits.cut());
        double edge =
                Math.abs(Grid.innerTerm(kept, 1, cap)) + Scoring.CUT_MASS * Math.abs(Grid.capped(kept.cut(), cap));
        return Grid.of(kept, edge * graph.edgeCount() + nodeMass, cap);
    }

    /** Also notes the largest terms. */
    private double magnitudeOf(double term) {
        largestReward = Math.max(largestReward, term);
        largestCost = Math.max(largestCost, -term);
        return Math.abs(term);
    }

    /** A limit on a set's rewards. Also finds the free node on which the most rewards depend. */
    private double sumRewards() {
        double sum = 0;
        double highestStake = -1;
        greatest.reset(fixing.picks());
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (fixing.excluded(node)) {
                continue;
            }
            poll(graph.degree(node) + 8L);
            double own = Math.max(0, profits.node() * graph.nodeWeight(node));
            double denied = 0;
            for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
                double inner = fixing.hasInner(slot, true) ? inner(slot) / 2 : 0;
                own += Math.max(0, Math.max(inner, fixing.hasCut(slot) ? cut(slot) : 0));
                if (fixing.included(graph.neighbour(slot))) {
                    denied += Math.max(0, profits.cut() * graph.reverseCutWeight(slot));
                }
            }
            if (fixing.included(node)) {
                sum += own;
                continue;
            }
            greatest.offer(own);
            if (own + denied > highestStake) {
                highestStake = own + denied;
                branchingNode = node;
            }
        }
        while (greatest.size() > 0) {
            poll(8);
            sum += greatest.removeLeast();
        }
        return above(sum, sum);
    }

    /** Known after {@link #grid}. */
    TermLimits termLimits() {
        return new TermLimits(rewards, largestReward, largestCost);
    }

    /** Known after {@link #grid}; negative if nothing is left to choose. */
    int branchingNode() {
        return fixing.picks() == 0 ? -1 : branchingNode;
    }

    private double inner(int slot) {
        return profits.inner() * graph.weight(slot);
    }

    private double cut(int slot) {
        return profits.cut() * graph.cutWeight(slot);
    }

    private void poll(long slots) {
        slotsToPoll -= slots;
        if (slotsToPoll < 0) {
            slotsToPoll = SLOTS_PER_POLL;
            if (deadline.expired()) {
                throw new Stop();
            }
        }
    }
}
