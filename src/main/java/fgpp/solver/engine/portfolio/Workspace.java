package fgpp.solver.engine.portfolio;

import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.heuristics.SolutionPool;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.presolve.ReducedModels;
import fgpp.solver.engine.work.Memory;
import org.jspecify.annotations.Nullable;

/** What the workers of one portfolio share. There is a solution pool only where edges earn and k is moderate. */
record Workspace(
        Context context, ReducedModels reductions, @Nullable SolutionPool pool, Memory memory) {
    boolean uses(String part) {
        return context.tuning().uses(part);
    }

    Model root() {
        return reductions.root().model;
    }
}
