package fgpp.solver.sites;

import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.work.Meter;
import java.util.concurrent.atomic.AtomicLong;

/** What one round of a search looks for, and what it has found and proved. All its threads share it. */
final class Goal {
    /** In {@code Tuning.disabled}, this switches off every heuristic. */
    static final String HEURISTICS = "heuristics";

    final Incumbent incumbent;
    final Context context;

    private final long floor;
    private final long granularity;
    private final AtomicLong bound = new AtomicLong(Long.MAX_VALUE);

    /** Only sets whose value reaches the floor matter. */
    Goal(Incumbent incumbent, long floor, long granularity, Context context) {
        this.incumbent = incumbent;
        this.floor = floor;
        this.granularity = granularity;
        this.context = context;
    }

    boolean guesses() {
        return context.tuning().uses(HEURISTICS);
    }

    /** The least value worth finding. It only rises. */
    long cutoff() {
        return Math.max(floor, incumbent.value() + granularity);
    }

    /** Offers a set that has the model's forced sites. {@code nearest} is room for each target's distance. */
    void offer(SiteModel model, int[] set, double[] nearest, Meter meter) {
        long value = model.value(set, nearest, meter);
        if (value >= model.grid.floor) {
            incumbent.offer(model, set, value, meter);
        }
    }

    /** Records a bound on the sets that a search has yet to look at. The others fell short of the cutoff. */
    void publish(long openBound) {
        if (openBound < Long.MAX_VALUE) {
            bound.accumulateAndGet(Math.max(openBound, cutoff() - 1) & -granularity, Math::min);
        }
    }

    /** No allowed set is worth more; {@code Long.MAX_VALUE} at first. */
    long bound() {
        return bound.get();
    }

    /** Whether it is proved that no set is worth finding. */
    boolean settled() {
        return bound() < cutoff();
    }
}
