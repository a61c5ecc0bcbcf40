package fgpp.projection;

import fgpp.arguments.Selection;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/**
 * Edges from the store, read in the cheapest of three ways: a scan of the whole store, a scan of the index of types,
 * or an {@link Expansion} of the projected nodes. Each reads less than the one before, and pays more for what it reads.
 */
final class StoredRelationships implements EdgeSource {
    /** Up to this many nodes are expanded unasked: sizing up the store would cost more than it could save. */
    private static final int FEW_NODES = 256;

    private static final int SAMPLES = 128;

    // Costs, where a relationship in a scan of the store costs 1.
    private static final double INDEXED_COST = 1.3;
    private static final double EXPANDED_COST = 4;
    private static final double NODE_COST = 8;

    private final List<RelationshipType> types;
    private final RelationshipType[] typeArray;
    private final boolean everyNode;
    private final Transaction transaction;
    private final SizeLimit limit;
    private final Pulse pulse;
    private final Expansion expansion;

    StoredRelationships(Selection selection, Transaction transaction, Host host, SizeLimit limit) {
        this.types = selection.types();
        this.typeArray = types.toArray(RelationshipType[]::new);
        this.everyNode = selection.nodes() == null && selection.labels().isEmpty();
        this.transaction = transaction;
        this.limit = limit;
        this.pulse = new Pulse(host);
        this.expansion = new Expansion(typeArray, transaction, host);
    }

    @Override
    public void forEachListedEnd(LongConsumer visitor) {
        // The caller listed none.
    }

    @Override
    public void readInto(EdgeCollector collector, NodeIndex nodes) {
        if (nodes.size() <= FEW_NODES) {
            forEachRelationship(nodes, collector::offer);
            return;
        }
        StoreCounts counts = new StoreCounts(transaction);
        long all = counts.relationships(List.of());
        long wanted = types.isEmpty() ? all : counts.relationships(types);
        if (everyNode) {
            limit.checkRelationships(wanted);
        }
        double indexScan = INDEXED_COST * (wanted == StoreCounts.UNKNOWN ? all : wanted);
        if (!everyNode && expandingCostsLess(nodes, Math.min((double) all, indexScan))) {
            forEachRelationship(nodes, collector::offer);
        } else if (indexScan < all || wanted == StoreCounts.UNKNOWN) {
            types.forEach(type -> scanIndex(type, collector));
        } else {
            scanStore(collector);
        }
    }

    private boolean expandingCostsLess(NodeIndex nodes, double scan) {
        return nodes.size() * NODE_COST < scan && nodes.size() * (NODE_COST + EXPANDED_COST * meanDegree(nodes)) < scan;
    }

    /** From evenly spaced nodes. Missing a hub errs towards expanding, which costs a few scans at worst. */
    private double meanDegree(NodeIndex nodes) {
        long sum = 0;
        for (long sample = 0; sample < SAMPLES; sample++) {
            int index = (int) ((2 * sample + 1) * nodes.size() / (2 * SAMPLES));
            sum += expansion.degree(nodes.id(index), Direction.OUTGOING);
        }
        return (double) sum / SAMPLES;
    }

    private void scanStore(EdgeCollector collector) {
        try (ResourceIterable<Relationship> all = transaction.getAllRelationships()) {
            for (Relationship relationship : all) {
                if (isWanted(relationship)) {
                    collector.offer(relationship);
                } else {
                    pulse.beat();
                }
            }
        }
    }

    private boolean isWanted(Relationship relationship) {
        for (RelationshipType type : typeArray) {
            if (relationship.isType(type)) {
                return true;
            }
        }
        return typeArray.length == 0;
    }

    private void scanIndex(RelationshipType type, EdgeCollector collector) {
        try (ResourceIterator<Relationship> ofType = transaction.findRelationships(type)) {
            ofType.forEachRemaining(collector::offer);
        }
    }

    @Override
    public void forEachRelationship(NodeIndex nodes, Consumer<Relationship> visitor) {
        expansion.forEach(nodes, visitor);
    }
}
