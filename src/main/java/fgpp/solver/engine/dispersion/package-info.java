/**
 * The search for the k nodes whose closest two are farthest apart. Internal. Read {@link
 * fgpp.solver.engine.dispersion.DispersionSearch} first.
 *
 * <p>Two nodes <em>conflict</em> at a <em>threshold</em> if they are no farther apart than it. A <em>probe</em> decides
 * whether some allowed set has no conflict at one threshold. A <em>clique</em> is a set of nodes that all conflict, so
 * that it holds at most one pick.
 */
@NullMarked
package fgpp.solver.engine.dispersion;

import org.jspecify.annotations.NullMarked;
