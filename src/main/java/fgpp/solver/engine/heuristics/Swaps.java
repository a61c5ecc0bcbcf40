package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A set of k nodes that changes by swaps. A swap is worth the entrant's gain, less the member's gain and the pair term
 * between the two. A member keeps its <em>place</em>, from 0 to k - 1, and the entrant takes it over.
 */
final class Swaps {
    private static final long LARGEST_TABLE = 1 << 18;

    /** A better set is offered when the climb to it ends, or after this much work. */
    private static final long LONGEST_CLIMB = 1_000_000;

    final Model model;
    final Trackers trackers;
    final int[] members;

    /** What each node adds to the members other than itself. */
    final long[] gain;

    /** No pair term of the node is less, the 0 of a missing edge included. */
    final long[] lightest;

    private final Cutoff cutoff;
    private final Meter meter;
    private final int k;

    /** At node * k + place, the pair term of a node and a member. Empty where it would be too large. */
    private final long[] table;

    private final int[] best;
    private long value;
    private long bestValue;
    private long offeredValue;
    private long offeredAt;

    /** The start is {@code allowed} if it meets the constraints. */
    Swaps(Model model, Cutoff cutoff, int[] start, boolean allowed, Memory memory, Meter meter) {
        this.model = model;
        this.cutoff = cutoff;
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
        members = memory.ints(k);
        meter.charge(model.size() + table.length / 8);
        for (int place = 0; place < k; place++) {
            enter(place, start[place]);
        }
        best = members.clone();
        bestValue = allowed ? value : Incumbent.NONE;
        offeredValue = bestValue;
        offeredAt = meter.work();
    }

    private long lightestPairOf(int node) {
        long least = 0;
        for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
            least = Math.min(least, model.pair(slot));
        }
        meter.charge(model.degree(node) / 2);
        return least;
    }

    /** What the value would gain by the swap. */
    long delta(int place, int entrant) {
        long delta = gain[entrant] - gain[members[place]];
        if (table.length > 0) {
            return delta - table[entrant * k + place];
        }
        meter.charge(8);
        return delta - model.pairOf(entrant, members[place]);
    }

    /** Makes a swap, after which the set is {@code allowed} or not. Tells whether it is the best allowed one so far. */
    boolean swap(int place, int entrant, boolean allowed) {
        value -= gain[members[place]];
        trackers.remove(members[place]);
        spread(place, -1);
        enter(place, entrant);
        boolean better = allowed && value > bestValue;
        if (better) {
            System.arraycopy(members, 0, best, 0, k);
            bestValue = value;
        }
        if (!better || meter.work() - offeredAt > LONGEST_CLIMB) {
            offer();
        }
        return better;
    }

    /** Whether the best set meets the bound. */
    boolean unbeatable() {
        return bestValue >= cutoff.sizeBounds().of(k);
    }

    /** The best allowed set on the way, which the incumbent has been offered; null if there was none. */
    @Nullable
    Solution finish() {
        offer();
        return bestValue == Incumbent.NONE ? null : new Solution(best, bestValue);
    }

    private void offer() {
        if (bestValue > offeredValue) {
            cutoff.incumbent().offer(model, best, bestValue, meter);
            offeredValue = bestValue;
            offeredAt = meter.work();
        }
    }

    private void enter(int place, int node) {
        members[place] = node;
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
        meter.charge(model.degree(node) + 4);
    }
}
