package fgpp.host;

import org.neo4j.procedure.memory.ProcedureMemory;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

/**
 * Heap bytes held against the transaction's memory limits. The only caller of Neo4j's procedure memory API, a preview.
 *
 * <p>Neo4j's tracker is documented for the calling thread only. In the tested releases it is a few plain counters
 * with no tie to a thread, so the lock suffices: while solver threads live, the transaction's own thread is inside the
 * solver too, and reaches the tracker only through here.
 */
public final class MemoryAccount implements AutoCloseable {
    /** Beyond any heap, and small enough that Neo4j's sums cannot overflow. */
    private static final long MOST_BYTES = 1L << 56;

    private static final long LARGE_BYTES = 1 << 20;
    private static final int DRAINING_STEPS = 16;

    private final ProcedureMemoryTracker tracker;
    private long held;

    public MemoryAccount(ProcedureMemory memory) {
        tracker = memory.newTracker();
    }

    /** Throws Neo4j's memory error if the bytes would pass a limit. */
    public synchronized void reserve(long bytes) {
        long asked = Math.min(bytes, MOST_BYTES);
        tracker.allocateHeap(asked);
        held += asked;
    }

    synchronized long held() {
        return held;
    }

    synchronized void release(long bytes) {
        long freed = Math.min(bytes, held);
        tracker.releaseHeap(freed);
        held -= freed;
        // At each release, a transaction hands back to the server's pool only a quarter of what it took from there.
        for (int step = 0; freed >= LARGE_BYTES && step < DRAINING_STEPS; step++) {
            tracker.releaseHeap(0);
        }
    }

    /** Releases whatever is still held. */
    @Override
    public synchronized void close() {
        if (held > 0) {
            release(held);
        }
        tracker.close();
    }
}
