package fgpp.solver.engine.work;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares work among workers in proportion to their weights. No one can tell beforehand which way of proving a bound
 * will finish first, but this way the call costs only a small multiple of the best.
 */
public final class Schedule implements Worker {
    /** Threads in different workers repeat none of each other's work, so they meet only where one lags this far. */
    private static final int CROWDING = 4;

    private final List<Entry> entries = new ArrayList<>();
    private long total;

    private static final class Entry {
        final Worker worker;
        final DoubleSupplier weight;
        /** Work done, each slice divided by the weight at its time. */
        double clock;

        int threads;
        volatile boolean closed;

        Entry(Worker worker, DoubleSupplier weight, double clock) {
            this.worker = worker;
            this.weight = weight;
            this.clock = clock;
        }
    }

    /** Adds a worker, which waits until the others have each had {@code delay} steps per unit of weight. */
    public void add(long delay, DoubleSupplier weight, Worker worker) {
        if (entries.size() == Integer.SIZE) {
            throw new IllegalStateException("a schedule marks the workers that it has tried in the bits of one int");
        }
        entries.add(new Entry(worker, weight, delay));
    }

    @Override
    public boolean advance(Meter meter, long work) {
        int tried = 0;
        for (Entry entry = enter(tried, work); entry != null; entry = enter(tried, work)) {
            double weight = entry.weight.getAsDouble();
            long start = meter.work();
            boolean worked = advance(entry, meter, work);
            // A long slice may show that its worker deserves more, and is then charged at the new weight.
            leave(entry, worked ? meter.work() - start + 1 : 0, Math.max(weight, entry.weight.getAsDouble()));
            if (worked) {
                return true;
            }
            tried |= 1 << entries.indexOf(entry);
        }
        return false;
    }

    /** A worker that is refused memory is closed, and the others go on. */
    private static boolean advance(Entry entry, Meter meter, long work) {
        try {
            return entry.worker.advance(meter, work);
        } catch (Memory.Refused refused) {
            entry.closed = true;
            entry.worker.close();
            return true;
        }
    }

    @Override
    public void close() {
        entries.forEach(entry -> entry.worker.close());
    }

    /** The work that all threads have done here. */
    public synchronized long work() {
        return total;
    }

    private synchronized void leave(Entry entry, long work, double weight) {
        entry.threads--;
        entry.clock += work / weight;
        total += work;
    }

    /** Takes the entry that is furthest behind, counting one that is in use as some slices ahead. */
    private synchronized @Nullable Entry enter(int skipped, long slice) {
        Entry best = null;
        double least = Double.POSITIVE_INFINITY;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            double clock = entry.clock + (double) entry.threads * CROWDING * slice;
            if ((skipped >> i & 1) == 0 && !entry.closed && clock < least) {
                best = entry;
                least = clock;
            }
        }
        if (best != null) {
            best.threads++;
        }
        return best;
    }
}
