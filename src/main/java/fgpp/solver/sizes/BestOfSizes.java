package fgpp.solver.sizes;

import fgpp.problem.Deadline;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Ending;
import fgpp.problem.question.Outlook;
import fgpp.problem.question.SizeRange;
import fgpp.problem.question.Status;
import fgpp.solver.proof.Aim;
import fgpp.solver.proof.Search;
import fgpp.solver.proof.Searches;
import fgpp.solver.proof.Verdict;
import java.util.BitSet;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the best total or average among a range of sizes, or a set that reaches p.
 *
 * <p>A size is <em>closed</em> once its limit shows that none of its sets beats the best set, or reaches p. The search
 * is settled when all are. Three steps lower the limits, each only for the sizes that are still open: the objective's
 * preview, its search of all sizes at once, and a search for each size. The last has the best set as its cutoff, so a
 * size that is already beaten costs next to nothing.
 */
final class BestOfSizes implements Outlook {
    /** Averages are not exact in doubles, so they are compared to within this share, which a proof allows for. */
    private static final double AVERAGE_MARGIN = 0.9e-12;

    /** Keeps the reported gap within the tolerance. It is milder than the factor for single searches, so their bounds close a size. */
    private static final double SHORT_OF_TOLERANCE = 1 - 5e-10;

    /** The share of the time left that the preview may take. */
    private static final double PREVIEW_SHARE = 0.8;

    /** Among this many sizes only the preview can prove a best average, so it may take nearly all the time. */
    private static final int COUNTLESS_SIZES = 500_000;

    private static final double NEARLY_ALL = 0.98;

    /** A size gets at least one part in this many of the time left. */
    private static final int MOST_SHARES = 12;

    /** How often a size is searched while it runs out of time. */
    private static final int ROUNDS = 3;

    private final Request request;
    private final Searches searches;
    private final SizeRange allowed;
    private final boolean average;
    private final @Nullable Double p;
    private final SizeLimits limits;

    /** Some best set has one of these sizes. */
    private final SizeRange sizes;

    private @Nullable ChosenSet best;

    /** The best set's value, and the margin of its proof. Both are for each node if averages are compared. */
    private double value = Double.NEGATIVE_INFINITY;

    private double margin;
    private Ending unsettled = Ending.TIME;

    BestOfSizes(Request request, SizeRange allowed, boolean average, @Nullable Double p, SizeLimits limits) {
        this(request, allowed, average, p, limits, false);
    }

    /** {@code anySet} says that every allowed set reaches p, so that the objective plays no part. */
    BestOfSizes(
            Request request,
            SizeRange allowed,
            boolean average,
            @Nullable Double p,
            SizeLimits limits,
            boolean anySet) {
        this.request = request;
        this.allowed = allowed;
        this.average = average;
        this.p = p;
        this.limits = limits;
        searches = request.searches();
        sizes = average ? allowed : sufficient(anySet);
    }

    /**
     * The sizes that must be searched. If one more node never makes a set worse, every set can grow without loss to the
     * size up to which it surely stays allowed, so smaller sizes are skipped. If one more node never makes a set
     * better, and sets may shrink, only the least size is needed.
     */
    private SizeRange sufficient(boolean anySet) {
        Searches.Trend trend = searches.trend();
        if ((anySet || trend == Searches.Trend.NEVER_BETTER)
                && !searches.forbidsSmallSets()
                && SizeRange.mayShrink(request.constraints())) {
            return new SizeRange(allowed.min(), allowed.min());
        }
        if (anySet || trend == Searches.Trend.NEVER_WORSE) {
            int room = SizeRange.roomToGrow(searches.graph(), request.constraints(), searches.host());
            return new SizeRange(Math.max(allowed.min(), Math.min(room, allowed.max())), allowed.max());
        }
        return allowed;
    }

    void preview(Deadline deadline) {
        if (sizes.count() > 1) {
            double share = average && sizes.count() > COUNTLESS_SIZES ? NEARLY_ALL : PREVIEW_SHARE;
            searches.preview(sizes, average, request.constraints(), this, deadline.share(share));
        }
    }

    @Override
    public void offer(int[] nodes) {
        if (nodes.length >= allowed.min()
                && nodes.length <= allowed.max()
                && request.checker().allows(nodes)) {
            keep(searches.recount(nodes), false);
        }
    }

    /**
     * Keeps the set whose value plus margin is highest, since a search that returns a set has ruled out only what beats
     * that sum. {@code vouched} says that a search has found the set to reach p.
     */
    private void keep(ChosenSet set, boolean vouched) {
        double size = average ? set.size() : 1;
        double found = request.valueOf(set) / size;
        double room = searches.margin(set);
        double own = average ? Math.max(room / size, AVERAGE_MARGIN * Math.abs(found)) : room;
        if (found + own > value + margin
                && (p == null || vouched || request.valueOf(set) + room >= goal(p, set.size()))) {
            best = set;
            value = found;
            margin = own;
        }
    }

    @Override
    public void limit(IntToDoubleFunction bounds) {
        limits.lower(sizes, bounds);
    }

    @Override
    public boolean settled() {
        return openSizes().isEmpty();
    }

    /** The value with which k nodes reach p. A product may be rounded up, so it is lowered by more than that. */
    private double goal(double wanted, int k) {
        double total = request.sign() * wanted * (average ? k : 1);
        return average ? Math.max(-Double.MAX_VALUE, Math.min(Double.MAX_VALUE, total) - 2 * Math.ulp(total)) : total;
    }

    /** The value that k nodes must exceed to beat the best set by more than this gap, and by its margin. */
    private double toBeat(int k, double gap) {
        double tolerated = value > 0 ? value / (1 - gap) : value * (1 - gap);
        return best == null ? value : Math.max(value + margin, tolerated) * (average ? k : 1);
    }

    private double toBeat(int k) {
        return toBeat(k, request.tolerance() * SHORT_OF_TOLERANCE);
    }

    private boolean open(int k) {
        return p == null ? limits.of(k) > toBeat(k) : best == null && limits.of(k) >= goal(p, k);
    }

    /** From the first open size to the last. */
    private SizeRange openSizes() {
        int min = sizes.min();
        int max = sizes.max();
        while (min <= max && !open(min)) {
            min++;
        }
        while (min < max && !open(max)) {
            max--;
        }
        return new SizeRange(min, max);
    }

    private Aim aim(int k) {
        if (p != null) {
            return new Aim(request.objectiveOf(goal(p, k)), null);
        }
        return best == null ? Aim.BEST : new Aim(null, request.objectiveOf(toBeat(k)));
    }

    /** Searches until all sizes are closed, or nothing more can be done in time. */
    void complete(Deadline deadline) {
        SizeRange open = openSizes();
        Search joint = average || open.count() < 2
                ? null
                : searches.startAnySize(
                        open.min(), open.max(), request.constraints(), aim(open.min()), request.checker());
        if (joint != null) {
            Verdict verdict = joint.advance(deadline);
            record(open, verdict);
            if (verdict.ending() == Ending.SETTLED && settled()) {
                return;
            }
        }
        BitSet waiting = new BitSet();
        waiting.set(sizes.min(), sizes.max() + 1);
        for (int round = 0; round < ROUNDS && !waiting.isEmpty() && (round == 0 || !deadline.expired()); round++) {
            waiting = searchEach(waiting, round == 0, deadline);
        }
    }

    /**
     * Searches each of these sizes that is open, and returns those that ran out of time. The size nearest to the best
     * set's goes next. At first a wide range is sampled at doubling sizes, so that the cutoff rises early.
     */
    private BitSet searchEach(BitSet waiting, boolean first, Deadline deadline) {
        BitSet late = new BitSet();
        int left = dropClosed(waiting);
        int sample = first && left > 2 * MOST_SHARES ? sizes.min() : -1;
        // One search runs whatever the time, since it may well find a set at once.
        for (boolean due = first && best == null; left > 0 && (due || !deadline.expired()); ) {
            int k = sample < 0 ? -1 : waiting.nextSetBit(sample);
            sample = k < 0 ? -1 : 2 * k + 1;
            k = k < 0 ? nearest(waiting) : k;
            waiting.clear(k);
            double before = value + margin;
            Verdict verdict = request.start(k, aim(k)).advance(deadline.share(1.0 / Math.min(left, MOST_SHARES)));
            record(new SizeRange(k, k), verdict);
            late.set(k, verdict.ending() == Ending.TIME);
            due = false;
            // Sampling stops once a size runs out of time, since larger sizes probably would too.
            sample = verdict.ending() == Ending.TIME ? -1 : sample;
            left = value + margin == before ? left - 1 : dropClosed(waiting);
        }
        return late;
    }

    /** Returns how many sizes are left. */
    private int dropClosed(BitSet waiting) {
        for (int k = waiting.nextSetBit(0); k >= 0; k = waiting.nextSetBit(k + 1)) {
            if (!open(k) || (limits.withRoughBound(k) < Double.POSITIVE_INFINITY && !open(k))) {
                waiting.clear(k);
            }
        }
        return waiting.cardinality();
    }

    private int nearest(BitSet waiting) {
        boolean larger = !average && searches.trend() == Searches.Trend.NEVER_WORSE;
        int centre = best != null ? best.size() : larger ? sizes.max() : sizes.min();
        int above = waiting.nextSetBit(centre);
        int below = waiting.previousSetBit(centre);
        return above < 0 || (below >= 0 && centre - below < above - centre) ? below : above;
    }

    private void record(SizeRange searched, Verdict verdict) {
        ChosenSet set = verdict.chosen();
        double limit = request.limitOf(verdict);
        if (set != null) {
            keep(set, true);
            // A bound holds only to within its set's margin, and other sizes may reach p within that.
            limit = p == null ? limit : Math.max(limit, request.valueOf(set) + searches.margin(set));
        }
        if (verdict.status() == Status.INFEASIBLE) {
            // The bound has been rounded to a double, which may have lifted it to the very value that it rules out.
            limit = Math.min(limit, p == null ? toBeat(searched.min()) : Math.nextDown(goal(p, searched.min())));
        }
        limits.lower(searched, limit);
        if (verdict.ending() == Ending.MEMORY || verdict.ending() == Ending.PRECISION) {
            unsettled = verdict.ending();
        }
    }

    /** Drops the best set's members that it does not need. */
    void trim(Deadline deadline) {
        if (best != null) {
            best = new Trimming(request, allowed.min(), deadline).trim(best);
            value = request.valueOf(best);
        }
    }

    Verdict verdict() {
        double limit = value;
        boolean proved = true;
        for (int k = sizes.min(); k <= sizes.max(); k++) {
            double ofSize = limits.of(k) < Double.POSITIVE_INFINITY ? limits.of(k) : limits.withRoughBound(k);
            proved &= ofSize <= toBeat(k, 0);
            limit = Math.max(limit, average ? ofSize / k : ofSize);
        }
        if (limit == Double.NEGATIVE_INFINITY) {
            return Verdict.NO_SET;
        }
        Ending ending = settled() ? Ending.SETTLED : unsettled;
        if (best == null) {
            return new Verdict(
                    ending == Ending.SETTLED ? Status.INFEASIBLE : Status.UNKNOWN,
                    null,
                    request.objectiveOf(limit),
                    ending);
        }
        ChosenSet chosen = average ? best.perNode() : best;
        return new Verdict(
                proved && p == null ? Status.OPTIMAL : Status.FEASIBLE,
                chosen,
                proved ? chosen.objective() : request.objectiveOf(limit),
                ending);
    }
}
