/**
 * The state of a search, which bounds read and narrow. Internal. Read {@link fgpp.solver.engine.domain.Selection} first.
 *
 * <p>S is the chosen set and r the number of picks left. The <em>cutoff</em> is the least value still worth finding,
 * and opt(j) the largest value of j nodes of an allowed set. A candidate has a <em>pull</em>, the sum of its pair
 * terms with S, and a <em>gain</em>, its node term plus its pull. It is <em>near</em> if it has an edge to S. Its
 * <em>load</em> is what a bound credits it with.
 */
@NullMarked
package fgpp.solver.engine.domain;

import org.jspecify.annotations.NullMarked;
