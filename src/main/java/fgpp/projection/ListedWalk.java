package fgpp.projection;

import fgpp.problem.Host;
import fgpp.problem.Pulse;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import java.util.function.LongConsumer;

/** Walks along listed edges. It sorts them by node first, so that any number of hops takes one pass. */
final class ListedWalk implements Neighbourhood.Walk {
    private final NodeIndex ends;
    private final Graph graph;

    /** The first end of the edge that is being read, or -1 between edges. */
    private int start = -1;

    ListedWalk(EdgeSource edges, Host host) {
        Pulse pulse = new Pulse(host);
        ends = new NodeIndex(host);
        edges.forEachListedEnd(id -> {
            pulse.beat();
            ends.add(id);
        });
        ends.seal();
        GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, host);
        edges.forEachListedEnd(id -> {
            pulse.beat();
            if (start >= 0) {
                builder.add(start, ends.indexOf(id), 1);
            }
            start = start >= 0 ? -1 : ends.indexOf(id);
        });
        graph = builder.build(ends.size());
    }

    @Override
    public void from(long id, LongConsumer visitor) {
        int node = ends.indexOf(id);
        if (node != NodeIndex.ABSENT) {
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                visitor.accept(ends.id(graph.neighbour(slot)));
            }
        }
    }
}
