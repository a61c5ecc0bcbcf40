package fgpp.rows;

import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;

/** A row of {@code .stream}. */
public record NodeRow(
        @Description(Columns.RANK) long rank,

        @Description("A chosen node; null in a last row that says time ended a topN list.") @Nullable
        Node node,

        @Description("The weight of the node's edges into the group.") @Nullable
        Double nodeInnerWeight,

        @Description("The weight of the node's edges out of the group.") @Nullable
        Double nodeCutWeight,

        @Description(Columns.OBJECTIVE) @Nullable Double objective,
        @Description(Columns.BOUND) @Nullable Double bound,
        @Description(Columns.STATUS) String status) {}
