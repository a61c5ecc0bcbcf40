package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.LinearRow;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Ranking;
import java.util.Arrays;

/**
 * The least sum that any j nodes have in a linear row, for j up to k. In ascending order, the nodes with no entry come
 * between the negative entries and the others. They are only counted, so this takes no more memory than the row.
 *
 * @param sums at i, the sum of the i least entries
 * @param negatives the number of negative entries
 * @param zeros the number of nodes with no entry
 */
@SuppressWarnings("ArrayRecordComponent")
record LeastSums(long[] sums, int negatives, int zeros) {
    /** For a row on {@code size} nodes. */
    static LeastSums of(LinearRow row, int size, int k, Memory memory) {
        int zeros = size - row.nodes().length;
        int negatives =
                (int) Arrays.stream(row.amounts()).filter(amount -> amount < 0).count();
        int needed = Math.min(row.nodes().length, Math.max(Math.min(k, negatives), k - zeros));
        long[] sums = memory.longs(needed + 1);
        if (needed > 0) {
            long[] negated = Arrays.stream(row.amounts()).map(amount -> -amount).toArray();
            Ranking.sortLargest(negated, negated.length, needed);
            for (int i = 1; i <= needed; i++) {
                sums[i] = sums[i - 1] - negated[i - 1];
            }
        }
        return new LeastSums(sums, negatives, zeros);
    }

    long of(int count) {
        return sums[Math.max(Math.min(count, negatives), count - zeros)];
    }

    /** Whether it is known to be 0 for every j, in which case no amount is negative. */
    boolean allZero() {
        return sums.length == 1 && negatives == 0;
    }
}
