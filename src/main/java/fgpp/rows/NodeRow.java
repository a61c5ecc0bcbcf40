package fgpp.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;

/** A row of {@code .stream}. */
public record NodeRow(
        @Description(Columns.RANK) long rank,

        @Description(Columns.NODE) @Nullable Node node,

        @Description("The weight of the node's edges into the group.") @Nullable
        Double nodeInnerWeight,

        @Description("The weight of the node's edges out of the group.") @Nullable
        Double nodeCutWeight,

        @Description(Columns.OBJECTIVE) @Nullable Double objective,
        @Description(Columns.BOUND) @Nullable Double bound,
        @Description(Columns.STATUS) String status,
        @Description(Columns.K) @Nullable Long k,

        @Description(Columns.OWN_WEIGHT) @Nullable Double nodeWeight,

        @Description(Columns.GAP) @Nullable Double gap,
        @Description(Columns.WARNINGS) List<String> warnings,
        @Description(Columns.K_BOUND) @Nullable Long kBound) {}
