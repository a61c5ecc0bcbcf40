/**
 * Turns a question into groups: picks the algorithm, shares the time among sizes and ranks, and keeps the groups apart.
 * Internal, and free of Neo4j. Read {@link fgpp.solver.Solver} first. {@link fgpp.solver.proof} derives each status, and
 * the algorithms are in the other subpackages.
 */
@NullMarked
package fgpp.solver;

import org.jspecify.annotations.NullMarked;
