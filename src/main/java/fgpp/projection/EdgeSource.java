package fgpp.projection;

import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.neo4j.graphdb.Relationship;

/** Where a projection's edges come from: the store, listed relationships or listed tuples. */
interface EdgeSource {
    /** Visits the ids of both ends of each edge that the caller listed. */
    void forEachListedEnd(LongConsumer visitor);

    /** Offers at least every edge between two of {@code nodes}, once. */
    void readInto(EdgeCollector collector, NodeIndex nodes);

    /** Visits at least every stored relationship of this source between two different {@code nodes}, once. */
    void forEachRelationship(NodeIndex nodes, Consumer<Relationship> visitor);
}
