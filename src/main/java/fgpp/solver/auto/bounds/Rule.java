package fgpp.solver.auto.bounds;

/** A bound or a reduction. An instance serves one {@link Subproblem}, and so one thread. */
public interface Rule {
    /**
     * Narrows the subproblem without losing any set that reaches its need. There are at least two picks left, and
     * more candidates than picks.
     *
     * @return false if no such set is left
     */
    boolean tighten();
}
