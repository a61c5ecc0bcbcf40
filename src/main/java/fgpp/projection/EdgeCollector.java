package fgpp.projection;

import fgpp.arguments.Limits;
import fgpp.arguments.Shown;
import fgpp.arguments.Weighting;
import fgpp.problem.Aggregation;
import fgpp.problem.BadInputException;
import fgpp.problem.Graph;
import fgpp.problem.GraphBuilder;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** Keeps the offered edges that join two different projected nodes, weighs them and builds the graph. */
final class EdgeCollector {
    private final NodeIndex nodes;
    private final Weighting weighting;
    private final Transaction transaction;
    private final SizeLimit limit;
    private final GraphBuilder builder;
    private final Pulse pulse;
    private double heaviest;

    EdgeCollector(NodeIndex nodes, Weighting weighting, Transaction transaction, Host host, SizeLimit limit) {
        this.nodes = nodes;
        this.weighting = weighting;
        this.transaction = transaction;
        this.limit = limit;
        this.builder = new GraphBuilder(weighting.aggregation(), host);
        this.pulse = new Pulse(host);
    }

    void offer(long startId, long endId, double weight) {
        pulse.beat();
        int start = nodes.indexOf(startId);
        int end = nodes.indexOf(endId);
        if (isEdge(start, end)) {
            add(start, end, weight);
        }
    }

    void offer(Relationship relationship) {
        pulse.beat();
        int start = nodes.indexOf(Ids.start(relationship));
        int end = nodes.indexOf(Ids.end(relationship));
        if (!isEdge(start, end)) {
            return;
        }
        String property = weighting.property();
        if (property == null) {
            add(start, end, 1);
        } else {
            addWeighted(start, end, relationship, property);
        }
    }

    private static boolean isEdge(int start, int end) {
        return start != NodeIndex.ABSENT && end != NodeIndex.ABSENT && start != end;
    }

    private void addWeighted(int start, int end, Relationship relationship, String property) {
        Object stored;
        try {
            stored = relationship.getProperty(property, null);
        } catch (NotFoundException deleted) {
            return;
        }
        // A relationship that another transaction is deleting loses its properties too. That is no bad input.
        if (stored != null || Ids.exists(transaction, relationship)) {
            add(start, end, weighting.weightOf(relationship, stored));
        }
    }

    private void add(int start, int end, double weight) {
        limit.checkRelationships(builder.size() + 1L);
        if (Math.abs(weight) > heaviest) {
            heaviest = Math.abs(weight);
        }
        builder.add(start, end, weight);
    }

    Graph build() {
        if (heaviest != 0 && heaviest < Limits.SMALLEST_FACTOR && weighting.aggregation() != Aggregation.COUNT) {
            throw new BadInputException(
                    "The largest weight must be 0 or at least 1e-100, but was " + heaviest + ". Scale the weights up.");
        }
        try {
            return builder.build(nodes.size());
        } catch (GraphBuilder.DifferingWeightsException differing) {
            throw new BadInputException("aggregation 'SINGLE' needs one weight per pair of nodes, but "
                    + shown(differing.node) + " and " + shown(differing.other) + " are joined with "
                    + differing.weight + " and " + differing.otherWeight
                    + ". Set aggregation to 'SUM', 'MIN', 'MAX' or 'COUNT'.");
        }
    }

    private String shown(int index) {
        return Shown.value(Projection.node(transaction, nodes, index));
    }
}
