package fgpp.solver.sites;

import fgpp.solver.engine.work.Memory;
import java.util.Arrays;

/**
 * Sorts a row by distance, and keeps equal distances in their order. It deals the entries into as many buckets of equal
 * width, and sorts each bucket in the same way, which takes about linear time. For one thread.
 */
final class RowSorter {
    private static final int FEW = 24;

    private final int[] spareSites;
    private final double[] spareDistances;
    private final int[] starts;

    RowSorter(int longest, Memory memory) {
        spareSites = memory.ints(longest);
        spareDistances = memory.doubles(longest);
        starts = memory.ints(longest + 1);
    }

    void sort(int[] sites, double[] distances, int length) {
        deal(sites, distances, 0, length);
        for (int i = 1; i < length; i++) {
            double distance = distances[i];
            int site = sites[i];
            int at = i;
            for (; at > 0 && distances[at - 1] > distance; at--) {
                distances[at] = distances[at - 1];
                sites[at] = sites[at - 1];
            }
            distances[at] = distance;
            sites[at] = site;
        }
    }

    /** Leaves each entry within a few places of its own. The bits of a double that is not negative ascend with it. */
    private void deal(int[] sites, double[] distances, int from, int to) {
        int length = to - from;
        if (length <= FEW) {
            return;
        }
        long least = Long.MAX_VALUE;
        long most = 0;
        for (int i = from; i < to; i++) {
            long bits = bits(distances[i]);
            least = bits == 0 ? least : Math.min(least, bits);
            most = Math.max(most, bits);
        }
        if (most == 0) {
            return;
        }
        int shift =
                Math.max(0, Integer.numberOfLeadingZeros(length - 1) + 33 - Long.numberOfLeadingZeros(most - least));
        Arrays.fill(starts, 0, length + 1, 0);
        for (int i = from; i < to; i++) {
            starts[bucket(distances[i], least, shift) + 1]++;
        }
        int fullest = 0;
        for (int bucket = 0; bucket < length; bucket++) {
            fullest = Math.max(fullest, starts[bucket + 1]);
            starts[bucket + 1] += starts[bucket];
        }
        for (int i = from; i < to; i++) {
            int at = starts[bucket(distances[i], least, shift)]++;
            spareSites[at] = sites[i];
            spareDistances[at] = distances[i];
        }
        System.arraycopy(spareSites, 0, sites, from, length);
        System.arraycopy(spareDistances, 0, distances, from, length);
        for (int start = from, end = from; fullest > FEW && shift > 0 && start < to; start = end) {
            int bucket = bucket(distances[start], least, shift);
            while (end < to && bucket(distances[end], least, shift) == bucket) {
                end++;
            }
            deal(sites, distances, start, end);
        }
    }

    private static long bits(double distance) {
        return Double.doubleToRawLongBits(distance) & Long.MAX_VALUE;
    }

    /** Zeros have the first bucket to themselves, so that they do not stretch the others. */
    private static int bucket(double distance, long least, int shift) {
        return distance == 0 ? 0 : 1 + (int) (bits(distance) - least >>> shift);
    }
}
