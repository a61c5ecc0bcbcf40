package fgpp.solver.engine.portfolio;

import fgpp.problem.Deadline;
import fgpp.problem.Stop;
import fgpp.solver.engine.work.HelperThreads;
import fgpp.solver.engine.work.Meter;
import java.util.concurrent.locks.LockSupport;

/** Drives a campaign on the caller's thread, and on more once it proves hard, until it is settled or time is up. */
public final class Run {
    /** Some 20 to 50 ms. Calls that end sooner start no thread, and so repeat exactly. */
    private static final long WORK_PER_REVIEW = 15_000_000;

    private static final long SHORTEST_SLICE = 10_000;
    private static final long LONGEST_SLICE = 2_000_000;
    private static final long IDLE_NANOS = 50_000;

    private final Portfolio portfolio;
    private final Deadline deadline;
    private final Runnable report;
    private final HelperThreads crew;
    private final Meter callersMeter;
    private long nextReview = WORK_PER_REVIEW;

    /** Calls {@code report} now and then, on the caller's thread. */
    public Run(Portfolio portfolio, int threads, Deadline deadline, Runnable report) {
        this.portfolio = portfolio;
        this.deadline = deadline;
        this.report = report;
        crew = new HelperThreads(threads - 1, () -> work(new Meter(deadline, this::over)));
        callersMeter = new Meter(deadline, this::review);
    }

    /** Returns once every thread has ended. */
    public void complete() {
        try {
            work(callersMeter);
        } catch (Stop stop) {
            // The incumbent and the bound are true at any moment, so there is nothing to tidy.
        } finally {
            crew.close();
        }
    }

    private boolean over() {
        return crew.dismissed() || portfolio.settled();
    }

    /** Runs whenever the caller's meter polls, so a long slice delays neither threads nor reports. */
    private boolean review() {
        if (callersMeter.work() >= nextReview) {
            nextReview = callersMeter.work() + WORK_PER_REVIEW;
            crew.recruit();
            report.run();
        }
        return over();
    }

    private void work(Meter meter) {
        while (!over() && !deadline.expired()) {
            long slice = Math.max(SHORTEST_SLICE, Math.min(LONGEST_SLICE, meter.work() / 16));
            if (!portfolio.advance(meter, slice)) {
                LockSupport.parkNanos(IDLE_NANOS);
            }
        }
    }
}
