/**
 * Branch and bound: a {@code Tree} of decisions that threads share, explored in a {@link
 * fgpp.solver.auto.search.NodeProcessor} per explorer. Internal.
 */
@NullMarked
package fgpp.solver.engine.search;

import org.jspecify.annotations.NullMarked;
