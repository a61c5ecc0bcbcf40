package fgpp.solver.paper.cover;

import fgpp.solver.paper.run.PaperMeter;
import fgpp.solver.paper.run.Subsets;
import java.util.ArrayList;
import java.util.List;

/**
 * The algebraic test for representatives, at about C(k, i)^2 steps per set.
 *
 * <p>Node v stands for the vector (1, v, ..., v^(k - 1)) modulo a prime above every node, so that any k distinct nodes
 * are independent, and a set of i nodes for the C(k, i) minors of its vectors. The determinant of a set together with
 * k - i other nodes is linear in those minors, and not 0 just if the two are disjoint. So if a set's minors are a
 * combination of earlier sets', whatever misses it misses one of them.
 */
final class MinorBasis implements AutoCloseable {
    private static final long PRIME = Integer.MAX_VALUE;
    private static final long ARRAY_BYTES = 64;

    /** A row of the echelon form: 1 at its pivot, and 0 at the pivots of the rows before. */
    @SuppressWarnings("ArrayRecordComponent")
    private record Row(int pivot, long[] entries) {}

    private final int size;
    private final int k;
    private final int dimension;
    private final PaperMeter meter;
    private final List<Row> rows = new ArrayList<>();
    private final long[][] powers;
    private final long[][] square;
    private long bytes;

    MinorBasis(int size, int k, PaperMeter meter) {
        this.size = size;
        this.k = k;
        this.meter = meter;
        // A dimension too large for an int is held at the largest, which the meter refuses.
        dimension = (int) Math.rint(Subsets.count(k, size));
        reserve(1, dimension);
        reserve(size, k);
        reserve(size, size);
        powers = new long[size][k];
        square = new long[size][size];
    }

    /** Whether the sets added span the whole space, so that no other can be independent. */
    boolean full() {
        return rows.size() == dimension;
    }

    /** Adds the set if it is independent of those added before, and says whether it was. */
    boolean add(int[] nodes) {
        long[] vector = minors(nodes);
        for (Row row : rows) {
            subtract(vector, row.entries(), vector[row.pivot()]);
        }
        for (int pivot = 0; pivot < dimension; pivot++) {
            if (vector[pivot] != 0) {
                reserve(1, dimension);
                normalise(vector, pivot);
                rows.add(new Row(pivot, vector));
                return true;
            }
        }
        return false;
    }

    private long[] minors(int[] nodes) {
        for (int i = 0; i < size; i++) {
            meter.tick(k);
            powers[i][0] = 1;
            for (int exponent = 1; exponent < k; exponent++) {
                powers[i][exponent] = powers[i][exponent - 1] * nodes[i] % PRIME;
            }
        }
        long[] minors = new long[dimension];
        int[] columns = new int[size];
        Subsets.first(columns);
        for (int minor = 0; minor < dimension; minor++) {
            for (int i = 0; i < size; i++) {
                meter.tick(size);
                for (int j = 0; j < size; j++) {
                    square[i][j] = powers[i][columns[j]];
                }
            }
            minors[minor] = determinant();
            Subsets.next(columns, k);
        }
        return minors;
    }

    /** Of {@code square}, which it destroys. */
    private long determinant() {
        long determinant = 1;
        for (int column = 0; column < size; column++) {
            // Adding one row to another keeps the determinant.
            for (int i = column + 1; i < size && square[column][column] == 0; i++) {
                subtract(square[column], square[i], 1);
            }
            determinant = determinant * square[column][column] % PRIME;
            if (determinant == 0) {
                return 0;
            }
            normalise(square[column], column);
            for (int i = column + 1; i < size; i++) {
                subtract(square[i], square[column], square[i][column]);
            }
        }
        return determinant;
    }

    private void subtract(long[] from, long[] row, long times) {
        meter.tick(2L * from.length);
        for (int i = 0; times != 0 && i < from.length; i++) {
            from[i] = (from[i] + (PRIME - times) * row[i]) % PRIME;
        }
    }

    /** Divides a row by its entry at {@code pivot}, with the inverse from Fermat's little theorem. */
    private void normalise(long[] row, int pivot) {
        meter.tick(2L * row.length + Long.SIZE);
        long inverse = 1;
        long power = row[pivot];
        for (long exponent = PRIME - 2; exponent > 0; exponent >>= 1) {
            inverse = (exponent & 1) == 0 ? inverse : inverse * power % PRIME;
            power = power * power % PRIME;
        }
        for (int i = 0; i < row.length; i++) {
            row[i] = row[i] * inverse % PRIME;
        }
    }

    private void reserve(int arrays, int length) {
        long more = arrays * (ARRAY_BYTES + (long) Long.BYTES * length);
        meter.growTable(more);
        bytes += more;
    }

    @Override
    public void close() {
        meter.shrinkTable(bytes);
    }
}
