package fgpp.solver.paper;

import fgpp.problem.Algorithm;
import fgpp.problem.Graph;
import fgpp.problem.Host;
import fgpp.problem.Task;

/** The figures of a call that the paper's running times depend on, and those running times. */
final class Parameters {
    private final Task task;
    private int maxDegree = 1;
    private double leastWeight;
    /** The slot of the smallest positive weight, or -1. With weights, p counts in edges as light as this one. */
    private int lightest;

    Parameters(Task task, Host host) {
        this.task = task;
        Graph graph = task.graph();
        for (int node = 0; node < graph.nodeCount(); node++) {
            Host.poll(host, node);
            maxDegree = Math.max(maxDegree, graph.degree(node));
        }
        lightest = graph.weighted() ? -1 : 0;
        for (int slot = 0; graph.weighted() && slot < 2 * graph.edgeCount(); slot++) {
            Host.poll(host, slot);
            double weight = graph.weight(slot);
            leastWeight = Math.min(leastWeight, weight);
            if (weight > 0 && (lightest < 0 || weight < graph.weight(lightest))) {
                lightest = slot;
            }
        }
    }

    /** The most negative weight, or 0 if there is none. */
    double leastWeight() {
        return leastWeight;
    }

    /** The binary logarithm of the paper's bound for an algorithm that applies. Without p, a bound in p is infinite. */
    double log2Bound(Algorithm algorithm) {
        int k = task.k() - task.constraints().include().length;
        return switch (algorithm) {
            case DEG_ALG -> k * log2(maxDegree + 1.0);
            case FGPP_ALG -> k * log2(4.0 * maxDegree);
            case MAX_CUT_ALG -> 2 * cutEdgesInP();
            case P_ALG -> k + cutEdgesInP();
            case FAST_P_ALG -> x(k);
            case AUTO, FPT -> Double.POSITIVE_INFINITY;
        };
    }

    /** The x of section 5. */
    private double x(int k) {
        double cutEdges = cutEdgesInP();
        double ratio =
                task.units().objective().alpha1() / task.units().objective().alpha2();
        double innerEdges = ratio == 0 ? Double.POSITIVE_INFINITY : cutEdges / ratio;
        return Math.max(cutEdges, Math.min(innerEdges, cutEdges + (1 - ratio) * k));
    }

    /** The paper's p / alpha2. */
    private double cutEdgesInP() {
        long cut = task.optimises() || lightest < 0 ? 0 : task.units().cut(lightest);
        return cut == 0 ? Double.POSITIVE_INFINITY : Math.max(0, (double) task.target() / cut);
    }

    private static double log2(double number) {
        return Math.log(number) / Math.log(2);
    }
}
