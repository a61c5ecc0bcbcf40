/**
 * Branch and bound: a {@link fgpp.solver.engine.search.Tree} of decisions that threads share, each with a {@link
 * fgpp.solver.engine.search.NodeProcessor} of its own. Internal.
 */
@NullMarked
package fgpp.solver.engine.search;

import org.jspecify.annotations.NullMarked;
