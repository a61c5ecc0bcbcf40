package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.PairDecisions;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;

/**
 * A bound for connected sets in a model where nearly all pair terms are negative, or the nodes of a cut cost. It needs a chosen node or an anchor.
 *
 * <p>Such a set has a spanning tree that leads away from a root. An edge between two picks costs -q, and edges outside
 * the tree can only cost more, so they are ignored. Positive pair terms are credited to their ends in halves,
 * and cost nothing in the tree. A candidate's load is its gain plus those halves.
 *
 * <p>For any multiplier m, the r picks then add at most r m + the sum of (load - m) over the picks - the cost of the
 * tree's edges. A candidate has the <em>prize</em> load - m if that is positive, and otherwise the <em>toll</em> m -
 * load. Dropping the condition that there are r picks leaves a prize-collecting Steiner arborescence, so the picks add
 * at most r m + all prizes - the least loss, where a tree loses its edges, its tolls and the prizes that it forgoes.
 * {@link DualAscent} finds a lower limit on that loss.
 *
 * <p>Every m gives a true bound. A few are tried, beginning with the last good one.
 */
final class ArborescenceBound {
    private static final int MOST_TRIES = 4;

    /** The multiplier first changes by (the largest load - what a pick needs on average) divided by this. */
    private static final int STRIDES = 6;

    private static final int ROOM_PER_PRIZE = 3;
    private static final int MOST_EDGES = 300_000;

    /** Sums stay below this, so that adding a set's value and a cutoff cannot overflow. */
    private static final double LARGEST_SUM = 0x1p59;

    /** The largest share of the edges that may have a positive term. */
    private static final double MOST_EARNING = 0.1;

    private final PairDecisions decisions;
    private final Connectivity constraint;
    private final Model model;
    private final ConnectivityTracker tracker;
    private final DualAscent ascent;
    private final long[] loads;

    /** For each node, the least that any of its edges costs. */
    private final long[] cheapest;

    /** For each candidate, the part of its tree edge's cost that has been taken off its load already. */
    private final long[] prepaid;

    /** Whether a node has a positive pair term. */
    private final boolean[] earns;

    private final Meter meter;

    /** By the number of picks left: the best multiplier at the last such search node, if there was one. */
    private final long[] multipliers;

    private final boolean[] known;

    ArborescenceBound(
            Connectivity constraint, ConnectivityTracker tracker, PairDecisions decisions, Memory memory, Meter meter) {
        this.decisions = decisions;
        this.tracker = tracker;
        this.constraint = constraint;
        model = decisions.model();
        loads = decisions.loads();
        prepaid = memory.longs(model.size());
        earns = memory.booleans(model.size());
        this.meter = meter;
        ascent = new DualAscent(constraint, decisions, prepaid, memory, meter);
        cheapest = memory.longs(model.size());
        for (int node = 0; node < model.size(); node++) {
            cheapest[node] = model.degree(node) == 0 ? 0 : Model.RANGE;
            for (int slot = model.start(node); slot < model.end(node); slot++) {
                cheapest[node] = Math.min(cheapest[node], Math.max(0, -model.pair(slot)));
                earns[node] |= model.pair(slot) > 0;
            }
            meter.charge(model.degree(node));
        }
        multipliers = memory.longs(decisions.chosenCount() + decisions.picksLeft() + 1);
        known = memory.booleans(multipliers.length);
    }

    /** Whether nearly all pair terms cost or the model resembles a cut, in a model that is not too large. */
    static boolean suits(Model model) {
        if (model.edgeCount() > MOST_EDGES) {
            return false;
        }
        long earning = 0;
        for (int slot = 0;
                model.heaviestPair() > 0 && model.lightestPair() < 0 && slot < 2 * model.edgeCount();
                slot++) {
            earning += model.pair(slot) > 0 ? 1 : 0;
        }
        return model.heaviestPair() <= 0
                || model.resemblesACut()
                || (model.lightestPair() < 0 && earning <= MOST_EARNING * 2 * model.edgeCount());
    }

    /** Tells whether a set that reaches the cutoff may be left. */
    boolean tighten() {
        int picks = decisions.picksLeft();
        long need = decisions.cutoffValue() - decisions.value();
        if (Math.abs((double) need) > LARGEST_SUM) {
            return true;
        }
        long largest = Long.MIN_VALUE;
        int earning = 0;
        for (int i = 0; i < decisions.count(); i++) {
            int node = decisions.candidate(i);
            // A pick that touches no fixed node pays for at least its cheapest edge, so that part moves into its load.
            prepaid[node] = tracker.invites(node) ? 0 : cheapest[node];
            loads[node] = decisions.gain(node) - prepaid[node] + (earns[node] ? halfReach(node) : 0);
            largest = Math.max(largest, loads[node]);
            earning += loads[node] > 0 ? 1 : 0;
        }
        // With blanks to spare and room for paths to all prizes, the number of picks does not bind, and its price is 0.
        boolean anySize = constraint.hasBlanks() && picks > ROOM_PER_PRIZE * earning;
        long best = anySize ? 0 : known[picks] ? multipliers[picks] : need / picks;
        long stride = Math.max(1, (largest - need / picks) / STRIDES);
        long bestSlack = slackAt(best, need);
        for (int tries = 1, turns = 0;
                !anySize && tries < MOST_TRIES && bestSlack >= 0 && turns < 3 && decisions.picksLeft() == picks;
                tries++) {
            long slack = slackAt(best - stride, need);
            if (slack < bestSlack) {
                best -= stride;
                bestSlack = slack;
                turns = Math.max(turns, 1);
            } else {
                stride = turns++ == 0 ? -stride : -stride / 2;
            }
        }
        multipliers[picks] = best;
        known[picks] = true;
        if (bestSlack >= 0) {
            suggest();
        }
        return bestSlack >= 0;
    }

    private long halfReach(int node) {
        long reach = 0;
        for (int slot = model.start(node); slot < model.end(node); slot++) {
            reach += decisions.isCandidate(model.neighbour(slot)) ? Math.max(0, model.pair(slot)) : 0;
        }
        meter.charge(model.degree(node));
        return reach + 1 >> 1;
    }

    /**
     * Applies the bound at one multiplier. Returns the bound less the cutoff, which is negative if the search node is
     * closed, or {@link Long#MAX_VALUE} if the sums might overflow.
     */
    private long slackAt(long multiplier, long need) {
        int picks = decisions.picksLeft();
        double rough = Math.abs((double) multiplier) * picks;
        long prizes = 0;
        for (int i = 0; i < decisions.count(); i++) {
            long prize = Math.max(0, loads[decisions.candidate(i)] - multiplier);
            prizes += prize;
            rough += prize;
        }
        if (rough > LARGEST_SUM) {
            return Long.MAX_VALUE;
        }
        long slack = ascent.ascend(multiplier, multiplier * picks + prizes - need);

        return slack >= 0 && decisions.limit(decisions.cutoffValue() + slack) && ascent.fix(slack) ? slack : -1;
    }

    /**
     * Suggests where to branch. Where node terms differ by more than any edge costs, deciding on the best nodes settles most,
     * whether or not they touch the set yet. Otherwise it is the neighbour of the set that leads to the most prizes.
     */
    private void suggest() {
        boolean hubs = model.largestNodeTerm() - model.leastNodeTerm() > -model.lightestPair();
        double bestKey = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < decisions.count(); i++) {
            int node = decisions.candidate(i);
            double key = (hubs ? (double) loads[node] : ascent.prizesBeyond(node)) - ascent.detour(node);
            if (key > bestKey && !constraint.isBlank(node) && (hubs || tracker.invites(node))) {
                bestKey = key;
                decisions.suggest(node);
            }
        }
    }

    /**
     * Before any node is fixed, and if only the edges differ: suggests the candidate whose edges save most against what the mean
     * edge of a tree may cost. Once it is left out, its cheap edges no longer lure the trees of all later roots.
     */
    static void suggestRoot(PairDecisions decisions, Meter meter) {
        Model model = decisions.model();
        int picks = decisions.picksLeft();
        double mean = (decisions.cutoffValue() - (double) model.leastNodeTerm() * picks) / (picks - 1);
        double most = 0;
        for (int i = 0; i < decisions.count() && model.leastNodeTerm() == model.largestNodeTerm(); i++) {
            int node = decisions.candidate(i);
            double saving = 0;
            for (int slot = model.start(node); slot < model.end(node); slot++) {
                saving += decisions.isCandidate(model.neighbour(slot)) ? Math.max(0, model.pair(slot) - mean) : 0;
            }
            if (saving > most) {
                most = saving;
                decisions.suggest(node);
            }
            meter.charge(model.degree(node) + 1);
        }
    }
}
