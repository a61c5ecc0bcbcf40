/**
 * Runs an algorithm for one group and derives the status from what it proved, so that no algorithm states its own.
 * {@link fgpp.solver.proof.Searches} is the way in, and {@link fgpp.solver.proof.RoundedSearch} holds the argument for
 * weights that are not short decimals.
 */
@NullMarked
package fgpp.solver.proof;

import org.jspecify.annotations.NullMarked;
