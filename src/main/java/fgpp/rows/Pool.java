package fgpp.rows;

import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Members;
import fgpp.problem.question.Constraints;
import java.util.Arrays;
import java.util.BitSet;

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

    boolean free(int node) {
        return choosable.get(node) && !included.has(node);
    }

    int freeCount() {
        return size - included.size();
    }
}
