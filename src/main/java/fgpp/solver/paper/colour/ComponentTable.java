package fgpp.solver.paper.colour;

import fgpp.solver.paper.run.PaperMeter;
import java.util.Arrays;

/**
 * The matrix M of SolveNCP and SolveECP: for each j up to k, the best score of whole components with exactly j nodes.
 * Only its last row is kept, and back-pointers of one bit each for the components that improved an entry.
 */
final class ComponentTable {
    private static final long EMPTY = Long.MIN_VALUE;
    /** A step is a component's start and size, then one bit for each entry that it improved. */
    private static final int HEADER = 2;

    private final int k;
    private final int stepLength;
    private final PaperMeter meter;
    private final long[] scores;
    private long[] steps = new long[0];
    private int used;
    /** No entry above this one is filled. */
    private int reach;

    ComponentTable(int k, PaperMeter meter) {
        this.k = k;
        this.meter = meter;
        stepLength = HEADER + k / Long.SIZE + 1;
        scores = meter.longs(k + 1);
    }

    void clear() {
        Arrays.fill(scores, 1, k + 1, EMPTY);
        used = 0;
        reach = 0;
    }

    /** Considers the component of {@code size} nodes, k at most, that is listed from {@code start} on. */
    void add(int start, int size, long score) {
        reach = Math.min(k, reach + size);
        meter.tick(reach);
        boolean improved = false;
        for (int j = reach; j >= size; j--) {
            if (scores[j - size] != EMPTY && scores[j - size] + score > scores[j]) {
                scores[j] = scores[j - size] + score;
                if (!improved) {
                    improved = true;
                    beginStep(start, size);
                }
                steps[used - stepLength + HEADER + j / Long.SIZE] |= 1L << j;
            }
        }
    }

    private void beginStep(int start, int size) {
        if (used + stepLength > steps.length) {
            int length = 2 * (used + stepLength);
            meter.growTable((long) Long.BYTES * length);
            long[] smaller = steps;
            steps = Arrays.copyOf(smaller, length);
            meter.shrinkTable((long) Long.BYTES * smaller.length);
        }
        steps[used] = start;
        steps[used + 1] = size;
        Arrays.fill(steps, used + HEADER, used + stepLength, 0);
        used += stepLength;
    }

    /** Whether some components have exactly k nodes. */
    boolean filled() {
        return scores[k] != EMPTY;
    }

    long score() {
        return scores[k];
    }

    /** Copies the best components' nodes from {@code listed} into {@code set}. */
    void collect(int[] listed, int[] set) {
        int missing = k;
        for (int step = used - stepLength; missing > 0; step -= stepLength) {
            meter.tick(1);
            if ((steps[step + HEADER + missing / Long.SIZE] & 1L << missing) != 0) {
                int size = (int) steps[step + 1];
                missing -= size;
                System.arraycopy(listed, (int) steps[step], set, missing, size);
            }
        }
    }
}
