package fgpp.solver.engine.work;

import fgpp.problem.Stop;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * The threads that help one call, beside the caller's own. All calls in the process draw on one allowance, a thread per
 * core less one, and a call that gets none works alone.
 */
public final class HelperThreads {
    public static final int CORES = Runtime.getRuntime().availableProcessors();

    private static final Semaphore ALLOWANCE = new Semaphore(CORES - 1);

    private final int wanted;
    private final Runnable work;
    private final List<Thread> threads = new ArrayList<>();
    private volatile boolean dismissed;
    private volatile @Nullable Throwable failure;

    /** {@code work} must end soon after {@link #dismissed} turns true. */
    public HelperThreads(int wanted, Runnable work) {
        this.wanted = wanted;
        this.work = work;
    }

    /** Starts as many of the missing threads as the allowance has room for. */
    public void recruit() {
        while (threads.size() < wanted && ALLOWANCE.tryAcquire()) {
            Thread thread = new Thread(this::run, "fgpp-solver-" + (threads.size() + 1));
            thread.setDaemon(true);
            threads.add(thread);
            thread.start();
        }
    }

    private void run() {
        try {
            work.run();
        } catch (Stop stop) {
            dismissed = true;
        } catch (RuntimeException | Error e) {
            failure = e;
            dismissed = true;
        }
    }

    public boolean dismissed() {
        return dismissed;
    }

    /** Waits for every thread to end, and throws what any of them failed with. */
    public void close() {
        dismissed = true;
        boolean interrupted = false;
        for (Thread thread : threads) {
            while (thread.isAlive()) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    interrupted = true;
                }
            }
        }
        ALLOWANCE.release(threads.size());
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
        if (failure instanceof RuntimeException e) {
            throw e;
        }
        if (failure instanceof Error e) {
            throw e;
        }
    }
}
