package fgpp.arguments;

import fgpp.problem.graph.Metric;

/** Edges from a vector on each node: the property that holds it, and the metric that weighs a pair. */
public record Vectors(String property, Metric metric) {}
