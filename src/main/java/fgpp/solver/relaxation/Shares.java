package fgpp.solver.relaxation;

import fgpp.problem.graph.Graph;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;

/**
 * Splits each positive pair term among the first nodes of a {@link Peeling} into two shares, one for either end. A
 * node's load is its term plus its shares. Whatever the split, no set yields more than the sum of its loads, so the ways
 * of moving shares only decide how tight that is. Nodes are numbered by their places in the peeling, and each row lists
 * its lower neighbours first.
 */
final class Shares {
    /** As of the last {@link #recount}, apart from the rounding of the moves since. */
    final double[] loads;

    final int[] starts;
    final int[] neighbours;

    private final RealTerms terms;
    private final Peeling peeling;
    private final Meter meter;

    /** By slot. */
    private final int[] edges;

    /** By edge; a single one if all are the same. */
    private final double[] pairs;

    private final int pairMask;

    /** By edge: the share of the end with the higher number. The other end has the rest. */
    private final double[] upper;

    Shares(RealTerms terms, Peeling peeling, int count, Memory memory, Meter meter) {
        this.terms = terms;
        this.peeling = peeling;
        this.meter = meter;
        loads = memory.doubles(count);
        System.arraycopy(peeling.loads, 0, loads, 0, count);
        starts = memory.ints(count + 1);
        Graph graph = terms.graph;
        boolean whole = count == graph.nodeCount() && terms.uniform() && terms.pair(0) > 0;
        for (int node = 0; node < count; node++) {
            int own = peeling.order[node];
            int degree = whole ? graph.degree(own) : 0;
            for (int slot = graph.start(own), end = whole ? slot : graph.end(own); slot < end; slot++) {
                degree += peeling.places[graph.neighbour(slot)] < count && terms.pair(slot) > 0 ? 1 : 0;
            }
            starts[node + 1] = starts[node] + degree;
            meter.charge(graph.degree(own) + 2);
        }
        neighbours = memory.ints(starts[count]);
        edges = memory.ints(starts[count]);
        upper = memory.doubles(starts[count] / 2);
        pairMask = terms.uniform() ? 0 : -1;
        pairs = terms.uniform() ? new double[1] : memory.doubles(upper.length);
        try (Memory scratch = memory.part()) {
            int[] next = scratch.ints(count);
            System.arraycopy(starts, 0, next, 0, count);
            link(graph, next);
        }
    }

    /** As in the peeling, the end that went first has the whole term. */
    private void link(Graph graph, int[] next) {
        for (int node = 0, edge = 0; node < loads.length; node++) {
            for (int slot = graph.start(peeling.order[node]), end = graph.end(peeling.order[node]);
                    slot < end;
                    slot++) {
                int other = peeling.places[graph.neighbour(slot)];
                double pair = other < node ? terms.pair(slot) : 0;
                if (pair > 0) {
                    neighbours[next[node]] = other;
                    edges[next[node]++] = edge;
                    neighbours[next[other]] = node;
                    edges[next[other]++] = edge;
                    pairs[edge & pairMask] = pair;
                    upper[edge++] = pair;
                }
            }
            meter.charge(3L * graph.degree(peeling.order[node]) + 2);
        }
    }

    int degree(int node) {
        return starts[node + 1] - starts[node];
    }

    /** The share that one end has of the edge in a slot, which may be the slot of either end. */
    double share(int end, int otherEnd, int slot) {
        int edge = edges[slot];
        return end > otherEnd ? upper[edge] : pairs[edge & pairMask] - upper[edge];
    }

    /** Moves up to an amount of one end's share to the other end, and returns how much it was. */
    double move(int from, int to, int slot, double wanted) {
        int edge = edges[slot];
        double share = share(from, to, slot);
        double amount = wanted < share ? wanted : share;
        double pair = pairs[edge & pairMask];
        if (from > to) {
            upper[edge] -= amount;
        } else {
            upper[edge] = amount == share || upper[edge] + amount > pair ? pair : upper[edge] + amount;
        }
        loads[from] -= amount;
        loads[to] += amount;
        return amount;
    }

    /** Makes the loads of these nodes true upper limits again. */
    void recount(int[] nodes) {
        for (int node : nodes) {
            UpperSum load = new UpperSum();
            load.add(terms.own[peeling.order[node]]);
            for (int slot = starts[node]; slot < starts[node + 1]; slot++) {
                load.add(share(node, neighbours[slot], slot));
            }
            loads[node] = load.value();
            meter.charge(2L * degree(node) + 2);
        }
    }

    /** One pass that makes the loads at the ends of each edge as equal as its term allows. */
    void even() {
        for (int node = 0; node < loads.length; node++) {
            for (int slot = starts[node]; slot < starts[node + 1] && neighbours[slot] < node; slot++) {
                int other = neighbours[slot];
                double half = (loads[node] - loads[other]) / 2;
                if (half > 0) {
                    move(node, other, slot, half);
                } else {
                    move(other, node, slot, -half);
                }
            }
            meter.charge(degree(node) + 2L);
        }
    }
}
