package fgpp.solver.engine.work;

import java.util.concurrent.atomic.AtomicBoolean;

/** An activity that has room for one thread at a time. The others find nothing to do. */
public final class Solo implements Worker {
    private final Worker activity;
    private final AtomicBoolean busy = new AtomicBoolean();

    public Solo(Worker activity) {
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
