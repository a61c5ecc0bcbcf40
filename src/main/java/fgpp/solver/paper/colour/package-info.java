/**
 * Sections 3 to 5 of the paper: colour the nodes or edges red and blue so that some colouring sets a solution apart,
 * and solve each coloured problem in polynomial time. Internal. Read {@link fgpp.solver.paper.colour.UniversalSet}
 * first.
 */
@NullMarked
package fgpp.solver.paper.colour;

import org.jspecify.annotations.NullMarked;
