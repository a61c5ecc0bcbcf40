/**
 * The concave bound, for distances, cosines and other weights that a small diagonal makes concave. {@link
 * fgpp.solver.engine.bounds.concave.ConcaveBound} runs it in a search. Only {@code Tangent}, {@code Concavity} and what they read enter a
 * proof; the rest looks for a good point and a tight function.
 */
@NullMarked
package fgpp.solver.engine.bounds.concave;

import org.jspecify.annotations.NullMarked;
