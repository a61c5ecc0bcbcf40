package fgpp.solver.engine.constraints;

import fgpp.problem.graph.Graph;
import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.FreeNodes;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import java.util.function.DoublePredicate;
import java.util.function.IntUnaryOperator;

/** Takes from a graph the edges that a constraint counts, as its <em>links</em>. */
final class Links {
    private Links() {}

    /**
     * The edges whose weight passes the test, among the free nodes and the {@code anchors}. These are other nodes of the
     * graph, and are numbered after the free ones. With no anchors, each row ascends.
     */
    static Adjacency of(FreeNodes free, int[] anchors, DoublePredicate test, Memory memory, Meter meter) {
        Graph graph = free.graph();
        int size = free.size() + anchors.length;
        IntUnaryOperator graphNode = node -> node < free.size() ? free.graphNode(node) : anchors[node - free.size()];
        try (Memory scratch = memory.part()) {
            int[] numbers = scratch.ints(graph.nodeCount());
            Arrays.fill(numbers, -1);
            for (int node = 0; node < size; node++) {
                numbers[graphNode.applyAsInt(node)] = node;
            }
            int[] starts = memory.ints(size + 1);
            int[] row = scratch.ints(size);
            for (int node = 0; node < size; node++) {
                starts[node + 1] = starts[node] + list(graph, graphNode.applyAsInt(node), numbers, test, row, 0, meter);
            }
            if (anchors.length == 0 && starts[size] == free.edges().slots()) {
                return free.edges();
            }
            int[] neighbours = memory.ints(starts[size]);
            for (int node = 0; node < size; node++) {
                if (starts[node] < starts[node + 1]) {
                    list(graph, graphNode.applyAsInt(node), numbers, test, neighbours, starts[node], meter);
                }
            }
            return new Adjacency(starts, neighbours);
        }
    }

    /** Writes a node's links from place {@code from} on, and returns the place after the last. */
    private static int list(
            Graph graph, int node, int[] numbers, DoublePredicate test, int[] into, int from, Meter meter) {
        int at = from;
        for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
            if (test.test(graph.weight(slot)) && numbers[graph.neighbour(slot)] >= 0) {
                into[at++] = numbers[graph.neighbour(slot)];
            }
        }
        meter.charge(3L * graph.degree(node) + 1);
        return at;
    }

    /** The included nodes that conditions on edges apply to. */
    static int[] anchors(FreeNodes free) {
        return Arrays.stream(free.include())
                .filter(node -> !free.graph().isBlank(node))
                .toArray();
    }

    /** A new array of these nodes followed by all anchors, which the links number from {@code size} on. */
    static int[] withAnchors(int[] nodes, int size, Adjacency links) {
        int[] all = Arrays.copyOf(nodes, nodes.length + links.size() - size);
        for (int anchor = size; anchor < links.size(); anchor++) {
            all[nodes.length + anchor - size] = anchor;
        }
        return all;
    }

    /** How many free nodes are not blank. They come first. */
    static int realCount(FreeNodes free) {
        int count = free.size();
        while (count > 0 && free.graph().isBlank(free.graphNode(count - 1))) {
            count--;
        }
        return count;
    }

    /** How many of some ascending nodes are below a limit. */
    static int countBelow(int[] nodes, int limit) {
        int place = Arrays.binarySearch(nodes, limit);
        return place < 0 ? -place - 1 : place;
    }
}
