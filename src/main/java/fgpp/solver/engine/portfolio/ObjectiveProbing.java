package fgpp.solver.engine.portfolio;

import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Worker;
import org.jspecify.annotations.Nullable;

/**
 * Works down from the bound, asking each time whether any set comes close to it. A high cutoff prunes hard, so this finds
 * hidden cliques and tiny cuts that heuristics miss, and each "no" lowers the bound that a time-out reports.
 */
final class ObjectiveProbing implements Worker {
    static final String NAME = "objective probing";

    /** Each question after the first gives up this fraction of the gap. */
    private static final int PARTS = 8;

    private final BranchAndBound main;
    private final Cutoff cutoff;
    private final Workspace workspace;
    private @Nullable BranchAndBound question;
    private boolean first = true;

    ObjectiveProbing(BranchAndBound main, Cutoff cutoff, Workspace workspace) {
        this.main = main;
        this.cutoff = cutoff;
        this.workspace = workspace;
    }

    @Override
    public boolean advance(Meter meter, long work) {
        BranchAndBound search = question();
        return search != null && (search.advance(meter, work) || search.settled());
    }

    private synchronized @Nullable BranchAndBound question() {
        if (question != null && (question.settled() || question.floor() <= cutoff.value())) {
            main.lower(question.bound());
            question.close();
            question = null;
        }
        long bound = main.bound();
        if (question == null && bound > cutoff.value() && !workspace.context().large(main.model())) {
            long gap = bound - Math.max(cutoff.value(), bound - (1L << 59));
            long granularity = cutoff.sizeBounds().granularity();
            long margin = first || gap < 4 * PARTS * granularity
                    ? 0
                    : cutoff.sizeBounds().roundDown(gap / PARTS);
            first = false;
            question = new BranchAndBound(
                    main.reduced(),
                    new Cutoff(cutoff.incumbent(), bound - margin, cutoff.sizeBounds()),
                    workspace,
                    false);
        }
        return question;
    }

    @Override
    public synchronized void close() {
        if (question != null) {
            question.close();
            question = null;
        }
    }
}
