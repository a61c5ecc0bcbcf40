package fgpp.solver.engine.bounds;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongHeapPriorityQueue;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Routes flow along trees, which shows that a set cuts many edges. All pair terms must be positive.
 *
 * <p>Take a tree in which a set and the rest each have at least d nodes, the <em>demand</em>. The tree's centroid is on one
 * side, so d nodes on the other have a cut edge on their paths to it. An edge with t nodes beyond it lies on at most min(t, d)
 * of those paths, which is its <em>traffic</em>. So the traffic of the cut edges sums to at least d. If the set has fewer than
 * d nodes of the tree, the sum is at least their number, for the same reason.
 *
 * <p>That holds for any trees. It is strong if they spread the traffic evenly, so each tree is one of shortest paths, under
 * lengths that grow exponentially with the traffic so far.
 */
final class TreeRouting {
    /** Full traffic adds this many times its length to an edge of the mean pair term. Both 1 and 16 give weaker bounds. */
    private static final double GROWTH = 4;

    private static final float LONGEST = 0x1p50f;
    private static final float SHRINKING = 1e6f;
    private static final float UNSEEN = Float.POSITIVE_INFINITY;

    /** This and the lengths are by slot, and equal for the two slots of an edge. */
    final long[] traffic;

    /** The latest tree's nodes, each after its parent. */
    final int[] order;

    private final Model model;
    private final LongHeapPriorityQueue queue = new LongHeapPriorityQueue();
    private final IntArrayList seen = new IntArrayList();
    private final float[] lengths;
    private final float[] distance;
    private final int[] parent;
    private final int[] parentSlot;
    private final int[] subtree;
    private final double meanPair;
    private int shrunk;

    TreeRouting(Model model, Memory memory, Meter meter) {
        this.model = model;
        int n = model.size();
        int slots = model.adjacency().slots();
        traffic = memory.longs(slots);
        memory.reserve(12L * slots + 10L * n);
        lengths = new float[slots];
        distance = new float[n];
        Arrays.fill(distance, UNSEEN);
        parent = memory.ints(n);
        parentSlot = memory.ints(n);
        subtree = memory.ints(n);
        order = memory.ints(n);
        meanPair = IntStream.range(0, slots).mapToDouble(model::pair).average().orElse(1);
        for (int slot = 0; slot < slots; slot++) {
            lengths[slot] = (float) Math.min(LONGEST, meanPair / model.pair(slot));
        }
        meter.charge(2L * slots + 4L * n);
    }

    /** Keeps all later trees away from a node. */
    void avoid(int node) {
        distance[node] = -1;
    }

    /** Of a node of the latest tree from its root. */
    float distance(int node) {
        return distance[node];
    }

    /**
     * Grows a tree of at most so many nodes by Dijkstra's method, and returns their number. A queue entry is a distance's bits,
     * which rise with it, above the node.
     */
    int grow(int root, int most, Meter meter) {
        seen.forEach((int node) -> distance[node] = UNSEEN);
        seen.clear();
        queue.clear();
        if (distance[root] < 0) {
            return 0;
        }
        int reached = 0;
        distance[root] = 0;
        seen.add(root);
        queue.enqueue(root);
        while (!queue.isEmpty() && reached < most) {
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
                    if (distance[other] == UNSEEN) {
                        seen.add(other);
                    }
                    distance[other] = through;
                    parent[other] = node;
                    parentSlot[other] = slot;
                    queue.enqueue((long) Float.floatToRawIntBits(through) << 32 | other);
                }
            }
            meter.charge(3L * model.degree(node) + 40);
        }
        return reached;
    }

    /** Adds the traffic of the first {@code size} nodes of the latest tree. A demand of {@code full} has the full effect on the lengths. */
    void route(int size, int demand, int full, Meter meter) {
        boolean tooLong = false;
        for (int i = size - 1; i > 0; i--) {
            int node = order[i];
            subtree[parent[node]] += subtree[node];
            // The side of the edge that lacks the centroid is the smaller one.
            int paths = Math.min(demand, Math.min(subtree[node], size - subtree[node]));
            int down = parentSlot[node];
            int up = model.adjacency().slot(node, parent[node]);
            traffic[down] += paths;
            traffic[up] = traffic[down];
            lengths[down] *= (float) (1 + GROWTH * Math.min(100, paths * meanPair / full / model.pair(down)));
            lengths[up] = lengths[down];
            tooLong |= lengths[down] > LONGEST;
        }
        meter.charge(15L * size);
        for (int slot = 0; tooLong && slot < lengths.length; slot++) {
            lengths[slot] = Math.max(1 / LONGEST, lengths[slot] / SHRINKING);
        }
        shrunk += tooLong ? 1 : 0;
    }

    /** The logarithm of a length, on a scale that stays the same when all lengths are shrunk. */
    double logarithm(double length) {
        return Math.log(length) + shrunk * Math.log(SHRINKING);
    }

    /** About the highest rate at which the <em>congested</em> edges, where rate times traffic passes the pair term, have at most this much traffic. */
    double rate(double congested, Meter meter) {
        double low = model.lightestPair() / (1.0 + Arrays.stream(traffic).max().orElse(0));
        double high = model.heaviestPair();
        while (high > low * 1.002) {
            double rate = Math.sqrt(low * high);
            long carried = 0;
            for (int slot = 0; slot < traffic.length; slot++) {
                carried += rate * traffic[slot] > model.pair(slot) ? traffic[slot] : 0;
            }
            low = carried > 2 * congested ? low : rate;
            high = carried > 2 * congested ? rate : high;
            meter.charge(traffic.length / 2);
        }
        return low;
    }
}
