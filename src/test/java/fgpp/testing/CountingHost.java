package fgpp.testing;

import fgpp.problem.Host;
import java.util.concurrent.atomic.AtomicLong;

/** A host that counts reserved bytes. */
public class CountingHost implements Host {
    private final AtomicLong reserved = new AtomicLong();

    @Override
    public void reserve(long bytes) {
        reserved.addAndGet(bytes);
    }

    @Override
    public void release(long bytes) {
        reserved.addAndGet(-bytes);
    }

    public long reserved() {
        return reserved.get();
    }
}
