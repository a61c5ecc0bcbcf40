package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.SizeBounds;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import fgpp.solver.engine.work.Worker;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A multicommodity flow along trees, which shows that every set of k nodes cuts many edges. All pair terms must be
 * positive. Each step adds one tree, and costs one search for shortest paths.
 *
 * <p>A set is worth its node terms and half of all its nodes' pair terms, less half of those on the edges that leave it.
 * Take a spanning tree of the largest component, in which the set and the rest each have at least d nodes. The tree's
 * centroid is on one side, so d nodes on the other have a cut edge on their paths to it. An edge with t nodes beyond it
 * lies on at most min(t, d) of those paths, which is its <em>traffic</em>. So the traffic of the cut edges sums to at least d, and
 * over T trees to at least Td. Hence, at any rate r &ge; 0, the cut's pair terms sum to at least rTd less the sum over all
 * edges of max(0, r traffic - pair term).
 *
 * <p>That holds for any trees. It is strong if they spread the traffic evenly, so each tree is one of shortest paths from a
 * random node, under lengths that grow exponentially with the traffic so far.
 */
public final class FlowBound implements Worker {
    public static final BoundKind KIND = new BoundKind.Stepwise("flow", FlowBound::suits, FlowBound::new);

    private static final int LEAST_K = 32;

    /** It takes dozens of trees to beat the other bounds, which a larger model has no time for. */
    private static final long LARGEST_EXTENT = 4_000_000;

    /** The bound must rise by this share each time the trees double, from {@link #FEWEST_TREES} on. */
    private static final double LEAST_PROGRESS = 0.01;

    private static final int FEWEST_TREES = 512;

    /** Far above the relative error of the sums below, which have at most eight million terms. */
    private static final double MARGIN = 1e-8;

    /** Full traffic adds this many times its length to an edge of the mean pair term. Both 1 and 16 give weaker bounds. */
    private static final double GROWTH = 4;

    private static final float LONGEST = 0x1p50f;
    private static final int NO_PARENT = -1;

    private final Model model;
    private final int k;
    private final SizeBounds sizeBounds;
    private final SplittableRandom random = new SplittableRandom(1);
    private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();

    /** This and the next are by slot, and equal for the two slots of an edge. */
    private final long[] traffic;

    private final float[] lengths;
    private final float[] distance;
    private final int[] parent;
    private final int[] parentSlot;
    private final int[] subtree;

    /** The latest tree's nodes, each after its parent. */
    private final int[] order;

    /** Twice the most that k nodes are worth if no edge leaves them. */
    private final long doubledShares;

    private final double meanPair;
    private final int demand;
    private int reached;
    private int trees;
    private int nextReview = 1;
    private double cut;
    private double cutAtDoubling;
    private boolean done;

    FlowBound(Model model, int k, SizeBounds sizeBounds, Memory memory, Meter meter) {
        this.model = model;
        this.k = k;
        this.sizeBounds = sizeBounds;
        int n = model.size();
        int slots = model.adjacency().slots();
        traffic = memory.longs(slots);
        memory.reserve(12L * slots + 4L * n);
        lengths = new float[slots];
        distance = new float[n];
        parent = memory.ints(n);
        parentSlot = memory.ints(n);
        subtree = memory.ints(n);
        order = memory.ints(n);
        long[] doubled = memory.longs(n);
        Arrays.setAll(doubled, node -> 2 * model.nodeTerm(node) + model.reach(node));
        Ranking.selectLargest(doubled, n, k);
        doubledShares = Arrays.stream(doubled, 0, k).sum();
        meanPair = IntStream.range(0, slots).mapToDouble(model::pair).average().orElse(1);
        for (int slot = 0; slot < slots; slot++) {
            lengths[slot] = (float) Math.min(LONGEST, meanPair / model.pair(slot));
        }
        meter.charge(2L * slots + 10L * n);
        growLargestTree(meter);
        demand = Math.min(k - (n - reached), reached - k);
        done = demand <= 0;
    }

    private static boolean suits(Model model, int k) {
        return model.resemblesACut() && k >= LEAST_K && model.extent() <= LARGEST_EXTENT;
    }

    private void growLargestTree(Meter meter) {
        Arrays.fill(distance, Float.POSITIVE_INFINITY);
        int root = 0;
        int largest = 0;
        for (int node = 0; node < distance.length; node++) {
            if (distance[node] == Float.POSITIVE_INFINITY) {
                grow(node, meter);
                root = reached > largest ? node : root;
                largest = Math.max(largest, reached);
            }
        }
        Arrays.fill(distance, Float.POSITIVE_INFINITY);
        grow(root, meter);
    }

    /** Adds one tree, and now and then lowers the size bound of k. */
    @Override
    public boolean advance(Meter meter, long work) {
        if (done) {
            return false;
        }
        Arrays.fill(distance, Float.POSITIVE_INFINITY);
        grow(order[random.nextInt(reached)], meter);
        route(meter);
        boolean doubled = Integer.bitCount(++trees) == 1;
        if (trees >= nextReview || doubled) {
            nextReview = trees + 1 + trees / 16;
            cut = Math.max(cut, leastCut(meter));
            sizeBounds.lower(k, doubledShares - (long) cut >> 1);
        }
        if (doubled) {
            done = trees >= FEWEST_TREES && cut <= cutAtDoubling * (1 + LEAST_PROGRESS);
            cutAtDoubling = cut;
        }
        return true;
    }

    /** Dijkstra's method. A queue entry is a distance's bits, which rise with it, above the node. */
    private void grow(int root, Meter meter) {
        reached = 0;
        distance[root] = 0;
        parent[root] = NO_PARENT;
        queue.enqueue(root);
        while (!queue.isEmpty()) {
            long entry = queue.dequeueLong();
            int node = (int) entry;
            if (entry >> 32 != Float.floatToRawIntBits(distance[node])) {
                continue;
            }
            order[reached++] = node;
            subtree[node] = 1;
            for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
                int other = model.neighbour(slot);
                float through = distance[node] + lengths[slot];
                if (through < distance[other]) {
                    distance[other] = through;
                    parent[other] = node;
                    parentSlot[other] = slot;
                    queue.enqueue((long) Float.floatToRawIntBits(through) << 32 | other);
                }
            }
            meter.charge(3L * model.degree(node) + 40);
        }
    }

    private void route(Meter meter) {
        boolean tooLong = false;
        for (int i = reached - 1; i > 0; i--) {
            int node = order[i];
            subtree[parent[node]] += subtree[node];
            // The side of the edge that lacks the centroid is the smaller one.
            int paths = Math.min(demand, Math.min(subtree[node], reached - subtree[node]));
            int down = parentSlot[node];
            int up = model.start(node);
            while (model.neighbour(up) != parent[node]) {
                up++;
            }
            traffic[down] += paths;
            traffic[up] = traffic[down];
            lengths[down] *= (float) (1 + GROWTH * Math.min(100, paths * meanPair / demand / model.pair(down)));
            lengths[up] = lengths[down];
            tooLong |= lengths[down] > LONGEST;
            meter.charge(model.degree(node) / 2 + 6);
        }
        for (int slot = 0; tooLong && slot < lengths.length; slot++) {
            lengths[slot] = Math.max(1 / LONGEST, lengths[slot] / 1e6f);
        }
    }

    /** The bound on the cut's pair terms. The best rate is the one at which the congested edges carry just Td. */
    private double leastCut(Meter meter) {
        double total = (double) trees * demand;
        double low = model.lightestPair() / total;
        double high = model.heaviestPair();
        while (high > low * 1.002) {
            double rate = Math.sqrt(low * high);
            long carried = 0;
            for (int slot = 0; slot < traffic.length; slot++) {
                carried += rate * traffic[slot] > model.pair(slot) ? traffic[slot] : 0;
            }
            low = carried > 2 * total ? low : rate;
            high = carried > 2 * total ? rate : high;
            meter.charge(traffic.length / 2);
        }
        double congestion = 0;
        for (int slot = 0; slot < traffic.length; slot++) {
            congestion += Math.max(0, low * traffic[slot] - model.pair(slot)) / 2;
        }
        return low * total * (1 - MARGIN) - congestion;
    }
}
