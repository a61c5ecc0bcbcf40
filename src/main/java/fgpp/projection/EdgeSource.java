package fgpp.projection;

import fgpp.problem.Host;
import it.unimi.dsi.fastutil.longs.LongLongBiConsumer;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.LongPredicate;
import org.neo4j.graphdb.Relationship;

/** Where a projection's edges come from: the store, shared neighbours, listed relationships or listed tuples. */
interface EdgeSource {
    /** For a graph whose edges are computed from its nodes. */
    EdgeSource NONE = (collector, nodes) -> {};

    /** Offers at least every edge between two of {@code nodes}, once. */
    void readInto(EdgeCollector collector, NodeIndex nodes);

    /** Visits the ids of both ends of each edge that the caller listed, one edge after another. */
    default void forEachListedEnd(LongConsumer visitor) {}

    /**
     * How one {@link Neighbourhood} follows these edges. By default it follows the listed ones. {@code projected} tells
     * whether the node with an id is projected.
     */
    default Neighbourhood.Walk walk(Host host, LongPredicate projected) {
        return new ListedWalk(this, host);
    }

    /** After {@link #readInto} has offered no edge: the reason and its remedy, if this source knows them. */
    default Optional<String> whyNoEdges() {
        return Optional.empty();
    }

    /** Whether relationships stand behind the edges. */
    default boolean hasRelationships() {
        return false;
    }

    /** Visits at least every relationship of this source between two different {@code nodes}, once. */
    default void forEachRelationship(NodeIndex nodes, Consumer<Relationship> visitor) {}

    /** Visits the ids of the ends of each tuple, in the tuple's order. */
    default void forEachTuple(LongLongBiConsumer visitor) {}
}
