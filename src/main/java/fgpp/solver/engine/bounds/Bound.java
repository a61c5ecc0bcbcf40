package fgpp.solver.engine.bounds;

/** A bound, with the fixings that follow from it. An instance serves one {@link Domain}, and so one thread. */
public interface Bound {
    /**
     * Narrows the domain without losing any allowed set that reaches its cutoff. There are at least two picks left, and
     * more candidates than picks.
     *
     * @return false if no such set is left
     */
    boolean tighten();
}
