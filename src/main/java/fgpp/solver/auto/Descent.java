package fgpp.solver.auto;

import fgpp.solver.auto.kernel.Goal;
import fgpp.solver.auto.kernel.Meter;
import fgpp.solver.auto.work.Activity;
import org.jspecify.annotations.Nullable;

/**
 * Works down from the bound, asking each time whether any set comes close to it. A high need prunes hard, so this finds
 * hidden cliques and tiny cuts that heuristics miss, and each "no" lowers the bound that a time-out reports.
 */
final class Descent implements Activity {
    /** Each question after the first gives up this fraction of the gap. */
    private static final int PARTS = 8;

    private final Attempt main;
    private final Goal goal;
    private final Context context;
    private @Nullable Attempt question;
    private boolean first = true;

    Descent(Attempt main, Goal goal, Context context) {
        this.main = main;
        this.goal = goal;
        this.context = context;
    }

    @Override
    public boolean advance(Meter meter, long work) {
        Attempt attempt = question();
        return attempt != null && (attempt.advance(meter, work) || attempt.settled());
    }

    private synchronized @Nullable Attempt question() {
        if (question != null && (question.settled() || question.floor() <= goal.need())) {
            main.lower(question.bound());
            question.close();
            question = null;
        }
        long bound = main.bound();
        if (question == null && bound > goal.need() && !main.ground().huge()) {
            long gap = bound - Math.max(goal.need(), bound - (1L << 59));
            long step = goal.ceilings().step();
            long margin = first || gap < 4 * PARTS * step ? 0 : goal.ceilings().roundDown(gap / PARTS);
            first = false;
            question = new Attempt(
                    main.ground(), new Goal(goal.incumbent(), bound - margin, goal.ceilings()), context, false);
        }
        return question;
    }
}
