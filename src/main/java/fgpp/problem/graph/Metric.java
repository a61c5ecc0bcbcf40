package fgpp.problem.graph;

import java.util.List;

/** How two vectors give the weight of the edge between them. */
public enum Metric {
    /** From -1 to 1. No vector may be zero. */
    COSINE,
    DOT,
    /** From -1 to 1. No vector may be constant. */
    PEARSON,
    EUCLIDEAN,
    /** Metres on the Earth, as Neo4j measures them. A vector is longitude, latitude and perhaps height. */
    GEOGRAPHIC;

    /** The metrics that a user can name. GEOGRAPHIC is not one: it is what 'EUCLIDEAN' means for geographic points. */
    public static final List<Metric> NAMED = List.of(COSINE, DOT, PEARSON, EUCLIDEAN);

    /** Whether the metric has a value for this vector: a zero one has no direction, and a constant one no correlation. */
    public boolean accepts(double[] vector) {
        if (this != COSINE && this != PEARSON) {
            return true;
        }
        for (double coordinate : vector) {
            if (coordinate != (this == COSINE ? 0 : vector[0])) {
                return true;
            }
        }
        return false;
    }
}
