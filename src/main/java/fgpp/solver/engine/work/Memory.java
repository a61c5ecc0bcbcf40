package fgpp.solver.engine.work;

import fgpp.problem.Host;
import java.util.ArrayList;
import java.util.List;

/** Arrays that end together. Each is registered with the host before it is made, and all are released at once. */
public final class Memory implements AutoCloseable {
    /** Small arrays are registered in batches of this many bytes. */
    private static final long BATCH = 1 << 15;

    private final Host host;
    private final List<Memory> parts = new ArrayList<>();
    private long used;
    private long reserved;

    public Memory(Host host) {
        this.host = host;
    }

    /** A memory that may be closed sooner than this one, and closes with it at the latest. */
    public synchronized Memory part() {
        parts.removeIf(Memory::closed);
        Memory part = new Memory(host);
        parts.add(part);
        if (closed()) {
            part.close();
        }
        return part;
    }

    private synchronized boolean closed() {
        return used < 0;
    }

    /** Registers bytes that the caller is about to allocate. */
    public synchronized void reserve(long bytes) {
        if (closed()) {
            // A thread is finishing its step on work that another has ended; what it allocates is garbage at once.
            return;
        }
        used += bytes;
        if (used - reserved >= BATCH) {
            host.reserve(used - reserved);
            reserved = used;
        }
    }

    public boolean[] booleans(int length) {
        reserve(length);
        return new boolean[length];
    }

    public int[] ints(int length) {
        reserve(4L * length);
        return new int[length];
    }

    public long[] longs(int length) {
        reserve(8L * length);
        return new long[length];
    }

    @Override
    public synchronized void close() {
        parts.forEach(Memory::close);
        if (reserved > 0) {
            host.release(reserved);
        }
        reserved = 0;
        used = -1;
    }
}
