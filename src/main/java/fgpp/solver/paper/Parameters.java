package fgpp.solver.paper;

import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.Question;
import fgpp.problem.score.Scoring;

/** The figures of a call that the paper's running times depend on, and those running times. */
final class Parameters {
    private final Question question;
    private final int maxDegree;

    /** The paper's p / alpha2. With weights, p counts in edges as light as the lightest. Infinite without p. */
    private final double cutEdgesInP;

    Parameters(Scoring scoring, Question question, Host host) {
        this.question = question;
        Graph graph = scoring.graph();
        int most = 1;
        for (int node = 0; node < graph.nodeCount(); node++) {
            Host.poll(host, node);
            most = Math.max(most, graph.degree(node));
        }
        maxDegree = most;
        Double p = question.p();
        double cut = p == null ? 0 : question.pairObjective().alpha2() * lightest(graph, host);
        cutEdgesInP = p == null || cut == 0 ? Double.POSITIVE_INFINITY : Math.max(0, p / cut);
    }

    /** The smallest positive weight, or 0 if there is none. */
    private static double lightest(Graph graph, Host host) {
        double lightest = graph.weighted() ? 0 : 1;
        for (int slot = 0; graph.weighted() && slot < 2 * graph.edgeCount(); slot++) {
            Host.poll(host, slot);
            double weight = graph.weight(slot);
            lightest = weight > 0 && (lightest == 0 || weight < lightest) ? weight : lightest;
        }
        return lightest;
    }

    /** The binary logarithm of the paper's bound for an algorithm that applies. Without p, a bound in p is infinite. */
    double log2Bound(Algorithm algorithm, int size) {
        int k = Math.max(0, size - question.constraints().include().length);
        return switch (algorithm) {
            case DEG_ALG -> k * log2(maxDegree + 1.0);
            case FGPP_ALG -> k * log2(4.0 * maxDegree);
            case MAX_CUT_ALG -> 2 * cutEdgesInP;
            case P_ALG -> k + cutEdgesInP;
            case FAST_P_ALG -> x(k);
            case AUTO, FPT -> Double.POSITIVE_INFINITY;
        };
    }

    /** The x of section 5. */
    private double x(int k) {
        double cutEdges = cutEdgesInP;
        double ratio =
                question.pairObjective().alpha1() / question.pairObjective().alpha2();
        double innerEdges = ratio == 0 ? Double.POSITIVE_INFINITY : cutEdges / ratio;
        return Math.max(cutEdges, Math.min(innerEdges, cutEdges + (1 - ratio) * k));
    }

    private static double log2(double number) {
        return Math.log(number) / Math.log(2);
    }
}
