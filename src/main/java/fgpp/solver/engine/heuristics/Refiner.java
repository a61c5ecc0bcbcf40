package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;

/**
 * Improves a set on one {@link Level} by the passes of Fiduccia and Mattheyses (1982). A pass moves the best node in or
 * out, whichever brings the size nearer to k, and locks it. It goes on through losses for a while, and then returns to
 * the best state that it saw. A move costs its node's row and no scan, so this suits any k. It ignores constraints.
 */
final class Refiner {
    private static final long ABSENT = Long.MIN_VALUE;

    private final Level level;
    private final Model model;
    private final int k;
    private final int tolerance;
    private final double rate;
    private final SplittableRandom random;
    private final Meter meter;
    private final boolean[] chosen;
    private final boolean[] locked;
    private final long[] gain;

    /** When each node's gain last changed. Ties go to the latest, which keeps a pass at work in one place. */
    private final long[] changedAt;

    private final NodeHeap outsiders;
    private final NodeHeap members;

    /** The nodes that this pass has moved. */
    private final int[] moved;

    private long clock;
    private long value;
    private int size;

    /**
     * Starts from {@code chosen}, and keeps it up to date.
     *
     * @param tolerance how far from k the size may be
     * @param rate about what one more node adds, so that sets of different sizes can be compared
     */
    Refiner(
            Level level,
            boolean[] chosen,
            int k,
            int tolerance,
            double rate,
            SplittableRandom random,
            Memory memory,
            Meter meter) {
        this.level = level;
        this.chosen = chosen;
        this.k = k;
        this.tolerance = tolerance;
        this.rate = rate;
        this.random = random;
        this.meter = meter;
        model = level.model;
        int n = model.size();
        locked = memory.booleans(n);
        moved = memory.ints(n);
        gain = memory.longs(n);
        changedAt = memory.longs(n);
        long[] entering = memory.longs(n);
        long[] leaving = memory.longs(n);
        long doubled = 0;
        for (int node = 0; node < n; node++) {
            gain[node] = model.nodeTerm(node);
            for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
                gain[node] += chosen[model.neighbour(slot)] ? model.pair(slot) : 0;
            }
            doubled += chosen[node] ? model.nodeTerm(node) + gain[node] : 0;
            size += chosen[node] ? level.size(node) : 0;
            changedAt[node] = random.nextInt() - (1L << 31);
            entering[node] = chosen[node] ? ABSENT : key(node);
            leaving[node] = chosen[node] ? key(node) : ABSENT;
            meter.charge(model.degree(node) + 6);
        }
        value = doubled / 2;
        outsiders = new NodeHeap(entering, changedAt, memory, meter);
        members = new NodeHeap(leaving, changedAt, memory, meter);
    }

    long value() {
        return value;
    }

    /** By how much the size misses k, beyond the tolerance. */
    int excess() {
        return Math.max(0, Math.abs(size - k) - tolerance);
    }

    /** The value, with the size's distance from k made up for. */
    double merit() {
        return value - rate * (size - k);
    }

    /** Replaces the set. */
    void moveTo(IntPredicate wanted) {
        for (int node = 0; node < chosen.length; node++) {
            if (chosen[node] != wanted.test(node)) {
                flip(node);
            }
        }
        meter.charge(chosen.length / 2);
    }

    /** Makes passes until {@code failures} in a row bring nothing. With a tolerance of 0 and single nodes, the size is then k. */
    void refine(int failures) {
        for (int failed = 0; failed < failures; ) {
            int patience = (int) Math.min(chosen.length / 4 + 4, 16L << random.nextInt(5));
            // A run of moves to one side lets a whole clump cross, which moves that take turns would undo.
            int run = failed == 0 ? 0 : random.nextInt(-patience / 2, patience / 2 + 1);
            failed = pass(patience, run) ? 0 : failed + 1;
        }
    }

    /** Begins with {@code run} moves in, or out if it is negative. Tells whether the set is better afterwards. */
    private boolean pass(int patience, int run) {
        int firstExcess = excess();
        double firstMerit = merit();
        int bestExcess = firstExcess;
        double bestMerit = firstMerit;
        int bestCount = 0;
        int count = 0;
        for (int lastGain = Math.abs(run); count - lastGain < patience; ) {
            int node = count < Math.abs(run) ? (run > 0 ? outsiders : members).top() : next();
            if (locked[node]) {
                break;
            }
            locked[node] = true;
            moved[count++] = node;
            flip(node);
            // An equal state is taken too, so that passes drift over a plateau.
            if (excess() < bestExcess || (excess() == bestExcess && merit() >= bestMerit)) {
                lastGain = excess() < bestExcess || merit() > bestMerit ? count : lastGain;
                bestExcess = excess();
                bestMerit = merit();
                bestCount = count;
            }
        }
        while (count > 0) {
            int node = moved[--count];
            locked[node] = false;
            if (count >= bestCount) {
                flip(node);
            } else {
                update(node);
            }
        }
        return bestExcess < firstExcess || bestMerit > firstMerit;
    }

    private int next() {
        int in = outsiders.top();
        int out = members.top();
        if (excess() > 0) {
            return size < k ? in : out;
        }
        return outsiders.topKey() > members.topKey() ? in : out;
    }

    private void flip(int node) {
        int sign = chosen[node] ? -1 : 1;
        (chosen[node] ? members : outsiders).set(node, ABSENT);
        chosen[node] = !chosen[node];
        value += sign * gain[node];
        size += sign * level.size(node);
        update(node);
        for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
            int other = model.neighbour(slot);
            if (model.pair(slot) != 0) {
                gain[other] += sign * model.pair(slot);
                update(other);
            }
        }
        meter.charge(12L * model.degree(node) + 40);
    }

    private void update(int node) {
        if (!locked[node]) {
            (chosen[node] ? members : outsiders).set(node, key(node), ++clock);
        }
    }

    /** What moving the node brings, for each node of the model that it stands for. */
    private long key(int node) {
        long key = (level.size(node) == 1 ? gain[node] : gain[node] / level.size(node)) - (long) rate;
        return chosen[node] ? -key : key;
    }
}
