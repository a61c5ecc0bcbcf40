package fgpp.bench.peers;

import fgpp.bench.run.Runner;
import fgpp.problem.graph.Graph;
import org.jgrapht.alg.densesubgraph.GoldbergMaximumDensitySubgraphAlgorithm;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

/** The peer for the best average: JGraphT's exact densest subgraph, which bisects with Goldberg's minimum cuts. */
public record JGraphT(double average, double seconds) {
    /** Ignores weights. The time is for solving, without building the graph. */
    public static JGraphT densest(Graph graph) {
        int n = graph.nodeCount();
        SimpleGraph<Integer, DefaultEdge> copy = new SimpleGraph<>(DefaultEdge.class);
        for (int node = 0; node < n; node++) {
            copy.addVertex(node);
            for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                copy.addEdge(node, graph.neighbour(slot));
            }
        }
        long start = System.nanoTime();
        // Two different averages are at least this far apart.
        double precision = 1.0 / n / n;
        double average = new GoldbergMaximumDensitySubgraphAlgorithm<>(copy, n, n + 1, precision).getDensity();
        return new JGraphT(average, Runner.secondsSince(start));
    }
}
