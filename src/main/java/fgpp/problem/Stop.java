package fgpp.problem;

/**
 * Unwinds a search from any depth: the task is settled, time is up, or its memory is at a limit. It carries no verdict.
 * A search publishes only what is proved, so its incumbent and bound are true wherever it stops.
 */
public final class Stop extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public Stop() {
        super(null, null, false, false);
    }
}
