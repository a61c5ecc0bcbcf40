package fgpp.projection;

import fgpp.arguments.NodeList;
import fgpp.arguments.Request;
import fgpp.arguments.Selection;
import fgpp.host.Ids;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.BitSet;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Transaction;

/**
 * Finds the nodes for {@code maxHops} by a breadth-first search from the included nodes. The <em>near</em> nodes are the
 * projected ones within that many edges. Their other projected neighbours are the <em>rim</em>, which is needed for the
 * cut. No edge of the rim is followed, and no other node is read.
 */
final class Neighbourhood {
    /** A node's place in the queue and in a walk's list, at the peak of their growth. */
    private static final long QUEUED_BYTES = 40;

    private static final int BATCH = 256;

    private final Selection selection;
    private final Transaction transaction;
    private final Host host;
    private final SizeLimit limit;
    private final Pulse pulse;
    private final @Nullable NodeIndex listed;
    private final NodeIndex near;
    private final NodeIndex all;

    /** The nodes that were reached and are not projected. */
    private final NodeIndex refused;

    /** The nodes of {@link #all}, in the order in which they were reached. */
    private final LongArrayList queue = new LongArrayList();

    /** The way along the edges of one source. */
    interface Walk {
        /** Visits the other end of each of the node's edges. It may pass over the nodes that it has been asked about. */
        void from(long id, LongConsumer visitor);
    }

    Neighbourhood(Request request, int maxHops, EdgeSource edges, Transaction transaction, Host host, SizeLimit limit) {
        this.selection = request.selection();
        this.transaction = transaction;
        this.host = host;
        this.limit = limit;
        pulse = new Pulse(host);
        near = new NodeIndex(host);
        all = new NodeIndex(host);
        refused = new NodeIndex(host);
        listed = listed(selection.nodes());
        request.conditions().include().forEach(transaction, node -> reach(Ids.of(node), false));
        // A stored relationship's ends exist, whereas a listed edge may have outlived one.
        boolean endsExist = selection.edges() == null;
        Walk walk = edges.walk(host, id -> isProjected(id, endsExist));
        for (int hops = 0, next = 0; hops <= maxHops && next < queue.size(); hops++) {
            for (int end = queue.size(); next < end; next++) {
                walk.from(queue.getLong(next), id -> reach(id, endsExist));
                near.add(queue.getLong(next));
            }
        }
        all.seal();
    }

    private @Nullable NodeIndex listed(@Nullable NodeList nodes) {
        if (nodes == null) {
            return null;
        }
        NodeIndex index = new NodeIndex(host);
        nodes.forEach(transaction, node -> {
            pulse.beat();
            index.add(Ids.of(node));
        });
        return index;
    }

    private void reach(long id, boolean exists) {
        pulse.beat();
        if (all.contains(id) || !isProjected(id, exists)) {
            return;
        }
        if (queue.size() % BATCH == 0) {
            host.reserve(BATCH * QUEUED_BYTES);
        }
        all.add(id);
        queue.add(id);
        limit.checkNodes(all.size());
    }

    private boolean isProjected(long id, boolean exists) {
        if ((listed != null && !listed.contains(id)) || refused.contains(id)) {
            return false;
        }
        if (!exists || !selection.labels().isEmpty()) {
            Node node = Ids.node(transaction, id);
            if (node == null || !ProjectedNodes.hasAny(node, selection.labels())) {
                refused.add(id);
                return false;
            }
        }
        return true;
    }

    /** The near nodes and the rim, sealed. */
    NodeIndex nodes() {
        return all;
    }

    /** Takes from some of the projected nodes those that are not near. */
    void keepNear(BitSet some, NodeIndex projected) {
        for (int node = some.nextSetBit(0); node >= 0; node = some.nextSetBit(node + 1)) {
            pulse.beat();
            some.set(node, near.contains(projected.id(node)));
        }
    }
}
