package fgpp.solver.engine.work;

import java.util.concurrent.atomic.AtomicBoolean;

/** A worker that has room for one thread at a time. The others find nothing to do. */
public final class Solo implements Worker {
    private final Worker worker;
    private final AtomicBoolean busy = new AtomicBoolean();

    public Solo(Worker worker) {
        this.worker = worker;
    }

    @Override
    public boolean advance(Meter meter, long work) {
        if (!busy.compareAndSet(false, true)) {
            return false;
        }
        // If it throws it stays busy for good, as its state may be half changed.
        boolean worked = worker.advance(meter, work);
        busy.set(false);
        return worked;
    }
}
