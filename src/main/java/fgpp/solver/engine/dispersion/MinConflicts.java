package fgpp.solver.engine.dispersion;

import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Worker;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A tabu search for a set with no conflict at a threshold a little above the best value. Each move takes out a member
 * that is in conflict, and puts in a place with the fewest conflicts. No proof rests on it.
 */
final class MinConflicts implements Worker {
    static final String NAME = "heuristics";

    /** The share by which it first tries to beat the best value. Each failure divides that by 4, down to the last. */
    private static final double FIRST_STRIDE = 1.0 / 32;

    private static final double LAST_STRIDE = 1e-4;

    /**
     * A conflict counts 1, plus this times the square of the share by which it misses the threshold. The depth guides the
     * search in few dimensions, and the count in many.
     */
    private static final int DEEPEST = 500;

    /** Added to a member's count of conflicts, so that it is never the place with the fewest. */
    private static final int MEMBER = 1 << 29;

    private final Places places;
    private final Bracket bracket;
    private final Places.Ruler ruler;
    private final Trackers trackers;
    private final Meter meter;
    private final SplittableRandom random = new SplittableRandom(1);
    private final int[] set;
    private final int[] troubled;

    /** For each place, the count of its conflicts with the members and the included nodes. */
    private final int[] conflicts;

    private final long[] tabuUntil;
    private Meter payer;
    private double threshold = Double.NaN;

    /** The best value when the threshold was set, and the best that this search has reached itself. */
    private double seen;

    private double reached = Bracket.NONE;
    private double stride = FIRST_STRIDE;
    private long moves;
    private long patience;
    private long giveUp;

    MinConflicts(Places places, Bracket bracket, int[] start, Memory memory, Meter setUp) {
        this.places = places;
        this.bracket = bracket;
        payer = setUp;
        meter = new Meter(steps -> payer.charge(steps));
        ruler = places.ruler(memory);
        set = memory.ints(start.length);
        troubled = memory.ints(start.length);
        conflicts = memory.ints(places.total());
        tabuUntil = memory.longs(places.size());
        trackers = new Trackers(places.constraints(), set.length, memory, meter);
        patience = 10L * set.length;
        System.arraycopy(start, 0, set, 0, set.length);
        Arrays.stream(set).forEach(trackers::add);
    }

    @Override
    public boolean advance(Meter threadsMeter, long work) {
        payer = threadsMeter;
        for (long end = meter.work() + work; meter.work() < end; ) {
            if (Double.isNaN(threshold) || bracket.best() > seen) {
                aim();
            } else if (moves >= giveUp) {
                patience += stride == 0 ? patience / 2 : 0;
                stride = stride == 0 ? FIRST_STRIDE : stride < LAST_STRIDE ? 0 : stride / 4;
                aim();
            }
            step();
        }
        meter.poll();
        return true;
    }

    /** Sets the threshold. If the best set is another worker's, it goes on from that set. */
    private void aim() {
        seen = bracket.best();
        int[] best = bracket.incumbent.nodes();
        if (best != null && seen > reached) {
            Arrays.stream(set).forEach(trackers::remove);
            System.arraycopy(best, 0, set, 0, set.length);
            Arrays.stream(set).forEach(trackers::add);
            reached = seen;
        }
        double goal = bracket.goal();
        threshold = best == null
                ? Bracket.NONE
                : Math.max(goal, Math.min(seen * (1 + stride), (goal + bracket.bound()) / 2));
        giveUp = moves + (stride == 0 ? 8 : 1) * patience;
        Arrays.fill(conflicts, 0);
        for (int included = places.size(); included < places.total(); included++) {
            count(included, 1);
        }
        for (int member : set) {
            count(member, 1);
        }
    }

    private void count(int member, int sign) {
        conflicts[member] += sign * MEMBER;
        for (int i = threshold < 0 ? -1 : ruler.within(member, threshold, meter) - 1; i >= 0; i--) {
            double overlap = threshold == 0 ? 0 : 1 - ruler.foundAt[i] / threshold;
            conflicts[ruler.found[i]] += sign * (1 + (int) (DEEPEST * overlap * overlap));
        }
    }

    private void step() {
        moves++;
        int count = 0;
        for (int i = 0; i < set.length; i++) {
            troubled[count] = i;
            count += conflicts[set[i]] > MEMBER ? 1 : 0;
        }
        meter.charge(set.length + 20);
        if (count == 0 && places.constraints().stream().allMatch(constraint -> constraint.accepts(set, meter))) {
            bracket.offer(set, ruler, meter);
            reached = bracket.best();
            if (reached > seen) {
                return;
            }
        }
        // Now and then a member moves although it has no conflict, which makes room for the others.
        move(count == 0 || random.nextInt(8) == 0 ? random.nextInt(set.length) : troubled[random.nextInt(count)]);
    }

    private void move(int index) {
        int member = set[index];
        count(member, -1);
        tabuUntil[member] = moves + 1 + random.nextInt(10);
        int entrant = member;
        double fewest = MEMBER - 1;
        int ties = 0;
        for (int place = 0; place < tabuUntil.length; place++) {
            if (conflicts[place] <= fewest && tabuUntil[place] <= moves) {
                double cost = conflicts[place] + (trackers.isEmpty() ? 0 : trackers.violationAfter(member, place));
                ties = cost < fewest ? 0 : ties;
                if (cost <= fewest && random.nextInt(++ties) == 0) {
                    fewest = cost;
                    entrant = place;
                }
            }
        }
        meter.charge(tabuUntil.length / 2 + (trackers.isEmpty() ? 2L : 6L) * ties);
        trackers.remove(member);
        trackers.add(entrant);
        set[index] = entrant;
        count(entrant, 1);
    }
}
