package fgpp.problem;

/** How two vectors give the weight of the edge between them. */
public enum Metric {
    /** From -1 to 1. No vector may be zero. */
    COSINE,
    DOT,
    /** From -1 to 1. No vector may be constant. */
    PEARSON,
    EUCLIDEAN,
    /** Metres on the Earth, as Neo4j measures them. A vector is longitude, latitude and perhaps height. */
    GEOGRAPHIC
}
