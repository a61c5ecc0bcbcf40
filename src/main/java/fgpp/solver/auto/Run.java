package fgpp.solver.auto;

import fgpp.problem.Budget;
import fgpp.solver.auto.kernel.Meter;
import java.util.concurrent.locks.LockSupport;

/** Drives a campaign on the caller's thread, and on more once it proves hard, until it is settled or time is up. */
final class Run {
    /** About 20 ms. Calls that end sooner start no thread, and so repeat exactly. */
    private static final long WORK_BEFORE_THREADS = 15_000_000;

    private static final long SHORTEST_SLICE = 10_000;
    private static final long LONGEST_SLICE = 2_000_000;
    private static final long WORK_PER_REPORT = 15_000_000;
    private static final long IDLE_NANOS = 50_000;

    private final Campaign campaign;
    private final Budget budget;
    private final Crew crew;

    Run(Campaign campaign, int threads, Budget budget) {
        this.campaign = campaign;
        this.budget = budget;
        crew = new Crew(threads - 1, thread -> work(thread, () -> {}));
    }

    /** Returns once every thread has ended. Calls {@code report} now and then, on the caller's thread. */
    void complete(Runnable report) {
        try (crew) {
            try {
                work(0, report);
            } catch (Meter.Stop stop) {
                // The incumbent and the bound are true at any moment, so there is nothing to tidy.
            }
        }
    }

    private boolean over() {
        return crew.dismissed() || campaign.settled();
    }

    private void work(int thread, Runnable report) {
        Meter meter = new Meter(budget, this::over);
        long nextReport = WORK_BEFORE_THREADS;
        while (!over() && !budget.expired()) {
            long slice = Math.max(SHORTEST_SLICE, Math.min(LONGEST_SLICE, meter.work() / 16));
            if (!campaign.advance(thread, meter, slice)) {
                LockSupport.parkNanos(IDLE_NANOS);
            }
            if (thread == 0 && meter.work() >= nextReport) {
                nextReport = meter.work() + WORK_PER_REPORT;
                crew.recruit();
                report.run();
            }
        }
    }
}
