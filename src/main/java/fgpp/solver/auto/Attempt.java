package fgpp.solver.auto;

import fgpp.solver.auto.bounds.Peeling;
import fgpp.solver.auto.kernel.Goal;
import fgpp.solver.auto.kernel.Incumbent;
import fgpp.solver.auto.kernel.Memory;
import fgpp.solver.auto.kernel.Meter;
import fgpp.solver.auto.search.ScanSpace;
import fgpp.solver.auto.search.Space;
import fgpp.solver.auto.work.Activity;
import fgpp.solver.auto.work.Solo;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Pursues one goal to its proof. Whenever the need or the member minimum has risen, it tries to shrink its kernel, and
 * moves to a new {@link Stage} if that succeeds. <em>Peeling</em> is the quick way to shrink; <em>narrowing</em> applies
 * every rule of the scan at the root.
 */
final class Attempt implements Activity {
    /** A kernel is rebuilt if at most this share of its nodes is left. */
    private static final double WORTH_REBUILDING = 0.7;
    /** About what peeling and narrowing take, per node and edge. The searches get as much before each. */
    private static final long PEELING_COST = 4;

    private static final long NARROWING_COST = 40;
    private static final long NEVER = Long.MIN_VALUE;

    private final Goal goal;
    private final Context context;
    private final boolean guesses;
    private final Activity shrinking = new Solo((meter, work) -> shrink(meter));
    private final AtomicLong bound = new AtomicLong(Long.MAX_VALUE);
    /** Work in the present stage. */
    private final AtomicLong spent = new AtomicLong();

    private volatile Stage stage;
    private volatile boolean peeled;
    private long peeledAt = NEVER;
    private long spentAtPeeling;
    private long narrowedAt = NEVER;
    private long spentAtNarrowing;
    private boolean narrowsFirst;
    private boolean closed;

    /** Starts from a ground that holds every set worth finding. */
    Attempt(Ground ground, Goal goal, Context context, boolean guesses) {
        this.goal = goal;
        this.context = context;
        this.guesses = guesses && context.uses(Tactic.GUESSING);
        stage = new Stage(ground, goal, context, this.guesses);
    }

    /** Narrows straight after the first peeling, for goals that the root's bounds are likely to settle. */
    void narrowFirst() {
        narrowsFirst = true;
    }

    long floor() {
        return goal.floor();
    }

    /** Holds every set that is still worth finding. */
    Ground ground() {
        return stage.ground;
    }

    /** Whether the bounds at the root have been tried and the search proper has begun. */
    boolean deepInSearch() {
        return stage.narrowed && spent.get() > NARROWING_COST * stage.ground.kernel.extent();
    }

    /** No allowed set of the goal's size is worth more. */
    long bound() {
        return Math.min(bound.get(), goal.ceilings().of(goal.size()));
    }

    /** Whether it is proved that no set is worth finding. */
    boolean settled() {
        return bound() < goal.need();
    }

    synchronized void close() {
        closed = true;
        stage.close();
    }

    @Override
    public boolean advance(Meter meter, long work) {
        if (settled()) {
            return false;
        }
        if (shrinking.advance(meter, work)) {
            return true;
        }
        if (!peeled) {
            // Another thread is at the first peeling, and the ground is probably about to shrink.
            return false;
        }
        Stage current = stage;
        long start = meter.work();
        boolean worked = current.advance(meter, work);
        spent.addAndGet(meter.work() - start);
        publish(current.bound());
        return worked;
    }

    /**
     * Records a search's bound on the sets that it has yet to look at. Those that it passed over fell short of the need
     * at their time, which is at most the need now.
     */
    void publish(long openBound) {
        lower(goal.ceilings().roundDown(Math.max(openBound, goal.need() - 1)));
    }

    /** Records that no allowed set of the goal's size is worth more. */
    void lower(long proved) {
        bound.accumulateAndGet(proved, Math::min);
        if (!goal.connected()) {
            goal.ceilings().lower(goal.size(), proved);
        }
    }

    /** Peels or narrows if the goal has tightened since the last time and the stage has done work to match. */
    private boolean shrink(Meter meter) {
        Ground ground = stage.ground;
        long extent = stage.searches() ? ground.kernel.extent() : 0;
        long tightness = goal.memberMinimum();
        long work = spent.get();
        if (tightness > peeledAt && (peeledAt == NEVER || work - spentAtPeeling >= PEELING_COST * extent)) {
            peeledAt = tightness;
            spentAtPeeling = work;
            moveTo(Peeling.survivors(ground.kernel, goal, stage.memory, meter), false, meter);
            peeled = true;
            return true;
        }
        // A huge ground has no memory to spare for narrowing once a search has begun on it.
        boolean due = work - spentAtNarrowing >= NARROWING_COST * extent && !(ground.huge() && stage.searches());
        if (tightness > narrowedAt && (narrowsFirst || due)) {
            narrowsFirst = false;
            narrowedAt = tightness;
            spentAtNarrowing = work;
            moveTo(narrow(ground, meter), true, meter);
            return true;
        }
        return false;
    }

    private int[] narrow(Ground ground, Meter meter) {
        try (Memory scratch = stage.memory.part()) {
            ScanSpace root = ground.scanSpace(goal, scratch, meter);
            if (root.examine() == Space.CLOSED) {
                return new int[0];
            }
            publish(root.bound());
            return root.remainingNodes();
        }
    }

    private void moveTo(int[] survivors, boolean narrowing, Meter meter) {
        if (survivors.length < goal.size()) {
            publish(Incumbent.NONE);
            return;
        }
        Ground ground = stage.ground;
        boolean smaller = survivors.length <= WORTH_REBUILDING * ground.kernel.size();
        Ground next = smaller ? context.grounds().within(ground, survivors, meter) : ground;
        if (narrowing || (narrowedAt != NEVER && smaller)) {
            next.markNarrowed();
        }
        if (smaller || (narrowing && !stage.narrowed)) {
            begin(next);
        }
    }

    private synchronized void begin(Ground ground) {
        if (!closed) {
            Stage old = stage;
            stage = new Stage(ground, goal, context, guesses);
            old.close();
            spent.set(0);
            spentAtPeeling = 0;
            spentAtNarrowing = 0;
        }
    }
}
