package fgpp.solver.engine.work;

import fgpp.problem.Deadline;
import fgpp.problem.Stop;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;

/** Drives a worker on the caller's thread, and on more once it proves hard, until it is done or time is up. */
public final class Driver {
    private static final long IDLE_NANOS = 50_000;

    private final Worker worker;
    private final BooleanSupplier done;
    private final Runnable report;
    private final Tuning tuning;
    private final Deadline deadline;
    private final HelperThreads helpers;
    private final Meter callersMeter;
    private long nextReview;

    /** Calls {@code report} now and then, on the caller's thread. */
    public Driver(Worker worker, BooleanSupplier done, Runnable report, int threads, Tuning tuning, Deadline deadline) {
        this.worker = worker;
        this.done = done;
        this.report = report;
        this.tuning = tuning;
        this.deadline = deadline;
        helpers = new HelperThreads(threads - 1, () -> work(new Meter(deadline, this::over), this::over));
        callersMeter = new Meter(deadline, this::review);
        nextReview = tuning.threadDelay();
    }

    /** Returns once every thread has ended. A call that is done within the thread delay starts none, and so repeats exactly. */
    public void complete() {
        try {
            work(callersMeter, this::review);
        } catch (Stop stop) {
            // The incumbent and the bound are true at any moment, so there is nothing to tidy.
        } finally {
            helpers.close();
        }
    }

    private boolean over() {
        return helpers.dismissed() || done.getAsBoolean();
    }

    /** Also runs whenever the caller's meter polls, so a long slice delays neither threads nor reports. */
    private boolean review() {
        if (callersMeter.work() >= nextReview) {
            nextReview = callersMeter.work() + tuning.threadDelay();
            helpers.recruit();
            report.run();
        }
        return over();
    }

    private void work(Meter meter, BooleanSupplier over) {
        while (!over.getAsBoolean() && !deadline.expired()) {
            long slice = Math.max(tuning.shortestSlice(), Math.min(tuning.longestSlice(), meter.work() / 16));
            if (!worker.advance(meter, slice)) {
                LockSupport.parkNanos(IDLE_NANOS);
            }
        }
    }
}
