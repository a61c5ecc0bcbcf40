package fgpp.solver.paper.run;

/**
 * Ends a run from any depth, once: the task is settled, time is up, or the tables are at their limit. It carries no
 * verdict. The {@link Incumbent} holds only what is proved, so it is true wherever the run stops.
 */
public final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Stop() {
        super(null, null, false, false);
    }
}
