/**
 * The algorithms of Shachnai and Zehavi, "Parameterized Algorithms for Graph Partitioning Problems". Internal.
 *
 * <p>{@link fgpp.solver.paper.Classifier} says which one answers a call, and {@link fgpp.solver.paper.PaperMethod} is
 * the frame around each: read those first. Their procedures are in {@code cover} and {@code colour}, and their shared
 * state in {@code run}. Throughout, n is the number of nodes, m of edges, and D the maximum degree.
 */
@NullMarked
package fgpp.solver.paper;

import org.jspecify.annotations.NullMarked;
