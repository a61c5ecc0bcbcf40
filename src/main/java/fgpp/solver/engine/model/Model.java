package fgpp.solver.engine.model;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The one problem behind every call: choose nodes so that the sum of their node terms c and of the pair terms q on the
 * edges among them is largest. Immutable.
 *
 * <p>The absolute values of all terms sum to less than 2^60, so sums that count a term twice still fit in a long.
 */
public final class Model {
    /** Every set's value lies strictly between this and its negative. */
    public static final long RANGE = 1L << 60;

    private final Adjacency rows;
    private final long[] nodeTerms;
    /** One per slot, or a single one for all. */
    private final long[] pairTerms;

    private final int pairMask;
    private final long leastNodeTerm;
    private final long largestNodeTerm;
    private final long lightestPair;
    private final long heaviestPair;
    private final Adjacency links;
    /** Null in the root model. */
    private final int @Nullable [] rootNodes;

    /**
     * A root model.
     *
     * @param pairTerms one per slot, or a single one for all
     * @param links see {@link #links}
     */
    public Model(Adjacency rows, long[] nodeTerms, long[] pairTerms, Adjacency links) {
        this(rows, nodeTerms, pairTerms, links, null);
    }

    private Model(Adjacency rows, long[] nodeTerms, long[] pairTerms, Adjacency links, int @Nullable [] rootNodes) {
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
        this.leastNodeTerm = least;
        this.largestNodeTerm = largest;
        this.rows = rows;
        this.nodeTerms = nodeTerms;
        this.pairTerms = lightest == heaviest ? new long[] {lightest} : pairTerms;
        this.pairMask = lightest == heaviest ? 0 : -1;
        this.lightestPair = lightest;
        this.heaviestPair = heaviest;
        this.links = links;
        this.rootNodes = rootNodes;
    }

    public int size() {
        return nodeTerms.length;
    }

    public int edgeCount() {
        return rows.slots() / 2;
    }

    /** The model's size as a measure of work and memory. */
    public long extent() {
        return 1L + size() + edgeCount();
    }

    public int start(int node) {
        return rows.start(node);
    }

    public int end(int node) {
        return rows.end(node);
    }

    public int degree(int node) {
        return rows.degree(node);
    }

    public int neighbour(int slot) {
        return rows.neighbour(slot);
    }

    public boolean adjacent(int node, int other) {
        return degree(node) < degree(other) ? rows.lists(node, other) : rows.lists(other, node);
    }

    public long nodeTerm(int node) {
        return nodeTerms[node];
    }

    public long leastNodeTerm() {
        return leastNodeTerm;
    }

    public long largestNodeTerm() {
        return largestNodeTerm;
    }

    public long pair(int slot) {
        return pairTerms[slot & pairMask];
    }

    /** Whether all edges have the same pair term. */
    public boolean uniform() {
        return pairMask == 0;
    }

    public long lightestPair() {
        return lightestPair;
    }

    public long heaviestPair() {
        return heaviestPair;
    }

    /** The sum of the node's positive pair terms. */
    public long reach(int node) {
        if (uniform() || heaviestPair <= 0) {
            return Math.max(0, heaviestPair) * degree(node);
        }
        long sum = 0;
        for (int slot = start(node); slot < end(node); slot++) {
            sum += Math.max(0, pairTerms[slot]);
        }
        return sum;
    }

    /** The most that {@code count} edges can add, held at {@link #RANGE}. */
    public long mostFrom(long count) {
        long heaviest = Math.max(0, heaviestPair);
        return (double) heaviest * count < (double) RANGE ? heaviest * count : RANGE;
    }

    /**
     * The graph on which a set must be connected: the model's nodes, followed by the <em>anchors</em>. These are the
     * included nodes, which are part of every set although their terms have been folded away.
     */
    public Adjacency links() {
        return links;
    }

    public int anchorCount() {
        return links.size() - size();
    }

    /** The same node in the root model. */
    public int rootNode(int node) {
        return rootNodes == null ? node : rootNodes[node];
    }

    /** The same node in this model, or a negative number if it is not here. */
    public int fromRoot(int rootNode) {
        return rootNodes == null ? rootNode : Arrays.binarySearch(rootNodes, rootNode);
    }

    /** The value of a set of distinct nodes, counted afresh. */
    public long value(int[] set) {
        IntSet members = new IntOpenHashSet(set);
        long value = 0;
        for (int node : set) {
            value += nodeTerms[node];
            for (int slot = start(node); slot < end(node); slot++) {
                if (neighbour(slot) < node && members.contains(neighbour(slot))) {
                    value += pair(slot);
                }
            }
        }
        return value;
    }

    /** The model on {@code keep}, which must ascend. Its i-th node becomes node i. */
    public Model restrict(int[] keep, Memory memory, Meter meter) {
        Adjacency kept = rows.induce(keep, memory, meter);
        long[] terms = memory.longs(keep.length);
        int[] roots = memory.ints(keep.length);
        for (int i = 0; i < keep.length; i++) {
            terms[i] = nodeTerms[keep[i]];
            roots[i] = rootNode(keep[i]);
        }
        long[] pairs = uniform() ? pairTerms : pairsAmong(keep, memory.longs(kept.slots()), memory, meter);
        if (anchorCount() == 0) {
            return new Model(kept, terms, pairs, kept, roots);
        }
        int[] linked = Arrays.copyOf(keep, keep.length + anchorCount());
        for (int anchor = 0; anchor < anchorCount(); anchor++) {
            linked[keep.length + anchor] = size() + anchor;
        }
        return new Model(kept, terms, pairs, links.induce(linked, memory, meter), roots);
    }

    private long[] pairsAmong(int[] keep, long[] pairs, Memory memory, Meter meter) {
        try (Memory scratch = memory.part()) {
            IntUnaryOperator places = rows.places(keep, scratch, meter);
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

    /** Whether a set of distinct nodes and the anchors are one connected piece. */
    public boolean connects(int[] set) {
        IntSet unseen = new IntOpenHashSet(set);
        for (int anchor = size(); anchor < links.size(); anchor++) {
            unseen.add(anchor);
        }
        if (unseen.isEmpty()) {
            return true;
        }
        int[] stack = new int[unseen.size()];
        stack[0] = set.length > 0 ? set[0] : size();
        unseen.remove(stack[0]);
        for (int height = 1; height > 0 && !unseen.isEmpty(); ) {
            int node = stack[--height];
            for (int slot = links.start(node); slot < links.end(node); slot++) {
                if (unseen.remove(links.neighbour(slot))) {
                    stack[height++] = links.neighbour(slot);
                }
            }
        }
        return unseen.isEmpty();
    }
}
