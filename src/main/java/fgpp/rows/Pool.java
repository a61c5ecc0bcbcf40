package fgpp.rows;

import fgpp.problem.Constraints;
import fgpp.problem.Graph;
import fgpp.problem.Host;
import fgpp.problem.Members;
import fgpp.problem.Reservation;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.DoublePredicate;

/**
 * The nodes that a set can be made of. A node is <em>free</em> if it can be chosen and is not included.
 *
 * @param choosable the included nodes and the free ones
 */
record Pool(BitSet choosable, int size, Members included) {
    /** The pool that is left once earlier groups have taken these nodes. The caller registers {@link #bytes}. */
    static Pool of(Graph graph, Constraints constraints, Iterable<int[]> taken) {
        BitSet choosable = new BitSet(graph.nodeCount());
        choosable.set(0, graph.nodeCount());
        Arrays.stream(constraints.exclude()).forEach(choosable::clear);
        taken.forEach(nodes -> Arrays.stream(nodes).forEach(choosable::clear));
        Arrays.stream(constraints.include()).forEach(choosable::set);
        return new Pool(choosable, choosable.cardinality(), new Members(graph, constraints.include()));
    }

    static long bytes(Graph graph) {
        return 2 * Members.bytes(graph);
    }

    /** The most nodes of the pool of which each has {@code degree} edges to the others whose weights pass the test. */
    BitSet core(Graph graph, DoublePredicate test, int degree, Host host) {
        try (Reservation scratch = new Reservation(host)) {
            scratch.add(Members.bytes(graph));
            BitSet core = (BitSet) choosable.clone();
            int[] edges = scratch.ints(graph.nodeCount());
            int[] removed = scratch.ints(size);
            int count = 0;
            for (int node = choosable.nextSetBit(0); node >= 0; node = choosable.nextSetBit(node + 1)) {
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    Host.poll(host, slot);
                    edges[node] += choosable.get(graph.neighbour(slot)) && test.test(graph.weight(slot)) ? 1 : 0;
                }
                if (edges[node] < degree) {
                    removed[count++] = node;
                }
            }
            for (int next = 0; next < count; next++) {
                core.clear(removed[next]);
                for (int slot = graph.start(removed[next]); slot < graph.end(removed[next]); slot++) {
                    Host.poll(host, slot);
                    if (test.test(graph.weight(slot)) && edges[graph.neighbour(slot)]-- == degree) {
                        removed[count++] = graph.neighbour(slot);
                    }
                }
            }
            return core;
        }
    }

    boolean free(int node) {
        return choosable.get(node) && !included.has(node);
    }

    int freeCount() {
        return size - included.size();
    }
}
