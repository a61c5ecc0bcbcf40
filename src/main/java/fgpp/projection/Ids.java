package fgpp.projection;

import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Entity;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/**
 * The only caller of Neo4j's numeric ids. They are deprecated, but element ids cost a string per end of each
 * relationship. No id outlives its call.
 */
@SuppressWarnings({"removal", "deprecation"})
final class Ids {
    private Ids() {}

    static long of(Entity entity) {
        return entity.getId();
    }

    static long start(Relationship relationship) {
        return relationship.getStartNodeId();
    }

    static long end(Relationship relationship) {
        return relationship.getEndNodeId();
    }

    /** Null if the node has been deleted. */
    static @Nullable Node node(Transaction transaction, long id) {
        try {
            return transaction.getNodeById(id);
        } catch (NotFoundException deleted) {
            return null;
        }
    }

    static boolean exists(Transaction transaction, Relationship relationship) {
        try {
            transaction.getRelationshipById(relationship.getId());
            return true;
        } catch (NotFoundException deleted) {
            return false;
        }
    }
}
