package fgpp.solver.engine.work;

/** Work that can be done a slice at a time, by any thread. */
@FunctionalInterface
public interface Worker {
    /** Works for about {@code work} steps, and tells whether there was anything for this thread to do. */
    boolean advance(Meter meter, long work);

    /** Gives back its memory and lets go of its state. It gets no more slices, though some may be under way. */
    default void close() {}
}
