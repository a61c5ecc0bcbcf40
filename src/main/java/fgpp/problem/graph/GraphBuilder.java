package fgpp.problem.graph;

import fgpp.problem.Decimals;
import fgpp.problem.Heap;
import fgpp.problem.Host;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collects entries between nodes below 2^30 and merges them into a {@link Graph}, in linear time. Use it once. */
public final class GraphBuilder {
    /** The entries between two checks for cancellation, a power of two. A check in the inner loops would slow them by half. */
    private static final int BATCH = 1 << 16;

    private final Aggregation aggregation;
    private final boolean directed;
    private final Host host;

    /** For each entry, twice its lower end, plus 1 if it leads from the higher end down. */
    private int[] lows;

    private int[] highs;

    /** Null as long as every entry weighs 1. */
    private double @Nullable [] weights;

    private int size;
    private int merged;
    private boolean mergedOpposites;
    private boolean mergedRepeats;

    /** Two entries of one pair differ in weight under {@link Aggregation#SINGLE}. */
    public static final class DifferingWeightsException extends RuntimeException {
        private static final long serialVersionUID = 1L;
        public final int node;
        public final int other;
        public final double weight;
        public final double otherWeight;

        DifferingWeightsException(int node, int other, double weight, double otherWeight) {
            super("nodes " + node + " and " + other + " are joined with weights " + weight + " and " + otherWeight);
            this.node = node;
            this.other = other;
            this.weight = weight;
            this.otherWeight = otherWeight;
        }
    }

    /** A builder that ignores the direction of entries. */
    public GraphBuilder(Aggregation aggregation, Host host) {
        this(aggregation, false, host);
    }

    /** With {@code directed}, the two directions between a pair are aggregated apart, and one with no entry weighs 0. */
    public GraphBuilder(Aggregation aggregation, boolean directed, Host host) {
        this.aggregation = aggregation;
        this.directed = directed;
        this.host = host;
        lows = Heap.ints(0, host);
        highs = Heap.ints(0, host);
    }

    /** Adds an entry with a finite weight. Self-loops are ignored. */
    public void add(int from, int to, double weight) {
        if (from == to) {
            return;
        }
        if (size == lows.length) {
            grow();
        }
        if (weights == null && weight != 1 && aggregation != Aggregation.COUNT) {
            weights = ones(lows.length);
        }
        if (weights != null) {
            weights[size] = weight;
        }
        lows[size] = 2 * Math.min(from, to) + (to - from >>> 31);
        highs[size++] = Math.max(from, to);
    }

    /** The entries added so far. */
    public int size() {
        return size;
    }

    /** Whether {@link #build} made one edge of entries that led in opposite directions. */
    public boolean mergedOpposites() {
        return mergedOpposites;
    }

    /** Whether {@link #build} merged an entry into the first of its pair that led in the same direction. */
    public boolean mergedRepeats() {
        return mergedRepeats;
    }

    /** How many entries {@link #build} merged into earlier ones. */
    public int merged() {
        return merged;
    }

    /** Gives back the entries' memory, in place of {@link #build}. */
    public void discard() {
        Heap.release(lows, host);
        Heap.release(highs, host);
        Heap.release(weights, host);
    }

    private void grow() {
        int capacity = Math.max(64, size + size / 2);
        lows = grown(lows, capacity);
        highs = grown(highs, capacity);
        double[] old = weights;
        if (old != null) {
            weights = Heap.doubles(capacity, host);
            System.arraycopy(old, 0, weights, 0, size);
            Heap.release(old, host);
        }
    }

    private int[] grown(int[] old, int capacity) {
        int[] longer = Heap.ints(capacity, host);
        System.arraycopy(old, 0, longer, 0, size);
        Heap.release(old, host);
        return longer;
    }

    private double[] ones(int length) {
        double[] ones = Heap.doubles(length, host);
        Arrays.fill(ones, 1);
        return ones;
    }

    /** The graph on {@code nodeCount} nodes, which must cover every node added. */
    public Graph build(int nodeCount) {
        int[] buckets = sortByHighEnd(nodeCount);
        mergeParallelEntries(buckets);
        double[] downWeights = directed ? joinDirections(buckets) : null;
        Graph graph = mirror(buckets, downWeights);
        Heap.release(buckets, host);
        Heap.release(lows, host);
        Heap.release(weights, host);
        Heap.release(downWeights, host);
        lows = highs;
        weights = null;
        return graph;
    }

    /** Reorders the entries so that those with high end v lie from {@code buckets[v]} to {@code buckets[v + 1]}. */
    private int[] sortByHighEnd(int nodeCount) {
        int[] buckets = Heap.ints(nodeCount + 1, host);
        count(highs, size, 0, buckets);
        for (int v = 0; v < nodeCount; v++) {
            buckets[v + 1] += buckets[v];
        }
        int[] sortedLows = Heap.ints(size, host);
        double[] unsorted = weights;
        double[] sortedWeights = unsorted == null ? null : Heap.doubles(size, host);
        for (int end = size; end > 0; end -= BATCH) {
            host.checkCancelled();
            for (int i = end - 1, first = Math.max(0, end - BATCH); i >= first; i--) {
                int at = --buckets[highs[i]];
                sortedLows[at] = lows[i];
                copy(unsorted, i, sortedWeights, at);
            }
        }
        Heap.release(lows, host);
        Heap.release(highs, host);
        Heap.release(unsorted, host);
        lows = sortedLows;
        highs = new int[0];
        weights = sortedWeights;
        return buckets;
    }

    /** Counts how often each value, less its {@code ignoredBits} last bits, occurs among the first {@code length}. */
    private void count(int[] values, int length, int ignoredBits, int[] counts) {
        for (int first = 0; first < length; first += BATCH) {
            host.checkCancelled();
            for (int i = first, end = Math.min(length, first + BATCH); i < end; i++) {
                counts[values[i] >> ignoredBits]++;
            }
        }
    }

    /** Checks for cancellation if a row reaches into the next batch. */
    private void poll(int from, int to) {
        if ((from ^ to) >= BATCH) {
            host.checkCancelled();
        }
    }

    private void mergeParallelEntries(int[] buckets) {
        int nodeCount = buckets.length - 1;
        int ignoredBits = directed ? 0 : 1;
        int[] lastEntry = Heap.ints(2 * nodeCount >> ignoredBits, host);
        Arrays.fill(lastEntry, -1);
        int kept = 0;
        for (int high = 0; high < nodeCount; high++) {
            int from = buckets[high];
            buckets[high] = kept;
            poll(from, buckets[high + 1]);
            for (int i = from, end = buckets[high + 1], first = kept; i < end; i++) {
                int key = lows[i] >> ignoredBits;
                if (lastEntry[key] >= first) {
                    merge(lastEntry[key], i, high);
                    continue;
                }
                if (weights != null) {
                    weights[kept] = weights[i];
                }
                lastEntry[key] = kept;
                lows[kept++] = lows[i];
            }
        }
        buckets[nodeCount] = kept;
        Heap.release(lastEntry, host);
    }

    private void merge(int kept, int entry, int high) {
        merged++;
        mergedOpposites |= lows[kept] != lows[entry];
        mergedRepeats |= lows[kept] == lows[entry];
        if (weights == null) {
            if (aggregation != Aggregation.COUNT && aggregation != Aggregation.SUM) {
                return;
            }
            weights = ones(lows.length);
        }
        double a = weights[kept];
        double b = weights[entry];
        if (aggregation == Aggregation.SINGLE && a != b) {
            throw new DifferingWeightsException(lows[kept] >> 1, high, a, b);
        }
        weights[kept] = switch (aggregation) {
            case SINGLE -> a;
            case COUNT, SUM -> Decimals.add(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
        };
    }

    /** Leaves one entry for each pair, with its upward weight in {@link #weights}, and returns the downward weights. */
    private double[] joinDirections(int[] buckets) {
        int nodeCount = buckets.length - 1;
        double[] up = weights == null ? ones(lows.length) : weights;
        weights = up;
        double[] down = Heap.doubles(buckets[nodeCount], host);
        int[] lastEntry = Heap.ints(nodeCount, host);
        Arrays.fill(lastEntry, -1);
        int kept = 0;
        for (int high = 0; high < nodeCount; high++) {
            int from = buckets[high];
            buckets[high] = kept;
            poll(from, buckets[high + 1]);
            for (int i = from; i < buckets[high + 1]; i++) {
                int low = lows[i] >> 1;
                double[] side = (lows[i] & 1) == 0 ? up : down;
                double weight = up[i] == 0 ? 0 : up[i];
                if (lastEntry[low] < buckets[high]) {
                    lastEntry[low] = kept;
                    up[kept] = SparseGraph.MISSING;
                    down[kept] = SparseGraph.MISSING;
                    lows[kept++] = lows[i];
                }
                side[lastEntry[low]] = weight;
            }
        }
        buckets[nodeCount] = kept;
        Heap.release(lastEntry, host);
        return down;
    }

    /** Writes each edge at both ends. Each pass visits nodes in ascending order, which leaves every row sorted. */
    private Graph mirror(int[] buckets, double @Nullable [] down) {
        int nodeCount = buckets.length - 1;
        int edges = buckets[nodeCount];
        double[] up = weights;
        int[] starts = Heap.ints(nodeCount + 1, host);
        int[] neighbours = Heap.ints(2 * edges, host);
        double[] outward = up == null ? null : Heap.doubles(2 * edges, host);
        double[] inward = down == null ? outward : Heap.doubles(2 * edges, host);
        int[] next = Heap.ints(nodeCount, host);
        count(lows, edges, 1, next);
        for (int v = 0; v < nodeCount; v++) {
            int higher = next[v];
            next[v] = starts[v] + buckets[v + 1] - buckets[v];
            starts[v + 1] = next[v] + higher;
        }
        for (int high = 0; high < nodeCount; high++) {
            poll(buckets[high], buckets[high + 1]);
            for (int i = buckets[high], end = buckets[high + 1]; i < end; i++) {
                int slot = next[lows[i] >> 1]++;
                neighbours[slot] = high;
                copy(up, i, outward, slot);
                copy(down, i, inward, slot);
            }
        }
        System.arraycopy(starts, 0, next, 0, nodeCount);
        double[] reverse = directed ? inward : null;
        for (int low = 0; low < nodeCount; low++) {
            poll(starts[low], starts[low + 1]);
            for (int slot = next[low], end = starts[low + 1]; slot < end; slot++) {
                int back = next[neighbours[slot]]++;
                neighbours[back] = low;
                copy(inward, slot, outward, back);
                copy(outward, slot, reverse, back);
            }
        }
        Heap.release(next, host);
        return new SparseGraph(starts, neighbours, outward, reverse, null);
    }

    private static void copy(double @Nullable [] source, int from, double @Nullable [] target, int to) {
        if (source != null && target != null) {
            target[to] = source[from];
        }
    }
}
