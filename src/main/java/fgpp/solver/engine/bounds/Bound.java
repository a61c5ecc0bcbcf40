package fgpp.solver.engine.bounds;

/** A bound or a reduction. An instance serves one {@link Domain}, and so one thread. */
public interface Bound {
    /**
     * Narrows the domain without losing any set that reaches its cutoff. There are at least two picks left, and
     * more candidates than picks.
     *
     * @return false if no such set is left
     */
    boolean tighten();
}
