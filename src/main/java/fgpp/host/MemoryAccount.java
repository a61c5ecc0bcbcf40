package fgpp.host;

import org.neo4j.procedure.memory.ProcedureMemory;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

/**
 * Heap bytes held against the transaction's memory limits. The only caller of Neo4j's procedure memory API, a preview.
 *
 * <p>Neo4j allows its tracker to be used only by the thread that calls the procedure, so an account belongs to the thread
 * that made it. Solver threads go through {@link CallMemory}.
 */
public final class MemoryAccount implements AutoCloseable {
    /** Beyond any heap, and small enough that Neo4j's sums cannot overflow. */
    static final long MOST_BYTES = 1L << 56;

    private static final long LARGE_BYTES = 1 << 20;
    private static final int DRAINING_STEPS = 16;

    /** By default, a transaction takes at least this much at a time from the server's pool. */
    private static final long CHUNK_BYTES = 2 << 20;

    private final Thread owner = Thread.currentThread();
    private final ProcedureMemoryTracker tracker;
    private long held;

    /** What the transaction has taken from the server's pool for this account, by Neo4j's rules for that. */
    private long pooled;

    public MemoryAccount(ProcedureMemory memory) {
        tracker = memory.newTracker();
    }

    /** Whether the current thread may use this account. */
    boolean isOwner() {
        return Thread.currentThread().equals(owner);
    }

    /** Throws Neo4j's memory error, and changes nothing, if the bytes would pass a limit. */
    public void reserve(long bytes) {
        long asked = Math.min(bytes, MOST_BYTES);
        tracker.allocateHeap(asked);
        held += asked;
        pooled += held > pooled ? Math.max(asked, CHUNK_BYTES) : 0;
    }

    long held() {
        return held;
    }

    /** About how many bytes of the server's pool this account keeps from other queries, beyond those that it holds. */
    long spare() {
        return pooled - held;
    }

    /** Reserves or releases the difference between {@code bytes} and what is held. */
    void hold(long bytes) {
        if (bytes > held) {
            reserve(bytes - held);
        } else if (bytes < held) {
            release(held - bytes);
        }
    }

    private void release(long bytes) {
        releaseOnce(bytes);
        // Releasing 0 bytes repeatedly hands back most of the rest.
        for (int step = 0; bytes >= LARGE_BYTES && step < DRAINING_STEPS; step++) {
            releaseOnce(0);
        }
    }

    /** A transaction hands back a quarter of what it took from the server's pool, if it uses less than half. */
    private void releaseOnce(long bytes) {
        tracker.releaseHeap(bytes);
        held -= bytes;
        pooled -= pooled > CHUNK_BYTES && pooled / 2 > held ? pooled / 4 : 0;
    }

    /** Releases whatever is still held. On another thread, it leaves that to the end of the transaction. */
    @Override
    public void close() {
        if (isOwner()) {
            hold(0);
            tracker.close();
        }
    }
}
