package fgpp.solver.proof;

import fgpp.problem.Deadline;

/** The search for one group. */
public interface Search {
    /** Works until the deadline at most. Another call starts from the set and the bound that this one has reached. */
    Verdict advance(Deadline deadline);

    /** The heap that it keeps between two calls of {@link #advance} and has not registered, beside its constraints. */
    default long idleBytes() {
        return 0;
    }
}
