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

    private static final int LEAST_FLOORED_SIZE = 3;
    private static final int BISECTIONS = 12;

    /** The dolls keep their full share while the rest would take at most this many times the work so far. */
    private static final double REACH = 4;

    private final SizeBounds sizeBounds;
    private final SolutionPool pool;
    private final Workspace workspace;
    private final int top;
    private int size;
    private long spent;
    private long spentOnDoll;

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
        long start = meter.work();
        boolean worked = search != null && (search.advance(meter, work) || search.settled());
        count(meter.work() - start);
        return worked;
    }

    private synchronized void count(long work) {
        spent += work;
        spentOnDoll += work;
    }

    /** From 0 to 1: how likely the dolls are to get through. It falls once the sizes left, at the present one's work each, would take many times all the work so far. */
    synchronized double promise() {
        return size >= top ? 1 : Math.min(1, (REACH * spent + 1) / ((top - size) * (double) spentOnDoll + 1));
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

    /**
     * The least value that the present doll looks for. Any floor is valid, since the doll proves only what it asks.
     *
     * <p>A size is hard if its member minimum is low for its number of members, which happens where the best values rise
     * slowly for a few sizes. A higher floor makes that size easier and the next ones harder. So the floor gives each member
     * the highest <em>rate</em>, for each of the others, that all sizes up to k can keep without passing the incumbent.
     */
    private long floor() {
        long before = sizeBounds.of(size - 1);
        long goal = pool.ofSize(top + 1).value();
        if (size < LEAST_FLOORED_SIZE || workspace.root().resemblesACut() || before <= 0 || goal <= before) {
            return Incumbent.NONE;
        }
        double low = 0;
        double high = (double) (goal - before) / (size - 1);
        for (int bisection = 0; bisection < BISECTIONS; bisection++) {
            double rate = (low + high) / 2;
            long bound = before;
            for (int j = size; j <= top + 1 && bound <= goal; j++) {
                bound = Math.max(pool.ofSize(j).value(), bound + rise(rate, j));
            }
            low = bound <= goal ? rate : low;
            high = bound <= goal ? high : rate;
        }
        return before + rise(low, size) + sizeBounds.granularity();
    }

    private long rise(double rate, int toSize) {
        return sizeBounds.roundDown((long) (rate * (toSize - 1)));
    }

    private synchronized @Nullable BranchAndBound doll(Meter meter) {
        if (doll != null && doll.settled()) {
            doll.close();
            doll = null;
        }
        while (doll == null && size < top) {
            Incumbent incumbent = pool.ofSize(++size);
            spentOnDoll = 0;
            if (workspace.uses(HeuristicWorker.NAME)) {
                pool.extend(size, meter);
            }

            long floor = floor();
            if (size > 1 && Math.max(incumbent.value(), floor - 1) < sizeBounds.of(size)) {
                doll = new BranchAndBound(
                        workspace.reductions().root(), new Cutoff(incumbent, floor, sizeBounds), workspace, true);
            }
        }
        return doll;
    }
}
