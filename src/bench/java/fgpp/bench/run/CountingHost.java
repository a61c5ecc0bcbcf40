package fgpp.bench.run;

import fgpp.problem.Host;

/** A host that notes the most bytes registered at once. */
public class CountingHost implements Host {
    private long held;
    private long peak;

    @Override
    public synchronized void reserve(long bytes) {
        held += bytes;
        peak = Math.max(peak, held);
    }

    @Override
    public synchronized void release(long bytes) {
        held -= bytes;
    }

    public final synchronized long held() {
        return held;
    }

    public final synchronized long peak() {
        return peak;
    }
}
