package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.domain.SizeBounds;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Worker;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** What the engine knows of a bound: its name, where it applies and what it costs. {@code search.Bounds} lists them. */
public sealed interface BoundKind {
    /** What the statistics and {@code Tuning.disabled} call it. */
    String name();

    /**
     * A bound for the nodes of every scan.
     *
     * @param costly false if it takes about one pass over the candidates; true if it should run only while it pays
     */
    record AtNodes(String name, boolean costly, Predicate<Model> appliesTo, Function<Domain, Bound> maker)
            implements BoundKind {}

    /** A bound that runs once, on the root model, and lowers the size bounds. */
    record AtRoot(String name, Predicate<Model> appliesTo, RootBound bound) implements BoundKind {}

    /** A bound on the root model and k that lowers the size bounds further the more work it gets. */
    record Stepwise(String name, BiPredicate<Model, Integer> appliesTo, StepwiseBound maker) implements BoundKind {}

    /** A bound so costly, or so strong, that it gets a search of its own beside the others. */
    record WithOwnSearch(String name, Supplier<SearchPlanner> planners) implements BoundKind {}

    /** See {@link AtRoot}. */
    interface RootBound {
        /** Lowers the size bounds up to k, and returns any promising sets of at most k nodes that it came across. */
        List<int[]> apply(Model root, int k, SizeBounds sizeBounds, Memory memory, Meter meter);
    }

    /** See {@link Stepwise}. */
    interface StepwiseBound {
        /** A worker for one thread at a time. */
        Worker start(Model root, int k, SizeBounds sizeBounds, Memory memory, Meter meter);
    }
}
