/**
 * The vocabulary that projection, solvers and rows share. Internal, and free of Neo4j.
 *
 * <p>A {@link fgpp.problem.Question} about a {@link fgpp.problem.Graph} is answered by {@link fgpp.problem.Group}s.
 * Solvers see it as a {@link fgpp.problem.Task}: maximise a whole-number <em>score</em>, which {@link
 * fgpp.problem.Units} defines, within a {@link fgpp.problem.Deadline}. Read {@code Question} first.
 */
@NullMarked
package fgpp.problem;

import org.jspecify.annotations.NullMarked;
