package fgpp.bench.cases;

import fgpp.problem.graph.Metric;
import org.jspecify.annotations.Nullable;

/**
 * One problem on one graph.
 *
 * @param weighted false to ignore the graph's weights
 * @param metric null for an edge list; otherwise {@code graph} names vectors, and this weighs each pair of them
 * @param condition a few words on what limits the set, such as {@link #CONNECTED}, or empty
 * @param value the objective to check against; NaN where {@code known} is {@code NONE}
 * @param source who published the value, or another name to group the case by, or empty
 */
public record Case(
        String graph,
        boolean weighted,
        @Nullable Metric metric,
        Problem problem,
        int k,
        String condition,
        double value,
        Known known,
        String source) {
    public static final String CONNECTED = "connected";

    /** The node is drawn with the graph's name as the seed. */
    public static final String ONE_INCLUDED = "one included node";

    /** A case on an edge list, with no condition. */
    public Case(String graph, boolean weighted, Problem problem, int k, double value, Known known, String source) {
        this(graph, weighted, null, problem, k, "", value, known, source);
    }

    /** A case with no value to check against. */
    public static Case open(String graph, boolean weighted, Problem problem, int k) {
        return new Case(graph, weighted, problem, k, Double.NaN, Known.NONE, "");
    }

    /** The same case, with its graph's name taken as a name of vectors. */
    public Case onVectors(Metric newMetric) {
        return new Case(graph, true, newMetric, problem, k, condition, value, known, source);
    }

    public Case ofSize(int newK) {
        return new Case(graph, weighted, metric, problem, newK, condition, value, known, source);
    }

    public Case under(String newCondition) {
        return new Case(graph, weighted, metric, problem, k, newCondition, value, known, source);
    }

    public Case from(String newSource) {
        return new Case(graph, weighted, metric, problem, k, condition, value, known, newSource);
    }

    public boolean connected() {
        return condition.equals(CONNECTED);
    }

    public String graphLabel() {
        return graph + (metric != null ? " (" + metric + ")" : weighted ? " (weighted)" : "");
    }

    @Override
    public String toString() {
        return graphLabel() + " " + problem + " k=" + k + (condition.isEmpty() ? "" : ", " + condition);
    }
}
