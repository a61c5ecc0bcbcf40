package fgpp.problem.question;

import fgpp.problem.Host;
import fgpp.problem.Reservation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Members;
import java.util.BitSet;
import java.util.function.DoublePredicate;

/** What limits on inner degrees and pair weights leave of the nodes that can be chosen, in a pass or two over their edges. */
public final class EdgeLimits {
    private EdgeLimits() {}

    /** The most nodes of which each has {@code degree} edges to the others whose weights pass the test. */
    public static BitSet core(Graph graph, BitSet choosable, DoublePredicate test, int degree, Host host) {
        try (Reservation scratch = new Reservation(host)) {
            scratch.add(Members.bytes(graph));
            BitSet core = (BitSet) choosable.clone();
            int[] edges = scratch.ints(graph.nodeCount());
            int[] removed = scratch.ints(choosable.cardinality());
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

    /**
     * No more nodes than this, or than {@code enough}, are free of edges above {@code maxWeight} among them. A set has at
     * most one node of a group whose pairs are all too heavy, and each node joins the first such group that it fits.
     */
    public static int mostApart(Graph graph, BitSet choosable, double maxWeight, int enough, Host host) {
        try (Reservation scratch = new Reservation(host)) {
            int[] groupOf = scratch.ints(graph.nodeCount());
            int[] sizes = scratch.ints(enough + 1);
            int[] hits = scratch.ints(enough + 1);
            int groups = 0;
            for (int node = choosable.nextSetBit(0);
                    node >= 0 && groups < enough;
                    node = choosable.nextSetBit(node + 1)) {
                int first = groups + 1;
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    Host.poll(host, slot);
                    int group = graph.weight(slot) > maxWeight ? groupOf[graph.neighbour(slot)] : 0;
                    first = group > 0 && ++hits[group] == sizes[group] ? Math.min(first, group) : first;
                }
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    hits[groupOf[graph.neighbour(slot)]] = 0;
                }
                groupOf[node] = first;
                sizes[first]++;
                groups = Math.max(groups, first);
            }
            return groups;
        }
    }
}
