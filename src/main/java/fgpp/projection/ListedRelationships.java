package fgpp.projection;

import fgpp.arguments.EdgeList;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** Edges given as relationships. Each counts once, and not at all if it has been deleted. */
final class ListedRelationships implements EdgeSource {
    private static final long SEEN_BYTES = 24;
    private static final long REFERENCE_BYTES = 8;

    private final List<Relationship> distinct;

    ListedRelationships(EdgeList list, Transaction transaction, Host host) {
        host.reserve((SEEN_BYTES + REFERENCE_BYTES) * list.size());
        distinct = new ArrayList<>(list.size());
        LongSet seen = new LongOpenHashSet(list.size());
        Pulse pulse = new Pulse(host);
        list.forEachRelationship(relationship -> {
            pulse.beat();
            if (seen.add(Ids.of(relationship)) && Ids.exists(transaction, relationship) && hasEnds(relationship)) {
                distinct.add(relationship);
            }
        });
        host.release(SEEN_BYTES * list.size());
    }

    /** A relationship reads its ends from the store on first use, and keeps them. */
    private static boolean hasEnds(Relationship relationship) {
        try {
            return Ids.start(relationship) >= 0;
        } catch (NotFoundException deleted) {
            return false;
        }
    }

    @Override
    public void forEachListedEnd(LongConsumer visitor) {
        for (Relationship relationship : distinct) {
            visitor.accept(Ids.start(relationship));
            visitor.accept(Ids.end(relationship));
        }
    }

    @Override
    public void readInto(EdgeCollector collector, NodeIndex nodes) {
        distinct.forEach(collector::offer);
    }

    @Override
    public void forEachRelationship(NodeIndex nodes, Consumer<Relationship> visitor) {
        distinct.forEach(visitor);
    }
}
