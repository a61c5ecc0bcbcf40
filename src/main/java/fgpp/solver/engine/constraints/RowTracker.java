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
    final LinearRows constraint;
    private final LinearRows.Entries entries;
    private final Meter meter;

    /** By row: its limit less the set's sum. */
    private final long[] room;

    private final int[] demanding;
    private int picksLeft;

    /** The rows with a negative room. */
    private int broken;

    RowTracker(LinearRows constraint, int size, Memory memory, Meter meter) {
        this.constraint = constraint;
        this.meter = meter;
        entries = constraint.entries;
        memory.reserve(12L * constraint.limits.length);
        room = constraint.limits.clone();
        demanding =
                IntStream.range(0, room.length).filter(constraint::demanding).toArray();
        picksLeft = size;
        broken = (int) Arrays.stream(room).filter(left -> left < 0).count();
    }

    long room(int row) {
        return room[row];
    }

    /** The rows that are {@link LinearRows#demanding}. Never write to it. */
    int[] demanding() {
        return demanding;
    }

    boolean anyBroken() {
        return broken > 0;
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
            broken -= room[row] < 0 ? 1 : 0;
            room[row] -= sign * entries.amounts()[at];
            broken += room[row] < 0 ? 1 : 0;
        }
    }

    /** In each row, the node and the least that the other picks can add must fit the room. */
    @Override
    public boolean admits(int node) {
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

    @Override
    public boolean spares(int member) {
        remove(member);
        boolean spared = broken == 0;
        add(member);
        return spared;
    }

    @Override
    public Propagator propagator(Decisions decisions, Memory memory) {
        return new RowPropagator(this, decisions, memory, meter);
    }
}
