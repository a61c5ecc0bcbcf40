/**
 * Turns a task into a model and back, and finds the nodes that a search can do without. Internal. Read {@link
 * fgpp.solver.engine.presolve.Presolve} first.
 */
@NullMarked
package fgpp.solver.engine.presolve;

import org.jspecify.annotations.NullMarked;
