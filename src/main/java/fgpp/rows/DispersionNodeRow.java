package fgpp.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;

/** A row of {@code .stream} for {@code maxMinDistance}. */
public record DispersionNodeRow(
        @Description(Columns.RANK) long rank,
        @Description(Columns.NODE) @Nullable Node node,
        @Description(Columns.LEAST_DISTANCE) @Nullable Double objective,
        @Description(Columns.BOUND) @Nullable Double bound,
        @Description(Columns.STATUS) String status,
        @Description(Columns.K) @Nullable Long k,
        @Description(Columns.GAP) @Nullable Double gap,
        @Description(Columns.WARNINGS) List<String> warnings,
        @Description(Columns.K_BOUND) @Nullable Long kBound) {

    public static DispersionNodeRow of(NodeRow row) {
        return new DispersionNodeRow(
                row.rank(),
                row.node(),
                row.objective(),
                row.bound(),
                row.status(),
                row.k(),
                row.gap(),
                row.warnings(),
                row.kBound());
    }
}
