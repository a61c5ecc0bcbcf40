package fgpp.solver.auto;

import fgpp.solver.auto.guess.Pieces;
import fgpp.solver.auto.kernel.Ceilings;
import fgpp.solver.auto.kernel.Goal;
import fgpp.solver.auto.kernel.Incumbent;
import fgpp.solver.auto.kernel.Meter;
import fgpp.solver.auto.work.Activity;
import org.jspecify.annotations.Nullable;

/** Solves the sizes 1, 2, 3 and so on, connected or not. Each ceiling that it proves makes the next size easier. */
final class Ladder implements Activity {
    private final Ceilings ceilings;
    private final Pieces pieces;
    private final Context context;
    private final int top;
    private int size;
    private @Nullable Attempt rung;

    Ladder(int top, Ceilings ceilings, Pieces pieces, Context context) {
        this.top = top;
        this.ceilings = ceilings;
        this.pieces = pieces;
        this.context = context;
    }

    @Override
    public boolean advance(Meter meter, long work) {
        Attempt attempt = rung(meter);
        return attempt != null && (attempt.advance(meter, work) || attempt.settled());
    }

    synchronized boolean finished() {
        return size == top && rung == null;
    }

    private synchronized @Nullable Attempt rung(Meter meter) {
        if (rung != null && rung.settled()) {
            rung.close();
            rung = null;
        }
        while (rung == null && size < top) {
            Incumbent incumbent = pieces.ofSize(++size);
            if (context.uses(Tactic.GUESSING)) {
                pieces.extend(size, meter);
            }
            if (size > 1 && incumbent.value() < ceilings.of(size)) {
                rung = new Attempt(
                        context.grounds().root(), new Goal(incumbent, Incumbent.NONE, ceilings), context, true);
            }
        }
        return rung;
    }
}
