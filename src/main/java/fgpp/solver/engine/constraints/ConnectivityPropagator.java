package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.Decisions;
import fgpp.solver.engine.model.PairDecisions;
import fgpp.solver.engine.model.Propagator;
import fgpp.solver.engine.work.Credit;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Prunes by {@link Connectivity}. The chosen nodes and the anchors are the <em>fixed</em> nodes.
 *
 * <p><b>Distance.</b> In a connected set, a path of members with at most r picks leads from one fixed node to every
 * other member. One breadth-first pass finds the nodes that have such a path. The other candidates are dropped, and a
 * fixed node without one closes the search node.
 *
 * <p><b>Spanning edges.</b> Grow a spanning forest from the fixed nodes. Each pick that has no link to a fixed node is
 * reached by an edge of its own from another pick, which no gain counts. If all pair terms are negative, the one
 * nearest to 0 is therefore added to the load of each such candidate. With no fixed node yet, one pick is the root and
 * pays nothing.
 *
 * <p>Once there is a fixed node, the stronger {@link ArborescenceBound} follows for as long as it has {@link Credit}.
 */
final class ConnectivityPropagator implements Propagator {
    private static final int UNSEEN = Integer.MAX_VALUE;

    /**
     * While the arborescence bound is in debt, it gets back one part in this many of the work of the other two rules.
     */
    private static final int ALLOWANCE = 2;

    /** What it earns by closing a search node, as a share of its cost for each pick left. */
    private static final double REWARD = 0.4;

    private static final long FIRST_CREDIT = 30_000_000;

    private final Connectivity constraint;
    private final ConnectivityTracker tracker;
    private final Decisions decisions;
    private final Meter meter;
    private final Adjacency links;
    private final int anchorStart;
    private final int[] distance;
    private final int[] queue;
    private final int[] fixedQueue;
    private final boolean[] fixed;
    private final Memory memory;
    private final boolean boundsByTrees;
    private final Credit credit = new Credit(FIRST_CREDIT);
    private @Nullable ArborescenceBound arborescence;

    ConnectivityPropagator(
            Connectivity constraint, ConnectivityTracker tracker, Decisions decisions, Memory memory, Meter meter) {
        this.constraint = constraint;
        this.tracker = tracker;
        this.decisions = decisions;
        this.meter = meter;
        links = constraint.links;
        anchorStart = constraint.size;
        distance = memory.ints(links.size());
        queue = memory.ints(anchorStart);
        fixedQueue = memory.ints(decisions.chosenCount() + decisions.picksLeft() + constraint.anchorCount());
        fixed = memory.booleans(links.size());
        Arrays.fill(fixed, anchorStart, links.size(), true);
        this.memory = memory;
        boundsByTrees = decisions instanceof PairDecisions pairs && ArborescenceBound.suits(pairs.model());
    }

    @Override
    public boolean propagate() {
        long start = meter.work();
        boolean started = tracker.guides();
        if (started && !dropDistant()) {
            return false;
        }
        if (!(decisions instanceof PairDecisions pairs)) {
            return true;
        }
        if (!chargeSpanningEdges(pairs, started)) {
            return false;
        }
        if (!started && boundsByTrees) {
            ArborescenceBound.suggestRoot(pairs, meter);
        }
        credit.repay((meter.work() - start) / ALLOWANCE);
        return !started
                || !boundsByTrees
                || credit.inDebt()
                || decisions.picksLeft() < 2
                || decisions.count() <= decisions.picksLeft()
                || boundByTrees(pairs);
    }

    /**
     * Runs the arborescence bound. It earns credit by closing the search node or fixing candidates, in proportion to r.
     */
    private boolean boundByTrees(PairDecisions pairs) {
        if (arborescence == null) {
            arborescence = new ArborescenceBound(constraint, tracker, pairs, memory, meter);
        }
        long start = meter.work();
        int count = decisions.count();
        int picks = decisions.picksLeft();
        boolean open = arborescence.tighten();
        long cost = meter.work() - start;
        double success = open ? (count - decisions.count()) / (double) count : 1;
        credit.recordRun(cost, REWARD * picks * success);
        return open;
    }

    private boolean chargeSpanningEdges(PairDecisions pairs, boolean started) {
        long mildest = pairs.model().heaviestPair();
        if (mildest >= 0 || (double) -mildest * decisions.picksLeft() > 0x1p59) {
            return true;
        }
        long[] loads = decisions.loads();
        for (int i = 0; i < decisions.count(); i++) {
            int node = decisions.candidate(i);
            loads[node] =
                    pairs.gain(node) + ((started && tracker.invites(node)) || constraint.isBlank(node) ? 0 : mildest);
        }
        return decisions.limitByLoads(started ? 0 : -mildest);
    }

    private boolean dropDistant() {
        Arrays.fill(distance, anchorStart, links.size(), UNSEEN);
        for (int i = 0; i < decisions.count(); i++) {
            distance[decisions.candidate(i)] = UNSEEN;
        }
        for (int i = 0; i < decisions.chosenCount(); i++) {
            distance[decisions.chosen(i)] = UNSEEN;
            fixed[decisions.chosen(i)] = true;
        }
        int reached = spread(constraint.root(decisions));
        for (int i = 0; i < decisions.chosenCount(); i++) {
            fixed[decisions.chosen(i)] = false;
            reached += constraint.isBlank(decisions.chosen(i)) ? 1 : 0;
        }
        for (int i = decisions.count() - 1; i >= 0; i--) {
            if (distance[decisions.candidate(i)] == UNSEEN && decisions.candidate(i) < constraint.firstBlank) {
                decisions.drop(decisions.candidate(i));
            }
        }
        return reached == decisions.chosenCount() + constraint.anchorCount()
                && decisions.count() >= decisions.picksLeft();
    }

    /**
     * Sets each node's distance to the fewest picks on a path from the source, if that is at most r. Returns how many
     * fixed nodes it reaches.
     */
    private int spread(int source) {
        distance[source] = 0;
        fixedQueue[0] = source;
        int fixedHead = 0;
        int fixedTail = 1;
        int head = 0;
        int tail = 0;
        while (fixedHead < fixedTail || head < tail) {
            // Fixed nodes cost no pick, so they go first, which keeps both queues in order of distance.
            int node = fixedHead < fixedTail ? fixedQueue[fixedHead++] : queue[head++];
            for (int slot = links.start(node); slot < links.end(node); slot++) {
                int other = links.neighbour(slot);
                if (distance[other] != UNSEEN) {
                    continue;
                }
                if (fixed[other]) {
                    distance[other] = distance[node];
                    fixedQueue[fixedTail++] = other;
                } else if (distance[node] < decisions.picksLeft() && decisions.isCandidate(other)) {
                    distance[other] = distance[node] + 1;
                    queue[tail++] = other;
                }
            }
            meter.charge(links.degree(node) + 4);
        }
        return fixedTail;
    }
}
