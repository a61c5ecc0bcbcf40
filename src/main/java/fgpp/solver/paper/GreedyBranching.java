package fgpp.solver.paper;

import fgpp.solver.paper.run.Edges;
import fgpp.solver.paper.run.Instance;
import fgpp.solver.paper.run.Largest;
import fgpp.solver.paper.run.PaperIncumbent;
import fgpp.solver.paper.run.PaperMeter;
import fgpp.solver.paper.run.Shortcuts;
import it.unimi.dsi.fastutil.ints.IntArrays;

/**
 * The search tree of {@link DegAlg}: add the <em>pivot</em>, the node with the largest marginal gain, or one of its
 * neighbours.
 *
 * <p>No pair term is positive, so gains only fall as the set grows. A completion that avoids the pivot and all its
 * neighbours can therefore swap any of its new nodes for the pivot, whose gain is intact, and lose nothing.
 *
 * <p>Two shortcuts prune. A node whose branch is done is barred from its later siblings, as every set with it has been
 * covered. And a branch ends when the largest gains, which can only fall, do not add up to the goal.
 */
final class GreedyBranching {
    private static final int NONE = -1;

    private final Instance instance;
    private final Edges edges;
    private final PaperIncumbent incumbent;
    private final PaperMeter meter;
    private final boolean prunes;
    private final int k;
    private final int[] byTerm;
    private final long[] gains;
    private final Largest largestGains;

    /** Chosen or barred. */
    private final boolean[] closed;

    private final int[] barred;
    private int barredCount;
    private long score;

    // One entry per depth.
    private final int[] chosen;
    private final int[] pivots;
    private final int[] nextSlots;
    private final int[] barredBefore;

    GreedyBranching(Instance instance, PaperIncumbent incumbent, Shortcuts shortcuts, PaperMeter meter) {
        assert instance.edges().maxPair() == 0 : "the instance is degrading";
        this.instance = instance;
        this.incumbent = incumbent;
        this.meter = meter;
        edges = instance.edges();
        prunes = shortcuts == Shortcuts.ON;
        k = instance.k();
        byTerm = byFallingTerm(instance, meter);
        gains = instance.gains(meter);
        largestGains = new Largest(k, meter);
        closed = meter.booleans(instance.nodeCount());
        barred = meter.ints(instance.nodeCount());
        score = instance.base();
        chosen = meter.ints(k);
        pivots = meter.ints(k + 1);
        nextSlots = meter.ints(k + 1);
        barredBefore = meter.ints(k + 1);
    }

    private static int[] byFallingTerm(Instance instance, PaperMeter meter) {
        int[] nodes = meter.ints(instance.nodeCount());
        int[] spare = meter.ints(nodes.length);
        for (int node = 0; node < nodes.length; node++) {
            meter.tick(1);
            nodes[node] = node;
            spare[node] = node;
        }
        IntArrays.mergeSort(
                nodes,
                0,
                nodes.length,
                (a, b) -> {
                    meter.tick(2);
                    return Long.compare(instance.term(b), instance.term(a));
                },
                spare);
        return nodes;
    }

    void search() {
        int depth = 0;
        int node = firstBranch(0);
        while (node != NONE || depth > 0) {
            if (node != NONE) {
                add(node);
                chosen[depth++] = node;
                node = firstBranch(depth);
            } else {
                unbarDownTo(barredBefore[depth]);
                remove(chosen[--depth]);
                node = nextBranch(depth);
            }
        }
    }

    private int firstBranch(int depth) {
        barredBefore[depth] = barredCount;
        if (depth == k) {
            if (score > incumbent.best()) {
                incumbent.offer(instance, chosen);
            }
            return NONE;
        }
        int pivot = pivot(depth);
        if (pivot != NONE) {
            pivots[depth] = pivot;
            nextSlots[depth] = edges.start(pivot);
        }
        return pivot;
    }

    private int nextBranch(int depth) {
        // As the last node, nothing beats the pivot.
        if (depth == k - 1 || (prunes && pivot(depth) == NONE)) {
            return NONE;
        }
        while (nextSlots[depth] < edges.end(pivots[depth])) {
            meter.tick(1);
            int neighbour = edges.neighbour(nextSlots[depth]++);
            if (!closed[neighbour]) {
                return neighbour;
            }
        }
        return NONE;
    }

    /** The open node with the largest gain, or none if the goal is out of reach. */
    private int pivot(int depth) {
        largestGains.reset(prunes ? k - depth : 1);
        int pivot = NONE;
        // A gain is at most the node's term, so the scan ends at the first term that would not count.
        for (int i = 0; i < byTerm.length && largestGains.admits(instance.term(byTerm[i])); i++) {
            meter.tick(4);
            int node = byTerm[i];
            if (!closed[node]) {
                largestGains.offer(node, gains[node]);
                pivot = pivot == NONE || gains[node] > gains[pivot] ? node : pivot;
            }
        }
        return !largestGains.full() || (prunes && score + largestGains.sum() < incumbent.goal()) ? NONE : pivot;
    }

    private void add(int node) {
        meter.tick(1L + edges.degree(node));
        closed[node] = true;
        score += gains[node];
        edges.shiftGains(gains, node, 1);
    }

    private void remove(int node) {
        meter.tick(1L + edges.degree(node));
        edges.shiftGains(gains, node, -1);
        score -= gains[node];
        if (prunes) {
            barred[barredCount++] = node;
        } else {
            closed[node] = false;
        }
    }

    private void unbarDownTo(int count) {
        while (barredCount > count) {
            closed[barred[--barredCount]] = false;
        }
    }
}
