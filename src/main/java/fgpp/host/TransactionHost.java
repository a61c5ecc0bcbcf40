package fgpp.host;

import fgpp.problem.Host;
import java.math.BigDecimal;
import java.util.Locale;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;

/** The caller's transaction as a {@link Host}, for the length of one call. */
public final class TransactionHost implements Host, AutoCloseable {
    /** How often the status line is rewritten. A shorter call never pays for one. */
    private static final long REFRESH_NANOS = 50_000_000;

    private final GraphDatabaseService database;
    private final TerminationGuard guard;
    private final StatusDetailsAccessor statusLine;
    private final MemoryAccount memory;
    private final String earlierStatus;
    private final long started = System.nanoTime();
    private volatile long refreshed = started;
    private volatile Progress progress = new Progress("starting", Double.NaN, Double.NaN);

    private record Progress(String phase, double best, double bound) {}

    /** Takes over {@code memory}, and closes it with the call. */
    public TransactionHost(
            GraphDatabaseService database,
            TerminationGuard guard,
            StatusDetailsAccessor statusLine,
            MemoryAccount memory) {
        this.database = database;
        this.guard = guard;
        this.statusLine = statusLine;
        this.memory = memory;
        this.earlierStatus = statusLine.statusDetails();
    }

    @Override
    public void checkCancelled() {
        guard.check();
        // A stopping database waits for open transactions before it terminates them. Don't keep it waiting.
        if (!database.isAvailable(0)) {
            throw CallFailure.databaseStopping();
        }
        long now = System.nanoTime();
        if (now - refreshed >= REFRESH_NANOS) {
            refreshed = now;
            Progress shown = progress;
            statusLine.setStatusDetails(String.format(
                    Locale.ROOT,
                    "fgpp: %s, best %s, bound %s, elapsed %.1f s",
                    shown.phase(),
                    figure(shown.best()),
                    figure(shown.bound()),
                    (now - started) / 1e9));
        }
    }

    private static String figure(double value) {
        return Double.isFinite(value) ? BigDecimal.valueOf(value).toString() : "none";
    }

    @Override
    public synchronized void reserve(long bytes) {
        memory.reserve(bytes);
        HeapShare.OF_PROCESS.add(bytes);
    }

    @Override
    public synchronized boolean tryReserve(long bytes) {
        if (!HeapShare.OF_PROCESS.tryAdd(bytes)) {
            return false;
        }
        try {
            memory.reserve(bytes);
            return true;
        } catch (RuntimeException refused) {
            // The class of Neo4j's memory error is not public API. The tracker is as it was before.
            HeapShare.OF_PROCESS.add(-bytes);
            return false;
        }
    }

    @Override
    public synchronized void release(long bytes) {
        HeapShare.OF_PROCESS.add(-Math.min(bytes, memory.held()));
        memory.release(bytes);
    }

    @Override
    public void progress(String phase, double best, double bound) {
        progress = new Progress(phase, best, bound);
    }

    /** Starts a phase that has no best value or bound. */
    public void phase(String phase) {
        progress(phase, Double.NaN, Double.NaN);
    }

    @Override
    public void close() {
        release(memory.held());
        memory.close();
        if (refreshed != started) {
            statusLine.setStatusDetails(earlierStatus);
        }
    }
}
