/**
 * Primal heuristics. They only offer sets to an incumbent, so no proof rests on them. Internal. Read {@link
 * fgpp.solver.engine.heuristics.LocalSearch} first.
 */
@NullMarked
package fgpp.solver.engine.heuristics;

import org.jspecify.annotations.NullMarked;
