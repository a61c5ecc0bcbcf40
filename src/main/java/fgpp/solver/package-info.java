/**
 * Turns a question into groups: picks the algorithm, runs it once per rank and derives each status from what was
 * proved. Internal, and free of Neo4j. Read {@link fgpp.solver.Solver} first; the algorithms are in the subpackages.
 */
@NullMarked
package fgpp.solver;

import org.jspecify.annotations.NullMarked;
