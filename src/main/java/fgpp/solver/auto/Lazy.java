package fgpp.solver.auto;

import fgpp.solver.auto.kernel.Meter;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value that the first thread to need it works out, on its own meter. */
final class Lazy<T> {
    private final Function<Meter, T> maker;
    private @Nullable T value;

    Lazy(Function<Meter, T> maker) {
        this.maker = maker;
    }

    synchronized T get(Meter meter) {
        if (value == null) {
            value = maker.apply(meter);
        }
        return value;
    }
}
