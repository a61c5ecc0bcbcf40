package fgpp.projection;

import fgpp.host.Ids;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Transaction;

/** A sample of the edges that leave a projection, to tell whether the caller forgot the nodes at their other ends. */
final class Outsiders {
    private static final int SAMPLES = 64;

    private final Transaction transaction;
    private final boolean listed;
    private final List<Edge> edges = new ArrayList<>();

    private record Edge(long insideId, long outsideId) {}

    /** {@code listed} says whether the caller listed the projected nodes. */
    Outsiders(Transaction transaction, boolean listed) {
        this.transaction = transaction;
        this.listed = listed;
    }

    void add(long insideId, long outsideId) {
        if (!enough()) {
            edges.add(new Edge(insideId, outsideId));
        }
    }

    boolean enough() {
        return edges.size() >= (listed ? SAMPLES : 1);
    }

    /**
     * A node that seems to have been forgotten, or null. If listed nodes are joined to others of their own kind, then the
     * caller has chosen a part of that kind, such as one department, and has left out the rest on purpose.
     */
    @Nullable
    Node forgotten() {
        return edges.isEmpty() || (listed && edges.stream().anyMatch(this::joinsOneKind))
                ? null
                : Ids.node(transaction, edges.get(0).outsideId());
    }

    /** Whether the ends share a label, or the one inside has none. */
    private boolean joinsOneKind(Edge edge) {
        Node inside = Ids.node(transaction, edge.insideId());
        Node outside = Ids.node(transaction, edge.outsideId());
        if (inside == null || outside == null) {
            return false;
        }
        List<Label> labels = new ArrayList<>();
        try {
            inside.getLabels().forEach(labels::add);
        } catch (NotFoundException deleted) {
            return false;
        }
        return ProjectedNodes.hasAny(outside, labels);
    }
}
