package fgpp.solver.engine.dispersion;

import fgpp.problem.Deadline;
import fgpp.problem.Stop;
import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import java.util.Arrays;

/**
 * Gonzalez's greedy set, which always picks the place that is farthest from those it has, and the bound that it proves.
 *
 * <p>If every place is within r of one of fewer than k centres, then two nodes of any k-set are within r of one centre.
 */
final class FarthestFirst {
    private static final double TAKEN = -1;

    private final Places places;
    private final Bracket bracket;
    private final Places.Ruler ruler;
    private final Memory memory;

    /** For each place, the distance to the nearest centre so far. */
    private final double[] nearest;

    private final int[] set;
    private int picked;
    private double radius = Double.POSITIVE_INFINITY;

    private FarthestFirst(Places places, Bracket bracket, Places.Ruler ruler, Memory memory) {
        this.places = places;
        this.bracket = bracket;
        this.ruler = ruler;
        this.memory = memory;
        nearest = memory.doubles(places.size());
        set = memory.ints(places.picks);
        Arrays.fill(nearest, radius);
    }

    /** Offers a set however short the time is, and returns it. Under constraints it may not be an allowed one. */
    static int[] run(Places places, Bracket bracket, Memory memory, Deadline deadline) {
        try (Memory scratch = memory.part();
                Places.Ruler ruler = places.ruler(scratch)) {
            FarthestFirst greedy = new FarthestFirst(places, bracket, ruler, scratch);
            Meter untimed = Meter.untimed(deadline);
            try {
                greedy.pickAll(new Meter(deadline, () -> false), untimed);
            } catch (Stop timeIsUp) {
                greedy.fillUp(untimed);
            }
            bracket.offer(greedy.set, ruler, untimed);
            return greedy.set;
        }
    }

    private void pickAll(Meter meter, Meter untimed) {
        Trackers trackers = new Trackers(places.constraints(), set.length, memory, untimed);
        int included = places.total() - places.size();
        for (int i = 0; i < included; i++) {
            addCentre(places.size() + i, i == 0 ? untimed : meter);
        }
        if (included == 0) {
            // The set starts at the rim: as far as can be from some place.
            addCentre(0, untimed);
        }
        while (picked < set.length) {
            int place = farthest(trackers);
            if (included == 0 && picked == 0) {
                radius = Double.POSITIVE_INFINITY;
                Arrays.fill(nearest, radius);
            }
            set[picked++] = place;
            nearest[place] = TAKEN;
            trackers.add(place);
            if (picked < set.length) {
                addCentre(place, meter);
            }
        }
    }

    private void addCentre(int centre, Meter meter) {
        for (int i = ruler.within(centre, radius, meter) - 1; i >= 0; i--) {
            int place = ruler.found[i];
            if (place < nearest.length && ruler.foundAt[i] < nearest[place]) {
                nearest[place] = ruler.foundAt[i];
            }
        }
        if (centre < nearest.length) {
            nearest[centre] = Math.min(0, nearest[centre]);
        }
        radius = 0;
        for (double distance : nearest) {
            radius = distance > radius ? distance : radius;
        }
        // Each included node is within r of a centre, itself, only once it is one.
        if (centre < places.size() || centre == places.total() - 1) {
            bracket.limit(places.distances.across(radius));
        }
        meter.charge(nearest.length);
    }

    /** The farthest place that the constraints ask for, or else the farthest of all. */
    private int farthest(Trackers trackers) {
        int farthest = 0;
        int suitable = -1;
        for (int place = 0; place < nearest.length; place++) {
            farthest = nearest[place] > nearest[farthest] ? place : farthest;
            if (nearest[place] > (suitable < 0 ? TAKEN : nearest[suitable])
                    && trackers.admits(place)
                    && trackers.invites(place)) {
                suitable = place;
            }
        }
        return suitable < 0 ? farthest : suitable;
    }

    private void fillUp(Meter untimed) {
        long[] keys = memory.longs(nearest.length);
        Arrays.setAll(keys, place -> nearest[place] == TAKEN ? -1 : Double.doubleToLongBits(nearest[place]));
        System.arraycopy(Ranking.descending(keys, memory, untimed), 0, set, picked, set.length - picked);
    }
}
