package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Tabu search: makes the best swap of a member for an outsider again and again, and bars both from an early return.
 *
 * <p>A swap is worth the outsider's gain, less the member's gain and the pair term between the two. Each node's lightest
 * pair term limits that, so few pairs need a look. A swap may break a quota at a price, which rises while the set is not
 * allowed and falls while it is. That repairs a start, and lets the search cross between allowed sets.
 */
final class Tabu {
    private static final int MEMBER = Integer.MAX_VALUE;
    private static final int NONE = -1;
    private static final long NO_SWAP = -(1L << 62);
    private static final double HIGHEST_PENALTY = 0x1p60;
    private static final long LARGEST_TABLE = 1 << 18;

    /** A better set is offered when the climb to it ends, or after this much work. */
    private static final long LONGEST_CLIMB = 1_000_000;

    /** A search that is still climbing ends after this much work and some passes over the model, so others get a turn. */
    private static final long LONGEST_RUN = 10_000_000;

    private final Model model;
    private final Cutoff cutoff;
    private final SplittableRandom random;
    private final Meter meter;
    private final int k;
    private final Trackers trackers;
    private final long[] gain;

    /** No pair term of the node is less, the 0 of a missing edge included. */
    private final long[] lightest;

    /** At node * k + place, the pair term of a node and a member. Empty where it would be too large. */
    private final long[] table;

    /** The first move at which a node may enter. */
    private final int[] barredUntil;

    private final int[] members;

    /** By place, the first move at which the member may leave. */
    private final int[] keptUntil;

    /** The places of the members whose swaps can still be the best of this move. */
    private final int[] leavers;

    private int leaverCount;
    private long value;
    private int move;
    private double price;

    private long swapWorth;
    private int swapPlace;
    private int swapEntrant;
    private boolean swapAllowed;

    Tabu(Model model, Cutoff cutoff, SplittableRandom random, Memory memory, Meter meter) {
        this.model = model;
        this.cutoff = cutoff;
        this.random = random;
        this.meter = meter;
        k = cutoff.size();
        trackers = cutoff.trackers(model, memory, meter);
        gain = memory.longs(model.size());
        Arrays.setAll(gain, model::nodeTerm);
        lightest = memory.longs(model.size());
        if (model.lightestPair() < 0) {
            Arrays.setAll(lightest, this::lightestPairOf);
        }
        table = memory.longs((long) k * model.size() <= LARGEST_TABLE ? k * model.size() : 0);
        barredUntil = memory.ints(model.size());
        members = memory.ints(k);
        keptUntil = memory.ints(k);
        leavers = memory.ints(k);
        meter.charge(model.size() + table.length / 8);
    }

    private long lightestPairOf(int node) {
        long least = 0;
        for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
            least = Math.min(least, model.pair(slot));
        }
        meter.charge(model.degree(node) / 2);
        return least;
    }

    /**
     * Searches from k nodes until {@code patience} moves in a row bring nothing better. Call it once.
     *
     * @param allowed whether the start meets the constraints
     * @return the best allowed set on the way, which the incumbent has been offered; null if there was none
     */
    @Nullable
    Solution run(int[] start, boolean allowed, int patience) {
        for (int place = 0; place < k; place++) {
            enter(place, start[place]);
        }
        price = 1
                + Arrays.stream(members)
                                .mapToDouble(node -> Math.abs(gain[node]))
                                .sum()
                        / k;
        int tenure = 4 << random.nextInt(3);
        int longestBar = Math.min((model.size() - k) / 2, tenure + random.nextInt(tenure));
        int longestKeep = Math.min(k / 2, 1 + random.nextInt(tenure));
        int[] best = members.clone();
        long bestValue = allowed ? value : Incumbent.NONE;
        long ceiling = cutoff.sizeBounds().of(k);
        long offeredAt = meter.work();
        long workLimit = meter.work() + LONGEST_RUN + 20 * model.extent();
        boolean pending = false;
        for (int lastGain = 0; move - lastGain < patience && bestValue < ceiling && meter.work() < workLimit; move++) {
            boolean better = findSwap() && swap(longestBar, longestKeep) && value > bestValue;
            if (better) {
                System.arraycopy(members, 0, best, 0, k);
                bestValue = value;
                lastGain = move;
                pending = true;
            }
            if (pending && (!better || meter.work() - offeredAt > LONGEST_CLIMB)) {
                cutoff.incumbent().offer(model, best, bestValue, meter);
                offeredAt = meter.work();
                pending = false;
            }
        }
        if (pending) {
            cutoff.incumbent().offer(model, best, bestValue, meter);
        }
        return bestValue == Incumbent.NONE ? null : new Solution(best, bestValue);
    }

    /** Ties go to the first node after a random start. The pairs tried are limited to a few for each node. */
    private boolean findSwap() {
        swapWorth = NO_SWAP;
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
            kept += gain[top] - gain[member] - lightest[member] > swapWorth ? 1 : 0;
        }
        leaverCount = kept;
        if (kept > 0) {
            long limit = meter.work() + 8L * gain.length + 2_000;
            tryEntrants(from, gain.length, leastGain, limit);
            tryEntrants(0, from, leastGain, limit);
        }
        return swapWorth > NO_SWAP;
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
        long needed = swapWorth + leastGain;
        for (int node = from; node < to; node++) {
            if (gain[node] - lightest[node] > needed && barredUntil[node] <= move && trackers.invites(node)) {
                if (meter.work() > workLimit) {
                    return;
                }
                tryEntrant(node);
                needed = swapWorth + leastGain;
            }
        }
    }

    private void tryEntrant(int node) {
        meter.charge(leaverCount + 4);
        long most = gain[node] - lightest[node];
        for (int i = 0; i < leaverCount; i++) {
            int place = leavers[i];
            int member = members[place];
            if (most - gain[member] <= swapWorth) {
                continue;
            }
            long pair = table.length > 0 ? table[node * k + place] : model.pairOf(node, member);
            long worth = gain[node] - gain[member] - pair;
            if (table.length == 0) {
                meter.charge(8);
            }
            if (worth > swapWorth) {
                double violation = trackers.violationAfter(member, node);
                meter.charge(4);
                worth -= violation > 0 ? (long) Math.min(HIGHEST_PENALTY, price * violation) : 0;
                if (worth > swapWorth && violation < Double.POSITIVE_INFINITY) {
                    swapWorth = worth;
                    swapPlace = place;
                    swapEntrant = node;
                    swapAllowed = violation == 0;
                }
            }
        }
    }

    /** Makes the swap that was found, and tells whether the set is then allowed. */
    private boolean swap(int longestBar, int longestKeep) {
        int leaver = members[swapPlace];
        barredUntil[leaver] = move + 2 + longestBar / 3 + random.nextInt(1 + longestBar * 2 / 3);
        value -= gain[leaver];
        trackers.remove(leaver);
        spread(swapPlace, -1);
        enter(swapPlace, swapEntrant);
        keptUntil[swapPlace] = move + 1 + random.nextInt(1 + longestKeep);
        price = swapAllowed ? Math.max(1e-3, price * 0.85) : Math.min(1e30, price * 1.4);
        return swapAllowed;
    }

    private void enter(int place, int node) {
        members[place] = node;
        barredUntil[node] = MEMBER;
        value += gain[node];
        trackers.add(node);
        spread(place, 1);
    }

    private void spread(int place, int sign) {
        int node = members[place];
        long entering = sign > 0 ? -1 : 0;
        for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
            int other = model.neighbour(slot);
            long pair = model.pair(slot);
            gain[other] += sign * pair;
            if (table.length > 0) {
                table[other * k + place] = pair & entering;
            }
        }
        meter.charge(model.degree(node));
    }
}
