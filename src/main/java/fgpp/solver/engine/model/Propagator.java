package fgpp.solver.engine.model;

import org.jspecify.annotations.Nullable;

/** How a {@link Constraint} prunes one search, by itself and within the bounds. */
public interface Propagator {
    /**
     * The limit on what {@link #price} may add or take away, so that the prices of a few constraints cannot overflow.
     */
    double LARGEST_PRICE = 0x1p57;

    /**
     * Takes and drops candidates without losing an allowed set that reaches the cutoff. There are at least two picks left,
     * and more candidates than picks.
     *
     * @return false if no such set is left
     */
    boolean propagate();

    /** Whether a search should run {@link #propagate} before its bounds, rather than after them. */
    default boolean precedesBounds() {
        return false;
    }

    /** Shows it the propagators of all the search's constraints, before any is used. */
    default void meet(Propagator[] all) {}

    /** Whether {@link #price} and {@link #mostFromPartners} can have any effect. */
    default boolean prices() {
        return false;
    }

    /**
     * Moves the constraint into the candidates' loads by Lagrange multipliers, and returns a constant: for every allowed
     * choice of picks, their old loads sum to at most their new loads plus the constant. Neither the constant nor the
     * change to any r loads passes {@link #LARGEST_PRICE} in size.
     */
    default long price(long[] loads) {
        return 0;
    }

    /**
     * The most that a candidate's pair terms with the other picks can add to an allowed set that has it.
     *
     * @param partners the candidates with which it has a positive term, by descending term
     * @param terms those terms, or any shares of them
     * @param prices if not null, each partner's entry is raised to about the least term with which that partner would
     *     be picked. No proof depends on these
     */
    default long mostFromPartners(int node, int[] partners, long[] terms, int length, long @Nullable [] prices) {
        return Long.MAX_VALUE;
    }
}
