package fgpp.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.neo4j.procedure.memory.ProcedureMemory;
import org.neo4j.procedure.memory.ProcedureMemoryTracker;

/** A call's memory against a tracker with a limit of 100 MB, which notes the threads that use it. */
@Timeout(60)
class CallMemoryTest {
    private static final long MEGABYTE = 1 << 20;
    private static final Duration ENDLESS = Duration.ofHours(1);

    private final Tracker tracker = new Tracker();

    private static final class Tracker implements ProcedureMemoryTracker {
        final Set<Thread> users = ConcurrentHashMap.newKeySet();
        long held;

        @Override
        public void allocateHeap(long bytes) {
            users.add(Thread.currentThread());
            if (held + bytes > 100 * MEGABYTE) {
                throw new IllegalStateException("past the limit");
            }
            held += bytes;
        }

        @Override
        public void releaseHeap(long bytes) {
            allocateHeap(-bytes);
        }

        @Override
        public void close() {
            users.add(Thread.currentThread());
        }
    }

    private MemoryAccount account() {
        return new MemoryAccount((ProcedureMemory) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {ProcedureMemory.class},
                (proxy, method, arguments) -> tracker));
    }

    private CallMemory memory(Duration patience) {
        return new CallMemory(account(), new HeapShare(1000 * MEGABYTE), patience);
    }

    private static CompletableFuture<Void> elsewhere(Runnable work) {
        return CompletableFuture.runAsync(work, task -> new Thread(task).start());
    }

    private static void serveUntil(CallMemory memory, CompletableFuture<Void> work) {
        while (!work.isDone()) {
            memory.serve();
            Thread.yield();
        }
        work.join();
        memory.serve();
    }

    @AfterEach
    void onlyTheCallingThreadUsedTheTracker() {
        assertEquals(Set.of(Thread.currentThread()), tracker.users);
    }

    @Test
    void optionalBytesLeaveRoomUnderNeo4jsLimit() {
        try (CallMemory memory = memory(ENDLESS)) {
            assertTrue(memory.tryReserve(80 * MEGABYTE));
            assertFalse(memory.tryReserve(MEGABYTE));
            assertEquals(80 * MEGABYTE, tracker.held);
            memory.reserve(20 * MEGABYTE);
            assertThrows(IllegalStateException.class, () -> memory.reserve(1));
            assertThrows(IllegalStateException.class, () -> memory.reserve(Long.MAX_VALUE));
        }
        assertEquals(0, tracker.held);
    }

    @Test
    void allCallsShareTheRoomForOptionalBytes() {
        HeapShare share = new HeapShare(50 * MEGABYTE);
        try (CallMemory second = new CallMemory(account(), share, ENDLESS)) {
            try (CallMemory first = new CallMemory(account(), share, ENDLESS)) {
                first.reserve(45 * MEGABYTE);
                assertFalse(second.tryReserve(10 * MEGABYTE));
                second.reserve(10 * MEGABYTE);
            }
            assertTrue(second.tryReserve(40 * MEGABYTE));
            assertFalse(second.tryReserve(1));
        }
        assertTrue(share.tryAdd(50 * MEGABYTE, 0));
    }

    @Test
    void theChunksThatOtherTransactionsTakeFromThePoolCountToo() {
        HeapShare share = new HeapShare(10 * MEGABYTE);
        List<CallMemory> calls = new ArrayList<>();
        for (int call = 0; call < 5; call++) {
            calls.add(new CallMemory(account(), share, ENDLESS));
            calls.get(call).reserve(1);
        }
        assertTrue(calls.get(0).tryReserve(MEGABYTE));
        assertFalse(calls.get(0).tryReserve(2 * MEGABYTE));
        calls.forEach(CallMemory::close);
        assertTrue(share.tryAdd(10 * MEGABYTE, 0));
    }

    @Test
    void aSolverThreadGetsTheSameAnswers() {
        try (CallMemory memory = memory(ENDLESS)) {
            serveUntil(memory, elsewhere(() -> {
                assertTrue(memory.tryReserve(70 * MEGABYTE));
                assertFalse(memory.tryReserve(20 * MEGABYTE));
                memory.reserve(20 * MEGABYTE);
                assertThrows(IllegalStateException.class, () -> memory.reserve(20 * MEGABYTE));
                memory.release(60 * MEGABYTE);
            }));
            assertEquals(30 * MEGABYTE, tracker.held);
        }
    }

    @Test
    void anUnansweredClaimIsADebtAndARefusedDebtAllowsNoMore() {
        try (CallMemory memory = memory(Duration.ZERO)) {
            elsewhere(() -> memory.reserve(60 * MEGABYTE)).join();
            memory.serve();
            assertEquals(60 * MEGABYTE, tracker.held);

            elsewhere(() -> memory.reserve(60 * MEGABYTE)).join();
            memory.serve();
            elsewhere(() -> assertFalse(memory.tryReserve(1))).join();
            assertThrows(IllegalStateException.class, () -> memory.reserve(1));

            memory.release(70 * MEGABYTE);
            assertEquals(50 * MEGABYTE, tracker.held);
            elsewhere(() -> assertTrue(memory.tryReserve(1))).join();
        }
    }

    @Test
    void theBooksBalanceUnderManyThreads() {
        try (CallMemory memory = memory(Duration.ofNanos(50_000))) {
            List<CompletableFuture<Void>> threads = new ArrayList<>();
            memory.reserve(7);
            for (int seed = 0; seed < 4; seed++) {
                Random random = new Random(seed);
                threads.add(elsewhere(() -> random.longs(300, 1, 40 * MEGABYTE).forEach(bytes -> {
                    if (memory.tryReserve(bytes)) {
                        memory.release(bytes);
                    }
                })));
            }
            threads.forEach(thread -> serveUntil(memory, thread));
            assertEquals(7, tracker.held);
        }
    }

    @Test
    void anAccountClosedOnAnotherThreadIsLeftToItsTransaction() {
        MemoryAccount account = account();
        account.reserve(5);
        elsewhere(account::close).join();
        assertEquals(5, tracker.held);
    }
}
