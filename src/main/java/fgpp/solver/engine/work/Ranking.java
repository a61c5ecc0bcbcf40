package fgpp.solver.engine.work;

import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;

/** Finds the largest of many values without sorting them all. */
public final class Ranking {
    private static final int FEW = 12;

    /** Selection sieves a range that is this many times as long as its window. */
    private static final int SIEVED = 6;

    private static final long DIGIT = 0xFF;

    private Ranking() {}

    /** Moves the {@code count} largest of the first {@code length} values to the front, in expected linear time. */
    public static void selectLargest(long[] values, int length, int count) {
        partition(values, 0, length, count);
    }

    /**
     * Moves the {@code count} largest values of a range, which is not empty, to its front, and returns the least of them. With
     * a count of 0 it returns the largest value.
     */
    public static long select(long[] values, int from, int to, int count) {
        int end = from + Math.max(1, count);
        partition(values, from, to, end);
        long least = values[from];
        for (int i = from + 1; i < end; i++) {
            least = Math.min(least, values[i]);
        }
        return least;
    }

    /** Reorders a range so that no value from place {@code count} on is larger than one before it. */
    private static void partition(long[] values, int start, int end, int count) {
        int window = windowFor(count - start);
        quickselect(
                values,
                start,
                count > start && end - start > SIEVED * (long) window ? sieve(values, start, end, count, window) : end,
                count);
    }

    private static int windowFor(int wanted) {
        return (int) Math.min(Integer.MAX_VALUE, 2L * wanted + 2 * FEW);
    }

    /**
     * For a few values of many. Gathers in a window at the front those that beat the least of the best so far, which soon few do,
     * and returns where they end.
     */
    private static int sieve(long[] values, int start, int end, int count, int window) {
        int filled = start + window;
        for (int i = filled; i < end; ) {
            quickselect(values, start, filled, count);
            long least = values[start];
            for (int at = start + 1; at < count; at++) {
                least = Math.min(least, values[at]);
            }
            for (filled = count; i < end && filled < start + window; i++) {
                long value = values[i];
                if (value > least) {
                    values[i] = values[filled];
                    values[filled++] = value;
                }
            }
        }
        return filled;
    }

    private static void quickselect(long[] values, int start, int end, int count) {
        int from = start;
        int to = end;
        while (from < count && count < to) {
            if (to - from <= FEW) {
                insertionSort(values, from, to);
                return;
            }
            long a = values[from];
            long b = values[(from + to) >>> 1];
            long pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), values[from + (to - from) / 4]));
            int above = moveAbove(values, from, to, pivot);
            if (above >= count) {
                to = above;
            } else {
                from = moveAbove(values, above, to, pivot - 1);
            }
        }
    }

    /** Moves the values above the limit to the front of the range, without a branch, and returns where they end. */
    private static int moveAbove(long[] values, int from, int to, long limit) {
        int end = from;
        for (int i = from; i < to; i++) {
            long value = values[i];
            values[i] = values[end];
            values[end] = value;
            end += (int) (limit - value >>> 63);
        }
        return end;
    }

    /** Like {@link #selectLargest}, and leaves those values in descending order. */
    public static void sortLargest(long[] values, int length, int count) {
        selectLargest(values, length, count);
        int end = Math.min(length, count);
        if (end <= 2 * FEW) {
            insertionSort(values, 0, end);
        } else {
            Arrays.sort(values, 0, end);
            LongArrays.reverse(values, 0, end);
        }
    }

    private static void insertionSort(long[] values, int from, int to) {
        for (int i = from + 1; i < to; i++) {
            long value = values[i];
            int at = i;
            for (; at > from && values[at - 1] < value; at--) {
                values[at] = values[at - 1];
            }
            values[at] = value;
        }
    }

    /** The {@code count} of the first {@code length} nodes with the largest keys, in their given order. */
    public static int[] best(int[] nodes, int length, long[] keys, int count) {
        if (count >= length || count == 0) {
            return Arrays.copyOf(nodes, Math.min(length, count));
        }
        long[] values = new long[length];
        for (int i = 0; i < length; i++) {
            values[i] = keys[nodes[i]];
        }
        selectLargest(values, length, count);
        long least = Long.MAX_VALUE;
        int ties = 0;
        for (int i = 0; i < count; i++) {
            ties = values[i] < least ? 1 : ties + (values[i] == least ? 1 : 0);
            least = Math.min(least, values[i]);
        }
        int[] best = new int[count];
        for (int i = 0, found = 0; found < count; i++) {
            long key = keys[nodes[i]];
            if (key > least || (key == least && ties-- > 0)) {
                best[found++] = nodes[i];
            }
        }
        return best;
    }

    /** The {@code count} nodes with the largest keys, ascending. It sieves as {@link #selectLargest} does. */
    public static int[] best(long[] keys, int count) {
        int[] window = new int[Math.min(keys.length, windowFor(count))];
        int filled = 0;
        long least = Long.MIN_VALUE;
        for (int node = 0; node < keys.length; node++) {
            if (keys[node] > least || node < window.length) {
                if (filled == window.length) {
                    int[] kept = best(window, filled, keys, count);
                    System.arraycopy(kept, 0, window, 0, count);
                    filled = count;
                    least = Long.MAX_VALUE;
                    for (int best : kept) {
                        least = Math.min(least, keys[best]);
                    }
                }
                window[filled++] = node;
            }
        }
        return best(window, filled, keys, count);
    }

    /** All nodes by descending key, then by ascending number. A radix sort, which takes linear time and can stop. */
    public static int[] descending(long[] keys, Memory memory, Meter meter) {
        long largest = Arrays.stream(keys).max().orElse(0);
        long varying = 0;
        for (long key : keys) {
            varying |= largest - key;
        }
        int[] nodes = all(keys.length, memory);
        Memory scratch = memory.part();
        int[] sorted = scratch.ints(keys.length);
        while (varying != 0) {
            int shift = Long.numberOfTrailingZeros(varying);
            varying &= ~(DIGIT << shift);
            int[] starts = new int[(int) DIGIT + 2];
            for (long key : keys) {
                starts[(int) (largest - key >>> shift & DIGIT) + 1]++;
            }
            for (int digit = 0; digit <= DIGIT; digit++) {
                starts[digit + 1] += starts[digit];
            }
            for (int node : nodes) {
                sorted[starts[(int) (largest - keys[node] >>> shift & DIGIT)]++] = node;
            }
            int[] spare = nodes;
            nodes = sorted;
            sorted = spare;
            meter.charge(3L * keys.length);
        }
        scratch.close();
        return nodes;
    }

    /** The nodes 0 to {@code size} - 1. */
    public static int[] all(int size, Memory memory) {
        int[] nodes = memory.ints(size);
        Arrays.setAll(nodes, node -> node);
        return nodes;
    }
}
