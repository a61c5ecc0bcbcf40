package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Tabu search with restarts for a dense model with no constraints, on terms rounded to 15 bits. It keeps a full matrix, so
 * that each loop over the nodes becomes vector instructions, and a move takes a fraction of the time that it takes
 * in {@link Tabu}. Its sums only guide it: the caller recounts each set.
 */
final class DenseTabu {
    private static final int MEMBER = Integer.MAX_VALUE;
    private static final int LARGEST_GAIN = 32_000;
    private static final int LEAST_NODES = 64;

    /** The rounding must leave this many units in the {@link #spread} of the pair terms. */
    private static final int LEAST_SPREAD = 4;

    /** A move tries about this many of the best outsiders. */
    private static final int ENTRANTS = 5;

    private static final int LONGEST_BAR = 8;
    private static final int LONGEST_KEEP = 4;

    /** A search ends after this many moves for each member without progress, or a few times as many. */
    private static final int PATIENCE = 8;

    private final int k;
    private final SplittableRandom random;
    private final short[][] rows;
    private final short[] gain;
    private final short[] zeros;

    /** The sign bit for an outsider, and 0 for a member. */
    private final short[] outside;

    /** The sign bit for an outsider whose gain exceeds the threshold. */
    private final short[] marks;

    private final int[] barredUntil;
    private final int[] members;
    private final int[] keptUntil;
    private final int[] entrants;

    /** How far the threshold moves at a time. */
    private final int stride;

    private int[] record = {};
    private int recordValue;
    private int threshold;

    private int count;
    private int value;
    private int move;

    DenseTabu(Model model, int k, SplittableRandom random, Memory memory, Meter meter) {
        this.k = k;
        this.random = random;
        int n = model.size();
        memory.reserve((n + 4L) * (2L * n + 24));
        rows = new short[n][];
        gain = new short[n];
        zeros = new short[n];
        outside = new short[n];
        marks = new short[n];
        Arrays.fill(outside, Short.MIN_VALUE);
        barredUntil = memory.ints(n);
        members = memory.ints(k);
        keptUntil = memory.ints(k);
        entrants = memory.ints(4 * ENTRANTS);
        double scale = scale(model, k);
        stride = 1 + (int) (spread(model) * scale / 32);
        long lightest = Math.min(0, model.lightestPair());
        for (int node = 0; node < n; node++) {
            gain[node] = (short) ((model.nodeTerm(node) - model.leastNodeTerm()) * scale + 0.5);
            short[] row = new short[n];
            Arrays.fill(row, (short) (-lightest * scale + 0.5));
            row[node] = 0;
            for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
                row[model.neighbour(slot)] = (short) ((model.pair(slot) - lightest) * scale + 0.5);
            }
            rows[node] = row;
            meter.charge(n);
        }
    }

    /** Whether the matrix would be smaller than the model, and fine enough to tell good swaps from poor ones. */
    static boolean suits(Model model, int k) {
        long n = model.size();
        return n >= LEAST_NODES
                && 8L * model.edgeCount() >= n * n
                && k >= 3
                && 2L * k <= n
                && spread(model) * scale(model, k) >= LEAST_SPREAD;
    }

    /** The range of the middle three quarters of a sample of the pairs' terms. */
    private static long spread(Model model) {
        long n = model.size();
        long[] sample = new long[64];
        Arrays.setAll(sample, i -> model.pairOf(i, (int) ((i + 1 + i * 37L % (n - 1)) % n)));
        Arrays.sort(sample);
        return sample[55] - sample[8];
    }

    /** Units for each unit of the model, such that no gain can exceed {@link #LARGEST_GAIN}. */
    private static double scale(Model model, int k) {
        double pairs = Math.max(0, model.heaviestPair()) - Math.min(0, model.lightestPair());
        return Math.max(0, LARGEST_GAIN - k) / (model.largestNodeTerm() - model.leastNodeTerm() + k * pairs + 1);
    }

    /** Searches for about this much work, and returns the best set that it came to, if that beats those of earlier calls. */
    int @Nullable [] search(long work, Meter meter) {
        int[] found = null;
        for (long end = meter.work() + work; meter.work() < end; ) {
            restart(meter);
            int[] best = members.clone();
            int bestValue = value;
            int longestBar = Math.min((gain.length - k) / 4, LONGEST_BAR);
            int longestKeep = Math.min(k / 2, LONGEST_KEEP);
            int patience = PATIENCE * k << Integer.numberOfTrailingZeros(random.nextInt() | 8);
            for (int lastGain = 0; move - lastGain < patience; move++) {
                swap(longestBar, longestKeep, meter);
                if (value > bestValue) {
                    System.arraycopy(members, 0, best, 0, k);
                    bestValue = value;
                    lastGain = move;
                }
            }

            if (bestValue > recordValue || record.length == 0) {
                recordValue = bestValue;
                record = best;
                found = best;
            }
        }
        return found;
    }

    /** Fills up greedily from one random node, or from a random half of the best set so far. */
    private void restart(Meter meter) {
        while (count > 0) {
            int node = members[--count];
            value -= gain[node];
            outside[node] = Short.MIN_VALUE;
            shift(zeros, rows[node]);
        }
        move = 0;
        Arrays.fill(barredUntil, 0);
        Arrays.fill(keptUntil, 0);
        enter(count++, random.nextInt(gain.length), zeros);
        for (int i = random.nextInt(3) == 0 ? 0 : k; i < record.length && count < k; i++) {
            if (random.nextBoolean() && barredUntil[record[i]] != MEMBER) {
                enter(count++, record[i], zeros);
            }
        }
        while (count < k) {
            int best = -1;
            for (int node = 0, most = -1; node < gain.length; node++) {
                if (gain[node] > most && outside[node] != 0) {
                    best = node;
                    most = gain[node];
                }
            }
            enter(count++, best, zeros);
            meter.charge(gain.length / 3);
        }
    }

    private void swap(int longestBar, int longestKeep, Meter meter) {
        int found = listEntrants(meter);
        int top = 0;
        for (int i = 0; i < found; i++) {
            top = Math.max(top, gain[entrants[i]]);
        }
        int bestDelta = Integer.MIN_VALUE;
        int bestPlace = -1;
        int bestEntrant = -1;
        for (int i = 0, place = random.nextInt(k); i < k; i++, place = place + 1 == k ? 0 : place + 1) {
            int loss = gain[members[place]];
            if (top - loss > bestDelta && keptUntil[place] <= move) {
                short[] row = rows[members[place]];
                for (int j = 0; j < found; j++) {
                    int delta = gain[entrants[j]] - loss - row[entrants[j]];
                    if (delta > bestDelta) {
                        bestDelta = delta;
                        bestPlace = place;
                        bestEntrant = entrants[j];
                    }
                }
            }
        }
        if (bestPlace >= 0) {
            int leaver = members[bestPlace];
            value -= gain[leaver] + rows[leaver][bestEntrant];
            outside[leaver] = Short.MIN_VALUE;
            barredUntil[leaver] = move + 2 + longestBar / 3 + random.nextInt(1 + longestBar);
            keptUntil[bestPlace] = move + 1 + random.nextInt(1 + longestKeep);
            enter(bestPlace, bestEntrant, rows[leaver]);
        }
        meter.charge(gain.length / 16 + 2L * k + 40);
    }

    /** Lists the free outsiders above a threshold, which follows the gains so that they stay few. Returns their number. */
    private int listEntrants(Meter meter) {
        for (int step = stride, tries = 0; ; step *= 2, tries++) {
            int found = listAboveThreshold();
            meter.charge(gain.length / 32 + 4L * found);
            boolean enough = found > 0 && (found < entrants.length || tries > 0);
            threshold += found > ENTRANTS ? step : -step;
            threshold = Math.max(-1, Math.min(LARGEST_GAIN, threshold));
            if (enough || tries > 16) {
                return found;
            }
        }
    }

    private int listAboveThreshold() {
        short limit = (short) threshold;
        int n = gain.length;
        for (int node = 0; node < n; node++) {
            marks[node] = (short) (limit - gain[node] & outside[node]);
        }
        int found = 0;
        for (int node = 0; found < entrants.length; node++) {
            // The library compares arrays with vector instructions, so this skips to the next mark at that speed.
            int skipped = Arrays.mismatch(marks, node, n, zeros, node, n);
            if (skipped < 0) {
                break;
            }
            node += skipped;
            entrants[found] = node;
            found += barredUntil[node] <= move ? 1 : 0;
        }
        return found;
    }

    private void enter(int place, int node, short[] leaversRow) {
        members[place] = node;
        barredUntil[node] = MEMBER;
        outside[node] = 0;
        value += gain[node];
        shift(rows[node], leaversRow);
    }

    private void shift(short[] added, short[] removed) {
        short[] gains = gain;
        for (int node = 0; node < gains.length; node++) {
            gains[node] = (short) (gains[node] + added[node] - removed[node]);
        }
    }
}
