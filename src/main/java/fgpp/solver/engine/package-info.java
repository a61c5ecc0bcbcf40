/**
 * The {@code auto} engine: rewrites a task as one model, then shares its time between guessing good sets and proving
 * bounds until the two meet. Internal. Read {@code Engine} first.
 */
@NullMarked
package fgpp.solver.engine;

import org.jspecify.annotations.NullMarked;
