package fgpp.bench;

/**
 * One problem on one graph.
 *
 * @param weighted false to ignore the graph's weights
 * @param value the objective to check against; NaN where {@code known} is {@code NONE}
 * @param source who published the value, or empty
 */
public record Case(String graph, boolean weighted, Problem problem, int k, double value, Known known, String source) {
    /** A case with no value to check against. */
    public static Case open(String graph, boolean weighted, Problem problem, int k) {
        return new Case(graph, weighted, problem, k, Double.NaN, Known.NONE, "");
    }

    public String graphLabel() {
        return graph + (weighted ? " (weighted)" : "");
    }

    @Override
    public String toString() {
        return graphLabel() + " " + problem + " k=" + k;
    }
}
