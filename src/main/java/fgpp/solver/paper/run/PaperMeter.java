package fgpp.solver.paper.run;

import fgpp.problem.Deadline;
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
    private long registered;
    private long tableBytes;
    private long tableRoom;

    public PaperMeter(Deadline deadline) {
        this.deadline = deadline;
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
        deadline.host().reserve(bytes);
        registered += bytes;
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
        reserve(bytes);
    }

    /** Registers memory that the graph's size does not bound, and throws {@link Stop} at the limit for such tables. */
    public void growTable(long bytes) {
        tableBytes += bytes;
        if (tableBytes > TABLE_LIMIT) {
            throw new Stop();
        }
        if (tableBytes > tableRoom) {
            long more = tableBytes - tableRoom + TABLE_BLOCK;
            reserve(more);
            tableRoom += more;
        }
    }

    public void shrinkTable(long bytes) {
        tableBytes -= bytes;
    }

    @Override
    public void close() {
        deadline.host().release(registered);
        registered = 0;
    }
}
