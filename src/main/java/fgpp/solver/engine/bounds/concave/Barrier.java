package fgpp.solver.engine.bounds.concave;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;

/**
 * Raises a diagonal while its block stays concave. Raising an entry by t lowers the function by t x (1 - x) / 2 at a
 * share of x, so the entries of nodes with a share near a half are worth most.
 *
 * <p>It maximises the weighted sum of the entries plus a multiple of the logarithm of the determinant of -(Q + diag d)
 * on the vectors that sum to 0. Let V be the inverse of that matrix. Entry p has the <em>room</em> 1 / V(p, p): it can
 * rise by that much before concavity is lost. So the best change to one entry has a closed form, and V follows by an
 * update of rank one. Nothing here is proved; {@link Concavity} checks the result.
 */
final class Barrier {
    /** A change leaves an entry at least this share of its room, since it uses up the other entries' room too. */
    private static final double LEAST_ROOM_LEFT = 0.3;

    /** A change of less than this share of an entry's room is not worth an update of V. */
    private static final double LEAST_CHANGE = 0.1;

    private final double[] diagonal;
    private final Meter meter;

    /** The lower triangle of V. */
    private final double[][] inverse;

    private final double[] column;

    /** Starts from a concave diagonal, lowered by {@code depth} so that it lies well inside. */
    Barrier(Block block, double[] concave, double depth, Memory memory, Meter meter) {
        this.meter = meter;
        int size = block.size();
        diagonal = memory.doubles(size);
        Arrays.setAll(diagonal, place -> concave[place] - depth);
        column = memory.doubles(size);
        inverse = new double[size][];
        double[] first = block.row(0).clone();
        inverse[0] = memory.doubles(1);
        for (int i = 1; i < size; i++) {
            double[] row = block.row(i);
            inverse[i] = memory.doubles(i + 1);
            for (int j = 1; j <= i; j++) {
                inverse[i][j] = (j == i ? diagonal[i] : row[j]) + diagonal[0] - first[i] - first[j];
            }
        }
        invert();
    }

    /** The work of one {@link #sweep}, and of the start. */
    static long work(long size) {
        return size * size * (size + 64) / 16;
    }

    /**
     * Turns -B, with B as in {@link Concavity}, into the inverse of B by Gauss-Jordan elimination. Then fills in the
     * first node's row and column so that each row sums to 0, which gives V.
     */
    private void invert() {
        for (int p = 1; p < column.length; p++) {
            readColumn(p);
            double pivot = column[p];
            addSquare(-1 / pivot);
            for (int j = 1; j < column.length; j++) {
                inverse[Math.max(j, p)][Math.min(j, p)] = (j == p ? -1 : -column[j]) / pivot;
            }
        }
        for (int p = 1; p < column.length; p++) {
            readColumn(p);
            for (int j = 1; j < column.length; j++) {
                inverse[p][0] -= column[j];
            }
            inverse[0][0] -= inverse[p][0];
        }
    }

    private void readColumn(int p) {
        System.arraycopy(inverse[p], 0, column, 0, p + 1);
        for (int i = p + 1; i < column.length; i++) {
            column[i] = inverse[i][p];
        }
    }

    /** Adds a multiple of the column times itself. */
    private void addSquare(double factor) {
        double[] entries = column;
        for (int i = 0; i < entries.length; i++) {
            double[] row = inverse[i];
            double scaled = factor * entries[i];
            for (int j = 0; j < row.length; j++) {
                row[j] += scaled * entries[j];
            }
        }
        meter.charge(work(entries.length) / entries.length);
    }

    /**
     * Sets each entry in turn so that its room is {@code barrier} divided by its weight, as far as
     * {@link #LEAST_ROOM_LEFT} and {@link #LEAST_CHANGE} allow.
     */
    void sweep(double[] weights, double barrier) {
        for (int p = 0; p < column.length; p++) {
            double room = 1 / inverse[p][p];
            double wanted = Math.max(barrier / weights[p], room * LEAST_ROOM_LEFT);
            double rise = room - wanted;
            if (Math.abs(rise) > LEAST_CHANGE * room) {
                readColumn(p);
                diagonal[p] += rise;
                addSquare(rise * room / wanted);
            }
        }
    }

    /** The array itself, which each sweep changes. */
    double[] diagonal() {
        return diagonal;
    }
}
