package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.SizeBounds;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The parts of a model that hang on by at most one edge: its components, and both sides of each bridge. All pair terms
 * must be positive. One depth-first pass.
 *
 * <p>A set is worth its node terms and half of all its nodes' pair terms, less half of those on the edges that leave
 * it. A set that no edge leaves is a union of components, and one that a single edge leaves has one side of a bridge
 * besides. A size that no such union has therefore loses one or two half edges. That often settles a minimum cut.
 *
 * <p>A <em>hub</em> has more than k edges, so two of them leave any set that holds it. The pass therefore skips the hubs, and
 * only counts the edges that lead to them. In a graph with a heavy tail, that spares it most of the rows.
 */
public final class BridgeBound {
    public static final BoundKind KIND = new BoundKind.AtRoot("bridge", Model::resemblesACut, BridgeBound::apply);

    /** Beyond the parts that k nodes could hold, this many more of each size are kept, since some overlap. */
    private static final int SPARE_PARTS = 3;

    private static final int HUB = Integer.MAX_VALUE;

    private final Model model;
    private final int k;
    private final Meter meter;
    /** The nodes in the order of their discovery, in which every subtree is a range. */
    private final int[] order;
    /** For each node, its place in that order counted from 1, or 0, or {@link #HUB}. */
    private final int[] place;
    /** The earliest place that an edge from the node's subtree leads to, its parent edge apart. */
    private final int[] low;

    private final int[] nextSlot;
    private final int[] stack;
    /** By height on the stack: {@link #hubEdges} when that node was discovered. */
    private final int[] hubEdgesBefore;
    /** The sizes that a union of components can have. */
    private final boolean[] closedSizes;

    private final boolean[] sideSizes;
    private final int[] componentsKept;
    private final int[] sidesKept;
    private final List<int[]> parts = new ArrayList<>();
    private int discovered;
    private int hubEdges;

    private BridgeBound(Model model, int k, Memory memory, Meter meter) {
        this.model = model;
        this.k = k;
        this.meter = meter;
        order = memory.ints(model.size());
        place = memory.ints(model.size());
        low = memory.ints(model.size());
        nextSlot = memory.ints(model.size());
        stack = memory.ints(model.size());
        hubEdgesBefore = memory.ints(model.size());
        closedSizes = memory.booleans(k + 1);
        sideSizes = memory.booleans(k + 1);
        componentsKept = memory.ints(k + 1);
        sidesKept = memory.ints(k + 1);
        closedSizes[0] = true;
        for (int node = 0; node < model.size(); node++) {
            place[node] = model.degree(node) > k ? HUB : 0;
        }
        for (int node = 0; node < model.size(); node++) {
            if (place[node] == 0) {
                explore(node);
            }
        }
    }

    /** Lowers the size bounds, and returns some parts of each size up to k. */
    static List<int[]> apply(Model root, int k, SizeBounds sizeBounds, Memory memory, Meter meter) {
        BridgeBound bound = new BridgeBound(root, k, memory, meter);
        bound.lower(sizeBounds, memory);
        return bound.parts;
    }

    private void explore(int root) {
        int first = discovered;
        // Each bridge below the root, as the two ends of its lower side's range and that side's edges to hubs.
        List<int[]> ranges = new ArrayList<>();
        discover(root, 0);
        for (int top = 0; top >= 0; ) {
            int node = stack[top];
            int child = nextChild(node, top == 0 ? -1 : stack[top - 1]);
            if (child >= 0) {
                discover(child, ++top);
            } else if (--top >= 0) {
                low[stack[top]] = Math.min(low[stack[top]], low[node]);
                int size = discovered - place[node] + 1;
                int toHubs = hubEdges - hubEdgesBefore[top + 1];
                if (low[node] == place[node] && toHubs == 0 && size <= k && keepSide(size)) {
                    parts.add(Arrays.copyOfRange(order, discovered - size, discovered));
                }
                if (low[node] == place[node] && discovered - first - size <= k) {
                    ranges.add(new int[] {discovered - size, discovered, toHubs});
                }
            }
        }
        int toHubs = hubEdges - hubEdgesBefore[0];
        for (int[] range : ranges) {
            if (range[2] == toHubs) {
                addUpperSide(first, range[0], range[1]);
            }
        }
        if (toHubs == 0) {
            addComponent(first);
        } else if (toHubs == 1) {
            addUpperSide(first, discovered, discovered);
        }
    }

    private void discover(int node, int height) {
        order[discovered++] = node;
        place[node] = discovered;
        low[node] = discovered;
        nextSlot[node] = model.start(node);
        stack[height] = node;
        hubEdgesBefore[height] = hubEdges;
        meter.charge(2L * model.degree(node) + 10);
    }

    private int nextChild(int node, int parent) {
        int earliest = low[node];
        int child = -1;
        int slot = nextSlot[node];
        for (int end = model.end(node); slot < end && child < 0; slot++) {
            int other = model.neighbour(slot);
            if (place[other] == 0) {
                child = other;
            } else if (other != parent) {
                earliest = Math.min(earliest, place[other]);
                hubEdges += place[other] == HUB ? 1 : 0;
            }
        }
        nextSlot[node] = slot;
        low[node] = earliest;
        return child;
    }

    private boolean keepSide(int size) {
        sideSizes[size] = true;
        return sidesKept[size]++ < k / size + SPARE_PARTS;
    }

    private void addUpperSide(int first, int from, int to) {
        int size = from - first + discovered - to;
        if (size <= k && keepSide(size)) {
            int[] part = Arrays.copyOf(Arrays.copyOfRange(order, first, from), size);
            System.arraycopy(order, to, part, from - first, discovered - to);
            parts.add(part);
        }
    }

    private void addComponent(int first) {
        int size = discovered - first;
        if (size <= k && componentsKept[size]++ < k / size) {
            parts.add(Arrays.copyOfRange(order, first, discovered));
            for (int total = k; total >= size; total--) {
                closedSizes[total] |= closedSizes[total - size];
            }
        }
    }

    /** Lowers the size bound of every size by the half edges that it must lose. */
    private void lower(SizeBounds sizeBounds, Memory memory) {
        long[] doubled = memory.longs(model.size());
        Arrays.setAll(doubled, node -> 2 * model.nodeTerm(node) + model.reach(node));
        Ranking.sortLargest(doubled, doubled.length, k);
        long sum = 0;
        for (int size = 1; size <= k; size++) {
            sum += doubled[size - 1];
            int leaving = closedSizes[size] ? 0 : 2;
            for (int side = 1; side <= size && leaving == 2; side++) {
                leaving = sideSizes[side] && closedSizes[size - side] ? 1 : 2;
            }
            sizeBounds.lower(size, sum - leaving * model.lightestPair() >> 1);
        }
    }
}
