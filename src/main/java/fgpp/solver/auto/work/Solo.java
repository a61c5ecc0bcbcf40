package fgpp.solver.auto.work;

import fgpp.solver.auto.kernel.Meter;
import java.util.concurrent.atomic.AtomicBoolean;

/** An activity that has room for one thread at a time. The others find nothing to do. */
public final class Solo implements Activity {
    private final Activity activity;
    private final AtomicBoolean busy = new AtomicBoolean();

    public Solo(Activity activity) {
        this.activity = activity;
    }

    @Override
    public boolean advance(Meter meter, long work) {
        if (!busy.compareAndSet(false, true)) {
            return false;
        }
        // If it throws it stays busy for good, as its state may be half changed.
        boolean worked = activity.advance(meter, work);
        busy.set(false);
        return worked;
    }
}
