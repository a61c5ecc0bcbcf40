package fgpp.solver.engine.work;

import fgpp.problem.Deadline;
import fgpp.problem.Stop;
import java.util.function.BooleanSupplier;
import java.util.function.LongConsumer;

/**
 * One thread's count of work done, in units of a few nanoseconds. The engine plans by work and never by the clock, so
 * a call on one thread repeats exactly.
 */
public final class Meter {
    private static final long WORK_PER_POLL = 50_000;

    private final LongConsumer listener;
    private long work;
    private long nextPoll = WORK_PER_POLL;

    /** A meter that throws {@link Stop} once the deadline has expired or the task is settled. */
    public Meter(Deadline deadline, BooleanSupplier settled) {
        this(amount -> {
            if (deadline.expired() || settled.getAsBoolean()) {
                throw new Stop();
            }
        });
    }

    /** A meter that tells a listener, at each poll, of the work since the last. */
    public Meter(LongConsumer listener) {
        this.listener = listener;
    }

    /** A meter for work that must finish whatever the time. The host can still cancel it. */
    public static Meter untimed(Deadline deadline) {
        return new Meter(Deadline.of(Double.POSITIVE_INFINITY, deadline.host()), () -> false);
    }

    public void charge(long amount) {
        work += amount;
        if (work >= nextPoll) {
            poll();
        }
    }

    public void poll() {
        long amount = work - (nextPoll - WORK_PER_POLL);
        nextPoll = work + WORK_PER_POLL;
        listener.accept(amount);
    }

    public long work() {
        return work;
    }
}
