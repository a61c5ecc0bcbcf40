package fgpp.solver.auto.work;

import fgpp.solver.auto.kernel.Meter;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares work among activities in proportion to their weights. No one can tell beforehand which way of proving a bound
 * will finish first, but this way the call costs only a small multiple of the best.
 */
public final class Schedule implements Activity {
    private final List<Entry> entries = new ArrayList<>();

    private static final class Entry {
        final Activity activity;
        final DoubleSupplier weight;
        /** Work done, each slice divided by the weight at its time. */
        double clock;

        Entry(Activity activity, DoubleSupplier weight, double clock) {
            this.activity = activity;
            this.weight = weight;
            this.clock = clock;
        }
    }

    /** Adds an activity, which waits until the others have each had {@code delay} steps per unit of weight. */
    public void add(long delay, DoubleSupplier weight, Activity activity) {
        entries.add(new Entry(activity, weight, delay));
    }

    @Override
    public boolean advance(int thread, Meter meter, long work) {
        int tried = 0;
        for (Entry entry = furthestBehind(tried); entry != null; entry = furthestBehind(tried)) {
            double weight = entry.weight.getAsDouble();
            long start = meter.work();
            if (entry.activity.advance(thread, meter, work)) {
                book(entry, meter.work() - start + 1, weight);
                return true;
            }
            tried |= 1 << entries.indexOf(entry);
        }
        return false;
    }

    private synchronized void book(Entry entry, long work, double weight) {
        entry.clock += work / weight;
    }

    private synchronized @Nullable Entry furthestBehind(int skipped) {
        Entry best = null;
        for (int i = 0; i < entries.size(); i++) {
            if ((skipped >> i & 1) == 0 && (best == null || entries.get(i).clock < best.clock)) {
                best = entries.get(i);
            }
        }
        return best;
    }
}
