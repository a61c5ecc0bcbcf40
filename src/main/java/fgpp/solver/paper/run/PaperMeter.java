package fgpp.solver.paper.run;

import fgpp.problem.Deadline;
import fgpp.problem.Heap;
import fgpp.problem.Reservation;
import fgpp.problem.Stop;
import java.util.function.Consumer;

/** Counts a run's work and memory against its deadline. Closing it gives the memory back to the host. */
public final class PaperMeter implements AutoCloseable {
    /** A step is about one array access, so that polls are under a millisecond apart even if all miss the cache. */
    private static final long STEPS_PER_POLL = 1 << 14;

    private static final int POLLS_PER_REPORT = 1 << 10;

    /** Tables are registered in blocks, since they grow by a few bytes at a time. */
    private static final long TABLE_BLOCK = 1 << 14;

    /** Tables can grow exponentially, so they have a limit even where the host sets none. */
    private static final long TABLE_LIMIT =
            Math.min(256L << 20, Runtime.getRuntime().maxMemory() / 8);

    private final Deadline deadline;
    private Consumer<String> reporter = phase -> {};
    private String phase = "preparing";
    private long stepsToPoll = STEPS_PER_POLL;
    private int pollsToReport;
    private final Reservation memory;
    private boolean shortOfMemory;
    private long tableBytes;
    private long tableRoom;

    public PaperMeter(Deadline deadline) {
        this.deadline = deadline;
        memory = new Reservation(deadline.host());
    }

    /** Sends the phase to {@code reporter} now and then while the run lasts. */
    public void reportTo(Consumer<String> reporter) {
        this.reporter = reporter;
    }

    public void phase(String phase) {
        this.phase = phase;
        pollsToReport = 0;
    }

    /** Counts work, and throws {@link Stop} when time is up. */
    public void tick(long steps) {
        stepsToPoll -= steps;
        if (stepsToPoll < 0) {
            poll();
        }
    }

    private void poll() {
        stepsToPoll = STEPS_PER_POLL;
        if (deadline.expired()) {
            throw new Stop();
        }
        if (pollsToReport-- == 0) {
            pollsToReport = POLLS_PER_REPORT;
            reporter.accept(phase);
        }
    }

    /** Registers memory that is linear in the graph and lasts as long as the run. */
    public void reserve(long bytes) {
        memory.add(bytes);
    }

    public boolean[] booleans(int length) {
        reserveArray(length);
        return new boolean[length];
    }

    public int[] ints(int length) {
        reserveArray((long) Integer.BYTES * length);
        return new int[length];
    }

    public long[] longs(int length) {
        reserveArray((long) Long.BYTES * length);
        return new long[length];
    }

    private void reserveArray(long bytes) {
        tick(bytes / Long.BYTES);
        reserve(Heap.arrayBytes(bytes));
    }

    /**
     * Registers memory that the graph's size does not bound. Throws {@link Stop} at the limit for such tables, or if the
     * host has none to spare.
     */
    public void growTable(long bytes) {
        tableBytes += bytes;
        if (tableBytes > tableRoom) {
            long more = tableBytes - tableRoom + TABLE_BLOCK;
            if (tableBytes > TABLE_LIMIT || !memory.tryAdd(more)) {
                shortOfMemory = true;
                throw new Stop();
            }
            tableRoom += more;
        }
    }

    /** Whether the tables ended the run. */
    public boolean shortOfMemory() {
        return shortOfMemory;
    }

    public void shrinkTable(long bytes) {
        tableBytes -= bytes;
    }

    @Override
    public void close() {
        memory.close();
    }
}
