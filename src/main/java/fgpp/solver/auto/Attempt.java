package fgpp.solver.auto;

import fgpp.solver.auto.bounds.Peeling;
import fgpp.solver.auto.kernel.Goal;
import fgpp.solver.auto.kernel.Incumbent;
import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import fgpp.solver.auto.kernel.Meter;
import fgpp.solver.auto.search.ScanSpace;
import fgpp.solver.auto.search.Space;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Pursues one goal to its proof. Whenever the need or the member minimum has risen, it tries to shrink its kernel, and
 * moves to a new {@link Stage} if that succeeds.
 */
final class Attempt implements Activity {
    static final boolean TRACE = Boolean.getBoolean("trace");
    /** A kernel is rebuilt if at most this share of its nodes is left. */
    private static final double WORTH_REBUILDING = 0.7;
    /** About what the costly rules take at the root, per node and edge. */
    private static final long NARROWING_COST = 30;

    private final Goal goal;
    private final Setting setting;
    private final Role role;
    private final Activity shrinking = new Solo((thread, meter, work) -> shrink(meter));
    private final AtomicLong bound = new AtomicLong(Long.MAX_VALUE);
    /** Work in the present stage. */
    private final AtomicLong spent = new AtomicLong();

    private volatile Stage stage;
    private long peeledAt = Long.MIN_VALUE;
    private long spentAtPeeling;
    private long narrowedAt = Long.MIN_VALUE;
    private long spentAtNarrowing;
    private boolean narrowed;

    /** What an attempt is for, which decides how much it guesses. */
    enum Role {
        MAIN,
        RUNG,
        QUESTION
    }

    /** Starts from a kernel that holds every set worth finding. */
    Attempt(Kernel kernel, Goal goal, Setting setting, Role role) {
        this.goal = goal;
        this.setting = setting;
        this.role = role;
        stage = new Stage(kernel, goal, setting, role, false, setting.memory().part());
    }

    long floor() {
        return goal.floor();
    }

    Kernel kernel() {
        return stage.kernel;
    }

    /** No allowed set of the goal's size is worth more. */
    long bound() {
        return Math.min(bound.get(), goal.ceilings().of(goal.size()));
    }

    /** Whether it is proved that no set is worth finding. */
    boolean settled() {
        return bound() < goal.need();
    }

    void close() {
        trace("close");
        stage.memory.close();
    }

    void trace(String what) {
        if (TRACE) {
            double s = goal.ceilings().step();
            System.err.printf(
                    "  %6.1fms %s %s size=%d need=%.0f bound=%.0f m=%.0f n=%d e=%d %s%n",
                    (System.nanoTime() - AutoEngine.t0) / 1e6,
                    role,
                    what,
                    goal.size(),
                    goal.need() / s,
                    bound() / s,
                    goal.memberMinimum() / s,
                    stage.kernel.size(),
                    stage.kernel.edgeCount(),
                    stage.schedule);
        }
    }

    @Override
    public boolean advance(int thread, Meter meter, long work) {
        if (settled()) {
            return false;
        }
        if (shrinking.advance(thread, meter, work)) {
            return true;
        }
        Stage current = stage;
        long start = meter.work();
        boolean worked = current.advance(thread, meter, work);
        spent.addAndGet(meter.work() - start);
        publish(current.bound());
        return worked;
    }

    /** Sets that were passed over fell short of the need at their time, which is at most the need now. */
    private void publish(long openBound) {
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
        long tightness = goal.memberMinimum();
        long work = spent.get();
        if (tightness > peeledAt && (peeledAt == Long.MIN_VALUE || work - spentAtPeeling >= 2 * stage.extent())) {
            peeledAt = tightness;
            spentAtPeeling = work;
            moveTo(Peeling.survivors(stage.kernel, goal, stage.memory, meter), false, meter);
            return true;
        }
        long wait = narrowed || stage.searches() ? NARROWING_COST * stage.extent() : guessesFirst() ? 1 : 0;
        if (tightness > narrowedAt && work - spentAtNarrowing >= wait) {
            narrowedAt = tightness;
            spentAtNarrowing = work;
            narrow(meter);
            return true;
        }
        return false;
    }

    private boolean guessesFirst() {
        return role != Role.QUESTION && setting.uses(Tactic.GUESSING);
    }

    /** Applies every rule of the general search at the root. */
    private void narrow(Meter meter) {
        int[] survivors = new int[0];
        try (Memory scratch = stage.memory.part()) {
            ScanSpace root = stage.scanSpace(scratch, meter);
            if (root.examine() != Space.CLOSED) {
                survivors = root.remainingNodes();
                publish(root.bound());
            }
        }
        moveTo(survivors, true, meter);
    }

    private void moveTo(int[] survivors, boolean narrowing, Meter meter) {
        if (survivors.length < goal.size()) {
            publish(Incumbent.NONE);
            return;
        }
        Stage old = stage;
        boolean smaller = survivors.length <= WORTH_REBUILDING * old.kernel.size();
        if (!smaller && (narrowed || !narrowing)) {
            return;
        }
        trace(narrowing ? "narrow " + survivors.length : "peel " + survivors.length);
        narrowed |= narrowing;
        Memory memory = setting.memory().part();
        Kernel kernel =
                survivors.length == old.kernel.size() ? old.kernel : old.kernel.restrict(survivors, memory, meter);
        stage = new Stage(kernel, goal, setting, role, narrowed, memory);
        old.memory.close();
        spent.set(0);
        spentAtPeeling = 0;
        spentAtNarrowing = 0;
    }
}
