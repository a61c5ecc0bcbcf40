package fgpp.solver.engine.constraints;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the sum of the values of r items whose amounts must sum to at most a given <em>room</em>. Reusable.
 *
 * <p>For any multiplier m of 0 or more, m (room - the items' amounts) is not negative, so that sum is at most m room +
 * the r largest of (value - m amount). As a function of m, this bound is convex and piecewise linear, so intersecting a
 * falling and a rising tangent soon finds a good m. Products are rounded so that the bound only rises.
 */
final class Knapsack {
    private static final int MOST_WIDENINGS = 12;
    private static final double WIDENING = 2.5;

    /** A guess is usually within this factor of the best multiplier. */
    private static final double NEAR = 1.1;

    private final Memory memory;
    private final Meter meter;
    private @Nullable Picker picker;
    private long[] values = new long[0];
    private long[] amounts = new long[0];
    private long[] keys = new long[0];
    private long[] ranked = new long[0];
    private int size;
    private long bestBound;
    private double bestMultiplier;
    private long bestThreshold;

    /** The bound at the multiplier last tried, and its slope there. */
    private long height;

    private long slope;

    /** A further condition on which r items may be picked together. */
    interface Picker {
        /** Visits the allowed items whose keys have the largest sum. */
        void forEachPick(long[] keys, IntConsumer visitor);
    }

    Knapsack(Memory memory, Meter meter) {
        this.memory = memory;
        this.meter = meter;
    }

    /** Empties it, and makes room for this many items. */
    void clear(int capacity) {
        if (values.length < capacity) {
            int length = capacity + values.length;
            values = memory.longs(length);
            amounts = memory.longs(length);
            keys = memory.longs(length);
            ranked = memory.longs(length);
        }
        size = 0;
        picker = null;
    }

    /** Until it is next emptied, the best allowed choice stands for the r largest. The items must not be fewer than r. */
    void pickBy(@Nullable Picker newPicker) {
        picker = newPicker;
    }

    void add(long value, long amount) {
        values[size] = value;
        amounts[size++] = amount;
    }

    long value(int item) {
        return values[item];
    }

    long amount(int item) {
        return amounts[item];
    }

    /** A whole number at or below the product. */
    static long roundedDown(double multiplier, long amount) {
        double product = multiplier * amount;
        return (long) Math.floor(product - Math.abs(product) * 0x1p-50);
    }

    /**
     * The room less the r - 1 least amounts: no item with a larger amount can be picked. {@link Long#MIN_VALUE} if even
     * the r least do not fit.
     */
    long largestThatFits(int picks, long room) {
        for (int item = 0; item < size; item++) {
            ranked[item] = -amounts[item];
        }
        long left = room - Ranking.select(ranked, 0, size, picks);
        long all = room;
        for (int item = 0; item < picks; item++) {
            left += ranked[item];
            all += ranked[item];
        }
        meter.charge(4L * size);
        return all < 0 ? Long.MIN_VALUE : left;
    }

    /** Visits r items of the largest values. */
    void forEachOfLargest(int picks, IntConsumer visitor) {
        if (picker != null) {
            picker.forEachPick(values, visitor);
            return;
        }
        System.arraycopy(values, 0, ranked, 0, size);
        long least = Ranking.select(ranked, 0, size, picks);
        int ties = countEqual(least, picks);
        for (int item = 0; item < size; item++) {
            if (values[item] > least || (values[item] == least && ties-- > 0)) {
                visitor.accept(item);
            }
        }
        meter.charge(4L * size);
    }

    private int countEqual(long key, int picks) {
        int ties = 0;
        for (int item = 0; item < picks; item++) {
            ties += ranked[item] == key ? 1 : 0;
        }
        return ties;
    }

    /**
     * A good multiplier, whose bound {@link #bound} then gives.
     *
     * @param orFewer whether fewer than r items may be picked
     * @param guess where to start, or 0
     * @param largestPrice the most that the multiplier times the room, or times any r amounts, may be in size
     */
    double multiplier(int picks, long room, boolean orFewer, double guess, int steps, double largestPrice) {
        long largestAmount = 1;
        for (int item = 0; item < size; item++) {
            largestAmount = Math.max(largestAmount, Math.abs(amounts[item]));
        }
        double most = largestPrice / Math.max(Math.abs((double) room), (double) picks * largestAmount);
        bestBound = Long.MAX_VALUE;
        double high = Math.min(most, guess);
        evaluate(high, picks, room, orFewer);
        double low = high;
        double lowHeight = height;
        double lowSlope = slope;
        double highHeight = height;
        double highSlope = slope;
        for (int tries = 0; lowSlope >= 0; tries++) {
            if (low == 0 || lowSlope == 0) {
                return bestMultiplier;
            }
            high = low;
            highHeight = lowHeight;
            highSlope = lowSlope;
            low = tries == 0 ? low / NEAR : tries == 1 ? low / WIDENING : 0;
            evaluate(low, picks, room, orFewer);
            lowHeight = height;
            lowSlope = slope;
        }
        for (int tries = 0; highSlope < 0; tries++) {
            if (tries == MOST_WIDENINGS || high == most) {
                return bestMultiplier;
            }
            low = high;
            lowHeight = highHeight;
            lowSlope = highSlope;
            high = Math.min(most, high == 0 ? largestValue() / largestAmount : (tries == 0 ? NEAR : WIDENING) * high);
            evaluate(high, picks, room, orFewer);
            highHeight = height;
            highSlope = slope;
        }
        for (int step = 0; step < steps; step++) {
            double meeting = low + (highHeight - lowHeight - highSlope * (high - low)) / (lowSlope - highSlope);
            if (!(meeting > low && meeting < high)) {
                break;
            }
            evaluate(meeting, picks, room, orFewer);
            if (slope == lowSlope || slope == highSlope) {
                break;
            } else if (slope < 0) {
                low = meeting;
                lowHeight = height;
                lowSlope = slope;
            } else {
                high = meeting;
                highHeight = height;
                highSlope = slope;
            }
        }
        return bestMultiplier;
    }

    private double largestValue() {
        double largest = 1;
        for (int item = 0; item < size; item++) {
            largest = Math.max(largest, Math.abs((double) values[item]));
        }
        return largest;
    }

    /** The value at which an item would just be picked, under the multiplier behind {@link #bound}. */
    long price(int item) {
        return bestThreshold + (long) (bestMultiplier * amounts[item]);
    }

    long bound() {
        return bestBound;
    }

    private void evaluate(double multiplier, int picks, long room, boolean orFewer) {
        int count = 0;
        for (int item = 0; item < size; item++) {
            long key = values[item] - roundedDown(multiplier, amounts[item]);
            keys[item] = key;
            ranked[count] = key;
            count += !orFewer || key > 0 ? 1 : 0;
        }
        height = -roundedDown(multiplier, -room);
        slope = room;
        long threshold = 0;
        if (picker == null) {
            threshold = pickLargest(picks, count);
        } else {
            picker.forEachPick(keys, this::pick);
        }
        if (height < bestBound) {
            bestBound = height;
            bestMultiplier = multiplier;
            bestThreshold = threshold;
        }
        meter.charge(3L * size + 2L * count + 20);
    }

    /** Picks up to r of the {@code count} ranked keys. Returns the least of them if there are r, and otherwise 0. */
    private long pickLargest(int picks, int count) {
        int picked = Math.min(picks, count);
        long least = picked == 0 ? Long.MAX_VALUE : Ranking.select(ranked, 0, count, picked);
        long ties = countEqual(least, picked);
        long keySum = 0;
        long amountSum = 0;
        // Masks take the place of a branch, which would be mispredicted for every pick.
        for (int item = 0; item < size && picked > 0; item++) {
            long above = least - keys[item] >> 63;
            long tied = ~(keys[item] - least >> 63 | above) & -ties >> 63;
            ties += tied;
            keySum += keys[item] & (above | tied);
            amountSum += amounts[item] & (above | tied);
        }
        height += keySum;
        slope -= amountSum;
        return picked == picks && picked > 0 ? least : 0;
    }

    private void pick(int item) {
        height += keys[item];
        slope -= amounts[item];
    }
}
