package fgpp.solver.proof;

import fgpp.problem.score.Grid;
import fgpp.problem.score.Scoring;

/**
 * A subproblem's terms on a grid.
 *
 * @param branchingNode the free node on which the most rewards depend, or a negative number if there is none
 */
record GridTerms(Scoring scoring, Grid grid, TermLimits termLimits, int branchingNode) {
    /** A grid must be finer by this factor to be worth another run. */
    private static final double FINER = 4;

    /** Whether a run can hope for more here than it got from {@code earlier}. */
    boolean improvesOn(GridTerms earlier) {
        return grid.fitted()
                || grid.scale() >= FINER * earlier.grid.scale()
                || FINER * termLimits.largest() < earlier.termLimits.largest();
    }
}
