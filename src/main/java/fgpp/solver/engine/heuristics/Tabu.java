package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.SplittableRandom;

/**
 * Tabu search: makes the best swap of a member for an outsider again and again, and bars both from an early return.
 *
 * <p>Each node's lightest pair term limits what its {@link Swaps} are worth, so few pairs need a look. A swap may break a
 * quota at a price, which rises while the set is not allowed and falls while it is. That repairs a start, and lets the
 * search cross between allowed sets.
 */
public final class Tabu {
    private static final int MEMBER = Integer.MAX_VALUE;
    private static final int NONE = -1;
    private static final long NO_SWAP = -(1L << 62);
    private static final double HIGHEST_PENALTY = 0x1p60;

    /** A search that is still climbing ends after this much work and some passes over the model, so others get a turn. */
    private static final long LONGEST_RUN = 10_000_000;

    /** What a move may spend on pairs, beyond a few for each node. */
    private static final long MOVE_WORK = 2_000;

    private final Swaps set;
    private final SplittableRandom random;
    private final Meter meter;
    private final int k;
    private final Trackers trackers;
    private final long[] gain;
    private final long[] lightest;
    private final int[] members;

    /** The first move at which a node may enter. */
    private final int[] barredUntil;

    /** By place, the first move at which the member may leave. */
    private final int[] keptUntil;

    /** The places of the members whose swaps can still be the best of this move. */
    private final int[] leavers;

    private final long moveWork;

    private int leaverCount;
    private int move;
    private double price;

    private long swapDelta;
    private int swapPlace;
    private int swapEntrant;
    private boolean swapAllowed;

    Tabu(Swaps set, SplittableRandom random, Memory memory, Meter meter) {
        this.set = set;
        this.random = random;
        this.meter = meter;
        trackers = set.trackers;
        gain = set.gain;
        lightest = set.lightest;
        members = set.members;
        k = members.length;
        // Constraints turn most of the best pairs down, so some searches look much further.
        moveWork = MOVE_WORK << (trackers.isEmpty() ? 0 : Integer.numberOfTrailingZeros(random.nextInt() | 32));
        barredUntil = memory.ints(gain.length);
        keptUntil = memory.ints(k);
        leavers = memory.ints(k);
        for (int member : members) {
            barredUntil[member] = MEMBER;
            price += (1.0 + Math.abs(gain[member])) / k;
        }
    }

    /** A short search from a set of a call with no constraints. The incumbent hears of any better set on the way. */
    public static void polish(
            Model model, Cutoff cutoff, int[] start, SplittableRandom random, Memory memory, Meter meter) {
        try (Memory scratch = memory.part()) {
            cutoff.incumbent().offer(model, start, model.value(start, meter), meter);
            Swaps set = new Swaps(model, cutoff, start, true, scratch, meter);
            new Tabu(set, random, scratch, meter).run(start.length / 2 + 8);
            set.finish();
        }
    }

    /** Searches until {@code patience} moves in a row bring nothing better. */
    void run(int patience) {
        int tenure = 3 << random.nextInt(3);
        int longestBar = Math.min((gain.length - k) / 2, tenure + random.nextInt(tenure));
        int longestKeep = Math.min(k / 2, 1 + random.nextInt(tenure) + tenure / 2);
        long workLimit = meter.work() + LONGEST_RUN + 20 * set.model.extent();
        for (int lastGain = 0; move - lastGain < patience && !set.unbeatable() && meter.work() < workLimit; move++) {
            if (findSwap()) {
                barredUntil[members[swapPlace]] = move + 2 + longestBar / 3 + random.nextInt(1 + longestBar * 2 / 3);
                barredUntil[swapEntrant] = MEMBER;
                keptUntil[swapPlace] = move + 1 + longestKeep / 3 + random.nextInt(1 + longestKeep);
                price = swapAllowed ? Math.max(1e-3, price * 0.85) : Math.min(1e30, price * 1.4);
                lastGain = set.swap(swapPlace, swapEntrant, swapAllowed) ? move : lastGain;
            }
        }
    }

    /** Ties go to the first node after a random start.  */
    private boolean findSwap() {
        swapDelta = NO_SWAP;
        int from = random.nextInt(gain.length);
        int top = bestOutsider(0, from, bestOutsider(from, gain.length, NONE));
        long leastGain = listLeavers();
        meter.charge(gain.length + 2L * k + 30);
        if (top == NONE || leaverCount == 0) {
            return false;
        }
        tryEntrant(top);
        int kept = 0;
        for (int i = 0; i < leaverCount; i++) {
            int member = members[leavers[i]];
            leavers[kept] = leavers[i];
            kept += gain[top] - gain[member] - lightest[member] > swapDelta ? 1 : 0;
        }
        leaverCount = kept;
        if (kept > 0) {
            long limit = meter.work() + 8L * gain.length + moveWork;
            tryEntrants(from, gain.length, leastGain, limit);
            tryEntrants(0, from, leastGain, limit);
        }
        return swapDelta > NO_SWAP;
    }

    private int bestOutsider(int from, int to, int bestSoFar) {
        int best = bestSoFar;
        long bestGain = best == NONE ? Long.MIN_VALUE : gain[best];
        for (int node = from; node < to; node++) {
            if (gain[node] > bestGain && barredUntil[node] <= move && trackers.invites(node)) {
                best = node;
                bestGain = gain[node];
            }
        }
        return best;
    }

    /** Lists the members that may leave, with the one of least gain first, and returns that gain. */
    private long listLeavers() {
        long least = Long.MAX_VALUE;
        leaverCount = 0;
        for (int i = 0, place = random.nextInt(k); i < k; i++, place = place + 1 == k ? 0 : place + 1) {
            if (keptUntil[place] <= move) {
                leavers[leaverCount++] = place;
                if (gain[members[place]] < least) {
                    least = gain[members[place]];
                    leavers[leaverCount - 1] = leavers[0];
                    leavers[0] = place;
                }
            }
        }
        return least;
    }

    private void tryEntrants(int from, int to, long leastGain, long workLimit) {
        long needed = swapDelta + leastGain;
        for (int node = from; node < to; node++) {
            if (gain[node] - lightest[node] > needed && barredUntil[node] <= move && trackers.invites(node)) {
                if (meter.work() > workLimit) {
                    return;
                }
                tryEntrant(node);
                needed = swapDelta + leastGain;
            }
        }
    }

    private void tryEntrant(int node) {
        meter.charge(leaverCount + 4);
        long most = gain[node] - lightest[node];
        for (int i = 0; i < leaverCount; i++) {
            int place = leavers[i];
            int member = members[place];
            if (most - gain[member] <= swapDelta) {
                continue;
            }
            long delta = set.delta(place, node);
            if (delta > swapDelta) {
                double violation = trackers.violationAfter(member, node);
                meter.charge(4);
                delta -= violation > 0 ? (long) Math.min(HIGHEST_PENALTY, price * violation) : 0;
                if (delta > swapDelta && violation < Double.POSITIVE_INFINITY) {
                    swapDelta = delta;
                    swapPlace = place;
                    swapEntrant = node;
                    swapAllowed = violation == 0;
                }
            }
        }
    }
}
