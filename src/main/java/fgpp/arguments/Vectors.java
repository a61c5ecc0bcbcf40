package fgpp.arguments;

import fgpp.problem.Metric;
import java.util.List;

/** Edges from a vector on each node: the property that holds it, and the metric that weighs a pair. */
public record Vectors(String property, Metric metric) {
    /** The values of the {@code metric} key. The caller's 'EUCLIDEAN' covers geographic points too. */
    static final List<Metric> METRICS = List.of(Metric.COSINE, Metric.DOT, Metric.PEARSON, Metric.EUCLIDEAN);
}
