package fgpp.solver.engine.dispersion;

import fgpp.problem.Deadline;
import fgpp.problem.Stop;
import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import java.util.Arrays;
import java.util.Objects;

/**
 * Gonzalez's greedy set, which always picks the place that is farthest from those it has, and the bound that it proves.
 *
 * <p>If every place is within r of one of fewer than k centres, then two nodes of any k-set are within r of one centre.
 */
final class FarthestFirst {
    private static final double TAKEN = -1;

    /** This much work, a few milliseconds, is done whatever the time limit. */
    private static final long GRACE = 3_000_000;

    private final Places places;
    private final Bracket bracket;
    private final Places.Ruler ruler;
    private final Memory memory;

    /** For each place, the distance to the nearest centre so far. */
    private final double[] nearest;

    /** The same for each node of the graph. */
    private final double[] byNode;

    private final int[] set;
    private int picked;
    private double radius;

    private FarthestFirst(Places places, Bracket bracket, Places.Ruler ruler, Memory memory) {
        this.places = places;
        this.bracket = bracket;
        this.ruler = ruler;
        this.memory = memory;
        nearest = memory.doubles(places.size());
        set = memory.ints(places.picks);
        byNode = memory.doubles(places.distances.nodeCount());
    }

    /**
     * Offers a set however short the time is, unless the bound settles the search. Returns the best set, which under
     * constraints may not be allowed. With no included node it runs twice: from the first place, and then from the
     * place that is farthest from that one.
     */
    static int[] run(Places places, Bracket bracket, Memory memory, Deadline deadline) {
        Meter untimed = Meter.untimed(deadline);
        Meter meter = new Meter(steps -> {
            untimed.charge(steps);
            if (bracket.settled() || (untimed.work() > GRACE && deadline.expired())) {
                throw new Stop();
            }
        });
        try (Memory scratch = memory.part();
                Places.Ruler ruler = places.ruler(scratch)) {
            FarthestFirst greedy = new FarthestFirst(places, bracket, ruler, scratch);
            try {
                greedy.pickAll(0, meter, untimed);
            } catch (Stop stop) {
                if (bracket.settled()) {
                    return new int[0];
                }
                greedy.fillUp(untimed);
            }
            int[] first = memory.ints(places.picks);
            System.arraycopy(greedy.set, 0, first, 0, first.length);
            bracket.offer(first, ruler, untimed);
            try {
                if (places.total() == places.size() && !bracket.settled() && !deadline.expired()) {
                    greedy.pickAll(first[1], meter, untimed);
                    bracket.offer(greedy.set, ruler, untimed);
                }
            } catch (Stop stop) {
                return first;
            }
            return Objects.requireNonNullElse(bracket.incumbent.nodes(), first);
        }
    }

    private void pickAll(int start, Meter meter, Meter untimed) {
        Trackers trackers = new Trackers(places.constraints(), set.length, memory, untimed);
        picked = 0;
        radius = Double.POSITIVE_INFINITY;
        Arrays.fill(byNode, radius);
        Arrays.fill(nearest, 0);
        nearest[start] = 1;
        for (int included = places.size(); included < places.total(); included++) {
            addCentre(included, included == places.size() ? untimed : meter);
        }
        while (picked < set.length) {
            int place = farthest(trackers);
            set[picked++] = place;
            nearest[place] = TAKEN;
            trackers.add(place);
            if (picked < set.length) {
                addCentre(place, picked == 1 ? untimed : meter);
            }
        }
    }

    private void addCentre(int centre, Meter meter) {
        ruler.approach(centre, radius, byNode, meter);
        radius = 0;
        for (int place = 0; place < nearest.length; place++) {
            double distance = nearest[place] == TAKEN ? TAKEN : byNode[places.graphNode(place)];
            nearest[place] = distance;
            radius = distance > radius ? distance : radius;
        }
        // The argument must cover the included nodes too, so it waits until all of them are centres.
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
