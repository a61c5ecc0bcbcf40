package fgpp.solver.engine.portfolio;

import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.presolve.CoreReduction;
import fgpp.solver.engine.presolve.ReducedModel;
import fgpp.solver.engine.search.NodeProcessor;
import fgpp.solver.engine.search.ScanProcessor;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Solo;
import fgpp.solver.engine.work.Worker;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Pursues one cutoff to its proof. Whenever the cutoff or the member minimum has risen, it tries to shrink its model, and
 * moves to a new {@link Stage} if that succeeds. <em>CoreReduction</em> is the quick way to shrink; <em>narrowing</em> applies
 * every rule of the scan at the root.
 */
final class BranchAndBound implements Worker {
    /** A model is rebuilt if at most this share of its nodes is left. */
    private static final double WORTH_REBUILDING = 0.7;
    /** About what peeling and narrowing take, per node and edge. The searches get as much before each. */
    private static final long PEELING_COST = 4;

    private static final long NARROWING_COST = 40;
    private static final long NEVER = Long.MIN_VALUE;

    private final Cutoff cutoff;
    private final Context context;
    private final boolean guesses;
    private final Worker shrinking = new Solo((meter, work) -> shrink(meter));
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
    BranchAndBound(ReducedModel reduced, Cutoff cutoff, Context context, boolean guesses) {
        this.cutoff = cutoff;
        this.context = context;
        this.guesses = guesses && context.uses(Tactic.GUESSING);
        stage = new Stage(reduced, cutoff, context, this.guesses);
    }

    /** Narrows straight after the first peeling, for cutoffs that the root's bounds are likely to settle. */
    void narrowFirst() {
        narrowsFirst = true;
    }

    long floor() {
        return cutoff.floor();
    }

    /** Holds every set that is still worth finding. */
    ReducedModel reduced() {
        return stage.reduced;
    }

    /** Whether the bounds at the root have been tried and the search proper has begun. */
    boolean deepInSearch() {
        return stage.narrowed && spent.get() > NARROWING_COST * stage.reduced.model.extent();
    }

    /** No allowed set of the cutoff's size is worth more. */
    long bound() {
        return Math.min(bound.get(), cutoff.sizeBounds().of(cutoff.size()));
    }

    /** Whether it is proved that no set is worth finding. */
    boolean settled() {
        return bound() < cutoff.value();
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
     * Records a search's bound on the sets that it has yet to look at. Those that it passed over fell short of the cutoff
     * at their time, which is at most the cutoff now.
     */
    void publish(long openBound) {
        lower(cutoff.sizeBounds().roundDown(Math.max(openBound, cutoff.value() - 1)));
    }

    /** Records that no allowed set of the cutoff's size is worth more. */
    void lower(long proved) {
        bound.accumulateAndGet(proved, Math::min);
        if (!cutoff.connected()) {
            cutoff.sizeBounds().lower(cutoff.size(), proved);
        }
    }

    /** Peels or narrows if the cutoff has tightened since the last time and the stage has done work to match. */
    private boolean shrink(Meter meter) {
        ReducedModel reduced = stage.reduced;
        long extent = stage.searches() ? reduced.model.extent() : 0;
        long tightness = cutoff.memberMinimum();
        long work = spent.get();
        if (tightness > peeledAt && (peeledAt == NEVER || work - spentAtPeeling >= PEELING_COST * extent)) {
            peeledAt = tightness;
            spentAtPeeling = work;
            moveTo(CoreReduction.survivors(reduced.model, cutoff, stage.memory, meter), false, meter);
            peeled = true;
            return true;
        }
        // A huge ground has no memory to spare for narrowing once a search has begun on it.
        boolean due = work - spentAtNarrowing >= NARROWING_COST * extent && !(reduced.huge() && stage.searches());
        if (tightness > narrowedAt && (narrowsFirst || due)) {
            narrowsFirst = false;
            narrowedAt = tightness;
            spentAtNarrowing = work;
            moveTo(narrow(reduced, meter), true, meter);
            return true;
        }
        return false;
    }

    private int[] narrow(ReducedModel reduced, Meter meter) {
        try (Memory scratch = stage.memory.part()) {
            ScanProcessor root = reduced.scanSpace(cutoff, scratch, meter);
            if (root.examine() == NodeProcessor.CLOSED) {
                return new int[0];
            }
            publish(root.bound());
            return root.remainingNodes();
        }
    }

    private void moveTo(int[] survivors, boolean narrowing, Meter meter) {
        if (survivors.length < cutoff.size()) {
            publish(Incumbent.NONE);
            return;
        }
        ReducedModel reduced = stage.reduced;
        boolean smaller = survivors.length <= WORTH_REBUILDING * reduced.model.size();
        ReducedModel next = smaller ? context.reductions().within(reduced, survivors, meter) : reduced;
        if (narrowing || (narrowedAt != NEVER && smaller)) {
            next.markNarrowed();
        }
        if (smaller || (narrowing && !stage.narrowed)) {
            begin(next);
        }
    }

    private synchronized void begin(ReducedModel reduced) {
        if (!closed) {
            Stage old = stage;
            stage = new Stage(reduced, cutoff, context, guesses);
            old.close();
            spent.set(0);
            spentAtPeeling = 0;
            spentAtNarrowing = 0;
        }
    }
}
