package fgpp.host;

/**
 * The bytes that all running calls keep from Neo4j's pool together. Optional searches may fill only a part of the heap. Neo4j's pool
 * for all transactions is 70% of it by default, so they leave room there for other queries and for later calls.
 */
final class HeapShare {
    static final HeapShare OF_PROCESS =
            new HeapShare((long) (0.55 * Runtime.getRuntime().maxMemory()));

    private final long limit;
    private long held;

    HeapShare(long limit) {
        this.limit = limit;
    }

    /** Counts bytes that a call needs, whatever the limit. Negative bytes are given back. */
    synchronized void add(long bytes) {
        held += bytes;
    }

    /** Counts bytes only if they stay within the limit. {@code spare} of those counted are the asker's to use. */
    synchronized boolean tryAdd(long bytes, long spare) {
        if (bytes > limit - held + spare) {
            return false;
        }
        held += bytes;
        return true;
    }
}
