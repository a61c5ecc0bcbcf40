package fgpp.solver.paper.cover;

import fgpp.solver.paper.run.Edges;
import fgpp.solver.paper.run.Instance;
import fgpp.solver.paper.run.PaperMeter;
import fgpp.solver.paper.run.Shortcuts;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntToLongFunction;

/**
 * The reduction f of section 2.1: every connected set of up to k nodes, weighted by its score. For D &ge; 2 there are at
 * most n (e (D - 1))^(i - 1) of size i, so they are streamed and never stored.
 *
 * <p>A set grows from its lowest node by a list of candidates. A candidate that has had its turn is not used again
 * further down, and a new member appends only neighbours never seen before, so each set has exactly one path.
 */
public final class ConnectedSets {
    /** Takes a set as the first {@code size} of {@code nodes}, an array that is reused. */
    @FunctionalInterface
    public interface Sink {
        void accept(int[] nodes, int size, long weight);
    }

    private final Instance instance;
    private final Edges edges;
    private final PaperMeter meter;
    private final boolean prunes;
    private final int k;
    private final long[] gains;
    private final boolean[] seen;
    private final int[] candidates;
    private final int[] set;
    private long largestTerm = Long.MIN_VALUE;
    private long largestPossibleGain = Long.MIN_VALUE;

    // One entry per size of the set so far.
    private final int[] nextCandidates;
    private final int[] candidateEnds;
    private final long[] weights;
    private final long[] largestGains;

    public ConnectedSets(Instance instance, Shortcuts shortcuts, PaperMeter meter) {
        this.instance = instance;
        this.meter = meter;
        edges = instance.edges();
        prunes = shortcuts == Shortcuts.ON;
        k = instance.k();
        gains = instance.gains(meter);
        seen = meter.booleans(instance.nodeCount());
        candidates = meter.ints(instance.nodeCount());
        set = meter.ints(k);
        nextCandidates = meter.ints(k);
        candidateEnds = meter.ints(k);
        weights = meter.longs(k);
        largestGains = meter.longs(k);
        for (int node = 0; node < instance.nodeCount(); node++) {
            largestTerm = Math.max(largestTerm, gains[node]);
            largestPossibleGain = Math.max(largestPossibleGain, gains[node] + edges.pairSum(node, meter));
        }
    }

    /** Sends {@code sink}, once each, the connected sets that weigh more than the weight to beat for their size at the time. */
    public void enumerate(IntToLongFunction toBeat, Sink sink) {
        forEachRoot(() -> growAll(toBeat, sink));
    }

    /**
     * Sends {@code sink} only the sets on one greedy path from each root. Being spread over the graph, they raise the
     * weights to beat at once, whereas one root's sets all meet in it and raise none.
     */
    public void sample(IntToLongFunction toBeat, Sink sink) {
        forEachRoot(() -> growGreedily(toBeat, sink));
    }

    private void forEachRoot(Runnable grow) {
        Arrays.fill(seen, false);
        for (int root = 0; k > 0 && root < instance.nodeCount(); root++) {
            // A root stays seen, which keeps it out of all later roots' sets.
            seen[root] = true;
            candidates[0] = root;
            nextCandidates[0] = 0;
            candidateEnds[0] = 1;
            largestGains[0] = largestTerm;
            grow.run();
        }
    }

    private void growGreedily(IntToLongFunction toBeat, Sink sink) {
        int size = 0;
        while (nextCandidates[size] < candidateEnds[size]) {
            int first = nextCandidates[size];
            for (int i = first + 1; i < candidateEnds[size]; i++) {
                if (gains[candidates[i]] > gains[candidates[first]]) {
                    IntArrays.swap(candidates, i, first);
                }
            }
            long weight = takeCandidate(size, toBeat, sink);
            if (size + 1 == k) {
                break;
            }
            enter(size++, weight);
        }
        while (size > 0) {
            leave(--size);
        }
    }

    /** Puts the next candidate at this place of the set, and returns the weight of the set up to it. */
    private long takeCandidate(int place, IntToLongFunction toBeat, Sink sink) {
        meter.tick(2);
        int node = candidates[nextCandidates[place]++];
        long weight = weights[place] + gains[node];
        set[place] = node;
        if (weight > toBeat.applyAsLong(place + 1)) {
            sink.accept(set, place + 1, weight);
        }
        return weight;
    }

    private void growAll(IntToLongFunction toBeat, Sink sink) {
        int size = 0;
        while (size > 0 || nextCandidates[0] == 0) {
            if (nextCandidates[size] == candidateEnds[size]) {
                leave(--size);
                continue;
            }
            long weight = takeCandidate(size, toBeat, sink);
            if (size + 1 < k && (!prunes || mayOutgrow(toBeat, size + 1, weight, largestGains[size]))) {
                enter(size++, weight);
            }
        }
    }

    /**
     * Whether some superset might pass its weight to beat. No node had more than {@code gainBefore} to gain before the set's last
     * node came, and each node that comes raises a gain by one pair term at most.
     */
    private boolean mayOutgrow(IntToLongFunction toBeat, int size, long weight, long gainBefore) {
        long gain = gainBefore;
        long ceiling = weight;
        for (int larger = size + 1; larger <= k; larger++) {
            meter.tick(1);
            gain = Math.min(gain + edges.maxPair(), largestPossibleGain);
            ceiling += gain;
            if (ceiling > toBeat.applyAsLong(larger)) {
                return true;
            }
        }
        return false;
    }

    /** Makes the node at this place of the set a member. */
    private void enter(int place, long weight) {
        int node = set[place];
        edges.shiftGains(gains, node, 1);
        int end = candidateEnds[place];
        for (int slot = edges.start(node); slot < edges.end(node); slot++) {
            int neighbour = edges.neighbour(slot);
            if (!seen[neighbour]) {
                seen[neighbour] = true;
                candidates[end++] = neighbour;
            }
        }
        // A node that is no candidate yet has no neighbour in the set, so its gain is its term.
        long largestGain = largestTerm;
        for (int i = nextCandidates[place]; prunes && place + 2 < k && i < end; i++) {
            largestGain = Math.max(largestGain, gains[candidates[i]]);
        }
        nextCandidates[place + 1] = nextCandidates[place];
        candidateEnds[place + 1] = end;
        weights[place + 1] = weight;
        largestGains[place + 1] = largestGain;
        meter.tick(2L * edges.degree(node) + end - nextCandidates[place]);
    }

    private void leave(int place) {
        meter.tick(edges.degree(set[place]));
        edges.shiftGains(gains, set[place], -1);
        for (int i = candidateEnds[place]; i < candidateEnds[place + 1]; i++) {
            seen[candidates[i]] = false;
        }
    }
}
