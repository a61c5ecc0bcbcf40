package fgpp.projection;

import fgpp.arguments.EdgeList;
import fgpp.host.Ids;
import fgpp.problem.Heap;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import it.unimi.dsi.fastutil.Hash;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** Edges given as relationships, stored or virtual. Each counts once, and not at all if it has been deleted. */
final class ListedRelationships implements EdgeSource {
    /** The bytes for a virtual relationship's entry in the identity set, at the peak of the set's growth. */
    private static final long VIRTUAL_BYTES = 72;

    private static final long RELATIONSHIP_BYTES = 56;

    private final List<Relationship> distinct;

    ListedRelationships(EdgeList list, Transaction transaction, Host host) {
        long seenBytes = Heap.arrayBytes(8L * (HashCommon.bigArraySize(list.size(), Hash.DEFAULT_LOAD_FACTOR) + 1));
        host.reserve(seenBytes + Heap.arrayBytes(8L * list.size()));
        distinct = new ArrayList<>(list.size());
        LongSet seen = new LongOpenHashSet(list.size());
        // Two procedures may give their virtual relationships the same id, so those are told apart by identity.
        Set<Relationship> seenVirtual = Collections.newSetFromMap(new IdentityHashMap<>());
        Pulse pulse = new Pulse(host);
        list.forEachRelationship(relationship -> {
            pulse.beat();
            if (Ids.isVirtual(relationship)) {
                if (seenVirtual.add(relationship)) {
                    host.reserve(VIRTUAL_BYTES);
                    distinct.add(relationship);
                }
            } else if (seen.add(Ids.of(relationship))
                    && Ids.exists(transaction, relationship)
                    && hasEnds(relationship)) {
                host.reserve(RELATIONSHIP_BYTES);
                distinct.add(relationship);
            }
        });
        host.release(seenBytes + VIRTUAL_BYTES * seenVirtual.size());
    }

    /**
     * Loads the relationship's ends, and is false if it has been deleted. The object keeps them, so later reads of its
     * ends cannot fail.
     */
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
    public boolean hasRelationships() {
        return true;
    }

    @Override
    public void forEachRelationship(NodeIndex nodes, Consumer<Relationship> visitor) {
        distinct.forEach(visitor);
    }
}
