package fgpp.projection;

import fgpp.arguments.Selection;
import fgpp.host.Ids;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import java.util.List;
import java.util.function.Consumer;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.ResourceIterator;
import org.neo4j.graphdb.Transaction;

/**
 * Edges from the store, read in the cheapest of three ways: a scan of the whole store, a scan of the index of types,
 * or an {@link Expansion} of the projected nodes. Each reads less than the one before, and pays more for what it reads.
 *
 * <p>The choice rests on estimates, so a scan that reads far more than expected gives way to the next method.
 */
final class StoredRelationships implements EdgeSource {
    /**
     * Up to this many nodes are always expanded, because estimating the store's size would cost more than it could
     * save.
     */
    private static final int FEW_NODES = 256;

    private static final int FEWEST_SAMPLES = 16;
    private static final int MOST_SAMPLES = 128;

    /** One sample is taken for this many nodes, which keeps sampling to a small share of a projection. */
    private static final int NODES_PER_SAMPLE = 32;

    // Costs, where a relationship in a scan of the store costs 1.
    private static final double UNUSED_ID_COST = 0.25;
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
        this.expansion = new Expansion(typeArray, selection.weighting().property() != null, transaction, host);
    }

    @Override
    public void readInto(EdgeCollector collector, NodeIndex nodes) {
        if (nodes.size() > FEW_NODES && scanned(collector, nodes)) {
            return;
        }
        expansion.forEach(nodes, collector::offer);
        // An expansion passes over most relationships to other nodes. If no edge was found, look for some, so that
        // the warning can name the label at their other ends.
        for (int index = 0; !everyNode && index < nodes.size() && collector.wantsOutsiders(); index++) {
            expansion.read(nodes.id(index), Direction.BOTH, relationship -> {
                if (leaves(relationship, nodes)) {
                    collector.offer(relationship);
                }
                return collector.wantsOutsiders();
            });
        }
    }

    private static boolean leaves(Relationship relationship, NodeIndex nodes) {
        return !nodes.contains(Ids.start(relationship)) || !nodes.contains(Ids.end(relationship));
    }

    /**
     * Collects the edges by a scan of the store or of the index, and tells whether it did. It returns false, with
     * nothing collected, if expanding looks cheaper or the scan has read far more than expected.
     */
    private boolean scanned(EdgeCollector collector, NodeIndex nodes) {
        int samples = Math.max(FEWEST_SAMPLES, Math.min(MOST_SAMPLES, nodes.size() / NODES_PER_SAMPLE));
        StoreEstimate store = StoreEstimate.of(transaction, knownId(nodes), samples, this::isWanted);
        if (store == null) {
            // A scan pays if the nodes are most of the store, and only for all nodes is that known.
            double all = Double.POSITIVE_INFINITY;
            return everyNode && (types.isEmpty() ? scanStore(collector, all) : scanIndex(collector, all));
        }
        if (everyNode && 2 * store.wanted() > limit.relationships()) {
            limit.checkRelationships(new StoreCounts(transaction).relationships(types));
        }
        double storeScan = store.live() + UNUSED_ID_COST * (store.ids() - store.live());
        double indexScan = types.isEmpty() ? Double.POSITIVE_INFINITY : INDEXED_COST * store.wanted();
        double expanding = everyNode
                ? Double.POSITIVE_INFINITY
                : nodes.size() * (NODE_COST + EXPANDED_COST * meanDegree(nodes, samples));
        if (expanding < Math.min(storeScan, indexScan)) {
            return false;
        }
        if (types.isEmpty()) {
            return scanStore(collector, Math.max(expanding, 2 * store.ids()));
        }
        return (storeScan <= indexScan && scanStore(collector, 2 * store.ids()))
                || scanIndex(collector, Math.max(expanding / INDEXED_COST, 2 * store.wanted()));
    }

    /** The id of one of {@code samples} evenly spaced nodes. */
    private static long spaced(NodeIndex nodes, int sample, int samples) {
        return nodes.id((int) ((2L * sample + 1) * nodes.size() / (2L * samples)));
    }

    /** The largest id among a few of the nodes' relationships, or else the first in the store, or else 0. */
    private long knownId(NodeIndex nodes) {
        long[] largest = {-1};
        for (int sample = 0; sample < FEWEST_SAMPLES; sample++) {
            expansion.read(spaced(nodes, sample, FEWEST_SAMPLES), Direction.BOTH, relationship -> {
                largest[0] = Math.max(largest[0], Ids.of(relationship));
                return false;
            });
        }
        if (largest[0] >= 0) {
            return largest[0];
        }
        try (ResourceIterable<Relationship> all = transaction.getAllRelationships();
                ResourceIterator<Relationship> each = all.iterator()) {
            return each.hasNext() ? Ids.of(each.next()) : 0;
        }
    }

    /**
     * The mean outgoing degree of a sample of the nodes. A sample that misses a hub is too low and so favours
     * expanding, which at worst costs as much as a few scans.
     */
    private double meanDegree(NodeIndex nodes, int samples) {
        long sum = 0;
        for (int sample = 0; sample < samples; sample++) {
            sum += expansion.degree(spaced(nodes, sample, samples), Direction.OUTGOING);
        }
        return (double) sum / samples;
    }

    /** False, with nothing collected, if there are more than {@code most} relationships to read. */
    private boolean scanStore(EdgeCollector collector, double most) {
        long left = (long) most;
        try (ResourceIterable<Relationship> all = transaction.getAllRelationships()) {
            for (Relationship relationship : all) {
                if (--left < 0) {
                    collector.restart();
                    return false;
                }
                if (isWanted(relationship)) {
                    collector.offer(relationship);
                } else {
                    pulse.beat();
                }
            }
        }
        return true;
    }

    private boolean isWanted(Relationship relationship) {
        for (RelationshipType type : typeArray) {
            if (relationship.isType(type)) {
                return true;
            }
        }
        return typeArray.length == 0;
    }

    /** False, with nothing collected, if there are more than {@code most} relationships to read. */
    private boolean scanIndex(EdgeCollector collector, double most) {
        long left = (long) most;
        for (RelationshipType type : types) {
            try (ResourceIterator<Relationship> ofType = transaction.findRelationships(type)) {
                while (ofType.hasNext()) {
                    if (--left < 0) {
                        collector.restart();
                        return false;
                    }
                    collector.offer(ofType.next());
                }
            }
        }
        return true;
    }

    @Override
    public boolean hasRelationships() {
        return true;
    }

    @Override
    public void forEachRelationship(NodeIndex nodes, Consumer<Relationship> visitor) {
        expansion.forEach(nodes, visitor);
    }
}
