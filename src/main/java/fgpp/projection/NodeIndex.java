package fgpp.projection;

import fgpp.problem.Heap;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.Arrays;

/**
 * Numbers a set of node ids from 0, in ascending order. Add the ids, {@link #seal}, then look up.
 *
 * <p>Ids are kept as bits in <em>words</em> of 64, and only the words are hashed. Stores hand out ids in runs, so the
 * table that each relationship consults twice stays small enough for the processor's cache.
 */
final class NodeIndex {
    static final int ABSENT = -1;

    /** A word's share of the hash table and the lists, at the peak of their growth. */
    private static final long WORD_BYTES = 80;

    private final Host host;
    private final Long2IntOpenHashMap slotOfWord = new Long2IntOpenHashMap();
    private final LongArrayList bits = new LongArrayList();
    private int[] firstIndex = new int[0];
    private long[] ids = new long[0];
    private int size;

    /** Whether the ids are one run, as after a bulk load. Skipping the table then saves a tenth of a projection. */
    private boolean gapless;

    NodeIndex(Host host) {
        this.host = host;
        slotOfWord.defaultReturnValue(ABSENT);
    }

    /** A repeat changes nothing. */
    void add(long id) {
        int slot = slotOfWord.get(id >> 6);
        if (slot == ABSENT) {
            host.reserve(WORD_BYTES);
            slot = bits.size();
            slotOfWord.put(id >> 6, slot);
            bits.add(0);
        }
        if (!has(slot, id)) {
            bits.set(slot, bits.getLong(slot) | 1L << id);
            size++;
        }
    }

    boolean contains(long id) {
        return has(slotOfWord.get(id >> 6), id);
    }

    private boolean has(int slot, long id) {
        return slot != ABSENT && (bits.getLong(slot) & 1L << id) != 0;
    }

    int size() {
        return size;
    }

    NodeIndex seal() {
        host.reserve(Heap.arrayBytes((long) Long.BYTES * size));
        ids = new long[size];
        firstIndex = new int[bits.size()];
        long[] words = slotOfWord.keySet().toLongArray();
        Arrays.sort(words);
        Pulse pulse = new Pulse(host);
        int index = 0;
        for (long word : words) {
            pulse.beat();
            int slot = slotOfWord.get(word);
            firstIndex[slot] = index;
            for (long rest = bits.getLong(slot); rest != 0; rest &= rest - 1) {
                ids[index++] = word << 6 | Long.numberOfTrailingZeros(rest);
            }
        }
        gapless = size > 0 && ids[size - 1] - ids[0] == size - 1;
        return this;
    }

    /** The index of a node, or {@link #ABSENT}. */
    int indexOf(long id) {
        if (gapless) {
            return id >= ids[0] && id - ids[0] < size ? (int) (id - ids[0]) : ABSENT;
        }
        int slot = slotOfWord.get(id >> 6);
        return has(slot, id) ? firstIndex[slot] + Long.bitCount(bits.getLong(slot) & (1L << id) - 1) : ABSENT;
    }

    long id(int index) {
        return ids[index];
    }
}
