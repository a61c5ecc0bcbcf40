package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Decisions;
import fgpp.solver.engine.model.Propagator;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Prunes by {@link Categories}. A category's <em>room</em> is how many more nodes its maximum allows, and it is
 * <em>owed</em> as many as its minimum still calls for.
 *
 * <p>The allowed choices of picks are the bases of a matroid, so the <em>greedy choice</em> is the best one for any
 * loads: it takes each category's largest loads as far as they are owed, and then the largest of the rest that have
 * room. Each step takes one pass over the candidates.
 */
final class CategoryPropagator implements Propagator, Knapsack.Picker {
    private final CategoryTracker tracker;
    private final Decisions decisions;
    private final Memory memory;
    private final Meter meter;
    private final int[] categoryOf;

    /** By category: the number of its candidates, after {@link #countCandidates}. */
    private final int[] available;

    /** The categories that have a candidate. */
    private final int[] present;

    private final int[] ends;
    private final int[] partnersTaken;

    /**
     * By category: the last of its largest loads that still fits its room. {@link #lastOwed} is the last that is owed.
     */
    private final long[] lastInRoom;

    private final long[] lastOwed;
    private final long[] multipliers;

    /** By category, for {@link #mostUnderCaps}; 0 between calls. */
    private final long[] edgeOfRoom;

    private final IntArrayList shortlist = new IntArrayList();
    private long[] sorted = new long[0];
    private int presentCount;

    CategoryPropagator(CategoryTracker tracker, Decisions decisions, Memory memory, Meter meter) {
        this.tracker = tracker;
        this.decisions = decisions;
        this.memory = memory;
        this.meter = meter;
        categoryOf = tracker.constraint.categoryOf;
        int categories = tracker.constraint.min.length;
        available = memory.ints(categories);
        present = memory.ints(categories);
        ends = memory.ints(categories);
        partnersTaken = memory.ints(categories);
        lastInRoom = memory.longs(categories);
        lastOwed = memory.longs(categories);
        edgeOfRoom = memory.longs(categories);
        multipliers = memory.longs(categories);
    }

    /** Drops the candidates that have no room, and takes all of a category that has only as many as it is owed. */
    @Override
    public boolean propagate() {
        for (int i = decisions.count() - 1; i >= 0; i--) {
            if (!tracker.admits(decisions.candidate(i))) {
                decisions.drop(decisions.candidate(i));
            }
        }
        if (!countCandidates()) {
            return false;
        }
        for (int i = decisions.count() - 1; i >= 0; i--) {
            int category = categoryOf[decisions.candidate(i)];
            if (available[category] == tracker.owed(category)) {
                available[category]--;
                decisions.take(decisions.candidate(i));
            }
        }
        return true;
    }

    /**
     * Counts the candidates by category, and tells whether they can fill the picks within all minimums and maximums.
     */
    boolean countCandidates() {
        while (presentCount > 0) {
            available[present[--presentCount]] = 0;
        }
        for (int i = 0; i < decisions.count(); i++) {
            int category = categoryOf[decisions.candidate(i)];
            if (available[category]++ == 0) {
                present[presentCount++] = category;
            }
        }
        long fitting = 0;
        long payable = 0;
        for (int i = 0; i < presentCount; i++) {
            int category = present[i];
            fitting += fitting(category);
            payable += Math.min(fitting(category), tracker.owed(category));
        }
        meter.charge(2L * decisions.count() + 4L * presentCount);
        int picks = decisions.picksLeft();
        return tracker.possible() && fitting >= picks && payable == picks - tracker.freePicks();
    }

    private int fitting(int category) {
        return Math.min(available[category], tracker.room(category));
    }

    @Override
    public boolean prices() {
        return true;
    }

    /**
     * Gives each category a Lagrange multiplier m, which comes off the load of each of its candidates.
     *
     * <p>Let t be the least load that the greedy choice takes without owing it. If the last load that fits a category's
     * room is above t, then m is that load less t, and m times the room goes into the constant. An allowed choice has
     * at most that many picks of the category, so its sum does not fall. If the last load that a category is owed is
     * below t, then m is again that load less t, now negative, and m times the number owed goes into the constant. An
     * allowed choice has at least that many picks, so again its sum does not fall.
     *
     * <p>With these multipliers, the constant plus the r largest new loads equals the sum of the greedy choice.
     */
    @Override
    public long price(long[] loads) {
        if (!countCandidates()) {
            return 0;
        }
        long threshold = threshold(loads, true);
        long constant = 0;
        for (int i = 0; i < presentCount; i++) {
            int category = present[i];
            long multiplier = 0;
            if (tracker.room(category) < available[category] && lastInRoom[category] > threshold) {
                multiplier = lastInRoom[category] - threshold;
                constant += multiplier * tracker.room(category);
            } else if (tracker.owed(category) > 0 && lastOwed[category] < threshold) {
                multiplier = lastOwed[category] - threshold;
                constant += multiplier * tracker.owed(category);
            }
            if (Math.abs((double) multiplier) * decisions.picksLeft() > LARGEST_PRICE) {
                return 0;
            }
            multipliers[category] = multiplier;
        }
        for (int i = 0; i < decisions.count(); i++) {
            int node = decisions.candidate(i);
            loads[node] -= multipliers[categoryOf[node]];
        }
        meter.charge(5L * decisions.count() + 20L * presentCount);
        return constant;
    }

    /** Returns the t of {@link #price}, and fills {@link #lastInRoom} and {@link #lastOwed}. The loads are by node, or else by place among the candidates. */
    private long threshold(long[] loads, boolean byNode) {
        if (sorted.length < decisions.count()) {
            sorted = memory.longs((int) Math.min(categoryOf.length, 4L * decisions.count()));
        }
        for (int i = 0, start = 0; i < presentCount; i++) {
            ends[present[i]] = start;
            start += available[present[i]];
        }
        for (int i = 0; i < decisions.count(); i++) {
            int node = decisions.candidate(i);
            sorted[ends[categoryOf[node]]++] = loads[byNode ? node : i];
        }
        // The loads that fit a room but are not owed move to the front, behind those of earlier categories.
        int optional = 0;
        for (int i = 0; i < presentCount; i++) {
            int category = present[i];
            int start = ends[category] - available[category];
            int fitting = fitting(category);
            int owed = tracker.owed(category);
            lastInRoom[category] = Ranking.select(sorted, start, ends[category], fitting);
            lastOwed[category] = owed == 0 ? 0 : Ranking.select(sorted, start, start + fitting, owed);
            System.arraycopy(sorted, start + owed, sorted, optional, fitting - owed);
            optional += fitting - owed;
        }
        return optional == 0 ? lastInRoom[present[0]] : Ranking.select(sorted, 0, optional, (int) tracker.freePicks());
    }

    /** The greedy choice, for keys by place among the candidates. {@link #countCandidates} must have found room for one. */
    @Override
    public void forEachPick(long[] keys, IntConsumer visitor) {
        long threshold = threshold(keys, false);
        shortlist.clear();
        for (int i = 0; i < decisions.count(); i++) {
            int category = categoryOf[decisions.candidate(i)];
            if (keys[i] >= Math.max(threshold, lastInRoom[category])
                    || (tracker.owed(category) > 0 && keys[i] >= lastOwed[category])) {
                shortlist.add(i);
            }
        }
        shortlist.unstableSort((a, b) -> Long.compare(keys[b], keys[a]));
        long free = tracker.freePicks();
        for (int at = 0; at < shortlist.size(); at++) {
            int category = categoryOf[decisions.candidate(shortlist.getInt(at))];
            int taken = partnersTaken[category];
            if (taken < tracker.room(category) && (taken < tracker.owed(category) || free-- > 0)) {
                partnersTaken[category]++;
                visitor.accept(shortlist.getInt(at));
            }
        }
        for (int i = 0; i < presentCount; i++) {
            partnersTaken[present[i]] = 0;
        }
        meter.charge(5L * decisions.count() + 20L * (presentCount + shortlist.size()));
    }

    /** The sum of the greedy choice of up to r - 1 partners, with the node itself counted as a pick of its category. */
    @Override
    public long mostFromPartners(int node, int[] partners, long[] terms, int length, long @Nullable [] prices) {
        int own = categoryOf[node];
        if (tracker.freePicks() == decisions.picksLeft()) {
            return mostUnderCaps(own, partners, terms, length, prices);
        }
        long free = tracker.freePicks() - (tracker.owed(own) > 0 ? 0 : 1);
        partnersTaken[own] = 1;
        long sum = 0;
        long lastPicked = 0;
        int left = decisions.picksLeft() - 1;
        int at = 0;
        for (; at < length && left > 0; at++) {
            int category = categoryOf[partners[at]];
            int taken = partnersTaken[category];
            if (taken < tracker.room(category) && (taken < tracker.owed(category) || free-- > 0)) {
                partnersTaken[category]++;
                sum += terms[at];
                lastPicked = taken < tracker.owed(category) ? lastPicked : terms[at];
                left--;
            }
        }
        meter.charge(3L * at + 4);
        while (at > 0) {
            partnersTaken[categoryOf[partners[--at]]] = 0;
        }
        partnersTaken[own] = 0;
        if (prices != null) {
            pricePartners(own, partners, terms, length, free > 0 ? 0 : lastPicked, prices);
        }
        return sum;
    }

    /** The same where no category is owed a pick. Most calls are of this kind, and its loops need hardly any branch. */
    private long mostUnderCaps(int own, int[] partners, long[] terms, int length, long @Nullable [] prices) {
        partnersTaken[own] = 1;
        long sum = 0;
        long threshold = 0;
        int left = decisions.picksLeft() - 1;
        int at = 0;
        for (; at < length && (left > 0 || prices != null); at++) {
            int category = categoryOf[partners[at]];
            int room = tracker.room(category) - partnersTaken[category]++;
            int fits = -room >>> 31 & -left >>> 31;
            sum += terms[at] & -fits;
            left -= fits;
            threshold |= terms[at] & -(fits & left - 1 >>> 31);
            // Half of each of the two terms that come when the category has 1 and 0 places left.
            edgeOfRoom[category] += terms[at] >> 1 & -((room >>> 1) - 1 >>> 31);
        }
        if (prices != null) {
            // If the node fills its own category, the price there is above every term.
            edgeOfRoom[own] = tracker.room(own) > 1 ? edgeOfRoom[own] : 4 * edgeOfRoom[own] + 3;
            for (int i = 0; i < length; i++) {
                prices[i] = Math.max(prices[i], Math.max(threshold, edgeOfRoom[categoryOf[partners[i]]]));
            }
        }
        meter.charge(3L * at + 4);
        while (at > 0) {
            int category = categoryOf[partners[--at]];
            partnersTaken[category] = 0;
            edgeOfRoom[category] = 0;
        }
        partnersTaken[own] = 0;
        edgeOfRoom[own] = 0;
        return sum;
    }

    /**
     * Raises each partner's price to about the least term with which it would be picked. That is the threshold, but
     * less in a category that is owed picks, and more in one whose room is filled by terms above the threshold.
     */
    private void pricePartners(int own, int[] partners, long[] terms, int length, long threshold, long[] prices) {
        for (int at = 0; at < length; at++) {
            int category = categoryOf[partners[at]];
            int self = category == own ? 1 : 0;
            int room = tracker.room(category) - self;
            int owed = tracker.owed(category) - self;
            int before = partnersTaken[category]++;
            if (before == 0) {
                lastInRoom[category] = room > 0 ? 0 : 2 * terms[at] + 1;
                lastOwed[category] = owed > 0 ? 0 : Long.MAX_VALUE;
            }
            // Each of the two holds the midpoint between the last term within the count and the first beyond it.
            lastInRoom[category] += before == room - 1 || before == room ? terms[at] >> 1 : 0;
            lastOwed[category] += owed > 0 && (before == owed - 1 || before == owed) ? terms[at] >> 1 : 0;
        }
        for (int at = 0; at < length; at++) {
            int category = categoryOf[partners[at]];
            partnersTaken[category] = 0;
            prices[at] = Math.max(prices[at], Math.max(lastInRoom[category], Math.min(threshold, lastOwed[category])));
        }
        meter.charge(4L * length);
    }
}
