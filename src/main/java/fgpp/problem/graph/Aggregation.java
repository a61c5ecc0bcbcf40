package fgpp.problem.graph;

/** How several entries between one pair of nodes become one edge. */
public enum Aggregation {
    /** One edge with the weight that all its entries share; differing weights are an error. */
    SINGLE,
    /** The weight is the number of entries. */
    COUNT,
    SUM,
    MIN,
    MAX
}
