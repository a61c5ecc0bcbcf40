package fgpp.solver.engine.work;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;

class CrewTest {
    @Test
    void eachPartRunsOnceWhoeverDoesIt() {
        Crew crew = new Crew(3);
        assertFalse(crew.help());
        AtomicBoolean helped = new AtomicBoolean();
        AtomicBoolean over = new AtomicBoolean();
        CompletableFuture<Void> helper = CompletableFuture.runAsync(() -> {
            while (!over.get()) {
                helped.compareAndSet(false, crew.help());
            }
        });
        try {
            int[] counts = new int[3];
            for (int loop = 1; loop <= 1_000 || (!helped.get() && loop < 100_000); loop++) {
                crew.run(3, part -> {
                    counts[part]++;
                    LockSupport.parkNanos(1_000);
                });
                assertArrayEquals(new int[] {loop, loop, loop}, counts);
            }
        } finally {
            over.set(true);
            helper.join();
        }
        assertTrue(helped.get());
    }
}
