package fgpp.projection;

import fgpp.arguments.NodeList;
import fgpp.arguments.Request;
import fgpp.arguments.Selection;
import fgpp.host.Ids;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import java.util.List;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/** Finds the nodes to project. */
final class NodeReader {
    /** A scan that gets this far asks the count store whether it will pass the limit, to refuse early. */
    private static final int LONG_SCAN = 1_000_000;

    private final Transaction transaction;
    private final SizeLimit limit;
    private final List<Label> labels;
    private final NodeIndex index;
    private final Pulse pulse;

    private NodeReader(Transaction transaction, Host host, SizeLimit limit, List<Label> labels) {
        this.transaction = transaction;
        this.limit = limit;
        this.labels = labels;
        this.index = new NodeIndex(host);
        this.pulse = new Pulse(host);
    }

    static NodeIndex read(Request request, EdgeSource edges, Transaction transaction, Host host, SizeLimit limit) {
        Selection selection = request.selection();
        NodeReader reader = new NodeReader(transaction, host, limit, selection.labels());
        NodeList listed = selection.nodes();
        if (listed != null) {
            listed.forEach(transaction, node -> reader.addListed(Ids.of(node)));
        } else if (selection.nodesFromEdges()) {
            edges.forEachListedEnd(reader::addListed);
            request.conditions().include().forEach(transaction, node -> reader.addListed(Ids.of(node)));
        } else {
            reader.scan();
        }
        return reader.index.seal();
    }

    /** The number of nodes that have one of the labels. */
    static int count(List<Label> labels, Transaction transaction, Host host) {
        NodeReader reader = new NodeReader(transaction, host, SizeLimit.STATED, labels);
        reader.scan();
        return reader.index.size();
    }

    /** A listed node that has since been deleted is no longer part of the graph. */
    private void addListed(long id) {
        pulse.beat();
        if (!index.contains(id)) {
            Node node = Ids.node(transaction, id);
            if (node != null && ProjectedNodes.hasAny(node, labels)) {
                add(id);
            }
        }
    }

    private void scan() {
        if (labels.isEmpty()) {
            try (ResourceIterable<Node> all = transaction.getAllNodes()) {
                addAll(all.iterator());
            }
        }
        labels.forEach(label -> addAll(transaction.findNodes(label)));
    }

    private void addAll(ResourceIterator<Node> nodes) {
        try (nodes) {
            for (long read = 0; nodes.hasNext(); read++) {
                pulse.beat();
                add(Ids.of(nodes.next()));
                if (read == LONG_SCAN) {
                    limit.checkNodes(new StoreCounts(transaction).nodesAtLeast(labels));
                }
            }
        }
    }

    private void add(long id) {
        index.add(id);
        limit.checkNodes(index.size());
    }
}
