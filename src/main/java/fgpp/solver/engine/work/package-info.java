/** Shares slices of work among activities and threads, knowing nothing of graphs. Internal. */
@NullMarked
package fgpp.solver.engine.work;

import org.jspecify.annotations.NullMarked;
