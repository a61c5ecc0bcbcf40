package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.Decisions;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.NodeSet;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * Removes each node that has fewer links to the remaining nodes than it needs, as a k-core is peeled. A removal takes a
 * link from each neighbour, so more may follow. Linear time.
 */
final class Peeling {
    private final Adjacency links;
    private final Meter meter;

    /** By node: its links to the remaining nodes, less those that it needs. */
    private final int[] spare;

    private final int[] queue;

    Peeling(Adjacency links, Memory memory, Meter meter) {
        this.links = links;
        this.meter = meter;
        spare = memory.ints(links.size());
        queue = memory.ints(links.size());
    }

    /** What is left of some nodes, in their order. */
    static int[] core(Adjacency links, int[] nodes, IntUnaryOperator need, Memory memory, Meter meter) {
        try (Memory scratch = memory.part()) {
            NodeSet left = new NodeSet(nodes, links.size());
            new Peeling(links, scratch, meter).peel(nodes.length, i -> nodes[i], left::contains, need, left::remove);
            return Arrays.stream(nodes).filter(left::contains).toArray();
        }
    }

    /** Peels the candidates, each of which needs this many links to other candidates. */
    void peel(Decisions decisions, IntUnaryOperator need) {
        int size = decisions.size();
        peel(
                decisions.count(),
                decisions::candidate,
                node -> node < size && decisions.isCandidate(node),
                need,
                decisions::drop);
    }

    private void peel(
            int count, IntUnaryOperator nodeAt, IntPredicate left, IntUnaryOperator need, IntConsumer remove) {
        int length = 0;
        for (int i = 0; i < count; i++) {
            int node = nodeAt.applyAsInt(i);
            int needed = need.applyAsInt(node);
            int found = 0;
            for (int slot = links.start(node), end = links.end(node); needed > 0 && slot < end; slot++) {
                found += left.test(links.neighbour(slot)) ? 1 : 0;
            }
            spare[node] = needed > 0 ? found - needed : Integer.MAX_VALUE;
            queue[length] = node;
            length += spare[node] < 0 ? 1 : 0;
            meter.charge(needed > 0 ? 2L * links.degree(node) + 4 : 4);
        }
        for (int next = 0; next < length; next++) {
            int node = queue[next];
            remove.accept(node);
            for (int slot = links.start(node), end = links.end(node); slot < end; slot++) {
                int other = links.neighbour(slot);
                if (left.test(other) && spare[other]-- == 0) {
                    queue[length++] = other;
                }
            }
            meter.charge(2L * links.degree(node) + 4);
        }
    }
}
