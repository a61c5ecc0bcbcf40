package fgpp.solver.engine.work;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The meter of a part that passes from thread to thread. It charges whichever has the part at the time. */
public final class Relay {
    private @Nullable Meter payer;

    public final Meter meter = new Meter(steps -> Objects.requireNonNull(payer).charge(steps));

    /** The payer hears of work at each poll of {@link #meter}, so poll that before the part is given up. */
    public void passTo(Meter next) {
        payer = next;
    }
}
