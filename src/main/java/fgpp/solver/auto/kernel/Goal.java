package fgpp.solver.auto.kernel;

/**
 * What one search looks for: a set that beats the incumbent and reaches the floor.
 *
 * @param floor a multiple of the step, or {@link Incumbent#NONE}
 */
public record Goal(Incumbent incumbent, long floor, Ceilings ceilings) {
    public int size() {
        return incumbent.size();
    }

    public boolean connected() {
        return incumbent.connected();
    }

    /** The least value worth finding. It only rises. */
    public long need() {
        return Math.max(floor, incumbent.value() + ceilings.step());
    }

    /**
     * The least that each member adds to the rest of a set worth finding: the rest is worth at most opt(k - 1). It only
     * rises.
     */
    public long memberMinimum() {
        return need() - ceilings.of(size() - 1);
    }
}
