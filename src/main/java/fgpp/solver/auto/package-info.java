/**
 * The {@code auto} engine: rewrites a task as one kernel, then shares its time between guessing good sets and proving
 * bounds until the two meet. Internal. Read {@link fgpp.solver.auto.AutoEngine} first.
 */
@NullMarked
package fgpp.solver.auto;

import org.jspecify.annotations.NullMarked;
