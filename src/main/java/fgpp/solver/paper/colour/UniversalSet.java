package fgpp.solver.paper.colour;

import fgpp.solver.paper.run.PaperMeter;
import fgpp.solver.paper.run.Subsets;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * The paper's UniSetAlg: a deterministic stream of red and blue colourings of n items. For any a items and any b or
 * fewer others, one of them has the first red and the others blue. An (n, t)-universal set is the union of these over
 * a + b = t; each algorithm asks only for the splits that it needs.
 *
 * <p>Items are hashed into q buckets. An item's d digits in the prime base q are a polynomial, and map x sends the item
 * to its value at x. Two polynomials agree at d - 1 points at most, so one of (d - 1) a b + 1 maps puts no red item in a
 * bucket with a blue one. Under each map, every choice of min(a, b) buckets gets the rarer colour in turn.
 *
 * <p>That makes (t log n)^O(min(a, b)) colourings, where the paper cites 2^(t + o(t)) log n, but needs no table and no
 * time to build.
 */
final class UniversalSet {
    private static final int END = -1;

    /** With one digit there is no hashing: each item is its own bucket. */
    private record Hashing(int digits, int buckets, int maps) {
        double colourings(int painted) {
            return maps * Subsets.count(buckets, painted);
        }
    }

    private final int items;
    private final PaperMeter meter;
    private final boolean[] red;
    // The buckets, as linked lists.
    private final int[] firstItems;
    private final int[] nextItems;

    UniversalSet(int items, PaperMeter meter) {
        this.items = items;
        this.meter = meter;
        red = meter.booleans(items);
        firstItems = meter.ints(items);
        nextItems = meter.ints(items);
        // For the buckets being painted, which are half of the items at most.
        meter.reserve((long) Integer.BYTES * items / 2);
    }

    /**
     * Shows {@code visitor} each colouring, in an array that is true for red, is reused and must not be changed.
     *
     * @param reds at most n
     * @param wantedBlues any number: there are only n - a other items
     * @return how many blues the colourings were good for, which may be more than wanted
     */
    int forEach(int reds, int wantedBlues, Consumer<boolean[]> visitor) {
        int blues = Math.min(wantedBlues, items - reds);
        Hashing hashing = smallestHashing(reds, blues);
        boolean rare = reds <= blues;
        int[] painted = new int[Math.min(reds, blues)];
        Arrays.fill(red, !rare);
        for (int map = 0; map < hashing.maps(); map++) {
            fillBuckets(hashing, map);
            Subsets.first(painted);
            do {
                paint(painted, rare);
                visitor.accept(red);
                paint(painted, !rare);
            } while (Subsets.next(painted, hashing.buckets()));
        }
        // Unhashed, each set of a items has been red with all others blue.
        return rare && (hashing.digits() == 1 || reds == 0) ? items - reds : blues;
    }

    private Hashing smallestHashing(int reds, int blues) {
        int painted = Math.min(reds, blues);
        Hashing best = new Hashing(1, items, 1);
        for (int digits = 2; painted > 0 && digits < Integer.SIZE; digits++) {
            long maps = (digits - 1L) * reds * blues + 1;
            if (maps >= items) {
                break;
            }
            // There are a + b buckets or more, so a colour whose items share buckets can be padded with unused ones.
            int buckets = primeFrom(Math.max(maps, root(items, digits)));
            Hashing hashing = new Hashing(digits, buckets, (int) maps);
            if (buckets < items && hashing.colourings(painted) < best.colourings(painted)) {
                best = hashing;
            }
        }
        return best;
    }

    /** The least base in which {@code digits} digits write {@code count} numbers. */
    private static long root(int count, int digits) {
        long base = (long) Math.pow(count, 1.0 / digits);
        while (Math.pow((double) base, digits) < count) {
            base++;
        }
        return base;
    }

    private static int primeFrom(long least) {
        long candidate = Math.max(2, least);
        long divisor = 2;
        while (divisor * divisor <= candidate) {
            if (candidate % divisor++ == 0) {
                candidate++;
                divisor = 2;
            }
        }
        return (int) candidate;
    }

    private void fillBuckets(Hashing hashing, int map) {
        int base = hashing.buckets();
        Arrays.fill(firstItems, 0, base, END);
        for (int item = 0; item < items; item++) {
            meter.tick(4L * hashing.digits());
            long value = 0;
            for (int digit = 0, rest = item; digit < hashing.digits(); digit++, rest /= base) {
                value = (value * map + rest % base) % base;
            }
            nextItems[item] = firstItems[(int) value];
            firstItems[(int) value] = item;
        }
    }

    private void paint(int[] buckets, boolean colour) {
        for (int bucket : buckets) {
            for (int item = firstItems[bucket]; item != END; item = nextItems[item]) {
                meter.tick(1);
                red[item] = colour;
            }
        }
    }
}
