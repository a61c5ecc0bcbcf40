package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Decisions;
import fgpp.solver.engine.model.Propagator;
import fgpp.solver.engine.model.Tracker;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Keeps a set's sum in each of some {@link LinearRows}. */
final class RowTracker implements Tracker {
    /** Sums over all rows leave out this many low bits, so that they can't overflow. */
    private static final int COARSE_BITS = 24;

    final LinearRows constraint;

    private final LinearRows.Entries entries;
    private final int setSize;
    private final Meter meter;

    /** By row: its limit less the set's sum. */
    private final long[] room;

    private final int[] demanding;
    private int picksLeft;

    /** The sum of the negative rooms, each as its {@link #overdraft}. */
    private long overdrawn;

    RowTracker(LinearRows constraint, int size, Memory memory, Meter meter) {
        this.constraint = constraint;
        this.meter = meter;
        entries = constraint.entries;
        memory.reserve(12L * constraint.limits.length);
        room = constraint.limits.clone();
        demanding =
                IntStream.range(0, room.length).filter(constraint::demanding).toArray();
        picksLeft = size;
        setSize = size;
        overdrawn = Arrays.stream(room).map(RowTracker::overdraft).sum();
    }

    /**
     * How far a room is below 0, in units of 2^{@link #COARSE_BITS} and rounded up, so it is 0 just if the row is met.
     */
    private static long overdraft(long room) {
        return -(Math.min(0, room) >> COARSE_BITS);
    }

    long room(int row) {
        return room[row];
    }

    /** The rows that are {@link LinearRows#demanding}. Never write to it. */
    int[] demanding() {
        return demanding;
    }

    boolean anyBroken() {
        return overdrawn > 0;
    }

    @Override
    public void add(int node) {
        move(node, 1);
    }

    @Override
    public void remove(int node) {
        move(node, -1);
    }

    private void move(int node, int sign) {
        picksLeft -= sign;
        for (int at = entries.starts()[node]; at < entries.starts()[node + 1]; at++) {
            int row = entries.rows()[at];
            overdrawn -= overdraft(room[row]);
            room[row] -= sign * entries.amounts()[at];
            overdrawn += overdraft(room[row]);
        }
    }

    /** In each row, the node and the least that the other picks can add must fit the room. */
    @Override
    public boolean admits(int node) {
        meter.charge(demanding.length);
        for (int row : demanding) {
            if (entries.amount(node, row) + constraint.leastSum(row, picksLeft - 1) > room[row]) {
                return false;
            }
        }
        for (int at = entries.starts()[node]; at < entries.starts()[node + 1]; at++) {
            int row = entries.rows()[at];
            if (entries.amounts()[at] > room[row] && !constraint.demanding(row)) {
                return false;
            }
        }
        return true;
    }

    /**
     * The sum of the overdrafts, in swaps. On each row's grid a set's largest sum is about 2^{@link Inequality#BITS},
     * so one swap is taken to mend that divided by the set's size.
     */
    @Override
    public double violationAfter(int member, int entrant) {
        remove(member);
        add(entrant);
        long after = overdrawn;
        remove(entrant);
        add(member);
        meter.charge(8);
        return (double) after * setSize / (1L << Inequality.BITS - COARSE_BITS);
    }

    @Override
    public Propagator propagator(Decisions decisions, Memory memory) {
        return new RowPropagator(this, decisions, memory, meter);
    }
}
