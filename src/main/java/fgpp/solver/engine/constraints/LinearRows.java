package fgpp.solver.engine.constraints;

import fgpp.problem.Decimals;
import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.Constraint;
import fgpp.solver.engine.model.LinearRow;
import fgpp.solver.engine.model.Tracker;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Any number of {@link Inequality inequalities}, stored by node. Pruning uses their whole-number relaxations, and only
 * {@link #accepts} the decimals themselves.
 */
public final class LinearRows implements Constraint {
    /** The exact total that a complement needs is too slow beyond this many nodes. */
    private static final int MOST_COMPLEMENTED = 100_000;

    final Entries entries;
    final long[] limits;

    private final LeastSums[] leastSums;

    /** The inequalities in decimals. Null in a relaxation for subsets, where the whole numbers alone decide. */
    private final @Nullable List<Inequality> exact;

    /** Node v has the entries from {@code starts[v]} up to {@code starts[v + 1]}, by ascending row. */
    @SuppressWarnings("ArrayRecordComponent")
    record Entries(int[] starts, int[] rows, long[] amounts, double[] exactAmounts) {
        static Entries room(int[] starts, Memory memory) {
            int count = starts[starts.length - 1];
            return new Entries(starts, memory.ints(count), memory.longs(count), memory.doubles(count));
        }

        long amount(int node, int row) {
            for (int at = starts[node]; at < starts[node + 1]; at++) {
                if (rows[at] == row) {
                    return amounts[at];
                }
            }
            return 0;
        }
    }

    private LinearRows(Entries entries, long[] limits, LeastSums[] leastSums, @Nullable List<Inequality> exact) {
        this.entries = entries;
        this.limits = limits;
        this.leastSums = leastSums;
        this.exact = exact;
    }

    /** The inequalities on {@code size} nodes, for sets of k. */
    public static LinearRows of(List<Inequality> inequalities, int size, int k, Memory memory, Meter meter) {
        int[] starts = memory.ints(size + 1);
        inequalities.forEach(inequality -> Arrays.stream(inequality.nodes()).forEach(node -> starts[node]++));
        for (int node = 0; node < size; node++) {
            starts[node + 1] += starts[node];
        }
        Entries entries = Entries.room(starts, memory);
        long[] limits = new long[inequalities.size()];
        LeastSums[] leastSums = new LeastSums[limits.length];
        for (int row = limits.length - 1; row >= 0; row--) {
            LinearRow rounded = inequalities.get(row).onGrid(k);
            for (int i = 0; i < rounded.nodes().length; i++) {
                int at = --starts[rounded.nodes()[i]];
                entries.rows()[at] = row;
                entries.amounts()[at] = rounded.amounts()[i];
                entries.exactAmounts()[at] = inequalities.get(row).amounts()[i];
            }
            limits[row] = rounded.limit();
            leastSums[row] = LeastSums.of(rounded, size, k, memory);
            meter.charge(300 + 30L * rounded.nodes().length);
        }
        return new LinearRows(entries, limits, leastSums, inequalities);
    }

    /** No {@code count} nodes, at most k, have a smaller sum in the row. */
    long leastSum(int row, int count) {
        return leastSums[row].of(count);
    }

    /**
     * Whether the row is <em>demanding</em>: it has a negative amount or limit, or fewer than k nodes have no entry in
     * it. Whether a node fits then depends on what the other picks add. In any other row they can add 0 and no less, so
     * a node fits if its own amount does.
     */
    boolean demanding(int row) {
        return !leastSums[row].allZero() || limits[row] < 0;
    }

    @Override
    public String name() {
        return "linear rows";
    }

    @Override
    public boolean accepts(int[] set, Meter meter) {
        long[] sums = new long[limits.length];
        for (int node : set) {
            for (int at = entries.starts()[node]; at < entries.starts()[node + 1]; at++) {
                sums[entries.rows()[at]] += entries.amounts()[at];
            }
        }
        meter.charge(4L * set.length + sums.length);
        for (int row = 0; row < sums.length; row++) {
            // Only a sum within the grid's rounding of the limit needs the decimals.
            boolean close = sums[row] + Inequality.ROUNDING * (set.length + 1) > limits[row];
            if (sums[row] > limits[row]
                    || (close
                            && exact != null
                            && exactSum(set, row, meter)
                                            .compareTo(exact.get(row).limit())
                                    > 0)) {
                return false;
            }
        }
        return true;
    }

    private BigDecimal exactSum(int[] set, int row, Meter meter) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int node : set) {
            int at = Arrays.binarySearch(entries.rows(), entries.starts()[node], entries.starts()[node + 1], row);
            sum = at < 0 ? sum : sum.add(Decimals.shortest(entries.exactAmounts()[at]));
            meter.charge(100);
        }
        return sum;
    }

    @Override
    public boolean mayAllow(int size) {
        return IntStream.range(0, limits.length).allMatch(row -> leastSum(row, size) <= limits[row]);
    }

    @Override
    public Constraint restrict(int[] keep, Adjacency before, Adjacency after, Memory memory, Meter meter) {
        int[] starts = memory.ints(keep.length + 1);
        for (int node = 0; node < keep.length; node++) {
            starts[node + 1] = starts[node] + entries.starts()[keep[node] + 1] - entries.starts()[keep[node]];
        }
        Entries kept = Entries.room(starts, memory);
        for (int node = 0; node < keep.length; node++) {
            for (int at = starts[node], from = entries.starts()[keep[node]]; at < starts[node + 1]; at++, from++) {
                kept.rows()[at] = entries.rows()[from];
                kept.amounts()[at] = entries.amounts()[from];
                kept.exactAmounts()[at] = entries.exactAmounts()[from];
            }
        }
        meter.charge(keep.length + 2L * starts[keep.length]);
        return new LinearRows(kept, limits, leastSums, exact);
    }

    @Override
    public @Nullable Constraint complement(int leftOut, Memory memory, Meter meter) {
        int size = entries.starts().length - 1;
        if (exact == null || entries.rows().length > MOST_COMPLEMENTED) {
            return null;
        }
        return of(exact.stream().map(Inequality::complement).toList(), size, leftOut, memory, meter);
    }

    /**
     * The missing members add at least the {@link #leastSum} of that many nodes, so the rest meet a limit that is less
     * by that.
     */
    @Override
    public Constraint forSubsets(int missing) {
        if (missing == 0) {
            return this;
        }
        long[] lowered = new long[limits.length];
        Arrays.setAll(lowered, row -> limits[row] - leastSum(row, missing));
        return new LinearRows(entries, lowered, leastSums, null);
    }

    @Override
    public boolean interchangeable(int a, int b) {
        int[] starts = entries.starts();
        return Arrays.equals(entries.rows(), starts[a], starts[a + 1], entries.rows(), starts[b], starts[b + 1])
                && Arrays.equals(
                        entries.exactAmounts(),
                        starts[a],
                        starts[a + 1],
                        entries.exactAmounts(),
                        starts[b],
                        starts[b + 1]);
    }

    @Override
    public long signature(int node) {
        long hash = 0;
        for (int at = entries.starts()[node]; at < entries.starts()[node + 1]; at++) {
            hash = 31 * (31 * hash + entries.rows()[at]) + entries.amounts()[at];
        }
        return hash;
    }

    @Override
    public boolean limitsPartners() {
        return true;
    }

    @Override
    public Tracker tracker(int size, Memory memory, Meter meter) {
        return new RowTracker(this, size, memory, meter);
    }

    @Override
    public List<LinearRow> linearRows(Memory memory) {
        memory.reserve(12L * entries.rows().length);
        int[] lengths = new int[limits.length];
        Arrays.stream(entries.rows()).forEach(row -> lengths[row]++);
        LinearRow[] rows = new LinearRow[limits.length];
        Arrays.setAll(rows, row -> new LinearRow(new int[lengths[row]], new long[lengths[row]], limits[row]));
        for (int node = entries.starts().length - 2; node >= 0; node--) {
            for (int at = entries.starts()[node]; at < entries.starts()[node + 1]; at++) {
                int row = entries.rows()[at];
                rows[row].nodes()[--lengths[row]] = node;
                rows[row].amounts()[lengths[row]] = entries.amounts()[at];
            }
        }
        return List.of(rows);
    }
}
