package fgpp.projection;

import fgpp.arguments.Selection;
import fgpp.problem.Host;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/**
 * Edges from the store, read in the cheaper of two ways. A <em>scan</em> reads every relationship of the types in
 * store order. <em>Expanding</em> reads only those at the projected nodes, but pays several times as much for each.
 */
final class StoredRelationships implements EdgeSource {
    /** Up to this many nodes are expanded unasked: sizing up the store would cost more than it could save. */
    private static final int FEW_NODES = 256;

    private static final int SAMPLES = 128;

    /** What expanding pays for a node, and for a relationship, in scanned relationships. */
    private static final double NODE_COST = 8;

    private static final double RELATIONSHIP_COST = 3;

    private final List<RelationshipType> types;
    private final RelationshipType[] typeArray;
    private final boolean everyNode;
    private final Transaction transaction;
    private final SizeLimit limit;
    private final Pulse pulse;

    StoredRelationships(Selection selection, Transaction transaction, Host host, SizeLimit limit) {
        this.types = selection.types();
        this.typeArray = types.toArray(RelationshipType[]::new);
        this.everyNode = selection.nodes() == null && selection.labels().isEmpty();
        this.transaction = transaction;
        this.limit = limit;
        this.pulse = new Pulse(host);
    }

    @Override
    public void forEachListedEnd(LongConsumer visitor) {
        // The caller listed none.
    }

    @Override
    public void readInto(EdgeCollector collector, NodeIndex nodes) {
        if (nodes.size() > FEW_NODES && scanIsCheaper(nodes)) {
            scan(collector);
        } else {
            forEachRelationship(nodes, collector::offer);
        }
    }

    private boolean scanIsCheaper(NodeIndex nodes) {
        StoreCounts counts = new StoreCounts(transaction);
        long stored = counts.relationships(types);
        if (everyNode) {
            limit.checkRelationships(stored);
            return true;
        }
        long scanned = stored == StoreCounts.UNKNOWN ? counts.relationships(List.of()) : stored;
        return scanned <= nodes.size() * NODE_COST
                || scanned <= nodes.size() * (NODE_COST + RELATIONSHIP_COST * meanDegree(nodes));
    }

    /** From evenly spaced nodes. Missing a hub errs towards expanding, which costs a few scans at worst. */
    private double meanDegree(NodeIndex nodes) {
        long sum = 0;
        for (long sample = 0; sample < SAMPLES; sample++) {
            Node node = Ids.node(transaction, nodes.id((int) ((2 * sample + 1) * nodes.size() / (2 * SAMPLES))));
            sum += node == null ? 0 : outDegree(node);
        }
        return (double) sum / SAMPLES;
    }

    private long outDegree(Node node) {
        try {
            return types.isEmpty()
                    ? node.getDegree(Direction.OUTGOING)
                    : types.stream()
                            .mapToLong(type -> node.getDegree(type, Direction.OUTGOING))
                            .sum();
        } catch (NotFoundException deleted) {
            return 0;
        }
    }

    private void scan(EdgeCollector collector) {
        if (types.isEmpty()) {
            try (ResourceIterable<Relationship> all = transaction.getAllRelationships()) {
                offerAll(all.iterator(), collector);
            }
        }
        types.forEach(type -> offerAll(transaction.findRelationships(type), collector));
    }

    private static void offerAll(ResourceIterator<Relationship> relationships, EdgeCollector collector) {
        try (relationships) {
            while (relationships.hasNext()) {
                collector.offer(relationships.next());
            }
        }
    }

    @Override
    public void forEachRelationship(NodeIndex nodes, Consumer<Relationship> visitor) {
        for (int index = 0; index < nodes.size(); index++) {
            pulse.beat();
            Node node = Ids.node(transaction, nodes.id(index));
            if (node != null) {
                expand(node, visitor);
            }
        }
    }

    private void expand(Node node, Consumer<Relationship> visitor) {
        try (ResourceIterable<Relationship> outgoing = types.isEmpty()
                ? node.getRelationships(Direction.OUTGOING)
                : node.getRelationships(Direction.OUTGOING, typeArray)) {
            outgoing.forEach(visitor);
        } catch (NotFoundException deleted) {
            // Another transaction has just deleted the node, and its relationships with it.
        }
    }
}
