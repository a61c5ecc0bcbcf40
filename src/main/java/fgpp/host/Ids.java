package fgpp.host;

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
public final class Ids {
    private Ids() {}

    public static long of(Entity entity) {
        return entity.getId();
    }

    public static long start(Relationship relationship) {
        return relationship.getStartNodeId();
    }

    public static long end(Relationship relationship) {
        return relationship.getEndNodeId();
    }

    /** Null if the node has been deleted. */
    public static @Nullable Node node(Transaction transaction, long id) {
        try {
            return transaction.getNodeById(id);
        } catch (NotFoundException deleted) {
            return null;
        }
    }

    /** Null if there is none with this id. */
    public static @Nullable Relationship relationship(Transaction transaction, long id) {
        try {
            return transaction.getRelationshipById(id);
        } catch (NotFoundException deleted) {
            return null;
        }
    }

    /** Whether a procedure made it up, as APOC and {@code db.schema.visualization} do. Only those have negative ids. */
    public static boolean isVirtual(Entity entity) {
        return entity.getId() < 0;
    }

    /** A virtual relationship is in no store, so nobody can have deleted it. */
    public static boolean exists(Transaction transaction, Relationship relationship) {
        return isVirtual(relationship) || relationship(transaction, relationship.getId()) != null;
    }
}
