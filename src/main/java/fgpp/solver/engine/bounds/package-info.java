/**
 * The bounds and reductions, one {@code Bound} per class. Internal. Read {@link
 * fgpp.solver.auto.bounds.Domain} first.
 *
 * <p>Vocabulary: S is the chosen set and r the number of picks left. A candidate has a <em>pull</em>, the sum of its
 * pair terms with S, and a <em>gain</em>, its node term plus its pull. It is <em>near</em> if it has an edge to S. Its
 * <em>load</em> is what a bound credits it with.
 */
@NullMarked
package fgpp.solver.engine.bounds;

import org.jspecify.annotations.NullMarked;
