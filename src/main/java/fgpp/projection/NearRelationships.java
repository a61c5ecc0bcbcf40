package fgpp.projection;

import fgpp.arguments.Selection;
import fgpp.host.Ids;
import fgpp.problem.Host;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongPredicate;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/**
 * The stored relationships of the near nodes of a {@link Neighbourhood}. It holds those that the walk reads, so that the
 * store is read once. If they are many, it reads them again instead.
 */
final class NearRelationships implements EdgeSource {
    private static final int MOST_HELD = 1 << 17;
    private static final int BATCH = 256;

    /** A relationship's object, and its place in the list at the peak of the list's growth. */
    private static final long HELD_BYTES = 72;

    private final Expansion expansion;
    private final Host host;
    private final LongArrayList walked = new LongArrayList();
    private final NodeIndex done;
    private @Nullable List<Relationship> held = new ArrayList<>();

    NearRelationships(Selection selection, Transaction transaction, Host host) {
        this.host = host;
        done = new NodeIndex(host);
        expansion = new Expansion(selection.types().toArray(RelationshipType[]::new), false, transaction, host);
    }

    @Override
    public Neighbourhood.Walk walk(Host ignored, LongPredicate projected) {
        return (id, visitor) -> {
            walked.add(id);
            readOnce(id, done, relationship -> {
                hold(relationship);
                visitor.accept(otherEnd(relationship, id));
            });
        };
    }

    /** Visits a node's relationships, except those to nodes that were read before, and marks the node as read. */
    private void readOnce(long id, NodeIndex before, Consumer<Relationship> visitor) {
        expansion.read(id, Direction.BOTH, relationship -> {
            if (!before.contains(otherEnd(relationship, id))) {
                visitor.accept(relationship);
            }
            return true;
        });
        before.add(id);
    }

    private static long otherEnd(Relationship relationship, long id) {
        long start = Ids.start(relationship);
        return start == id ? Ids.end(relationship) : start;
    }

    private void hold(Relationship relationship) {
        if (held != null && held.size() == MOST_HELD) {
            held = null;
            host.release(MOST_HELD * HELD_BYTES);
        }
        if (held != null) {
            if (held.size() % BATCH == 0) {
                host.reserve(BATCH * HELD_BYTES);
            }
            held.add(relationship);
        }
    }

    @Override
    public void readInto(EdgeCollector collector, NodeIndex nodes) {
        if (held != null) {
            held.forEach(collector::offer);
        } else {
            NodeIndex before = new NodeIndex(host);
            walked.forEach((long id) -> readOnce(id, before, collector::offer));
        }
    }

    @Override
    public boolean hasRelationships() {
        return true;
    }

    @Override
    public void forEachRelationship(NodeIndex nodes, Consumer<Relationship> visitor) {
        if (held != null) {
            held.forEach(visitor);
        } else {
            expansion.forEach(nodes, visitor);
        }
    }
}
