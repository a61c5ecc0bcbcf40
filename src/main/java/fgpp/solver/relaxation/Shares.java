package fgpp.solver.relaxation;

import fgpp.problem.Graph;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * Splits each positive pair term among the first nodes of a {@link Peeling} into two shares, one for either end. A
 * node's load is its term plus its shares. Whatever the split, no set gains more than the sum of its loads, so the ways
 * of moving shares below only decide how tight that is. Nodes are numbered by their places in the peeling.
 */
final class Shares {
    private static final int TRAPPED = Integer.MAX_VALUE - 1;
    private static final int RETIRED = -1;

    /** As of the last {@link #recount}, apart from the rounding of the moves since. */
    final double[] loads;

    private final RealTerms terms;
    private final Peeling peeling;
    private final Meter meter;
    private final int[] starts;
    private final int[] neighbours;

    /** By slot. */
    private final int[] edges;

    /** By edge; a single one if all are the same. */
    private final double[] pairs;

    private final int pairMask;

    /** By edge: the share of the end with the higher number. The other end has the rest. */
    private final double[] upper;

    /** The nodes that {@link #drain} works on come first. */
    private final int[] active;

    private int activeCount;

    /** A lower limit on the number of edges to a node with room, along which load can move. */
    private final int[] labels;

    private final int[] nextSlots;
    private final int[] queue;

    Shares(RealTerms terms, Peeling peeling, int count, Memory memory, Meter meter) {
        this.terms = terms;
        this.peeling = peeling;
        this.meter = meter;
        loads = memory.doubles(count);
        System.arraycopy(peeling.loads, 0, loads, 0, count);
        starts = memory.ints(count + 1);
        Graph graph = terms.graph;
        for (int node = 0; node < count; node++) {
            int degree = 0;
            for (int slot = graph.start(peeling.order[node]), end = graph.end(peeling.order[node]);
                    slot < end;
                    slot++) {
                degree += peeling.places[graph.neighbour(slot)] < count && terms.pair(slot) > 0 ? 1 : 0;
            }
            starts[node + 1] = starts[node] + degree;
            meter.charge(graph.degree(peeling.order[node]) + 2);
        }
        neighbours = memory.ints(starts[count]);
        edges = memory.ints(starts[count]);
        upper = memory.doubles(starts[count] / 2);
        pairMask = terms.uniform() ? 0 : -1;
        pairs = terms.uniform() ? new double[1] : memory.doubles(upper.length);
        labels = memory.ints(count);
        queue = memory.ints(count + 1);
        active = Ranking.all(count, memory);
        activeCount = count;
        nextSlots = memory.ints(count);
        System.arraycopy(starts, 0, nextSlots, 0, count);
        link(graph);
    }

    /** As in the peeling, the end that went first has the whole term. */
    private void link(Graph graph) {
        for (int node = 0, edge = 0; node < loads.length; node++) {
            for (int slot = graph.start(peeling.order[node]), end = graph.end(peeling.order[node]);
                    slot < end;
                    slot++) {
                int other = peeling.places[graph.neighbour(slot)];
                double pair = other < node ? terms.pair(slot) : 0;
                if (pair > 0) {
                    neighbours[nextSlots[node]] = other;
                    edges[nextSlots[node]++] = edge;
                    neighbours[nextSlots[other]] = node;
                    edges[nextSlots[other]++] = edge;
                    pairs[edge & pairMask] = pair;
                    upper[edge++] = pair;
                }
            }
            meter.charge(3L * graph.degree(peeling.order[node]) + 2);
        }
    }

    private double share(int end, int otherEnd, int edge) {
        return end > otherEnd ? upper[edge] : pairs[edge & pairMask] - upper[edge];
    }

    /** Moves a node's excess over the level to an edge's other end, as far as its share of that edge goes. */
    private void push(int node, int other, int edge, double share, double level) {
        double excess = loads[node] - level;
        boolean all = share <= excess;
        double amount = all ? share : excess;
        loads[node] = share < excess ? loads[node] - share : level;
        double pair = pairs[edge & pairMask];
        if (node > other) {
            upper[edge] = all ? 0 : upper[edge] - amount;
        } else {
            upper[edge] = all || upper[edge] + amount > pair ? pair : upper[edge] + amount;
        }
        loads[other] += amount;
    }

    /** Makes the loads of the nodes that {@link #drain} works on true upper limits again. */
    void recount() {
        for (int i = 0; i < activeCount; i++) {
            int node = active[i];
            UpperSum load = new UpperSum();
            load.add(terms.own[peeling.order[node]]);
            for (int slot = starts[node]; slot < starts[node + 1]; slot++) {
                load.add(share(node, neighbours[slot], edges[slot]));
            }
            loads[node] = load.value();
            meter.charge(2L * (starts[node + 1] - starts[node]) + 2);
        }
    }

    /** One pass that makes the loads at the ends of each edge as equal as its term allows. */
    void even() {
        for (int node = 0; node < loads.length; node++) {
            for (int slot = starts[node]; slot < starts[node + 1] && neighbours[slot] < node; slot++) {
                int other = neighbours[slot];
                int edge = edges[slot];
                double wanted = upper[edge] - (loads[node] - loads[other]) / 2;
                double next = wanted < 0 ? 0 : Math.min(wanted, pairs[edge & pairMask]);
                loads[node] += next - upper[edge];
                loads[other] -= next - upper[edge];
                upper[edge] = next;
            }
            meter.charge(starts[node + 1] - starts[node] + 2L);
        }
    }

    /**
     * Moves load from the nodes above a level to those below it, as far as shares allow. This is a maximum flow, by
     * push and relabel (Goldberg and Tarjan 1988). The nodes from which no load can then reach a node with room are
     * <em>trapped</em>. They have the largest gain less the level for each node, of all sets (Goldberg 1984).
     */
    void drain(double level) {
        fillRoom(level);
        for (int waiting = label(level); waiting > 0; waiting = label(level)) {
            // Labels go stale as load moves, so they are made anew after about as much work as that takes.

            long until = meter.work() + 2L * activeSlots();
            for (int head = 0, tail = waiting; head != tail && meter.work() < until; ) {
                tail = discharge(queue[head], level, tail);
                head = head + 1 == queue.length ? 0 : head + 1;
            }
        }
    }

    /**
     * Fills the nodes with room from the excess nearest to them, the outermost first, for about the work of two passes.
     * Those are the hardest to reach, and pushing would first carry their excess past them, into the core.
     */
    private void fillRoom(double level) {
        long until = meter.work() + 2 * activeSlots();
        for (int i = 0; i < activeCount; i++) {
            labels[active[i]] = TRAPPED;
        }
        for (int i = activeCount - 1; i >= 0 && meter.work() < until; i--) {
            if (loads[active[i]] < level) {
                fill(active[i], level);
            }
        }
    }

    /** Searches breadth first until it has met enough excess, and moves that down the search's tree. */
    private void fill(int sink, double level) {
        // Here a node's label is its parent, and its next slot is the edge to that.
        labels[sink] = sink;
        queue[0] = sink;
        int tail = 1;
        double room = level - loads[sink];
        for (int head = 0; head < tail && room > 0; head++) {
            int node = queue[head];
            int slot = starts[node];
            for (; slot < starts[node + 1] && room > 0; slot++) {
                int other = neighbours[slot];
                double share = labels[other] == TRAPPED ? share(other, node, edges[slot]) : 0;
                if (share > 0) {
                    labels[other] = node;
                    nextSlots[other] = edges[slot];
                    queue[tail++] = other;
                    room -= Math.max(0, Math.min(share, loads[other] - level));
                }
            }
            meter.charge(slot - starts[node] + 8L);
        }
        while (--tail > 0) {
            int node = queue[tail];
            if (loads[node] > level) {
                push(node, labels[node], nextSlots[node], share(node, labels[node], nextSlots[node]), level);
            }
            labels[node] = TRAPPED;
        }
        labels[sink] = TRAPPED;
    }

    private long activeSlots() {
        long slots = 0;
        for (int i = 0; i < activeCount; i++) {
            slots += starts[active[i] + 1] - starts[active[i]] + 4;
        }
        return slots;
    }

    /** Sets exact labels, queues the nodes that are above the level and not trapped, farthest first, and counts them. */
    private int label(double level) {
        int tail = 0;
        for (int i = 0; i < activeCount; i++) {
            int node = active[i];
            nextSlots[node] = starts[node];
            labels[node] = loads[node] < level ? 0 : TRAPPED;
            if (labels[node] == 0) {
                queue[tail++] = node;
            }
        }
        for (int head = 0; head < tail && tail < activeCount; head++) {
            int node = queue[head];
            for (int slot = starts[node]; slot < starts[node + 1]; slot++) {
                int other = neighbours[slot];
                if (labels[other] == TRAPPED && share(other, node, edges[slot]) > 0) {
                    labels[other] = labels[node] + 1;
                    queue[tail++] = other;
                }
            }
            meter.charge(starts[node + 1] - starts[node] + 2L);
        }
        int waiting = 0;
        for (int i = 0; i < tail; i++) {
            if (loads[queue[i]] > level) {
                queue[waiting++] = queue[i];
            }
        }
        IntArrays.reverse(queue, 0, waiting);
        return waiting;
    }

    /** Pushes a node's excess downhill, raising its label where it must. Returns the queue's new end. */
    private int discharge(int node, double level, int end) {
        int tail = end;
        int slot = nextSlots[node];
        long steps = 4;
        while (loads[node] > level && labels[node] < TRAPPED) {
            if (slot == starts[node + 1]) {
                slot = starts[node];
                steps += relabel(node);
                continue;
            }
            int other = neighbours[slot];
            double share =
                    labels[other] == labels[node] - 1 && labels[other] != RETIRED ? share(node, other, edges[slot]) : 0;
            double excess = loads[node] - level;
            if (share > 0) {
                boolean queued = loads[other] > level;
                push(node, other, edges[slot], share, level);
                if (!queued && loads[other] > level) {
                    queue[tail] = other;
                    tail = tail + 1 == queue.length ? 0 : tail + 1;
                }
            }
            slot += share <= excess ? 1 : 0;
            steps++;
        }
        nextSlots[node] = slot;
        meter.charge(steps);
        return tail;
    }

    private int relabel(int node) {
        int least = TRAPPED;
        for (int slot = starts[node]; slot < starts[node + 1]; slot++) {
            int other = neighbours[slot];
            if (labels[other] < least && labels[other] != RETIRED && share(node, other, edges[slot]) > 0) {
                least = labels[other];
            }
        }
        labels[node] = least >= activeCount ? TRAPPED : least + 1;
        return starts[node + 1] - starts[node];
    }

    /** After {@link #drain}: the trapped nodes. */
    int[] trapped() {
        return Arrays.stream(active, 0, activeCount)
                .filter(node -> labels[node] == TRAPPED)
                .toArray();
    }

    /** After {@link #drain}: whether a node that is not trapped has a load above this. */
    boolean anyFreeAbove(double level) {
        return Arrays.stream(active, 0, activeCount).anyMatch(node -> labels[node] != TRAPPED && loads[node] > level);
    }

    /** Works on the trapped nodes alone from now on. At any higher level, the trapped nodes are among them. */
    void retireOthers() {
        int[] trapped = trapped();
        Arrays.fill(labels, RETIRED);
        System.arraycopy(trapped, 0, active, 0, trapped.length);
        activeCount = trapped.length;
    }
}
