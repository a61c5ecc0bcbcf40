package fgpp.projection;

import fgpp.host.Ids;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import it.unimi.dsi.fastutil.longs.LongLinkedOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Direction;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.ResourceIterable;
import org.neo4j.graphdb.Transaction;

/**
 * Reads the relationships among some nodes from the nodes themselves.
 *
 * <p>A relationship is read at its start, unless that is a <em>hub</em>: a node with far more outgoing relationships
 * than a small set could use. The hubs' relationships are read at their ends instead, if that is less to read.
 */
final class Expansion {
    /** Larger sets are read at the starts alone: counting all their incoming relationships would seldom pay. */
    private static final int SMALL_SET = 1024;

    private static final int HUB_DEGREE = 128;

    /** What a second visit to a node costs, in relationships read. */
    private static final int NODE_COST = 8;

    private final RelationshipType[] types;
    private final boolean withLoops;
    private final Transaction transaction;
    private final Pulse pulse;

    /** No types means all. {@code withLoops} asks for the nodes' self-loops too. */
    Expansion(RelationshipType[] types, boolean withLoops, Transaction transaction, Host host) {
        this.withLoops = withLoops;
        this.types = types;
        this.transaction = transaction;
        this.pulse = new Pulse(host);
    }

    /** Visits at least every relationship between two different ones of {@code nodes}, once. */
    void forEach(NodeIndex nodes, Consumer<Relationship> visitor) {
        if (nodes.size() > SMALL_SET) {
            for (int index = 0; index < nodes.size(); index++) {
                readAll(nodes.id(index), Direction.OUTGOING, visitor);
            }
            return;
        }
        LongSet hubs = new LongLinkedOpenHashSet();
        List<Relationship> held = new ArrayList<>();
        for (int index = 0; index < nodes.size(); index++) {
            held.clear();
            read(nodes.id(index), Direction.OUTGOING, next -> held.add(next) && held.size() < HUB_DEGREE);
            if (held.size() < HUB_DEGREE) {
                held.forEach(visitor);
            } else {
                hubs.add(nodes.id(index));
            }
        }
        if (!hubs.isEmpty()) {
            readHubs(hubs, nodes, visitor);
        }
    }

    private void readHubs(LongSet hubs, NodeIndex nodes, Consumer<Relationship> visitor) {
        // If there is one hub, its incoming relationships from hubs are just its self-loops. It is read as an end only
        // if it has some and they are wanted.
        long[] ends = IntStream.range(0, nodes.size())
                .mapToLong(nodes::id)
                .filter(id -> hubs.size() > 1 || !hubs.contains(id) || (withLoops && hasLoop(id)))
                .toArray();
        long saved = hubs.longStream().map(id -> degree(id, Direction.OUTGOING)).sum();
        for (int i = 0; i < ends.length && saved > 0; i++) {
            saved -= NODE_COST + degree(ends[i], Direction.INCOMING);
        }
        if (saved <= 0) {
            hubs.forEach((long id) -> readAll(id, Direction.OUTGOING, visitor));
            return;
        }
        for (long id : ends) {
            readAll(id, Direction.INCOMING, relationship -> {
                if (hubs.contains(Ids.start(relationship))) {
                    visitor.accept(relationship);
                }
            });
        }
    }

    /** Whether the node has a self-loop. Neo4j counts one as outgoing and as incoming, but only once for BOTH. */
    private boolean hasLoop(long id) {
        return degree(id, Direction.OUTGOING) + degree(id, Direction.INCOMING) > degree(id, Direction.BOTH);
    }

    /** 0 for a node that has been deleted. */
    long degree(long id, Direction direction) {
        pulse.beat();
        Node node = Ids.node(transaction, id);
        if (node == null) {
            return 0;
        }
        try {
            return types.length == 0
                    ? node.getDegree(direction)
                    : Arrays.stream(types)
                            .mapToLong(type -> node.getDegree(type, direction))
                            .sum();
        } catch (NotFoundException deleted) {
            return 0;
        }
    }

    private void readAll(long id, Direction direction, Consumer<Relationship> visitor) {
        read(id, direction, relationship -> {
            visitor.accept(relationship);
            return true;
        });
    }

    /** Reads a node's relationships for as long as {@code reader} returns true. */
    void read(long id, Direction direction, Predicate<Relationship> reader) {
        pulse.beat();
        Node node = Ids.node(transaction, id);
        if (node == null) {
            return;
        }
        try (ResourceIterable<Relationship> relationships =
                types.length == 0 ? node.getRelationships(direction) : node.getRelationships(direction, types)) {
            for (Relationship relationship : relationships) {
                pulse.beat();
                if (!reader.test(relationship)) {
                    return;
                }
            }
        } catch (NotFoundException deleted) {
            // Another transaction has just deleted the node, and its relationships with it.
        }
    }
}
