package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Tuning;
import org.jspecify.annotations.Nullable;

/** Decides whether and how a bound's own search begins. An instance serves one search, on one thread at a time. */
public interface SearchPlanner {
    /** The work that each other worker gets before this is first asked. */
    default long delay(Model root, Tuning tuning) {
        return tuning.dedicatedDelay();
    }

    /**
     * The plan for a search, or null for none yet. It is then asked again when the work has doubled, and the memory is closed.
     */
    @Nullable
    Plan plan(Situation now, Memory memory, Meter meter);

    /** A search that is to begin. Any thread may call it. */
    interface Plan {
        /** The bound for one thread. It runs last at every node, and may suggest where to branch. */
        Bound bound(Domain domain);

        /** The search's share of the work, where the main search has 1, while its bound is this far above the cutoff. */
        double weight(long gap);

        /** For a thread that finds no open branch: helps another with its bound for a while, and tells whether it could. */
        default boolean help() {
            return false;
        }

        /** Whether another bound runs before this one, or would only slow it down. The constraints' propagators always run. */
        default boolean runsBeside(BoundKind.AtNodes other) {
            return true;
        }
    }
}
