package fgpp.problem;

/** Heap bytes that are registered with the host until this is closed. For one thread at a time. */
public final class Reservation implements AutoCloseable {
    private final Host host;
    private long bytes;

    public Reservation(Host host) {
        this.host = host;
    }

    /** Throws if the bytes are not to be had. */
    public void add(long more) {
        if (more > 0) {
            host.reserve(more);
            bytes += more;
        }
    }

    /** See {@link Host#tryReserve}. */
    public boolean tryAdd(long more) {
        boolean granted = more == 0 || host.tryReserve(more);
        bytes += granted ? more : 0;
        return granted;
    }

    public int[] ints(int length) {
        add(Heap.arrayBytes((long) Integer.BYTES * length));
        return new int[length];
    }

    /** Gives everything back. The reservation may be used again. */
    @Override
    public void close() {
        if (bytes > 0) {
            host.release(bytes);
            bytes = 0;
        }
    }
}
