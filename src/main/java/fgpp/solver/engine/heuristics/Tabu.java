package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;

/** Tabu search: swaps the best outsider for the worst member again and again, and bars both from an early return. */
final class Tabu {
    private static final int MEMBER = Integer.MAX_VALUE;
    private static final int NONE = -1;

    private final Model model;
    private final Cutoff cutoff;
    private final SplittableRandom random;
    private final Meter meter;
    private final int k;
    private final long[] gain;
    private final Trackers trackers;
    /** The first move at which a node may enter. */
    private final int[] barredUntil;
    /** The first move at which a node may leave. */
    private final int[] keptUntil;
    /** The set, and room for one more. */
    private final int[] members;

    private int count;
    private long value;
    private int move;

    Tabu(Model model, Cutoff cutoff, SplittableRandom random, Memory memory, Meter meter) {
        this.model = model;
        this.cutoff = cutoff;
        this.random = random;
        this.meter = meter;
        k = cutoff.size();
        gain = memory.longs(model.size());
        Arrays.setAll(gain, model::nodeTerm);
        trackers = cutoff.trackers(model, memory, meter);
        barredUntil = memory.ints(model.size());
        keptUntil = memory.ints(model.size());
        members = memory.ints(k + 1);
    }

    /** Searches from a set of k nodes until {@code patience} moves in a row bring nothing better. Call it once. */
    void run(int[] start, int patience) {
        for (int node : start) {
            add(node);
        }
        int outsiders = model.size() - k;
        // The second half of a swap sees the first, so the half that finds the pair terms' reward goes first.
        boolean addFirst = !trackers.isEmpty() || model.heaviestPair() > 0;
        int longestBar = Math.min(outsiders / 2, 4 + random.nextInt(12));
        int longestKeep = Math.min(k / 2, 2 + random.nextInt(6));
        long best = value;
        long ceiling = cutoff.sizeBounds().of(k);
        for (int lastGain = 0; outsiders > 0 && move - lastGain < patience && best < ceiling; move++) {
            if (!addFirst) {
                remove(worstMember(), longestBar);
            }
            int entrant = bestOutsider();
            if (entrant == NONE) {
                return;
            }
            add(entrant);
            keptUntil[entrant] = move + 1 + random.nextInt(1 + longestKeep);
            if (addFirst) {
                remove(trackers.isEmpty() ? worstMember() : worstSpareMember(), longestBar);
            }
            if (value > best) {
                best = value;
                lastGain = move;
                cutoff.incumbent().offer(model, members, value, meter);
            }
            meter.charge(model.size() + 3L * k + 30);
        }
    }

    /** Ties go to the first node after a random start. */
    private int bestOutsider() {
        int from = random.nextInt(gain.length);
        int best = bestOutsider(from, gain.length, NONE);
        return bestOutsider(0, from, best);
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

    /** The place of the member that adds least and may leave, or else of the newest. */
    private int worstMember() {
        int worst = count - 1;
        long worstGain = Long.MAX_VALUE;
        for (int i = 0, at = random.nextInt(count); i < count; i++, at = at + 1 == count ? 0 : at + 1) {
            if (gain[members[at]] < worstGain && keptUntil[members[at]] <= move) {
                worst = at;
                worstGain = gain[members[at]];
            }
        }
        return worst;
    }

    /** Like {@link #worstMember}, but passes over members that the constraints need. */
    private int worstSpareMember() {
        while (true) {
            int at = worstMember();
            meter.charge(k + 10);
            if (at == k || trackers.spares(members[at])) {
                return at;
            }
            keptUntil[members[at]] = move + 2 + random.nextInt(k);
        }
    }

    private void add(int node) {
        members[count++] = node;
        barredUntil[node] = MEMBER;
        value += gain[node];
        trackers.add(node);
        spread(node, 1);
    }

    private void remove(int at, int longestBar) {
        int node = members[at];
        members[at] = members[--count];
        barredUntil[node] = move + 1 + longestBar / 3 + random.nextInt(1 + longestBar * 2 / 3);
        value -= gain[node];
        trackers.remove(node);
        spread(node, -1);
    }

    private void spread(int node, int sign) {
        for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
            gain[model.neighbour(slot)] += sign * model.pair(slot);
        }
        meter.charge(model.degree(node));
    }
}
