package fgpp.solver.engine.portfolio;

import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.domain.SizeBounds;
import fgpp.solver.engine.heuristics.SolutionPool;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Worker;
import org.jspecify.annotations.Nullable;

/** Solves the sizes 2, 3, 4 and so on, under what the constraints ask of subsets. Each size bound that it proves makes the next size easier. */
final class RussianDollSearch implements Worker {
    static final String NAME = "Russian dolls";

    private final SizeBounds sizeBounds;
    private final SolutionPool pool;
    private final Workspace workspace;
    private final int top;
    private int size;
    private @Nullable BranchAndBound doll;

    RussianDollSearch(int top, SizeBounds sizeBounds, SolutionPool pool, Workspace workspace) {
        this.top = top;
        this.sizeBounds = sizeBounds;
        this.pool = pool;
        this.workspace = workspace;
    }

    @Override
    public boolean advance(Meter meter, long work) {
        BranchAndBound search = doll(meter);
        return search != null && (search.advance(meter, work) || search.settled());
    }

    synchronized boolean finished() {
        return size >= top && doll == null;
    }

    @Override
    public synchronized void close() {
        size = top;
        if (doll != null) {
            doll.close();
            doll = null;
        }
    }

    private synchronized @Nullable BranchAndBound doll(Meter meter) {
        if (doll != null && doll.settled()) {
            doll.close();
            doll = null;
        }
        while (doll == null && size < top) {
            Incumbent incumbent = pool.ofSize(++size);
            if (workspace.uses(HeuristicWorker.NAME)) {
                pool.extend(size, meter);
            }
            if (size > 1 && incumbent.value() < sizeBounds.of(size)) {
                doll = new BranchAndBound(
                        workspace.reductions().root(),
                        new Cutoff(incumbent, Incumbent.NONE, sizeBounds),
                        workspace,
                        true);
            }
        }
        return doll;
    }
}
