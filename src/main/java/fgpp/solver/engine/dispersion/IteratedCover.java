package fgpp.solver.engine.dispersion;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Splits the places into few cliques, by Culberson's iterated greedy method: the places are listed clique by clique, and
 * covered greedily in that order, which never takes more cliques. With fewer cliques than picks, every set has a conflict.
 */
final class IteratedCover {
    private final ConflictRows conflicts;
    private final SplittableRandom random = new SplittableRandom(1);
    private final long[] joinable;
    private final long[] uncovered;
    private final int[] cliques;
    private final int[] listed;
    private final int[] rank;
    private final int[] waiting;

    /** The positions of the conflicts, clique by clique. */
    final int[] order;

    /** Where each clique starts in {@link #order}. */
    final int[] starts;

    private int count;
    private int rounds;

    IteratedCover(ConflictRows conflicts, Memory memory, Meter meter) {
        this.conflicts = conflicts;
        int size = conflicts.size();
        joinable = memory.longs(conflicts.words());
        uncovered = memory.longs(conflicts.words());
        cliques = memory.ints(size);
        rank = memory.ints(size);
        waiting = memory.ints(size);
        listed = Ranking.all(size, memory);
        order = memory.ints(size);
        starts = memory.ints(size + 1);
        cover(meter);
    }

    int count() {
        return count;
    }

    /** Covers the places again, with the cliques reversed, shuffled or the largest first, by turns. */
    void improve(Meter meter) {
        for (int i = 0; i < count; i++) {
            cliques[i] = count - 1 - i;
        }
        if (rounds % 3 == 1) {
            for (int i = count - 1; i > 0; i--) {
                IntArrays.swap(cliques, i, random.nextInt(i + 1));
            }
        } else if (rounds % 3 == 2) {
            IntArrays.mergeSort(cliques, 0, count, (a, b) -> Integer.compare(size(b), size(a)));
        }
        rounds++;
        for (int i = 0, at = 0; i < count; at += size(cliques[i++])) {
            System.arraycopy(order, starts[cliques[i]], listed, at, size(cliques[i]));
        }
        cover(meter);
    }

    private int size(int clique) {
        return starts[clique + 1] - starts[clique];
    }

    /** Each clique starts with the first place that is left in the list, and takes in all that it can, in the list's order. */
    private void cover(Meter meter) {
        for (int i = 0; i < listed.length; i++) {
            rank[listed[i]] = i;
            Bits.set(uncovered, i);
        }
        count = 0;
        int at = 0;
        for (int first : listed) {
            if (!Bits.has(uncovered, first)) {
                continue;
            }
            System.arraycopy(conflicts.rows[first], 0, joinable, 0, joinable.length);
            Bits.retain(joinable, uncovered);
            int length = 0;
            for (int other = Bits.next(joinable, 0); other != Bits.NONE; other = Bits.next(joinable, other + 1)) {
                waiting[length++] = rank[other];
            }
            Arrays.sort(waiting, 0, length);
            for (int i = 0; i < length; i++) {
                int position = listed[waiting[i]];
                if (Bits.has(joinable, position)) {
                    Bits.retain(joinable, conflicts.rows[position]);
                    Bits.clear(uncovered, position);
                    order[at++] = position;
                }
            }
            starts[++count] = at;
            meter.charge(8L * length + (size(count - 1) + 1L) * (joinable.length / 4 + 2));
        }
    }
}
