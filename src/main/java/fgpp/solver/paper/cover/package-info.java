/**
 * Section 2 of the paper: a non-degrading problem as Weighted Exact Cover by connected sets, called <em>pieces</em>.
 * Internal. Read {@link fgpp.solver.paper.cover.ConnectedSets}, {@link fgpp.solver.paper.cover.Decrease} and {@link
 * fgpp.solver.paper.cover.WecAlg}, in that order.
 */
@NullMarked
package fgpp.solver.paper.cover;

import org.jspecify.annotations.NullMarked;
