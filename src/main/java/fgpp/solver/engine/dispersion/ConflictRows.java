package fgpp.solver.engine.dispersion;

import fgpp.problem.Heap;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import java.util.Arrays;

/** Which places conflict at one threshold, as rows of bits. Each place has a <em>position</em>, and is in its own row. */
final class ConflictRows {
    private static final int UNLISTED = -1;
    private static final int INCLUDED = -2;

    final long[][] rows;

    /** The place at each position. */
    final int[] places;

    /** At least the greatest distance that is within the threshold, and at most the threshold; or {@link Bracket#NONE}. */
    private double longest = Bracket.NONE;

    private ConflictRows(int[] places, Memory memory, Meter meter) {
        this.places = places;
        int words = Bits.words(places.length);
        memory.reserve(places.length * (8 + Heap.arrayBytes(8L * words)));
        rows = new long[places.length][];
        for (int position = 0; position < rows.length; position++) {
            rows[position] = new long[words];
            meter.charge(words / 4 + 1);
        }
    }

    /** The conflicts among those of some places that a probe needs: those clear of the included nodes, and not dominated. */
    static ConflictRows at(double threshold, int[] some, Places places, Memory memory, Meter meter) {
        try (Memory scratch = memory.part();
                Places.Ruler ruler = places.ruler(scratch)) {
            ConflictRows all = new ConflictRows(some, scratch, meter);
            long[] live = scratch.longs(all.words());
            int[] positions = scratch.ints(places.total());
            Arrays.fill(positions, 0, places.size(), UNLISTED);
            Arrays.fill(positions, places.size(), places.total(), INCLUDED);
            for (int position = 0; position < some.length; position++) {
                positions[some[position]] = position;
                Bits.set(live, position);
                Bits.set(all.rows[position], position);
            }
            for (int place = places.total() - 1; place >= 0 && threshold >= 0; place--) {
                int position = positions[place];
                if (position == INCLUDED || (position >= 0 && Bits.has(live, position))) {
                    int count = ruler.around(place, threshold, meter);
                    all.note(position, ruler, count, positions, live, places.distances.symmetric());
                }
            }
            all.dropDominated(live, places, scratch, meter);
            return all.among(Bits.list(live, scratch), memory, meter);
        }
    }

    /** Notes the conflicts that the ruler has found for one position, or for an included node. */
    private void note(int position, Places.Ruler ruler, int count, int[] positions, long[] live, boolean symmetric) {
        double farthest = longest;
        for (int i = 0; i < count; i++) {
            int other = positions[ruler.found[i]];
            farthest = ruler.foundAt[i] > farthest ? ruler.foundAt[i] : farthest;
            if ((position | other) >= 0) {
                Bits.set(rows[position], other);
                if (!symmetric) {
                    Bits.set(rows[other], position);
                }
            } else if (other != UNLISTED && Math.max(position, other) >= 0) {
                Bits.clear(live, Math.max(position, other));
            }
        }
        longest = farthest;
    }

    /**
     * A place u <em>dominates</em> v if all that conflicts with u, itself included, conflicts with v too, and no
     * constraint tells the two apart. A set with v and no conflict lacks u, and stays so with u in place of v. So v is
     * dropped, which may let more places be dominated.
     */
    private void dropDominated(long[] live, Places ground, Memory scratch, Meter meter) {
        long[] unchecked = scratch.longs(live.length);
        long[] near = scratch.longs(live.length);
        long[] suspects = scratch.longs(live.length);
        System.arraycopy(live, 0, unchecked, 0, live.length);
        for (int u = Bits.next(unchecked, 0); u != Bits.NONE; u = nextAround(unchecked, u)) {
            System.arraycopy(rows[u], 0, near, 0, near.length);
            Bits.retain(near, live);
            System.arraycopy(near, 0, suspects, 0, near.length);
            Bits.clear(suspects, u);
            long work = near.length;
            for (int v = Bits.next(suspects, 0); v != Bits.NONE; v = Bits.next(suspects, v + 1)) {
                work += 4;
                if (!ground.interchangeable(places[u], places[v])) {
                    continue;
                }
                work += near.length / 2;
                int witness = firstOutside(near, rows[v], v >> 6);
                if (witness != Bits.NONE) {
                    // Whatever u dominates conflicts with this place too.
                    Bits.retain(suspects, rows[witness]);
                    continue;
                }
                Bits.clear(live, v);
                Bits.clear(near, v);
                for (int word = 0; word < live.length; word++) {
                    unchecked[word] = (unchecked[word] | rows[v][word]) & live[word];
                }
            }
            Bits.clear(unchecked, u);
            meter.charge(work);
        }
    }

    private static int nextAround(long[] bits, int after) {
        int next = Bits.next(bits, after);
        return next == Bits.NONE ? Bits.next(bits, 0) : next;
    }

    /** A member of the first set that the second lacks, looking from one word on and around. */
    private static int firstOutside(long[] bits, long[] others, int from) {
        for (int i = 0; i < bits.length; i++) {
            int word = from + i < bits.length ? from + i : from + i - bits.length;
            long outside = bits[word] & ~others[word];
            if (outside != 0) {
                return (word << 6) + Long.numberOfTrailingZeros(outside);
            }
        }
        return Bits.NONE;
    }

    /** The conflicts among these positions, which become 0, 1 and so on. */
    ConflictRows among(int[] order, Memory memory, Meter meter) {
        int[] keptPlaces = memory.ints(order.length);
        Arrays.setAll(keptPlaces, i -> places[order[i]]);
        ConflictRows kept = new ConflictRows(keptPlaces, memory, meter);
        kept.longest = longest;
        try (Memory scratch = memory.part()) {
            int[] moved = scratch.ints(size());
            long[] listed = scratch.longs(words());
            for (int i = 0; i < order.length; i++) {
                moved[order[i]] = i;
                Bits.set(listed, order[i]);
            }
            for (int i = 0; i < order.length; i++) {
                long[] row = rows[order[i]];
                for (int word = 0; word < row.length; word++) {
                    for (long rest = row[word] & listed[word]; rest != 0; rest &= rest - 1) {
                        Bits.set(kept.rows[i], moved[(word << 6) + Long.numberOfTrailingZeros(rest)]);
                    }
                }
                meter.charge(row.length + Bits.count(kept.rows[i]));
            }
        }
        return kept;
    }

    /** The same conflicts, with the places that have the fewest first. */
    ConflictRows byDegree(Memory memory, Meter meter) {
        long[] keys = memory.longs(size());
        Arrays.setAll(keys, position -> -Bits.count(rows[position]));
        return among(Ranking.descending(keys, memory, meter), memory, meter);
    }

    int size() {
        return rows.length;
    }

    int words() {
        return Bits.words(size());
    }

    /** If every allowed set has a conflict, then none has a greater value than this. */
    double longest() {
        return longest;
    }
}
