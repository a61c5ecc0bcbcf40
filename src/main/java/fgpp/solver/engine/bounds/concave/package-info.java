/**
 * The concave bound, for distances, cosines and other weights that a small diagonal makes concave. Internal.
 * {@link fgpp.solver.engine.bounds.concave.ConcaveBound} runs it in a search, and {@code Tangent} gives the argument.
 *
 * <p>A <em>point</em> x gives each candidate a <em>share</em> from 0 to 1, and the shares sum to r, the picks left.
 * With the pair terms Q and a diagonal d, the <em>function</em> is gain'x + x'(Q + diag d)x / 2 - d'x / 2. Where all
 * shares are 0 or 1, that is what the picks add. The <em>need</em> is what they must add to reach the cutoff, and the
 * <em>slack</em> is the function's value less the need.
 *
 * <p>Only {@code Tangent}, {@code Concavity} and what they read enter a proof; the rest looks for a good point and a
 * tight function.
 */
@NullMarked
package fgpp.solver.engine.bounds.concave;

import org.jspecify.annotations.NullMarked;
