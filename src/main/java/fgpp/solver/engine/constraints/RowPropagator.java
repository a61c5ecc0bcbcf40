package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Decisions;
import fgpp.solver.engine.model.Propagator;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Prunes by {@link LinearRows}. Each step takes a few passes over the candidates for each row that it uses. */
final class RowPropagator implements Propagator {
    /** Pricing stops after this many rows, since each costs several passes. */
    private static final int MOST_PRICED = 4;

    /** Only this many demanding rows limit a node's partners. */
    private static final int MOST_FOR_PARTNERS = 2;

    private static final int PRICING_STEPS = 5;

    /** From a node's last multiplier, which changes little from one use to the next. From 0 it gets the steps above. */
    private static final int PARTNER_STEPS = 1;

    private final RowTracker tracker;
    private final LinearRows constraint;
    private final LinearRows.Entries entries;
    private final Decisions decisions;
    private final Meter meter;
    private final Knapsack knapsack;

    /** The last multipliers, by row and by node, from which the next search for one starts. */
    private final double[] rowMultipliers;

    private final double[] nodeMultipliers;

    /** By row, for {@link #mostBroken}; 0 between calls. */
    private final long[] sums;

    private final IntArrayList touched = new IntArrayList();

    /** The families that are priced after the rows. */
    private final List<CategoryPropagator> families = new ArrayList<>();

    RowPropagator(RowTracker tracker, Decisions decisions, Memory memory, Meter meter) {
        this.tracker = tracker;
        this.decisions = decisions;
        this.meter = meter;
        constraint = tracker.constraint;
        entries = constraint.entries;
        knapsack = new Knapsack(memory, meter);
        rowMultipliers = memory.doubles(constraint.limits.length);
        nodeMultipliers =
                memory.doubles(2 * Math.min(MOST_FOR_PARTNERS, tracker.demanding().length) * decisions.size());
        sums = memory.longs(constraint.limits.length);
    }

    /**
     * Drops the candidates that cannot fit some row's room, which is its limit less the chosen nodes' amounts. The
     * other picks add at least the r - 1 least amounts of the candidates, so a candidate's own amount must fit in what
     * those leave.
     */
    @Override
    public boolean propagate() {
        for (int row = 0; tracker.anyBroken() && row < sums.length; row++) {
            if (tracker.room(row) < 0 && !constraint.demanding(row)) {
                return false;
            }
        }
        int picks = decisions.picksLeft();
        for (int row : tracker.demanding()) {
            if (decisions.count() < picks) {
                return false;
            }
            knapsack.clear(decisions.count());
            for (int i = 0; i < decisions.count(); i++) {
                knapsack.add(0, entries.amount(decisions.candidate(i), row));
            }
            long largest = knapsack.largestThatFits(picks, tracker.room(row));
            for (int i = decisions.count() - 1; i >= 0; i--) {
                if (knapsack.amount(i) > largest) {
                    decisions.drop(decisions.candidate(i));
                }
            }
        }
        for (int i = decisions.count() - 1; i >= 0; i--) {
            if (!tracker.admits(decisions.candidate(i))) {
                decisions.drop(decisions.candidate(i));
            }
        }
        meter.charge(4L * decisions.count());
        return decisions.count() >= picks;
    }

    @Override
    public void meet(Propagator[] all) {
        for (int i = Arrays.asList(all).indexOf(this) + 1; i < all.length; i++) {
            if (all[i] instanceof CategoryPropagator family) {
                families.add(family);
            }
        }
    }

    @Override
    public boolean prices() {
        return true;
    }

    /**
     * Prices one row after another, as long as the candidates with the r largest loads break one. With the multiplier m
     * from {@link Knapsack}, m times its amount comes off each load, and m times the room goes into the constant.
     *
     * <p>Beside a family of categories, its greedy choice stands for the r largest loads, and it is priced last. A budget
     * and the family together then get the bound of their linear relaxation, which pricing each by itself misses by far.
     */
    @Override
    public long price(long[] loads) {
        long constant = 0;
        int last = -1;
        CategoryPropagator family = tightestFamily(loads);
        for (int priced = 0;
                priced < Math.min(MOST_PRICED, sums.length) && decisions.count() >= decisions.picksLeft();
                priced++) {
            int row = sums.length == 1 ? 0 : mostBroken(loads, last, family);
            if (row < 0) {
                break;
            }
            knapsack.clear(decisions.count());
            for (int i = 0; i < decisions.count(); i++) {
                knapsack.add(loads[decisions.candidate(i)], entries.amount(decisions.candidate(i), row));
            }
            knapsack.pickBy(family);
            long room = tracker.room(row);
            double multiplier = knapsack.multiplier(
                    decisions.picksLeft(),
                    room,
                    false,
                    rowMultipliers[row],
                    PRICING_STEPS,
                    LARGEST_PRICE / MOST_PRICED);
            for (int i = 0; multiplier > 0 && i < decisions.count(); i++) {
                loads[decisions.candidate(i)] -= Knapsack.roundedDown(multiplier, knapsack.amount(i));
            }
            constant -= Knapsack.roundedDown(multiplier, -room);
            rowMultipliers[row] = multiplier > 0 ? multiplier : rowMultipliers[row];
            last = row;
        }
        return family == null ? constant : constant + family.price(loads);
    }

    /** The family whose greedy choice is worth least under the rows' last multipliers, or null if none has a choice. */
    private @Nullable CategoryPropagator tightestFamily(long[] loads) {
        CategoryPropagator tightest = null;
        double least = Double.POSITIVE_INFINITY;
        for (CategoryPropagator family : families) {
            if (family.countCandidates()) {
                double value = families.size() == 1 ? 0 : valueOfChoice(family, loads);
                tightest = value < least ? family : tightest;
                least = Math.min(least, value);
            }
        }
        return tightest;
    }

    private double valueOfChoice(CategoryPropagator family, long[] loads) {
        knapsack.clear(decisions.count());
        for (int i = 0; i < decisions.count(); i++) {
            int node = decisions.candidate(i);
            double price = 0;
            for (int at = entries.starts()[node]; at < entries.starts()[node + 1]; at++) {
                price += rowMultipliers[entries.rows()[at]] * entries.amounts()[at];
            }
            knapsack.add((long) (loads[node] - price), 0);
        }
        knapsack.pickBy(family);
        double[] value = {0};
        knapsack.forEachOfLargest(decisions.picksLeft(), i -> value[0] += (double) knapsack.value(i));
        return value[0];
    }

    /** The row other than {@code spared} that the r largest loads break by the largest share, or -1. */
    private int mostBroken(long[] loads, int spared, @Nullable CategoryPropagator family) {
        knapsack.clear(decisions.count());
        for (int i = 0; i < decisions.count(); i++) {
            knapsack.add(loads[decisions.candidate(i)], 0);
        }
        knapsack.pickBy(family);
        touched.clear();
        touched.addElements(0, tracker.demanding());
        knapsack.forEachOfLargest(decisions.picksLeft(), i -> {
            int node = decisions.candidate(i);
            for (int at = entries.starts()[node]; at < entries.starts()[node + 1]; at++) {
                touched.add(entries.rows()[at]);
                sums[entries.rows()[at]] += entries.amounts()[at];
            }
        });
        int worst = -1;
        double worstShare = 0;
        for (int i = 0; i < touched.size(); i++) {
            int row = touched.getInt(i);
            double share = (sums[row] - tracker.room(row)) / (1.0 + Math.abs(sums[row]) + Math.abs(tracker.room(row)));
            if (share > worstShare && row != spared) {
                worst = row;
                worstShare = share;
            }
        }
        touched.forEach((int row) -> sums[row] = 0);
        meter.charge(4L * touched.size());
        return worst;
    }

    /**
     * Solves a {@link Knapsack} over the node's partners, as in the upper planes of Caprara, Pisinger and Toth for the
     * quadratic knapsack problem. Each of the r - 1 other picks has at least the row's least amount, so that many least
     * amounts and the node's own come off the room. Up to r - 1 partners must fit what is left, each with its amount
     * less the least one.
     */
    @Override
    public long mostFromPartners(int node, int[] partners, long[] terms, int length, long @Nullable [] prices) {
        long most = Long.MAX_VALUE;
        int others = decisions.picksLeft() - 1;
        for (int i = 0; i < Math.min(MOST_FOR_PARTNERS, tracker.demanding().length) && length > 0; i++) {
            int row = tracker.demanding()[i];
            long least = constraint.leastSum(row, 1);
            long room = tracker.room(row) - entries.amount(node, row) - others * least;
            if (room < 0) {
                return 0;
            }
            knapsack.clear(length);
            for (int at = 0; at < length; at++) {
                long amount = entries.amount(partners[at], row) - least;
                if (amount <= room) {
                    knapsack.add(terms[at], amount);
                }
            }
            // Prices are asked for shares, which need other multipliers than whole terms do.
            int last = 2 * (i * decisions.size() + node) + (prices == null ? 0 : 1);
            int steps = nodeMultipliers[last] > 0 ? PARTNER_STEPS : PRICING_STEPS;
            nodeMultipliers[last] =
                    knapsack.multiplier(others, room, true, nodeMultipliers[last], steps, LARGEST_PRICE);
            most = Math.min(most, knapsack.bound());
            for (int at = 0, item = 0; prices != null && at < length; at++) {
                boolean fits = entries.amount(partners[at], row) - least <= room;
                prices[at] = Math.max(prices[at], fits ? knapsack.price(item++) : 2 * terms[at] + 1);
            }
        }
        return most;
    }
}
