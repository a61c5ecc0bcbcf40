package fgpp.bench.run;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.lang.management.MemoryUsage;
import java.util.Objects;

/**
 * A host that collects all garbage now and then, and notes how much the live heap has grown since the host was made.
 *
 * <p>Bytes are registered before they are allocated, so it samples when the solver next releases bytes or checks for
 * cancellation. It holds its lock meanwhile, so no other thread can change what is registered.
 */
public final class LiveHeapHost extends CountingHost {
    /**
     * A sample is taken when the registered bytes pass this many times the most that were registered at any earlier
     * sample.
     */
    private static final double NEW_PEAK = 1.02;

    /** Samples between peaks find memory that is never registered. */
    private static final double SECONDS_BETWEEN_SAMPLES = 0.4;

    /** Neo4j's default limit on the memory of all transactions, as a share of the heap. */
    private static final double TRANSACTION_SHARE = 0.7;

    private final long baseline = liveHeap();
    private long sampledAt = System.nanoTime();
    private long sampledPeak;
    private long liveAtPeak;
    private long mostLive;
    private int samples;

    @Override
    public synchronized void checkCancelled() {
        if (held() > NEW_PEAK * sampledPeak || Runner.secondsSince(sampledAt) > SECONDS_BETWEEN_SAMPLES) {
            sample();
        }
    }

    @Override
    public synchronized boolean tryReserve(long bytes) {
        return held() + bytes <= TRANSACTION_SHARE * Runtime.getRuntime().maxMemory() && super.tryReserve(bytes);
    }

    @Override
    public synchronized void release(long bytes) {
        checkCancelled();
        super.release(bytes);
    }

    private void sample() {
        long live = liveHeap() - baseline;
        if (held() >= sampledPeak) {
            liveAtPeak = held() > sampledPeak ? live : Math.max(liveAtPeak, live);
            sampledPeak = held();
        }
        mostLive = Math.max(mostLive, live);
        samples++;
        sampledAt = System.nanoTime();
    }

    /** Reads what the collection left, since other threads may allocate as soon as it ends. */
    private static long liveHeap() {
        System.gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP)
                .map(MemoryPoolMXBean::getCollectionUsage)
                .filter(Objects::nonNull)
                .mapToLong(MemoryUsage::getUsed)
                .sum();
    }

    public synchronized long liveAtPeak() {
        return liveAtPeak;
    }

    public synchronized long mostLive() {
        return mostLive;
    }

    public synchronized int samples() {
        return samples;
    }
}
