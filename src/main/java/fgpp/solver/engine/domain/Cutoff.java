package fgpp.solver.engine.domain;

/**
 * What one search looks for: a set that beats the incumbent and reaches the floor.
 *
 * @param floor a multiple of the step, or {@link Incumbent#NONE}
 */
public record Cutoff(Incumbent incumbent, long floor, SizeBounds sizeBounds) {
    public int size() {
        return incumbent.size();
    }

    public boolean connected() {
        return incumbent.connected();
    }

    /** The least value worth finding. It only rises. */
    public long value() {
        return Math.max(floor, incumbent.value() + sizeBounds.step());
    }

    /**
     * The least that each member adds to the rest of a set worth finding: the rest is worth at most opt(k - 1). It only
     * rises.
     */
    public long memberMinimum() {
        return value() - sizeBounds.of(size() - 1);
    }
}
