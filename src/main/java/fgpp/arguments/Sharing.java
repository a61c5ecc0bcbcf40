package fgpp.arguments;

import java.util.List;
import org.neo4j.graphdb.Label;

/**
 * Edges from shared neighbours.
 *
 * @param labels a node with one of these can be a shared neighbour, or any node if there are none
 * @param minShared the fewest shared neighbours that make an edge
 */
public record Sharing(List<Label> labels, Similarity metric, int minShared) {
    /** The values of the key {@code metric} for these edges. */
    public enum Similarity {
        COUNT,
        JACCARD,
        COSINE,
        LIFT;

        /** The weight of two nodes that have {@code a} and {@code b} of all {@code n} neighbours, and share {@code s}. */
        public double weight(double s, double a, double b, double n) {
            return switch (this) {
                case COUNT -> s;
                case JACCARD -> s / (a + b - s);
                case COSINE -> s / Math.sqrt(a * b);
                case LIFT -> s * n / (a * b);
            };
        }
    }
}
