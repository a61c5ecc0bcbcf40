package fgpp.host;

/**
 * The heap bytes that all running calls hold together. Optional searches may fill only a part of the heap. Neo4j's pool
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

    /** Counts bytes only if they stay within the limit. */
    synchronized boolean tryAdd(long bytes) {
        if (bytes > limit - held) {
            return false;
        }
        held += bytes;
        return true;
    }
}
