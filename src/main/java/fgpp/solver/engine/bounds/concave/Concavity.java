package fgpp.solver.engine.bounds.concave;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Proves that a diagonal d makes pair terms Q <em>concave</em>: y'(Q + diag d)y is at most 0 whenever y sums to 0.
 *
 * <p>Let A be -(Q + diag d), on m nodes. A vector that sums to 0 is fixed by its entries at all nodes but the first, and on
 * those the form is B(i, j) = A(i, j) - A(i, 0) - A(0, j) + A(0, 0). So B must be positive semidefinite.
 *
 * <p><b>Rounding.</b> Let u be 2^-53, and s the largest size of an entry of A. A computed entry of B, less the margin, errs by
 * at most 20 u s, which moves no eigenvalue by more than 20 u s m. If Cholesky's method runs to its end in floating point,
 * its factor is the exact one of a matrix within 1.01 (m + 1) u times the trace, in norm; and the trace is at most 4 s m. A
 * margin of 8 u s m (m + 4) comes off B's diagonal first and covers both. As s is at least 1, it covers underflow too.
 */
public final class Concavity {
    /**
     * The constant diagonals to try, as distances below the lightest pair term, in shares of the range of the terms.
     */
    private static final double[] RUNGS = {0x1p-14, 0x1p-10, 0x1p-7, 0x1p-5, 0x1p-3, 0.3, 0.6, 1};

    /** The nodes that the quick test looks at. */
    private static final int SAMPLE = 64;

    private Concavity() {}

    /** The work of one proof. */
    public static long work(long size) {
        return size * size * (size + 100) / 48;
    }

    /**
     * A quick test on a few nodes of whether {@link #find} may succeed. Terms such as distances are concave with a
     * diagonal near the lightest term. Those of other graphs need one that falls with the square root of the number of
     * nodes, so they fail on the sample already.
     */
    public static boolean plausible(Model model, Memory memory, Meter meter) {
        int[] sample = new int[Math.min(SAMPLE, model.size())];
        Arrays.setAll(sample, i -> (int) ((long) i * model.size() / sample.length));
        return proves(
                new Block(model, sample, meter),
                constant(model, sample.length, RUNGS[RUNGS.length - 1]),
                memory,
                meter);
    }

    /** A proved diagonal near the lightest pair term, or null if there is none. A failure usually comes early and costs little. */
    public static double @Nullable [] find(Model model, Memory memory, Meter meter) {
        int[] nodes = Ranking.all(model.size(), memory);
        memory.reserve(8L * nodes.length);
        for (double rung : RUNGS) {
            double[] diagonal = constant(model, nodes.length, rung);
            if (proves(new Block(model, nodes, meter), diagonal, memory, meter)) {
                return diagonal;
            }
        }
        return null;
    }

    private static double[] constant(Model model, int size, double rung) {
        double[] diagonal = new double[size];
        Arrays.fill(diagonal, lightest(model) - rung * range(model));
        return diagonal;
    }

    private static boolean complete(Model model) {
        return 2L * model.edgeCount() == model.size() * (model.size() - 1L);
    }

    /** The least term of any pair, adjacent or not. */
    static double lightest(Model model) {
        return complete(model) ? model.lightestPair() : Math.min(0, model.lightestPair());
    }

    /** From the least term of any pair to the largest, and at least 1. */
    static double range(Model model) {
        double heaviest = complete(model) ? model.heaviestPair() : Math.max(0, model.heaviestPair());
        return Math.max(1, heaviest - lightest(model));
    }

    /** The margin for rounding errors, 8 u s m (m + 4), that {@link #proves} takes off the diagonal of B. */
    static double margin(Block block, double[] diagonal) {
        return 0x1p-50 * block.largest(diagonal) * block.size() * (block.size() + 4);
    }

    /** Whether the diagonal is proved to make the block concave. */
    static boolean proves(Block block, double[] diagonal, Memory memory, Meter meter) {
        int size = block.size();
        double margin = margin(block, diagonal);
        try (Memory scratch = memory.part()) {
            double[] first = scratch.doubles(size);
            double[] column = scratch.doubles(size);
            double[] pivots = scratch.doubles(size);
            double[][] factor = new double[size][];
            block.read(0, first);
            // The factor grows by one node at a time, from the last, so a failure costs only the nodes before it.
            for (int i = size - 1; i > 0; i--) {
                block.read(i, column);
                column[i] = diagonal[i];
                for (int j = i; j < size; j++) {
                    column[j] = first[i] + first[j] - column[j] - diagonal[0];
                }
                double square = column[i] - margin - eliminate(i, column, factor, pivots);
                if (!(square > 0)) {
                    return false;
                }
                pivots[i] = Math.sqrt(square);
                factor[i] = scratch.doubles(i);
                meter.charge((size - i) * (size - i + 64L) / 16);
            }
            return true;
        }
    }

    /** Solves for the factor's entries at node i, and returns the sum of their squares. */
    private static double eliminate(int i, double[] column, double[][] factor, double[] pivots) {
        double squares = 0;
        for (int p = column.length - 1; p > i; p--) {
            double entry = column[p] / pivots[p];
            double[] row = factor[p];
            row[i] = entry;
            squares += entry * entry;
            for (int j = i + 1; j < p; j++) {
                column[j] -= entry * row[j];
            }
        }
        return squares;
    }
}
