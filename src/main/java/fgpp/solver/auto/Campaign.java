package fgpp.solver.auto;

import fgpp.solver.auto.bounds.LooseParts;
import fgpp.solver.auto.guess.FirstGuess;
import fgpp.solver.auto.guess.Pieces;
import fgpp.solver.auto.kernel.Ceilings;
import fgpp.solver.auto.kernel.Goal;
import fgpp.solver.auto.kernel.Incumbent;
import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import fgpp.solver.auto.kernel.Meter;
import fgpp.solver.auto.work.Activity;
import fgpp.solver.auto.work.Once;
import fgpp.solver.auto.work.Schedule;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All the work of one call: the attempt at size k, and the activities that raise its need or lower its bounds. */
final class Campaign implements Activity {
    /** Beyond this size the ladder does not get far enough to matter. */
    private static final int TALLEST_LADDER = 200;
    /** Work per node and edge that the root bounds and first guesses get before the side searches begin. */
    private static final long HEAD_START = 20;
    /** A few milliseconds, after which the semidefinite search is first considered. */
    private static final long SEMIDEFINITE_DELAY = 3_000_000;
    /** The weight of what seldom settles a call, but sometimes is the only thing that does. */
    private static final double MINOR = 0.15;

    private final Kernel root;
    private final Incumbent best;
    /** The best set if it need not be connected. */
    private final Incumbent relaxed;

    private final Goal goal;
    private final Context context;
    private final Attempt main;
    private final @Nullable Ladder ladder;
    private final Schedule schedule = new Schedule();

    /** With a target, the campaign ends at the first set that reaches it; {@link Incumbent#NONE} asks for the best. */
    Campaign(Rewriting rewriting, long target, Set<Tactic> tactics, int threads, Memory memory, Meter meter) {
        root = rewriting.kernel();
        int k = rewriting.k();
        best = new Incumbent(root, k, rewriting.connected());
        relaxed = best.connected() ? new Incumbent(root, k, false) : best;
        goal = new Goal(best, target, new Ceilings(root, k, rewriting.step(), memory, meter));
        Pieces pieces = root.heaviestPair() > 0 && k <= TALLEST_LADDER ? new Pieces(root, relaxed) : null;
        context = new Context(tactics, threads, pieces, new Grounds(root, goal, memory), memory);
        main = new Attempt(context.grounds().root(), goal, context, false);
        ladder = pieces == null || !context.uses(Tactic.LADDER)
                ? null
                : new Ladder(best.connected() ? k : k - 1, goal.ceilings(), pieces, context);
        if (context.uses(Tactic.GUESSING)) {
            FirstGuess.offer(root, best, memory, meter);
        }
        if (!settled()) {
            plan();
        }
    }

    private void plan() {
        schedule.add(0, () -> ladder != null && !ladder.finished() && main.deepInSearch() ? MINOR : 1, main);
        Pieces pieces = context.pieces();
        boolean cut = resemblesACut();
        if (cut || ladder == null || main.ground().huge()) {
            main.narrowFirst();
        }
        if (pieces != null && context.uses(Tactic.LOOSE_PARTS) && cut) {
            schedule.add(0, () -> 1, new Once(meter -> findLooseParts(pieces, meter)));
        }
        if (context.uses(Tactic.GUESSING)) {
            Guessing guessing = new Guessing(() -> main.ground().kernel, goal, context, MINOR, context.memory());
            schedule.add(0, guessing::weight, guessing);
        }
        if (ladder != null) {
            schedule.add(HEAD_START * root.extent(), () -> 1, ladder);
        }
        if (root.heaviestPair() > 0 && context.uses(Tactic.DESCENT)) {
            schedule.add(HEAD_START * root.extent(), () -> MINOR, new Descent(main, goal, context));
        }
        if (context.uses(Tactic.SEMIDEFINITE)) {
            SemidefiniteSearch search = new SemidefiniteSearch(root, main, goal, context, schedule::work);
            schedule.add(SEMIDEFINITE_DELAY, search::weight, search);
        }
    }

    /** Whether edges within a set earn, and those that leave it cost. */
    private boolean resemblesACut() {
        return root.lightestPair() > 0 && root.leastNodeTerm() < 0;
    }

    private void findLooseParts(Pieces pieces, Meter meter) {
        try (Memory scratch = context.memory().part()) {
            LooseParts loose = new LooseParts(root, best.size(), scratch, meter);
            loose.lower(goal.ceilings(), scratch);
            if (context.uses(Tactic.GUESSING)) {
                loose.parts().forEach(part -> pieces.combine(part, meter));
            }
        }
    }

    @Override
    public boolean advance(Meter meter, long work) {
        long known = relaxed.value();
        boolean worked = schedule.advance(meter, work);
        int[] set = relaxed != best && relaxed.value() > known ? relaxed.nodes() : null;
        if (set != null) {
            best.offer(root, set, root.value(set));
        }
        return worked;
    }

    Incumbent best() {
        return best;
    }

    long bound() {
        return main.bound();
    }

    boolean settled() {
        return (goal.floor() != Incumbent.NONE && best.value() >= goal.floor()) || main.settled();
    }
}
