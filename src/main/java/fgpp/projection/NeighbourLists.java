package fgpp.projection;

import fgpp.host.Ids;
import fgpp.problem.Heap;
import fgpp.problem.Reservation;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.function.LongPredicate;
import org.neo4j.graphdb.Direction;

/** Reads the neighbours of nodes from the store, and numbers those that are wanted from 0, in the order of their first reading. */
final class NeighbourLists {
    private static final int UNSEEN = -2;
    private static final int UNWANTED = -1;
    private static final int BATCH = 256;

    /** A neighbour's share of the hash table and the lists, at the peak of their growth. */
    private static final long NEIGHBOUR_BYTES = 80;

    private final Expansion expansion;
    private final LongPredicate wanted;
    private final Reservation memory;
    private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();
    private final LongArrayList ids = new LongArrayList();
    private final IntArrayList list = new IntArrayList();

    /** For each number, the last of the {@link #lists} made so far that holds it. */
    private final IntArrayList lastListed = new IntArrayList();

    private int lists;

    /** {@code wanted} is asked once about each id. */
    NeighbourLists(Expansion expansion, LongPredicate wanted, Reservation memory) {
        this.expansion = expansion;
        this.wanted = wanted;
        this.memory = memory;
        numbers.defaultReturnValue(UNSEEN);
    }

    /** The numbers of a node's wanted neighbours in either direction, each once. A node is not its own neighbour. */
    int[] of(long id) {
        list.clear();
        expansion.read(id, Direction.BOTH, relationship -> {
            long start = Ids.start(relationship);
            long other = start == id ? Ids.end(relationship) : start;
            int number = other == id ? UNWANTED : number(other);
            if (number != UNWANTED && lastListed.set(number, lists) != lists) {
                list.add(number);
            }
            return true;
        });
        lists++;
        memory.add(Heap.arrayBytes(4L * list.size()));
        return list.toIntArray();
    }

    private int number(long id) {
        int number = numbers.get(id);
        if (number == UNSEEN) {
            if (numbers.size() % BATCH == 0) {
                memory.add(BATCH * NEIGHBOUR_BYTES);
            }
            number = wanted.test(id) ? ids.size() : UNWANTED;
            numbers.put(id, number);
            if (number != UNWANTED) {
                ids.add(id);
                lastListed.add(-1);
            }
        }
        return number;
    }

    /** How many neighbours have a number. */
    int size() {
        return ids.size();
    }

    long id(int number) {
        return ids.getLong(number);
    }
}
