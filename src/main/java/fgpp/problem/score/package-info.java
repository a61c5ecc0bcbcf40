/** A sum over pairs as a whole number to maximise, the <em>score</em>, and the task of an algorithm for it. Read {@code Scoring} first. */
@NullMarked
package fgpp.problem.score;

import org.jspecify.annotations.NullMarked;
