package fgpp.solver.engine.model;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.NodeSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The problem behind every sum over pairs: choose nodes, under some constraints, so that the sum of their node terms c and of
 * the pair terms q on the edges among them is largest. Immutable.
 *
 * <p>The absolute values of all terms sum to less than 2^60, so sums that count a term twice still fit in a long.
 */
public final class Model implements GroundSet {
    /** Every set's value lies strictly between this and its negative. */
    public static final long RANGE = 1L << 60;

    private final Adjacency adjacency;
    private final long[] nodeTerms;

    /** One per slot, or a single one for all. */
    private final long[] pairTerms;

    private final int pairMask;
    private final Extremes extremes;
    private final List<Constraint> constraints;
    private final Origin origin;

    /** Null in the root model. */
    private final int @Nullable [] rootNodes;

    private record Extremes(long leastNode, long largestNode, long lightestPair, long heaviestPair) {
        static Extremes of(long[] nodeTerms, long[] pairTerms) {
            long lightest = pairTerms.length == 0 ? 0 : pairTerms[0];
            long heaviest = lightest;
            for (long pair : pairTerms) {
                lightest = Math.min(lightest, pair);
                heaviest = Math.max(heaviest, pair);
            }
            long least = nodeTerms.length == 0 ? 0 : nodeTerms[0];
            long largest = least;
            for (long term : nodeTerms) {
                least = Math.min(least, term);
                largest = Math.max(largest, term);
            }
            return new Extremes(least, largest, lightest, heaviest);
        }
    }

    /**
     * A root model with no constraints.
     *
     * @param pairTerms one per slot, or a single one for all
     */
    public Model(Adjacency adjacency, long[] nodeTerms, long[] pairTerms, Origin origin) {
        this(adjacency, nodeTerms, pairTerms, Extremes.of(nodeTerms, pairTerms), List.of(), origin, null);
    }

    private Model(
            Adjacency adjacency,
            long[] nodeTerms,
            long[] pairTerms,
            Extremes extremes,
            List<Constraint> constraints,
            Origin origin,
            int @Nullable [] rootNodes) {
        boolean uniform = extremes.lightestPair() == extremes.heaviestPair();
        this.adjacency = adjacency;
        this.nodeTerms = nodeTerms;
        this.pairTerms = uniform ? new long[] {extremes.lightestPair()} : pairTerms;
        this.pairMask = uniform ? 0 : -1;
        this.extremes = extremes;
        this.constraints = constraints;
        this.origin = origin;
        this.rootNodes = rootNodes;
    }

    /** The same terms under other constraints. */
    public Model under(List<Constraint> others) {
        return new Model(adjacency, nodeTerms, pairTerms, extremes, others, origin, rootNodes);
    }

    /** The same model with other edges and pair terms, one per slot or a single one for all. Their sizes must not rise. */
    public Model withPairTerms(Adjacency edges, long[] others) {
        return new Model(edges, nodeTerms, others, Extremes.of(nodeTerms, others), constraints, origin, rootNodes);
    }

    /** The constraints of the call. A search may solve a relaxation, so it asks its incumbent for them instead. */
    @Override
    public List<Constraint> constraints() {
        return constraints;
    }

    public Origin origin() {
        return origin;
    }

    public Adjacency adjacency() {
        return adjacency;
    }

    @Override
    public int size() {
        return nodeTerms.length;
    }

    public int edgeCount() {
        return adjacency.slots() / 2;
    }

    /** The model's size as a measure of work and memory. */
    public long extent() {
        return 1L + size() + edgeCount();
    }

    public int start(int node) {
        return adjacency.start(node);
    }

    public int end(int node) {
        return adjacency.end(node);
    }

    public int degree(int node) {
        return adjacency.degree(node);
    }

    public int neighbour(int slot) {
        return adjacency.neighbour(slot);
    }

    public boolean adjacent(int node, int other) {
        return (degree(node) < degree(other) ? adjacency.slot(node, other) : adjacency.slot(other, node)) >= 0;
    }

    /** The pair term of two different nodes, which is 0 if they have no edge. */
    public long pairOf(int node, int other) {
        int slot = adjacency.slot(node, other);
        return slot < 0 ? 0 : pair(slot);
    }

    public long nodeTerm(int node) {
        return nodeTerms[node];
    }

    public long leastNodeTerm() {
        return extremes.leastNode();
    }

    public long largestNodeTerm() {
        return extremes.largestNode();
    }

    public long pair(int slot) {
        return pairTerms[slot & pairMask];
    }

    /** Whether all edges have the same pair term. */
    public boolean uniform() {
        return pairMask == 0;
    }

    public long lightestPair() {
        return extremes.lightestPair();
    }

    public long heaviestPair() {
        return extremes.heaviestPair();
    }

    /** Whether any pair term is negative, or was before the shift. */
    public boolean pairsCost() {
        return lightestPair() + origin().shift() < 0;
    }

    /** Whether edges within a set earn, and those that leave it cost. */
    public boolean resemblesACut() {
        return lightestPair() > 0 && leastNodeTerm() < 0;
    }

    /** The sum of the node's positive pair terms. */
    public long reach(int node) {
        if (uniform() || heaviestPair() <= 0) {
            return Math.max(0, heaviestPair()) * degree(node);
        }
        long sum = 0;
        for (int slot = start(node), end = end(node); slot < end; slot++) {
            sum += pairTerms[slot] & ~(pairTerms[slot] >> 63);
        }
        return sum;
    }

    /**
     * The most that {@code count} edges can add: that many times the heaviest pair term, kept from 0 to {@link #RANGE}.
     */
    public long mostFrom(long count) {
        long heaviest = Math.max(0, heaviestPair());
        return (double) heaviest * count < (double) RANGE ? heaviest * count : RANGE;
    }

    /** The least sum of so many node terms and pair terms, or {@link Long#MIN_VALUE} if that may be out of range. */
    public long leastFrom(int nodes, long pairs) {
        double size = Math.abs((double) nodes * leastNodeTerm()) + Math.abs((double) pairs * lightestPair());
        return size < (double) RANGE / 2 ? nodes * leastNodeTerm() + pairs * lightestPair() : Long.MIN_VALUE;
    }

    /** The same node in the root model. */
    @Override
    public int rootNode(int node) {
        return rootNodes == null ? node : rootNodes[node];
    }

    /** The same node in this model, or a negative number if it is not here. */
    public int fromRoot(int rootNode) {
        return rootNodes == null ? rootNode : Arrays.binarySearch(rootNodes, rootNode);
    }

    /** The value of a set of distinct nodes, counted afresh. */
    @Override
    public long value(int[] set) {
        return value(set, new Meter(steps -> {}));
    }

    /** The same, for a set so large that the count must obey the clock. */
    public long value(int[] set, Meter meter) {
        NodeSet members = new NodeSet(set, size());
        long value = 0;
        for (int node : set) {
            value += nodeTerms[node];
            for (int slot = start(node), end = end(node); slot < end && neighbour(slot) < node; slot++) {
                value += members.contains(neighbour(slot)) ? pair(slot) : 0;
            }
            meter.charge(degree(node) + 1);
        }
        return value;
    }

    /** The model on {@code keep}, which must ascend. Its i-th node becomes node i. */
    public Model restrict(int[] keep, Memory memory, Meter meter) {
        Adjacency kept = adjacency.induce(keep, memory, meter);
        long[] terms = memory.longs(keep.length);
        int[] roots = memory.ints(keep.length);
        for (int i = 0; i < keep.length; i++) {
            terms[i] = nodeTerms[keep[i]];
            roots[i] = rootNode(keep[i]);
        }
        long[] pairs = uniform() ? pairTerms : pairsAmong(keep, memory.longs(kept.slots()), memory, meter);
        List<Constraint> restricted = new ArrayList<>();
        for (Constraint constraint : constraints) {
            restricted.add(constraint.restrict(keep, adjacency, kept, memory, meter));
        }
        return new Model(kept, terms, pairs, Extremes.of(terms, pairs), restricted, origin, roots);
    }

    private long[] pairsAmong(int[] keep, long[] pairs, Memory memory, Meter meter) {
        try (Memory scratch = memory.part()) {
            IntUnaryOperator places = adjacency.places(keep, scratch, meter);
            int at = 0;
            for (int node : keep) {
                for (int slot = start(node); slot < end(node); slot++) {
                    if (places.applyAsInt(neighbour(slot)) > 0) {
                        pairs[at++] = pairTerms[slot];
                    }
                }
                meter.charge(degree(node));
            }
            return pairs;
        }
    }
}
