package fgpp.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** A row of the plain form. */
public record GroupRow(
        @Description(Columns.RANK) long rank,
        @Description(Columns.NODES) List<Node> nodes,
        @Description(Columns.RELATIONSHIPS) List<Relationship> relationships,
        @Description(Columns.OBJECTIVE) @Nullable Double objective,
        @Description(Columns.BOUND) @Nullable Double bound,
        @Description(Columns.STATUS) String status,
        @Description(Columns.INNER_WEIGHT) @Nullable Double innerWeight,
        @Description(Columns.CUT_WEIGHT) @Nullable Double cutWeight,
        @Description(Columns.COMPONENT_COUNT) long componentCount,
        @Description(Columns.ALGORITHM) String algorithm,
        @Description(Columns.PROJECTED_NODES) long projectedNodes,
        @Description(Columns.PROJECTED_EDGES) long projectedEdges,
        @Description(Columns.PROJECT_MILLIS) long projectMillis,
        @Description(Columns.COMPUTE_MILLIS) long computeMillis,
        @Description(Columns.K) @Nullable Long k,
        @Description(Columns.NODE_WEIGHT) @Nullable Double nodeWeight,
        @Description(Columns.GAP) @Nullable Double gap,
        @Description(Columns.WARNINGS) List<String> warnings,
        @Description(Columns.K_BOUND) @Nullable Long kBound) {}
