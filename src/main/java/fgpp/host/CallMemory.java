package fgpp.host;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The heap bytes of one call, for all its threads. Only the transaction's thread may use the {@link MemoryAccount}, so
 * a solver thread queues its request, a <em>claim</em>, and waits for that thread to {@link #serve} it.
 *
 * <p>The transaction's thread may itself be waiting for the solver thread. A claim that stays unanswered is therefore
 * granted as a <em>debt</em>: bytes that the call holds but has not yet registered with Neo4j. The transaction's thread
 * registers them as soon as it can. A small claim becomes a debt at once, without waiting. While Neo4j refuses to
 * register the debt, no more is granted.
 */
final class CallMemory implements AutoCloseable {
    /** A debt up to this size is granted without asking. */
    private static final long SMALL_DEBT = 1 << 20;

    /** Optional bytes are granted only if Neo4j's limits have room for this share of the call's bytes on top. */
    private static final double HEADROOM = 0.25;

    private final MemoryAccount account;
    private final HeapShare share;
    private final Duration patience;
    private final List<Claim> claims = new ArrayList<>();
    private long held;

    /** What the account holds, for the threads that may not ask it. */
    private long registered;

    /** The account's {@link MemoryAccount#spare} bytes, which the share counts beside those held. */
    private long spare;

    /** Neo4j's error, for as long as it refuses the debt. */
    private @Nullable RuntimeException overdrawn;

    private volatile boolean needsService;

    private static final class Claim {
        final long bytes;
        final boolean optional;
        boolean answered;

        @Nullable
        RuntimeException refusal;

        Claim(long bytes, boolean optional) {
            this.bytes = bytes;
            this.optional = optional;
        }
    }

    /** Takes over {@code account}. A solver thread waits for an answer no longer than {@code patience}. */
    CallMemory(MemoryAccount account, HeapShare share, Duration patience) {
        this.account = account;
        this.share = share;
        this.patience = patience;
    }

    /** Throws Neo4j's memory error if the bytes would pass a limit. */
    synchronized void reserve(long bytes) {
        long asked = Math.min(bytes, MemoryAccount.MOST_BYTES);
        RuntimeException refusal = take(asked, false);
        if (refusal != null) {
            throw refusal;
        }
        share.add(asked);
    }

    /**
     * Takes bytes that the call can do without, and tells whether it got them. They must fit in the {@link HeapShare}
     * and leave {@link #HEADROOM}, so that room remains for other queries and for the bytes that calls must have.
     */
    synchronized boolean tryReserve(long bytes) {
        if (!share.tryAdd(bytes, spare)) {
            return false;
        }
        if (take(bytes, true) != null) {
            share.add(-bytes);
            return false;
        }
        return true;
    }

    synchronized void release(long bytes) {
        long freed = Math.min(bytes, held);
        held -= freed;
        share.add(-freed);
        if (account.isOwner()) {
            settle();
        } else {
            needsService = true;
        }
    }

    /** On the transaction's thread, answers the other threads' claims and registers their changes. It costs little. */
    void serve() {
        if (needsService && account.isOwner()) {
            answerClaims();
        }
    }

    private synchronized void answerClaims() {
        needsService = false;
        for (Claim claim : claims) {
            claim.refusal = register(claim.bytes, claim.optional);
            claim.answered = true;
        }
        claims.clear();
        settle();
        notifyAll();
    }

    /** Tries to add bytes to the call's, from any thread. Returns null on success, or else Neo4j's error. */
    private @Nullable RuntimeException take(long bytes, boolean optional) {
        if (account.isOwner()) {
            return register(bytes, optional);
        }
        needsService = true;
        if (overdrawn != null || held + bytes - registered > SMALL_DEBT) {
            Claim claim = new Claim(bytes, optional);
            await(claim);
            if (claim.answered) {
                return claim.refusal;
            }
        }
        if (overdrawn == null) {
            held += bytes;
        }
        return overdrawn;
    }

    private void await(Claim claim) {
        claims.add(claim);
        long end = System.nanoTime() + patience.toNanos();
        try {
            for (long left = patience.toNanos(); !claim.answered && left > 0; left = end - System.nanoTime()) {
                TimeUnit.NANOSECONDS.timedWait(this, left);
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
        claims.remove(claim);
    }

    private @Nullable RuntimeException register(long bytes, boolean optional) {
        long total = held + bytes;
        RuntimeException refusal = hold(optional ? total + (long) (HEADROOM * total) : total);
        if (refusal == null) {
            held = total;
            settle();
        }
        return refusal;
    }

    private void settle() {
        overdrawn = hold(held);
    }

    private @Nullable RuntimeException hold(long bytes) {
        try {
            account.hold(bytes);
        } catch (RuntimeException refusal) {
            // The class of Neo4j's memory error is not public API.
            return refusal;
        }
        registered = account.held();
        countSpare(account.spare());
        return null;
    }

    private void countSpare(long bytes) {
        share.add(bytes - spare);
        spare = bytes;
    }

    /** Call it on the transaction's thread, after the solver's threads have ended. */
    @Override
    public synchronized void close() {
        release(held);
        account.close();
        countSpare(0);
    }
}
