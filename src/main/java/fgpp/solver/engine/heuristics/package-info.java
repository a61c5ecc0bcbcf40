/**
 * Heuristics. They only offer sets to an incumbent, so no proof rests on them. Internal. Read {@link
 * fgpp.solver.auto.guess.LocalSearch} first.
 */
@NullMarked
package fgpp.solver.engine.heuristics;

import org.jspecify.annotations.NullMarked;
