package fgpp.solver.engine.portfolio;

import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.domain.SizeBounds;
import fgpp.solver.engine.heuristics.SolutionPool;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Worker;
import org.jspecify.annotations.Nullable;

/** Solves the sizes 1, 2, 3 and so on, connected or not. Each size bound that it proves makes the next size easier. */
final class RussianDollSearch implements Worker {
    private final SizeBounds sizeBounds;
    private final SolutionPool pool;
    private final Context context;
    private final int top;
    private int size;
    private @Nullable BranchAndBound rung;

    RussianDollSearch(int top, SizeBounds sizeBounds, SolutionPool pool, Context context) {
        this.top = top;
        this.sizeBounds = sizeBounds;
        this.pool = pool;
        this.context = context;
    }

    @Override
    public boolean advance(Meter meter, long work) {
        BranchAndBound attempt = rung(meter);
        return attempt != null && (attempt.advance(meter, work) || attempt.settled());
    }

    synchronized boolean finished() {
        return size == top && rung == null;
    }

    private synchronized @Nullable BranchAndBound rung(Meter meter) {
        if (rung != null && rung.settled()) {
            rung.close();
            rung = null;
        }
        while (rung == null && size < top) {
            Incumbent incumbent = pool.ofSize(++size);
            if (context.uses(Tactic.GUESSING)) {
                pool.extend(size, meter);
            }
            if (size > 1 && incumbent.value() < sizeBounds.of(size)) {
                rung = new BranchAndBound(
                        context.reductions().root(), new Cutoff(incumbent, Incumbent.NONE, sizeBounds), context, true);
            }
        }
        return rung;
    }
}
