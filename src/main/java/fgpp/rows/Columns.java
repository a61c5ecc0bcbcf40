package fgpp.rows;

/** What {@code SHOW PROCEDURES} says of the columns that the forms share. */
final class Columns {
    static final String RANK = "The group's place, from 1.";
    static final String NODES = "The k chosen nodes; empty if there is no set.";
    static final String RELATIONSHIPS = "The stored, projected relationships among the chosen nodes.";
    static final String OBJECTIVE = "alpha1 * innerWeight + alpha2 * cutWeight of the group.";
    static final String BOUND = "The proved limit on any available set's objective.";
    static final String STATUS = "OPTIMAL, FEASIBLE, INFEASIBLE or UNKNOWN.";
    static final String INNER_WEIGHT = "The weight of the edges with both ends in the group.";
    static final String CUT_WEIGHT = "The weight of the edges with one end in the group.";
    static final String COMPONENT_COUNT = "The number of the group's connected pieces.";
    static final String ALGORITHM = "The algorithm that ran.";
    static final String PROJECTED_NODES = "The number of nodes in the projection.";
    static final String PROJECTED_EDGES = "The number of edges in the projection, after aggregation.";
    static final String PROJECT_MILLIS = "Milliseconds spent reading the graph.";
    static final String COMPUTE_MILLIS = "Milliseconds spent solving, for all groups together.";

    private Columns() {}
}
