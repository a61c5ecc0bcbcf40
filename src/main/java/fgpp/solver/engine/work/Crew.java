package fgpp.solver.engine.work;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Lets threads that have no branch of their own take parts of another's loops. The result is the same whoever does a part. */
public final class Crew {
    /** A helper leaves once no loop has begun for this long. */
    private static final long IDLE_NANOS = 4_000_000;

    /** A helper leaves after this long in any case, so that it sees the time limit. */
    private static final long LONGEST_NANOS = 10_000_000;

    /** The most parts that are worth making. */
    public final int threads;

    private volatile @Nullable Loop latest;

    private record Loop(IntConsumer body, int parts, AtomicInteger taken, AtomicInteger done, long began) {
        boolean work() {
            boolean worked = false;
            while (taken.get() < parts) {
                int part = taken.getAndIncrement();
                if (part < parts) {
                    try {
                        body.accept(part);
                    } finally {
                        done.incrementAndGet();
                    }
                    worked = true;
                }
            }
            return worked;
        }
    }

    public Crew(int threads) {
        this.threads = threads;
    }

    /** Runs each part once, and returns when all are done. A part must not use a meter, or write where another reads or writes. */
    public void run(int parts, IntConsumer body) {
        if (parts == 1) {
            body.accept(0);
            return;
        }
        Loop loop = new Loop(body, parts, new AtomicInteger(), new AtomicInteger(), System.nanoTime());
        latest = loop;
        loop.work();
        for (long start = System.nanoTime(); loop.done.get() < parts; ) {
            // A part takes about a millisecond at most, unless its thread has lost its core.
            if (System.nanoTime() - start > IDLE_NANOS / 4) {
                LockSupport.parkNanos(1);
            }
            Thread.onSpinWait();
        }
    }

    /** Does parts for as long as they keep coming, and tells whether there were any. */
    public boolean help() {
        long start = System.nanoTime();
        boolean worked = false;
        for (Loop loop = latest; loop != null; loop = latest) {
            worked |= loop.work();
            long now = System.nanoTime();
            if (now - loop.began > IDLE_NANOS || now - start > LONGEST_NANOS) {
                break;
            }
            Thread.onSpinWait();
        }
        return worked;
    }
}
