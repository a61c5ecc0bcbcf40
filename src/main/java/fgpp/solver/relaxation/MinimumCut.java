package fgpp.solver.relaxation;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Fills the nodes whose load is below a level from those above it, as far as {@link Shares} allow. This is a maximum
 * flow. A node with <em>room</em> that cannot be filled is retired, with all nodes that could pass load to it. Of all
 * sets, the nodes that stay have the largest profit less the level for each node (Goldberg 1984). At a higher level they
 * only get fewer, so each level starts where the last one ended.
 *
 * <p>It is Hochbaum's pseudoflow algorithm (2008). The nodes form trees, in which only the root is off the level. A tree
 * with room hangs itself below a node with a lower <em>label</em>, and the room travels to that tree's root. A label is
 * a lower limit on the number of edges to a node with an excess.
 */
final class MinimumCut {
    private static final int NONE = -1;
    private static final int RETIRED = Integer.MAX_VALUE;

    private final Shares shares;
    private final double[] loads;
    private final Meter meter;
    private final int[] labels;

    /** By label: how many nodes have it. */
    private final int[] counts;

    private final int[] nextSlots;
    private final int[] parents;

    /** The slot, at either end, of the edge to the parent. */
    private final int[] parentSlots;

    /**
     * The first of each node's children, and from the number of nodes on, of each label's roots with room. The
     * children that have their parent's label come before those that have the next.
     */
    private final int[] firsts;

    /** These two link each of those lists in a circle. */
    private final int[] next;

    private final int[] previous;

    /** The nodes that are not retired, ascending. */
    private int[] active;

    private double level;

    /** No root with room has a higher label. */
    private int highest;

    MinimumCut(Shares shares, Memory memory, Meter meter) {
        this.shares = shares;
        this.meter = meter;
        loads = shares.loads;
        int n = loads.length;
        labels = memory.ints(n);
        counts = memory.ints(n + 2);
        nextSlots = memory.ints(n);
        parents = memory.ints(n);
        parentSlots = memory.ints(n);
        firsts = memory.ints(2 * n + 2);
        next = memory.ints(n);
        previous = memory.ints(n);
        active = Ranking.all(n, memory);
        memory.reserve(8L * n);
        plant();
    }

    /** Makes each node a tree of its own. */
    private void plant() {
        Arrays.fill(firsts, NONE);
        Arrays.fill(counts, 0);
        for (int node : active) {
            parents[node] = NONE;
            nextSlots[node] = shares.starts[node];
            labels[node] = 0;
        }
        counts[0] = active.length;
    }

    /** Returns the nodes that stay at this level, which is no lower than the last. */
    int[] fill(double newLevel) {
        level = newLevel;
        gatherRoom();
        while (highest >= 0 && counts[0] > 0) {
            int root = firsts[loads.length + highest];
            if (root == NONE) {
                highest--;
                continue;
            }
            unlink(loads.length + highest, root);
            if (highest > 0 && counts[highest - 1] == 0) {
                retire(root);
            } else {
                advance(root);
            }
        }
        // Every node with an excess has the label 0.
        active = Arrays.stream(active)
                .filter(node -> counts[0] > 0 && labels[node] != RETIRED)
                .toArray();
        return active;
    }

    /**
     * Makes the loads true upper limits. If rounding has lifted a retired node's above the level by more than the slack,
     * it evens that out, which moves only tiny amounts.
     */
    void finish(double slack) {
        BitSet stay = new BitSet();
        Arrays.stream(active).forEach(stay::set);
        active = IntStream.range(0, loads.length).toArray();
        shares.recount(active);
        if (Arrays.stream(active).anyMatch(node -> !stay.get(node) && loads[node] > level + slack)) {
            int[] all = active;
            plant();
            fill(level);
            shares.recount(all);
        }
    }

    /** A higher level has given every node room. This moves it to the roots, from the leaves up. */
    private void gatherRoom() {
        IntArrayList order = new IntArrayList(active.length);
        Arrays.stream(active).filter(node -> parents[node] == NONE).forEach(order::add);
        for (int i = 0; i < order.size(); i++) {
            int first = firsts[order.getInt(i)];
            for (int child = first; child != NONE; child = next[child] == first ? NONE : next[child]) {
                order.add(child);
            }
        }
        for (int i = order.size() - 1; i >= 0; i--) {
            int node = order.getInt(i);
            if (loads[node] < level && parents[node] == NONE) {
                enqueue(node);
            } else if (loads[node] < level) {
                passUp(node);
            }
            meter.charge(8);
        }
    }

    private void enqueue(int root) {
        link(loads.length + labels[root], root, false);
        highest = Math.max(highest, labels[root]);
    }

    /** No node has the label below this root's, so no excess can get to its tree. */
    private void retire(int root) {
        for (int node = root; node != NONE; ) {
            int child = firsts[node];
            if (child != NONE) {
                unlink(node, child);
                node = child;
            } else {
                counts[labels[node]]--;
                labels[node] = RETIRED;
                node = parents[node];
            }
        }
    }

    /** Looks among the tree's nodes of the root's label for an edge to a lower one, and raises those that have none. */
    private void advance(int root) {
        int label = labels[root];
        for (int node = root; node != NONE; ) {
            int slot = slotDown(node, label);
            if (slot != NONE) {
                hang(node, shares.neighbours[slot], slot);
                push(root);
                return;
            }
            if (firsts[node] != NONE && labels[firsts[node]] == label) {
                node = firsts[node];
                continue;
            }
            counts[label]--;
            counts[++labels[node]]++;
            nextSlots[node] = shares.starts[node];
            node = parents[node];
            if (node != NONE) {
                // That was the first child, and now it is the last.
                firsts[node] = next[firsts[node]];
            }
        }
        enqueue(root);
    }

    private int slotDown(int node, int label) {
        int end = shares.starts[node + 1];
        int slot = nextSlots[node];
        while (slot < end
                && (labels[shares.neighbours[slot]] != label - 1
                        || shares.share(shares.neighbours[slot], node, slot) <= 0)) {
            slot++;
        }
        meter.charge(slot - nextSlots[node] + 4L);
        nextSlots[node] = slot;
        return slot < end ? slot : NONE;
    }

    /** Turns the path from a node to its root around, and hangs the node below another. */
    private void hang(int first, int below, int firstSlot) {
        int parent = below;
        int slot = firstSlot;
        for (int node = first; node != NONE; ) {
            int oldParent = parents[node];
            int oldSlot = parentSlots[node];
            if (oldParent != NONE) {
                unlink(oldParent, node);
            }
            parents[node] = parent;
            parentSlots[node] = slot;
            link(parent, node, labels[node] == labels[parent]);
            parent = node;
            slot = oldSlot;
            node = oldParent;
        }
    }

    /** Moves an old root's room to the new root. */
    private void push(int from) {
        int node = from;
        boolean queued = false;
        long steps = 0;
        for (; parents[node] != NONE && loads[node] < level; steps += 8) {
            int parent = parents[node];
            queued = loads[parent] < level;
            passUp(node);
            node = parent;
        }
        if (!queued && parents[node] == NONE && loads[node] < level) {
            enqueue(node);
        }
        meter.charge(steps);
    }

    /** Fills a node from its parent. If the parent's share is too small, the node becomes a root with the rest of its room. */
    private void passUp(int node) {
        double room = level - loads[node];
        if (shares.move(parents[node], node, parentSlots[node], room) == room || loads[node] >= level) {
            loads[node] = level;
        } else {
            unlink(parents[node], node);
            parents[node] = NONE;
            enqueue(node);
        }
    }

    private void link(int list, int node, boolean inFront) {
        int first = firsts[list];
        next[node] = first == NONE ? node : first;
        previous[node] = first == NONE ? node : previous[first];
        next[previous[node]] = node;
        previous[next[node]] = node;
        firsts[list] = first == NONE || inFront ? node : first;
    }

    private void unlink(int list, int node) {
        next[previous[node]] = next[node];
        previous[next[node]] = previous[node];
        if (firsts[list] == node) {
            firsts[list] = next[node] == node ? NONE : next[node];
        }
    }
}
