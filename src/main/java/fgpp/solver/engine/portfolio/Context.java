package fgpp.solver.engine.portfolio;

import fgpp.solver.engine.heuristics.SolutionPool;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.presolve.ReducedModels;
import fgpp.solver.engine.work.Memory;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What all attempts of one call share. */
record Context(Set<Tactic> tactics, int threads, @Nullable SolutionPool pool, ReducedModels reductions, Memory memory) {
    /** Each thread's copy of a search grows with the model, so large models get fewer threads. */
    private static final long MOST_EDGES_IN_ALL_THREADS = 12_000_000;
    /** A search keeps about this many times more for a node than for an edge. */
    private static final long EDGES_PER_NODE = 4;

    int threadsFor(Model model) {
        long footprint = 1 + EDGES_PER_NODE * model.size() + model.edgeCount();
        return (int) Math.max(1, Math.min(threads, MOST_EDGES_IN_ALL_THREADS / footprint));
    }

    boolean uses(Tactic tactic) {
        return tactics.contains(tactic);
    }
}
