package fgpp.solver.paper.run;

import java.util.Arrays;

/** The subsets of one size of the numbers below n, as ascending arrays in lexicographic order. */
public final class Subsets {
    private Subsets() {}

    /** C(n, size) to double precision, or infinity where that overflows. */
    public static double count(int n, int size) {
        double count = 1;
        for (int i = 0; i < Math.min(size, n - size) && Double.isFinite(count); i++) {
            count = count * (n - i) / (i + 1);
        }
        return count;
    }

    public static void first(int[] subset) {
        Arrays.setAll(subset, i -> i);
    }

    /** Steps to the next subset, or returns false at the last. */
    public static boolean next(int[] subset, int n) {
        int place = subset.length - 1;
        while (place >= 0 && subset[place] == n - subset.length + place) {
            place--;
        }
        if (place < 0) {
            return false;
        }
        subset[place]++;
        for (int i = place + 1; i < subset.length; i++) {
            subset[i] = subset[i - 1] + 1;
        }
        return true;
    }
}
