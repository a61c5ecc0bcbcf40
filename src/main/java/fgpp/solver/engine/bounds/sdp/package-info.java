/**
 * The semidefinite bound on a small quadratic problem over signs. Internal. Read {@link
 * fgpp.solver.engine.bounds.sdp.SignSolver} first.
 *
 * <p>{@code Relaxation} looks for good multipliers in fast, inexact arithmetic, and nothing rests on how well it does.
 * {@code Certificate} alone turns them into a proof.
 */
@NullMarked
package fgpp.solver.engine.bounds.sdp;

import org.jspecify.annotations.NullMarked;
