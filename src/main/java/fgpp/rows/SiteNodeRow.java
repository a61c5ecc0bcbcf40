package fgpp.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Node;
import org.neo4j.procedure.Description;

/** A row of {@code .stream} for {@code maxCoverage} and {@code kMedoids}. */
public record SiteNodeRow(
        @Description(Columns.RANK) long rank,
        @Description(Columns.NODE) @Nullable Node node,
        @Description(Columns.SERVED_WEIGHT) @Nullable Double servedWeight,
        @Description(Columns.LOSS_IF_REMOVED) @Nullable Double lossIfRemoved,
        @Description(Columns.TARGETS) List<Node> targets,
        @Description(Columns.SITE_OBJECTIVE) @Nullable Double objective,
        @Description(Columns.BOUND) @Nullable Double bound,
        @Description(Columns.STATUS) String status,
        @Description(Columns.K) @Nullable Long k,
        @Description(Columns.OWN_WEIGHT) @Nullable Double nodeWeight,
        @Description(Columns.GAP) @Nullable Double gap,
        @Description(Columns.WARNINGS) List<String> warnings,
        @Description(Columns.K_BOUND) @Nullable Long kBound) {

    static SiteNodeRow of(
            NodeRow row, @Nullable Double servedWeight, @Nullable Double lossIfRemoved, List<Node> targets) {
        return new SiteNodeRow(
                row.rank(),
                row.node(),
                servedWeight,
                lossIfRemoved,
                targets,
                row.objective(),
                row.bound(),
                row.status(),
                row.k(),
                row.nodeWeight(),
                row.gap(),
                row.warnings(),
                row.kBound());
    }
}
