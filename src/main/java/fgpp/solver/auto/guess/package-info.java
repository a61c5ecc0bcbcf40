/**
 * Heuristics. They only offer sets to an incumbent, so no proof rests on them. Internal. Read {@link
 * fgpp.solver.auto.guess.Guesser} first.
 */
@NullMarked
package fgpp.solver.auto.guess;

import org.jspecify.annotations.NullMarked;
