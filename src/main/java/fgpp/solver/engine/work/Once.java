package fgpp.solver.engine.work;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** A worker of a single step. */
public final class Once implements Worker {
    private final Consumer<Meter> step;
    private final AtomicBoolean begun = new AtomicBoolean();

    public Once(Consumer<Meter> step) {
        this.step = step;
    }

    @Override
    public boolean advance(Meter meter, long work) {
        if (begun.getAndSet(true)) {
            return false;
        }
        step.accept(meter);
        return true;
    }
}
