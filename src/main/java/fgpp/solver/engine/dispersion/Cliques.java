package fgpp.solver.engine.dispersion;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * A cover by cliques, laid out for {@link CliqueProcessor}. Each clique is a range of positions. It is halved again and
 * again so that places with like conflicts stay together, and each half is a range too. Immutable.
 */
final class Cliques {
    final ConflictRows conflicts;
    final int[] starts;
    final int[] cliqueOf;

    /** For the position where a range is halved: in how many conflicts its two most unlike places differ, about. */
    final int[] widths;

    Cliques(ConflictRows covered, IteratedCover cover, Memory memory, Meter meter) {
        starts = memory.ints(cover.count() + 1);
        System.arraycopy(cover.starts, 0, starts, 0, starts.length);
        cliqueOf = memory.ints(covered.size());
        widths = memory.ints(covered.size());
        try (Memory scratch = memory.part()) {
            int[] order = scratch.ints(covered.size());
            int[] leanings = scratch.ints(covered.size());
            System.arraycopy(cover.order, 0, order, 0, order.length);
            for (int clique = 0; clique < count(); clique++) {
                Arrays.fill(cliqueOf, starts[clique], starts[clique + 1], clique);
                halve(covered.rows, order, leanings, starts[clique], starts[clique + 1], meter);
            }
            conflicts = covered.among(order, memory, meter);
        }
    }

    int count() {
        return starts.length - 1;
    }

    /** The position that halves the smallest range with both of these, which are distinct and in one clique. */
    int split(int first, int last) {
        int from = starts[cliqueOf[first]];
        int to = starts[cliqueOf[first] + 1];
        while (true) {
            int middle = from + to >>> 1;
            if (last < middle) {
                to = middle;
            } else if (first >= middle) {
                from = middle;
            } else {
                return middle;
            }
        }
    }

    /** Sorts a range by how far each place leans from one of two unlike places to the other. */
    private void halve(long[][] rows, int[] order, int[] leanings, int from, int to, Meter meter) {
        if (to - from < 2) {
            return;
        }
        long[] pole = mostUnlike(rows[order[from]], rows, order, leanings, from, to);
        long[] opposite = mostUnlike(pole, rows, order, leanings, from, to);
        for (int at = from; at < to; at++) {
            leanings[order[at]] -= Bits.differences(rows[order[at]], opposite);
        }
        IntArrays.mergeSort(order, from, to, (a, b) -> Integer.compare(leanings[a], leanings[b]));
        meter.charge((to - from) * (2L * pole.length + 10));
        int middle = from + to >>> 1;
        widths[middle] = Bits.differences(pole, opposite);
        halve(rows, order, leanings, from, middle, meter);
        halve(rows, order, leanings, middle, to, meter);
    }

    /** The row in a range that differs most from this one. Notes each row's differences. */
    private static long[] mostUnlike(long[] row, long[][] rows, int[] order, int[] differences, int from, int to) {
        int most = order[from];
        for (int at = from; at < to; at++) {
            differences[order[at]] = Bits.differences(row, rows[order[at]]);
            most = differences[order[at]] > differences[most] ? order[at] : most;
        }
        return rows[most];
    }
}
