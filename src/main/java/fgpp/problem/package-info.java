/** What projection, solvers and rows share. It is internal, and free of Neo4j. This package has the host, time, memory and decimals, and those below it have the graph, the question and the scores. */
@NullMarked
package fgpp.problem;

import org.jspecify.annotations.NullMarked;
