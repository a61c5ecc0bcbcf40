package fgpp.problem.score;

import fgpp.problem.Deadline;

/** An exact algorithm. One instance serves one call, and may keep its work from one task to the next. */
public interface Method extends AutoCloseable {
    /** What the {@code algorithm} column shows. */
    String name();

    /** Works until the task is settled or the deadline expires, and reports a true bound either way. */
    Finding run(Task task, Deadline deadline);

    /**
     * How often it asks {@link Callback#satisfied} without finding a better set before it counts as stalled, and may be run
     * again with capped costs. It is 0 for an algorithm that gains nothing from a cap.
     */
    default int patience() {
        return 0;
    }

    /** Gives back the memory of whatever it has kept. */
    @Override
    default void close() {}
}
