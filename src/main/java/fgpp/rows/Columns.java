package fgpp.rows;

/** What {@code SHOW PROCEDURES} says of the columns that the forms share. */
final class Columns {
    static final String RANK = "The group's place, from 1.";
    static final String NODES = "The k chosen nodes; empty if there is no set.";
    static final String RELATIONSHIPS = "The projected relationships among the chosen nodes.";
    static final String OBJECTIVE =
            "alpha1 * innerWeight + alpha2 * cutWeight + nodeWeightFactor * nodeWeight of the group. With prefer AVERAGE, that divided by k.";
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
    static final String K = "The size asked for. With a map for k, the size of the set.";
    static final String K_BOUND = "With prefer SMALLEST or LARGEST, the first size that is not ruled out. Otherwise k.";
    static final String NODE_WEIGHT = "The sum of the group's node weights, before nodeWeightFactor.";
    static final String GAP = "The distance from objective to bound, as a share of the larger in size; 0 if proved.";
    static final String WARNINGS = "What may not be what the caller meant, and what to change; usually empty.";
    static final String NODE = "A chosen node; null in a row that says the search for a group ended with no answer.";
    static final String OWN_WEIGHT = "The node's own weight, before nodeWeightFactor.";
    static final String LABELS_WRITTEN = "The number of nodes given writeLabel for this group.";
    static final String PROPERTIES_WRITTEN = "The number of nodes given writeProperty for this group.";

    static final String SITE_OBJECTIVE =
            "The covered weight, or the sum of each target's weight times its distance, plus nodeWeightFactor * nodeWeight.";
    static final String LEAST_DISTANCE = "The distance between the group's two closest nodes.";
    static final String REACHED_WEIGHT = "The weight of the targets within the radius of a chosen node.";
    static final String TARGET_WEIGHT = "The weight of all targets.";
    static final String SERVED_WEIGHT = "The weight of the targets within the radius that are nearest to this node.";
    static final String LOSS_IF_REMOVED = "By how much the objective is worse without this node.";
    static final String TARGETS = "With returnTargets, the targets that this node serves; otherwise empty.";

    private Columns() {}
}
