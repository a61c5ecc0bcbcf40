package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.Frontier;
import fgpp.solver.engine.domain.SizeBounds;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Ranking;
import java.util.Arrays;

/**
 * Bounds a {@link Frontier} while looking only at its near candidates.
 *
 * <p>Suppose that L picks are near and r - L are far. Each of four <em>views</em> limits what they add, by the L largest
 * loads of near candidates plus one figure for the far picks:
 *
 * <ul>
 *   <li>pulls, plus opt(r), as in {@link DollBound};
 *   <li>gains and whole reaches, which covers every edge at a near pick, plus opt(r - L);
 *   <li>gains and shares of the fixed split, plus the r - L largest loads of far candidates;
 *   <li>gains and half reaches, plus the r - L largest such loads in the model.
 * </ul>
 *
 * <p>An L is possible only if all four reach the cutoff and the L largest pulls pay what the chosen nodes lack of the
 * member minimum (see {@link MemberBound}). A near candidate is dropped if, in some view, it cannot stand in for the L-th
 * largest load at any possible L.
 */
public final class FrontierBound implements Bound {
    public static final String NAME = "frontier";

    private static final int PULLS = 0;
    private static final int WHOLE = 1;
    private static final int SHARES = 2;
    private static final int HALVES = 3;
    private static final int VIEWS = 4;

    private final Frontier frontier;
    private final Model model;
    private final Memory owner;
    private Memory memory;
    private final long[] farSums;
    private final long[] totals = new long[VIEWS];
    private final long[] nearSums = new long[VIEWS];
    private final long[] dropBelow = new long[VIEWS];
    private final long[][] loads = new long[VIEWS][0];
    private final long[][] ranked = new long[VIEWS][0];
    private int[] near = new int[0];
    private int nearCount;
    private long bound;
    private int mostFarPicks;

    public FrontierBound(Frontier frontier, Memory memory) {
        this.frontier = frontier;
        owner = memory;
        this.memory = memory.part();
        model = frontier.model;
        farSums = memory.longs(frontier.cutoff.size() + 1);
    }

    /** After {@link #tighten}: no set here that reaches the cutoff is worth more. */
    public long bound() {
        return bound;
    }

    /** After {@link #tighten}: r less the smallest possible L. */
    public int mostFarPicks() {
        return mostFarPicks;
    }

    /** After {@link #tighten}: the best near candidate, or else the best far one. */
    public int mostPromising() {
        int best = -1;
        for (int i = 0; i < nearCount; i++) {
            if (best < 0 || promise(i) > promise(best)) {
                best = i;
            }
        }
        return best < 0 ? frontier.nextFar(model.size()) : near[best];
    }

    private double promise(int i) {
        return loads[HALVES][i] + 0.01 * loads[PULLS][i];
    }

    @Override
    public boolean tighten() {
        while (true) {
            long need = frontier.cutoff.value();
            long minimum = frontier.cutoff.memberMinimum();
            long shortfall = shortfall(minimum);
            if (shortfall < 0) {
                return false;
            }
            gather();
            compare(need, shortfall);
            if (bound < need) {
                return false;
            }
            dropBelow[WHOLE] = Math.max(dropBelow[WHOLE], minimum);
            if (!dropHopeless()) {
                return true;
            }
        }
    }

    /** What the chosen nodes lack of the minimum in all, or -1 if one cannot get it. */
    private long shortfall(long minimum) {
        long cap = model.mostFrom(frontier.picksLeft());
        long sum = 0;
        for (int i = 0; i < frontier.chosenCount; i++) {
            int member = frontier.chosen[i];
            long lacking = minimum - model.nodeTerm(member) - frontier.pull[member];
            if (lacking > Math.min(cap, frontier.reach[member])) {
                return -1;
            }
            sum += Math.max(0, lacking);
        }
        return sum;
    }

    private void gather() {
        if (near.length < frontier.touchedCount) {
            memory.close();
            memory = owner.part();
            near = memory.ints(Math.min(model.size(), 2 * frontier.touchedCount));
            Arrays.setAll(loads, view -> memory.longs(near.length));
            Arrays.setAll(ranked, view -> memory.longs(near.length));
        }
        int picks = frontier.picksLeft();
        long cap = model.mostFrom(picks - 1);
        nearCount = 0;
        for (int i = 0; i < frontier.touchedCount; i++) {
            int node = frontier.touched[i];
            if (frontier.isCandidate(node)) {
                long pull = frontier.pull[node];
                long gain = model.nodeTerm(node) + pull;
                long reach = Math.min(cap, frontier.reach[node]);
                loads[PULLS][nearCount] = pull;
                loads[WHOLE][nearCount] = gain + reach;
                loads[SHARES][nearCount] = Math.min(gain + reach, pull + frontier.load[node]);
                loads[HALVES][nearCount] = gain + (reach + 1 >> 1);
                near[nearCount++] = node;
            }
        }
        for (int view = 0; view < VIEWS; view++) {
            System.arraycopy(loads[view], 0, ranked[view], 0, nearCount);
            Ranking.sortLargest(ranked[view], nearCount, picks);
        }
        frontier.meter.charge(frontier.touchedCount + 16L * nearCount + 3L * picks + 20);
    }

    /** Tries every L, and sets the bound and the loads below which candidates are dropped. */
    private void compare(long need, long shortfall) {
        int picks = frontier.picksLeft();
        int farCount = 0;
        for (int far = frontier.nextFar(model.size()); far < model.size(); far = frontier.nextFar(far)) {
            farSums[farCount + 1] = farSums[farCount] + frontier.split.loads[far];
            if (++farCount == picks) {
                break;
            }
        }
        boolean mustTouch = frontier.trackers.guides();
        SizeBounds sizeBounds = frontier.cutoff.sizeBounds();
        Arrays.fill(nearSums, frontier.value);
        Arrays.fill(dropBelow, Long.MAX_VALUE);
        bound = Long.MIN_VALUE;
        for (int nearPicks = 0; nearPicks <= Math.min(picks, nearCount); nearPicks++) {
            for (int view = 0; view < VIEWS && nearPicks > 0; view++) {
                nearSums[view] += ranked[view][nearPicks - 1];
            }
            int farPicks = picks - nearPicks;
            if (farPicks > farCount || nearSums[PULLS] - frontier.value < shortfall || (mustTouch && nearPicks == 0)) {
                continue;
            }
            totals[PULLS] = nearSums[PULLS] + sizeBounds.of(picks);
            totals[WHOLE] = nearSums[WHOLE] + sizeBounds.of(farPicks);
            totals[SHARES] = nearSums[SHARES] + farSums[farPicks];
            totals[HALVES] = nearSums[HALVES] + frontier.split.halfSums[farPicks];
            long least = Math.min(Math.min(totals[PULLS], totals[WHOLE]), Math.min(totals[SHARES], totals[HALVES]));
            mostFarPicks = bound < need ? farPicks : mostFarPicks;
            bound = Math.max(bound, least);
            for (int view = 0; view < VIEWS && nearPicks > 0 && least >= need; view++) {
                dropBelow[view] = Math.min(dropBelow[view], ranked[view][nearPicks - 1] - (totals[view] - need));
            }
        }
    }

    private boolean dropHopeless() {
        boolean dropped = false;
        for (int i = 0; i < nearCount; i++) {
            if (loads[PULLS][i] < dropBelow[PULLS]
                    || loads[WHOLE][i] < dropBelow[WHOLE]
                    || loads[SHARES][i] < dropBelow[SHARES]
                    || loads[HALVES][i] < dropBelow[HALVES]
                    || !frontier.trackers.admits(near[i])) {
                frontier.drop(near[i]);
                dropped = true;
            }
        }
        return dropped;
    }
}
