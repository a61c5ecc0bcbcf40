package fgpp.solver.auto.work;

import fgpp.solver.auto.kernel.Meter;

/** Work that can be done a slice at a time, by any thread. */
@FunctionalInterface
public interface Activity {
    /** Works for about {@code work} steps, and tells whether there was anything for this thread to do. */
    boolean advance(Meter meter, long work);
}
