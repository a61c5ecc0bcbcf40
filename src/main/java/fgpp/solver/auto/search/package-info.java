/**
 * Branch and bound: a {@link fgpp.solver.auto.search.Tree} of decisions that threads share, explored in a {@link
 * fgpp.solver.auto.search.Space} per explorer. Internal.
 */
@NullMarked
package fgpp.solver.auto.search;

import org.jspecify.annotations.NullMarked;
