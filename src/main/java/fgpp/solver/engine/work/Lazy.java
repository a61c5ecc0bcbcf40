package fgpp.solver.engine.work;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A value that the first thread to need it works out, on its own meter. */
public final class Lazy<T> {
    private final Function<Meter, T> maker;
    private volatile @Nullable T value;

    public Lazy(Function<Meter, T> maker) {
        this.maker = maker;
    }

    public T get(Meter meter) {
        T known = value;
        return known == null ? make(meter) : known;
    }

    private synchronized T make(Meter meter) {
        if (value == null) {
            value = maker.apply(meter);
        }
        return value;
    }
}
