package fgpp.problem;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collects entries between nodes and merges them into a {@link Graph}, in linear time. Use it once. */
public final class GraphBuilder {
    private final Aggregation aggregation;
    private final Host host;
    private int[] lows = new int[0];
    private int[] highs = new int[0];
    /** Null as long as every entry weighs 1. */
    private double @Nullable [] weights;

    private int size;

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

    public GraphBuilder(Aggregation aggregation, Host host) {
        this.aggregation = aggregation;
        this.host = host;
    }

    /** Adds an entry with a finite weight. Direction and self-loops are ignored. */
    public void add(int node, int other, double weight) {
        if (node == other) {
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
        lows[size] = Math.min(node, other);
        highs[size++] = Math.max(node, other);
    }

    /** The entries added so far. */
    public int size() {
        return size;
    }

    private void grow() {
        int old = lows.length;
        int capacity = Math.max(64, old + old / 2);
        host.reserve(entryBytes() * capacity);
        lows = Arrays.copyOf(lows, capacity);
        highs = Arrays.copyOf(highs, capacity);
        weights = weights == null ? null : Arrays.copyOf(weights, capacity);
        host.release(entryBytes() * old);
    }

    private long entryBytes() {
        return weights == null ? 8 : 16;
    }

    private double[] ones(int length) {
        host.reserve(8L * length);
        double[] ones = new double[length];
        Arrays.fill(ones, 1);
        return ones;
    }

    /** The graph on {@code nodeCount} nodes, which must cover every node added. */
    public Graph build(int nodeCount) {
        long scratch = 12L * (nodeCount + 1);
        host.reserve(scratch);
        int[] buckets = sortByHighEnd(nodeCount);
        mergeParallelEntries(buckets);
        Graph graph = mirror(buckets);
        host.release(scratch + (entryBytes() - 4) * lows.length);
        return graph;
    }

    /** Reorders the entries so that those with high end v lie from {@code buckets[v]} to {@code buckets[v + 1]}. */
    private int[] sortByHighEnd(int nodeCount) {
        int[] buckets = new int[nodeCount + 1];
        for (int i = 0; i < size; i++) {
            Host.poll(host, i);
            buckets[highs[i]]++;
        }
        for (int v = 0; v < nodeCount; v++) {
            buckets[v + 1] += buckets[v];
        }
        host.reserve((entryBytes() - 4) * size);
        int[] sortedLows = new int[size];
        double[] unsorted = weights;
        double[] sortedWeights = unsorted == null ? null : new double[size];
        for (int i = size - 1; i >= 0; i--) {
            Host.poll(host, i);
            int at = --buckets[highs[i]];
            sortedLows[at] = lows[i];
            if (unsorted != null && sortedWeights != null) {
                sortedWeights[at] = unsorted[i];
            }
        }
        host.release(entryBytes() * lows.length);
        lows = sortedLows;
        highs = new int[0];
        weights = sortedWeights;
        return buckets;
    }

    private void mergeParallelEntries(int[] buckets) {
        int nodeCount = buckets.length - 1;
        int[] lastEntry = new int[nodeCount];
        Arrays.fill(lastEntry, -1);
        int kept = 0;
        for (int high = 0; high < nodeCount; high++) {
            int from = buckets[high];
            buckets[high] = kept;
            for (int i = from; i < buckets[high + 1]; i++) {
                Host.poll(host, i);
                int low = lows[i];
                if (lastEntry[low] >= buckets[high]) {
                    merge(lastEntry[low], i, high);
                    continue;
                }
                if (weights != null) {
                    weights[kept] = weights[i];
                }
                lastEntry[low] = kept;
                lows[kept++] = low;
            }
        }
        buckets[nodeCount] = kept;
    }

    private void merge(int kept, int entry, int high) {
        if (weights == null) {
            if (aggregation != Aggregation.COUNT && aggregation != Aggregation.SUM) {
                return;
            }
            weights = ones(lows.length);
        }
        double a = weights[kept];
        double b = weights[entry];
        if (aggregation == Aggregation.SINGLE && a != b) {
            throw new DifferingWeightsException(lows[kept], high, a, b);
        }
        weights[kept] = switch (aggregation) {
            case SINGLE -> a;
            case COUNT, SUM -> Decimals.add(a, b);
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
        };
    }

    /** Writes each edge at both ends. Each pass visits nodes in ascending order, which leaves every row sorted. */
    private Graph mirror(int[] buckets) {
        int nodeCount = buckets.length - 1;
        int edges = buckets[nodeCount];
        double[] merged = weights;
        host.reserve(4L * (nodeCount + 1) + (merged == null ? 8L : 24L) * edges);
        int[] starts = new int[nodeCount + 1];
        int[] neighbours = new int[2 * edges];
        double[] slotWeights = merged == null ? null : new double[2 * edges];
        for (int i = 0; i < edges; i++) {
            Host.poll(host, i);
            starts[lows[i] + 1]++;
        }
        int[] next = new int[nodeCount];
        for (int v = 0; v < nodeCount; v++) {
            next[v] = starts[v] + buckets[v + 1] - buckets[v];
            starts[v + 1] += next[v];
        }
        for (int high = 0; high < nodeCount; high++) {
            for (int i = buckets[high]; i < buckets[high + 1]; i++) {
                Host.poll(host, i);
                int slot = next[lows[i]]++;
                neighbours[slot] = high;
                if (merged != null && slotWeights != null) {
                    slotWeights[slot] = merged[i];
                }
            }
        }
        System.arraycopy(starts, 0, next, 0, nodeCount);
        for (int low = 0; low < nodeCount; low++) {
            for (int slot = next[low]; slot < starts[low + 1]; slot++) {
                Host.poll(host, slot);
                int back = next[neighbours[slot]]++;
                neighbours[back] = low;
                if (slotWeights != null) {
                    slotWeights[back] = slotWeights[slot];
                }
            }
        }
        return new SparseGraph(starts, neighbours, slotWeights, null, null);
    }
}
