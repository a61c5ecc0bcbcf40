package fgpp.host;

import org.neo4j.procedure.memory.ProcedureMemory;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

/**
 * Heap bytes held against the transaction's memory limits. The only caller of Neo4j's procedure memory API, a preview.
 *
 * <p>Neo4j's tracker is not thread-safe. The lock suffices, because while solver threads live, the transaction's own
 * thread is inside the solver too, and reaches the tracker only through here.
 */
public final class MemoryAccount implements AutoCloseable {
    /** Beyond any heap, and small enough that Neo4j's sums cannot overflow. */
    private static final long MOST_BYTES = 1L << 56;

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

    synchronized void release(long bytes) {
        long freed = Math.min(bytes, held);
        tracker.releaseHeap(freed);
        held -= freed;
    }

    /** Releases whatever is still held. */
    @Override
    public synchronized void close() {
        held = 0;
        tracker.close();
    }
}
