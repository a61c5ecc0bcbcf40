package fgpp.solver.engine.dispersion;

import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import fgpp.solver.engine.work.Solo;
import fgpp.solver.engine.work.Worker;
import org.jspecify.annotations.Nullable;

/**
 * Runs one probe after another. One such worker stays at the goal, where a probe that finds no set ends the search.
 * Another bisects the distances above the goal, where probes are quicker. It finds much better sets, and lowers the bound
 * that a time-out reports.
 *
 * <p>A better set often lies near the best one. So the first probes at a new goal look only at its surroundings.
 */
final class Probing implements Worker {
    static final String BISECTION = "bisection";

    /** The surroundings first reach this share of the best value from each member, and then twice as far each time. */
    private static final double FIRST_REACH = 1.0 / 8;

    private final Places places;
    private final Bracket bracket;
    private final Context context;
    private final Memory memory;
    private final boolean bisects;
    private final Worker renewal = new Solo((meter, work) -> renew(meter));
    private volatile @Nullable Probe probe;
    private volatile boolean closed;

    /** The work after which a bisecting probe is given up, and the threshold at which that last happened. */
    private volatile long allowance;

    private double stalled = Bracket.NONE;
    private double reach = FIRST_REACH;

    Probing(Places places, Bracket bracket, boolean bisects, Context context, Memory memory) {
        this.places = places;
        this.bracket = bracket;
        this.bisects = bisects;
        this.context = context;
        this.memory = memory;
    }

    @Override
    public boolean advance(Meter meter, long work) {
        Probe current = probe;
        return current != null && wanted(current) ? current.advance(meter, work) : renewal.advance(meter, work);
    }

    private boolean wanted(Probe current) {
        return current.open() && ((current.whole && !bisects) || current.work() <= allowance);
    }

    private boolean renew(Meter meter) {
        Probe old = probe;
        if (old != null) {
            if (wanted(old)) {
                return true;
            }
            stalled = old.open() ? old.threshold : stalled;
            reach = bracket.best() > old.threshold ? FIRST_REACH : 2 * reach;
            probe = null;
            old.close();
        }
        double threshold = bisects ? middle() : bracket.goal();
        if (closed || bracket.settled() || !(threshold < bracket.bound())) {
            return false;
        }
        long start = meter.work();
        Memory part = memory.part();
        Probe next = new Probe(threshold, surroundings(part, meter), places, bracket, context, part, meter);
        allowance = Math.max(allowance, (bisects ? 1 : 2) * (meter.work() - start));
        probe = next;
        return true;
    }

    /** The places near the best set, or all places if that would save little. */
    private int[] surroundings(Memory part, Meter meter) {
        int[] best = bracket.incumbent.nodes();
        if (bisects || best == null || reach > 3 * FIRST_REACH) {
            return Ranking.all(places.size(), part);
        }
        long[] near = part.longs(Bits.words(places.size()));
        try (Memory scratch = part.part();
                Places.Ruler ruler = places.ruler(scratch)) {
            for (int member : best) {
                Bits.set(near, member);
                for (int i = ruler.within(member, reach * bracket.best(), meter) - 1; i >= 0; i--) {
                    Bits.set(near, ruler.found[i] < places.size() ? ruler.found[i] : member);
                }
            }
        }
        return Bits.count(near) > places.size() / 2 ? Ranking.all(places.size(), part) : Bits.list(near, part);
    }

    /**
     * The next threshold to bisect at: halfway between the bound and the goal, or the threshold that was last given up
     * if that is higher. It is NaN if that is not above the goal.
     */
    private double middle() {
        double goal = bracket.goal();
        double bound = bracket.bound();
        if (goal < 0) {
            return Double.NaN;
        }
        if (stalled > goal && !(halfway(stalled, bound) > stalled && bound - stalled > (bound - goal) / 6)) {
            stalled = Bracket.NONE;
            allowance = Math.min(4 * allowance, Long.MAX_VALUE / 4);
        }
        double middle = halfway(Math.max(goal, stalled), bound);
        return middle > goal ? middle : Double.NaN;
    }

    private double halfway(double low, double high) {
        double scale = places.distances.scale();
        double middle = low / 2 + high / 2;
        return scale == 0 ? middle : Math.floor(middle * scale) / scale;
    }

    @Override
    public void close() {
        closed = true;
        Probe old = probe;
        probe = null;
        if (old != null) {
            old.close();
        }
        memory.close();
    }
}
