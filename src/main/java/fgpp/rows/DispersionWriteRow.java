package fgpp.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.procedure.Description;

/** A row of {@code .write} for {@code maxMinDistance}. */
public record DispersionWriteRow(
        @Description(Columns.RANK) long rank,
        @Description(Columns.NODES) List<Node> nodes,
        @Description(Columns.RELATIONSHIPS) List<Relationship> relationships,
        @Description(Columns.LEAST_DISTANCE) @Nullable Double objective,
        @Description(Columns.BOUND) @Nullable Double bound,
        @Description(Columns.STATUS) String status,
        @Description(Columns.COMPONENT_COUNT) long componentCount,
        @Description(Columns.ALGORITHM) String algorithm,
        @Description(Columns.PROJECTED_NODES) long projectedNodes,
        @Description(Columns.PROJECTED_EDGES) long projectedEdges,
        @Description(Columns.PROJECT_MILLIS) long projectMillis,
        @Description(Columns.COMPUTE_MILLIS) long computeMillis,
        @Description(Columns.LABELS_WRITTEN) long nodeLabelsWritten,
        @Description(Columns.PROPERTIES_WRITTEN) long nodePropertiesWritten,
        @Description(Columns.K) @Nullable Long k,
        @Description(Columns.GAP) @Nullable Double gap,
        @Description(Columns.WARNINGS) List<String> warnings,
        @Description(Columns.K_BOUND) @Nullable Long kBound) {

    public static DispersionWriteRow of(WriteRow row) {
        return new DispersionWriteRow(
                row.rank(),
                row.nodes(),
                row.relationships(),
                row.objective(),
                row.bound(),
                row.status(),
                row.componentCount(),
                row.algorithm(),
                row.projectedNodes(),
                row.projectedEdges(),
                row.projectMillis(),
                row.computeMillis(),
                row.nodeLabelsWritten(),
                row.nodePropertiesWritten(),
                row.k(),
                row.gap(),
                row.warnings(),
                row.kBound());
    }
}
