package fgpp.solver.auto;

import fgpp.solver.auto.guess.FirstGuess;
import fgpp.solver.auto.guess.Pieces;
import fgpp.solver.auto.kernel.Ceilings;
import fgpp.solver.auto.kernel.Goal;
import fgpp.solver.auto.kernel.Incumbent;
import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import fgpp.solver.auto.kernel.Meter;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** All the work of one call: the attempt at size k, and the side attempts that lower its bounds. */
final class Campaign implements Activity {
    /** Beyond this size the ladder does not get far enough to matter. */
    private static final int TALLEST_LADDER = 200;

    private final Kernel root;
    private final Incumbent best;
    /** The best set if it need not be connected. */
    private final Incumbent relaxed;

    private final long target;
    private final Attempt main;
    private final Schedule schedule = new Schedule();
    private @Nullable Ladder ladder;

    /** With a target, the campaign ends at the first set that reaches it; {@link Incumbent#NONE} asks for the best. */
    Campaign(Rewriting rewriting, long target, Set<Tactic> tactics, int threads, Memory memory, Meter meter) {
        this.target = target;
        root = rewriting.kernel();
        int k = rewriting.k();
        best = new Incumbent(root, k, rewriting.connected());
        relaxed = best.connected() ? new Incumbent(root, k, false) : best;
        Ceilings ceilings = new Ceilings(root, k, rewriting.step(), memory, meter);
        Pieces pieces = root.heaviestPair() > 0 && k <= TALLEST_LADDER ? new Pieces(root, relaxed) : null;
        Setting setting = new Setting(tactics, threads, pieces, memory);
        if (setting.uses(Tactic.GUESSING)) {
            FirstGuess.offer(root, best, memory, meter);
        }
        Goal goal = new Goal(best, target, ceilings);
        main = new Attempt(root, goal, setting, Attempt.Role.MAIN);
        schedule.add("main", 0, () -> ladder != null && !ladder.finished() ? 0.4 : 1, main);
        if (root.heaviestPair() > 0 && setting.uses(Tactic.DESCENT)) {
            schedule.add(
                    "descent", 20L * (root.size() + root.edgeCount()), () -> 0.25, new Descent(main, goal, setting));
        }
        if (pieces != null && setting.uses(Tactic.LADDER)) {
            ladder = new Ladder(root, best.connected() ? k : k - 1, ceilings, pieces, setting);
            schedule.add("ladder", 20L * (root.size() + root.edgeCount()), () -> 1, ladder);
        }
    }

    @Override
    public boolean advance(int thread, Meter meter, long work) {
        long known = relaxed.value();
        boolean worked = schedule.advance(thread, meter, work);
        int[] set = relaxed != best && relaxed.value() > known ? relaxed.nodes() : null;
        if (set != null) {
            best.offer(root, set, root.value(set));
        }
        return worked;
    }

    void trace() {
        main.trace("end " + schedule);
        if (ladder != null) {
            ladder.trace();
        }
    }

    Incumbent best() {
        return best;
    }

    long bound() {
        return main.bound();
    }

    boolean settled() {
        return (target != Incumbent.NONE && best.value() >= target) || main.settled();
    }
}
