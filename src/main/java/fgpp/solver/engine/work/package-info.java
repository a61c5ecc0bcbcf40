/**
 * Counts work and memory, and shares slices of work among workers and threads, knowing nothing of graphs. Internal.
 * Read {@link fgpp.solver.engine.work.Meter} first.
 */
@NullMarked
package fgpp.solver.engine.work;

import org.jspecify.annotations.NullMarked;
