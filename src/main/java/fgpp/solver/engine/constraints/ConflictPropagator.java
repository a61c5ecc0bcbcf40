package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Decisions;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.PairDecisions;
import fgpp.solver.engine.model.Propagator;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntComparator;
import it.unimi.dsi.fastutil.ints.IntHeaps;
import org.jspecify.annotations.Nullable;

/**
 * Prunes by {@link Conflicts}. It covers the candidates by cliques, from the largest load down. A set has at most one node
 * of a clique, so no r picks have larger loads than the <em>leaders</em>, the first nodes of the first r cliques. A
 * blank counts as a clique of its own.
 */
final class ConflictPropagator implements Propagator {
    private static final int CLIQUE_PASSES = 64;

    /** The {@link CliqueBound} waits for the work of this many passes over the lists, so an easy search never meets it. */
    private static final int DELAY = 20;

    private static final int LONGEST_PAUSE = 1024;

    private final ConflictTracker tracker;
    private final ConflictGraph graph;
    private final Decisions decisions;
    private final Memory memory;
    private final Meter meter;
    private final CliqueCover cover;
    private final @Nullable Peeling peeling;

    /** The candidates that the cover has yet to see, as a heap. */
    private final int[] waiting;

    private final long[] multipliers;

    /** Whether all allowed sets have one value, so that the search is only for one of them and no load can prune. */
    private final boolean flat;

    private @Nullable CliqueBound cliqueBound;
    private int waitingCount;

    /** How many search nodes the clique bound sits out after it has last failed to beat a cover, and how many are left. */
    private int pause;

    private int pauseLeft;

    ConflictPropagator(ConflictTracker tracker, Decisions decisions, Memory memory, Meter meter) {
        this.tracker = tracker;
        this.decisions = decisions;
        this.memory = memory;
        this.meter = meter;
        graph = tracker.graph;
        multipliers = memory.longs(decisions.chosenCount() + decisions.picksLeft());
        cover = new CliqueCover(graph, multipliers.length, memory, meter);
        peeling = graph.listsPartners ? new Peeling(graph.lists, memory, meter) : null;
        waiting = memory.ints(graph.size());
        flat = decisions instanceof PairDecisions pairs && isFlat(pairs.model());
    }

    private boolean isFlat(Model model) {
        return model.leastNodeTerm() == model.largestNodeTerm()
                && model.uniform()
                && (model.heaviestPair() == 0 || tracker.constraint.alongEdges);
    }

    /** A candidate that clashes with the chosen set would weaken every cover. */
    @Override
    public boolean precedesBounds() {
        return true;
    }

    /** Drops the candidates that clash or have too few partners, and fails if fewer than r cliques cover the rest. */
    @Override
    public boolean propagate() {
        if (tracker.violated()) {
            return false;
        }
        int blanks = 0;
        for (int i = decisions.count() - 1; i >= 0; i--) {
            int node = decisions.candidate(i);
            blanks += graph.isBlank(node) ? 1 : 0;
            if (!tracker.admits(node)) {
                decisions.drop(node);
            }
        }
        meter.charge(2L * decisions.count());
        int partners = decisions.picksLeft() - 1 - blanks;
        if (peeling != null && partners > 0 && (!graph.dense() || decisions.chosenCount() < 2)) {
            peeling.peel(decisions, node -> graph.isBlank(node) ? 0 : partners);
        }
        if (partners >= 0 && !coverByDegree()) {
            return false;
        }
        return !(decisions instanceof PairDecisions pairs)
                || decisions.count() <= decisions.picksLeft()
                || relax(pairs);
    }

    /**
     * Tells whether the cover needs r cliques. Nodes with few conflicts are the hardest to place, so they go first. Every
     * set has a node that fits none of the first r - 1 cliques, so a flat search branches on the likeliest of those to fail.
     */
    private boolean coverByDegree() {
        int worst = lastLeader((a, b) -> Integer.compare(graph.degree(a), graph.degree(b)));
        if (flat && worst != CliqueCover.NONE) {
            for (int i = 0; i < waitingCount; i++) {
                worst = !cover.join(waiting[i]) && graph.degree(waiting[i]) > graph.degree(worst) ? waiting[i] : worst;
            }
            decisions.suggest(worst);
        }
        return worst != CliqueCover.NONE;
    }

    /** Applies the {@link CliqueBound} where it holds, and less and less often while a plain cover does better. */
    private boolean relax(PairDecisions pairs) {
        if (flat || pairs.model().heaviestPair() > 0 || pairs.cutoffValue() < -Model.RANGE || pauseLeft-- > 0) {
            return true;
        }
        long[] gains = pairs.loads();
        for (int i = 0; i < pairs.count(); i++) {
            gains[pairs.candidate(i)] = pairs.gain(pairs.candidate(i));
        }
        if (!pairs.limitByLoads(0)) {
            return false;
        }
        if (pairs.picksLeft() < 2
                || pairs.count() <= pairs.picksLeft()
                || meter.work() < DELAY * (long) graph.lists.slots()) {
            return true;
        }
        if (cliqueBound == null) {
            cliqueBound = new CliqueBound(MaximalCliques.of(graph, CLIQUE_PASSES, memory, meter), pairs, memory, meter);
        }
        boolean leads = cliqueBound.improve() < pairs.bound();
        pause = leads ? pause / 2 : Math.min(LONGEST_PAUSE, 2 * pause + 1);
        pauseLeft = leads ? 0 : pause;
        return !leads || cliqueBound.apply();
    }

    /** Covers the candidates in this order until r cliques have begun. Returns the r-th leader, if there is one. */
    private int lastLeader(IntComparator order) {
        cover.clear();
        waitingCount = decisions.count();
        for (int i = 0; i < waitingCount; i++) {
            waiting[i] = decisions.candidate(i);
        }
        IntHeaps.makeHeap(waiting, waitingCount, order);
        meter.charge(4L * waitingCount);
        for (int missing = decisions.picksLeft(); waitingCount > 0; ) {
            int node = waiting[0];
            waiting[0] = waiting[--waitingCount];
            if (waitingCount > 0) {
                IntHeaps.downHeap(waiting, waitingCount, 0, order);
            }
            meter.charge(20);
            if (!cover.join(node)) {
                if (--missing == 0) {
                    return node;
                }
                if (!graph.isBlank(node)) {
                    cover.open(node);
                }
            }
        }
        return CliqueCover.NONE;
    }

    @Override
    public boolean prices() {
        return !flat;
    }

    /**
     * Gives each clique of two or more nodes a Lagrange multiplier: its leader's load less that of the r-th leader. It
     * comes off the load of each of the clique's nodes, and goes into the constant once. An allowed choice has at most one
     * pick in the clique, so its sum does not fall. The constant plus the r largest new loads is then the sum of the
     * leaders' loads.
     */
    @Override
    public long price(long[] loads) {
        int last = lastLeader((a, b) -> loads[a] == loads[b]
                ? Integer.compare(graph.degree(a), graph.degree(b))
                : loads[a] > loads[b] ? -1 : 1);
        if (last == CliqueCover.NONE) {
            // No choice is allowed, so any constant will do.
            return (long) -LARGEST_PRICE;
        }
        long threshold = loads[last];
        if (cover.count() == 0 || loads[cover.leader(0)] == threshold) {
            return 0;
        }
        // The other candidates can't lower the bound, but in a clique they are more easily dropped.
        for (int i = 0; i < waitingCount; i++) {
            cover.join(waiting[i]);
        }
        long most = (long) LARGEST_PRICE / decisions.picksLeft();
        long constant = 0;
        for (int clique = 0; clique < cover.count(); clique++) {
            multipliers[clique] = cover.size(clique) > 1 ? Math.min(most, loads[cover.leader(clique)] - threshold) : 0;
            constant += multipliers[clique];
        }
        for (int i = 0; i < decisions.count(); i++) {
            int node = decisions.candidate(i);
            loads[node] -= cover.cliqueOf(node) == CliqueCover.NONE ? 0 : multipliers[cover.cliqueOf(node)];
        }
        meter.charge(2L * decisions.count());
        return constant;
    }
}
