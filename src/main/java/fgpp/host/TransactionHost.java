package fgpp.host;

import fgpp.problem.Decimals;
import fgpp.problem.Host;
import java.time.Duration;
import java.util.Locale;
import org.neo4j.graphdb.GraphDatabaseService;
import org.neo4j.procedure.StatusDetailsAccessor;
import org.neo4j.procedure.TerminationGuard;

/** The caller's transaction as a {@link Host}, for the length of one call. */
public final class TransactionHost implements Host, AutoCloseable {
    /** How often the status line is rewritten. A shorter call never pays for one. */
    private static final long REFRESH_NANOS = 50_000_000;

    /**
     * How long a solver thread waits for its memory claim to be answered. The transaction's thread answers claims
     * whenever it checks for cancellation, which it usually does many times in this span.
     */
    private static final Duration CLAIM_PATIENCE = Duration.ofMillis(25);

    private final GraphDatabaseService database;
    private final TerminationGuard guard;
    private final StatusDetailsAccessor statusLine;
    private final CallMemory memory;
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
        this.memory = new CallMemory(memory, HeapShare.OF_PROCESS, CLAIM_PATIENCE);
        this.earlierStatus = statusLine.statusDetails();
    }

    @Override
    public void checkCancelled() {
        guard.check();
        memory.serve();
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
        return Double.isFinite(value) ? Decimals.shortest(value).toString() : "none";
    }

    @Override
    public void reserve(long bytes) {
        memory.reserve(bytes);
    }

    @Override
    public boolean tryReserve(long bytes) {
        return memory.tryReserve(bytes);
    }

    @Override
    public void release(long bytes) {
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
        memory.close();
        if (refreshed != started) {
            statusLine.setStatusDetails(earlierStatus);
        }
    }
}
