package fgpp.solver.engine.work;

import fgpp.problem.Heap;
import fgpp.problem.Host;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;

/** Arrays that end together. Each is registered with the host before it is made, and all are released at once. */
public final class Memory implements AutoCloseable {
    /** Small arrays are registered in batches of this many bytes. */
    private static final long BATCH = 1 << 15;

    private static final int FEW_PARTS = 16;

    private final Account account;
    private final List<Memory> parts = new ArrayList<>();
    /** Closed parts are forgotten whenever the list has grown to this size, so that a new part takes constant time. */
    private int nextSweep = FEW_PARTS;

    private long used;
    private long reserved;

    /** Ends the worker that asked for memory which the call can do without, and which the host would not give. */
    public static final class Refused extends RuntimeException {
        private static final long serialVersionUID = 1L;

        public Refused() {
            super(null, null, false, false);
        }
    }

    /** What a memory shares with all its parts. */
    private static final class Account {
        final Host host;
        volatile BooleanSupplier optional = () -> false;
        volatile boolean refused;

        Account(Host host) {
            this.host = host;
        }

        void reserve(long bytes) {
            if (!optional.getAsBoolean()) {
                host.reserve(bytes);
            } else if (!host.tryReserve(bytes)) {
                refused = true;
                throw new Refused();
            }
        }
    }

    public Memory(Host host) {
        this(new Account(host));
    }

    private Memory(Account account) {
        this.account = account;
    }

    /** Whenever the condition holds, a shortage here or in any part throws {@link Refused} and not the host's error. */
    public void makeOptional(BooleanSupplier condition) {
        account.optional = condition;
    }

    /** Whether anything here or in any part has been refused. */
    public boolean wasRefused() {
        return account.refused;
    }

    /** A memory that may be closed sooner than this one, and closes with it at the latest. */
    public synchronized Memory part() {
        if (parts.size() >= nextSweep) {
            parts.removeIf(Memory::closed);
            nextSweep = 2 * parts.size() + FEW_PARTS;
        }
        Memory part = new Memory(account);
        parts.add(part);
        if (closed()) {
            part.close();
        }
        return part;
    }

    private synchronized boolean closed() {
        return used < 0;
    }

    /** Registers an array whose elements take this many bytes, which the caller is about to allocate. */
    public synchronized void reserve(long bytes) {
        if (closed()) {
            // A thread is finishing its step on work that another has ended; what it allocates is garbage at once.
            return;
        }
        long total = used + Heap.arrayBytes(bytes);
        if (total - reserved >= BATCH) {
            account.reserve(total - reserved);
            reserved = total;
        }
        used = total;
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

    public double[] doubles(int length) {
        reserve(8L * length);
        return new double[length];
    }

    @Override
    public synchronized void close() {
        parts.forEach(Memory::close);
        if (reserved > 0) {
            account.host.release(reserved);
        }
        reserved = 0;
        used = -1;
    }
}
