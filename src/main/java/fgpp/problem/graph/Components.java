package fgpp.problem.graph;

import fgpp.problem.Host;
import fgpp.problem.Pulse;
import fgpp.problem.Reservation;
import java.util.Arrays;
import java.util.BitSet;

/** Counts a set's connected pieces by union-find, which reads the edges in order where a graph search would jump. */
public final class Components {
    private Components() {}

    /** The number of pieces of a set, whose nodes are given both ways. */
    public static int count(Graph graph, int[] ascending, Members members, Host host) {
        if (ascending.length <= 1 || graph instanceof CompleteGraph) {
            return Math.min(1, ascending.length);
        }
        try (Reservation scratch = new Reservation(host)) {
            int[] parents = scratch.ints(ascending[ascending.length - 1] + 1);
            Pulse pulse = new Pulse(host);
            int pieces = ascending.length;
            for (int node : ascending) {
                pulse.beat();
                pieces -= joinLower(graph, node, members, parents);
            }
            return pieces;
        }
    }

    /** The number of the graph's pieces that hold any of these nodes. */
    static int holding(Graph graph, int[] nodes, Host host) {
        try (Reservation scratch = new Reservation(host)) {
            scratch.add(2 * Members.bytes(graph));
            int[] parents = scratch.ints(graph.nodeCount());
            Arrays.setAll(parents, node -> node);
            Members all = new Members(graph, parents);
            for (int node = 0; node < parents.length; node++) {
                Host.poll(host, node);
                joinLower(graph, node, all, parents);
            }
            // A parent is a lower node, so one ascending pass finds every root.
            Arrays.setAll(parents, node -> parents[parents[node]]);
            BitSet roots = new BitSet(parents.length);
            Arrays.stream(nodes).forEach(node -> roots.set(parents[node]));
            return roots.cardinality();
        }
    }

    /** Joins a node to its lower neighbours' pieces, and returns how many those were. A root is its piece's least node. */
    private static int joinLower(Graph graph, int node, Members members, int[] parents) {
        int root = node;
        int joined = 0;
        parents[node] = node;
        for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
            int other = graph.neighbour(slot);
            if (other > node) {
                break;
            }
            if (members.has(other) && parents[other] != root) {
                while (parents[other] != other) {
                    parents[other] = parents[parents[other]];
                    other = parents[other];
                }
                if (other != root) {
                    parents[Math.max(root, other)] = Math.min(root, other);
                    root = Math.min(root, other);
                    joined++;
                }
            }
        }
        parents[node] = root;
        return joined;
    }
}
