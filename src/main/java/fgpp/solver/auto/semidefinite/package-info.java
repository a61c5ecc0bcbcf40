/**
 * The semidefinite bound on a small quadratic problem over signs. Internal. Read {@link
 * fgpp.solver.auto.semidefinite.SignSolver} first.
 *
 * <p>{@code Relaxation} looks for good multipliers in fast, inexact arithmetic, and nothing rests on how well it does.
 * {@code Certificate} alone turns them into a proof.
 */
@NullMarked
package fgpp.solver.auto.semidefinite;

import org.jspecify.annotations.NullMarked;
