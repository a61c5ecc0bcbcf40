package fgpp.projection;

import fgpp.arguments.EdgeList;
import fgpp.arguments.Limits;
import fgpp.arguments.Orientation;
import fgpp.arguments.Selection;
import fgpp.arguments.Shown;
import fgpp.arguments.Weighting;
import fgpp.host.Ids;
import fgpp.problem.BadInputException;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import java.util.List;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.NotFoundException;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** Keeps the offered edges that join two different projected nodes, weighs them and builds the graph. */
final class EdgeCollector {
    private final ProjectedNodes projected;
    private final NodeIndex nodes;
    private final Weighting weighting;
    private final boolean triples;
    private final Transaction transaction;
    private final Host host;
    private final SizeLimit limit;
    private final Pulse pulse;
    private final Outsiders outsiders;
    private GraphBuilder builder;
    private double heaviest;

    private boolean sawWeightedLoop;

    EdgeCollector(ProjectedNodes projected, Selection selection, Host host, SizeLimit limit) {
        this.projected = projected;
        this.nodes = projected.index();
        this.weighting = selection.weighting();
        this.triples = selection.edges() != null && selection.edges().shape() == EdgeList.Shape.TRIPLE;
        this.transaction = projected.transaction();
        this.host = host;
        this.limit = limit;
        this.pulse = new Pulse(host);
        this.outsiders = new Outsiders(transaction, selection.nodes() != null);
        this.builder = newBuilder();
    }

    private GraphBuilder newBuilder() {
        return new GraphBuilder(weighting.aggregation(), weighting.orientation() != Orientation.UNDIRECTED, host);
    }

    /** Forgets the edges offered so far. */
    void restart() {
        builder.discard();
        builder = newBuilder();
    }

    void offer(long startId, long endId, double weight) {
        pulse.beat();
        int start = nodes.indexOf(startId);
        int end = nodes.indexOf(endId);
        if (start == NodeIndex.ABSENT || end == NodeIndex.ABSENT) {
            noteOutsider(start, end, startId, endId);
        } else if (start != end) {
            add(start, end, weight);
        } else if (triples && weight != 0) {
            sawWeightedLoop = true;
        }
    }

    void offer(Relationship relationship) {
        pulse.beat();
        long startId = Ids.start(relationship);
        long endId = Ids.end(relationship);
        int start = nodes.indexOf(startId);
        int end = nodes.indexOf(endId);
        String property = weighting.property();
        if (start == NodeIndex.ABSENT || end == NodeIndex.ABSENT) {
            noteOutsider(start, end, startId, endId);
        } else if (property != null) {
            addWeighted(start, end, relationship, property);
        } else if (start != end) {
            add(start, end, 1);
        }
    }

    private void noteOutsider(int start, int end, long startId, long endId) {
        if (start != end) {
            outsiders.add(start == NodeIndex.ABSENT ? endId : startId, start == NodeIndex.ABSENT ? startId : endId);
        }
    }

    /** Whether no edge has been kept, and too few have been seen to leave the projection to say why. */
    boolean wantsOutsiders() {
        return builder.size() == 0 && !outsiders.enough();
    }

    private void addWeighted(int start, int end, Relationship relationship, String property) {
        Object stored;
        try {
            stored = relationship.getProperty(property, null);
        } catch (NotFoundException deleted) {
            return;
        }
        if (start == end) {
            if (stored instanceof Number weight && weight.doubleValue() != 0) {
                sawWeightedLoop = true;
            }
            return;
        }
        // A relationship that another transaction is deleting loses its properties too. That is no bad input.
        if (stored != null || Ids.exists(transaction, relationship)) {
            add(start, end, weighting.weightOf(relationship, stored));
        }
    }

    private void add(int start, int end, double weight) {
        limit.checkRelationships(builder.size() + 1L);
        if (weight < 0 && weighting.lengths() && weighting.aggregation() != Aggregation.COUNT) {
            throw new BadInputException("An edge's weight is its length here, so it must be 0 or more, but "
                    + projected.shown(start) + " and " + projected.shown(end) + " are joined with " + weight
                    + ". Give lengths as the weights, or leave the weights out to count hops.");
        }
        if (Math.abs(weight) > heaviest) {
            heaviest = Math.abs(weight);
        }
        if (weighting.orientation() == Orientation.REVERSE) {
            builder.add(end, start, weight);
        } else {
            builder.add(start, end, weight);
        }
    }

    Graph build(List<String> warnings) {
        if (heaviest != 0 && heaviest < Limits.SMALLEST_FACTOR && weighting.aggregation() != Aggregation.COUNT) {
            throw new BadInputException(
                    "The largest weight must be 0 or at least 1e-100, but was " + heaviest + ". Scale the weights up.");
        }
        Graph graph;
        try {
            graph = builder.build(nodes.size());
        } catch (GraphBuilder.DifferingWeightsException differing) {
            throw refusal(differing);
        }
        warn(graph, warnings);
        return graph;
    }

    private BadInputException refusal(GraphBuilder.DifferingWeightsException differing) {
        return new BadInputException("aggregation 'SINGLE' needs one weight per pair of nodes, but "
                + projected.shown(differing.node) + " and " + projected.shown(differing.other) + " are joined with "
                + differing.weight + " and " + differing.otherWeight + ". "
                + (triples
                        ? "List each relationship once, as (a)-[r]->(b) does: (a)-[r]-(b) finds each twice, which doubles a sum. Then set"
                        : "Set")
                + " aggregation to 'SUM', 'MIN', 'MAX' or 'COUNT'.");
    }

    private void warn(Graph graph, List<String> warnings) {
        Node other = graph.edgeCount() == 0 ? outsiders.forgotten() : null;
        if (other != null) {
            warnings.add(
                    "No edge was projected, because a relationship counts only if both its ends are projected. The projected nodes' relationships lead to others, such as "
                            + Shown.labelled(other)
                            + ". Add those to nodeLabels or nodes, and use candidateLabels to say which can be chosen."
                            + " Or name their label in sharedLabels, to join the nodes that have such a neighbour in common.");
        }
        if (weighting.lengths()) {
            // No shortest path takes a loop, or the longer of two edges.
            return;
        }
        if (sawWeightedLoop) {
            warnings.add(
                    "Self-loops with weights were ignored. To give a node a weight of its own, use nodeWeightProperty or nodeWeights.");
        }
        if (triples && !weighting.aggregationGiven() && builder.mergedOpposites()) {
            warnings.add(
                    weighting.aggregation() == Aggregation.SINGLE
                            ? "[a, b, w] and [b, a, w] were merged into one edge of weight w. Set aggregation to 'SUM' to add them, or to 'SINGLE' if one edge is what you meant."
                            : "[a, b, w] and [b, a, w] were added up, because relationshipWeightProperty makes 'SUM' the default. Set aggregation to 'SINGLE' if they are one edge, or to 'SUM' to confirm.");
        } else if (!weighting.aggregationGiven()
                && weighting.aggregation() == Aggregation.SINGLE
                && countsMatter(graph)) {
            warnings.add("Several relationships between the same two nodes were counted once: " + builder.size()
                    + " became " + (builder.size() - builder.merged()) + ". Set aggregation to "
                    + (triples ? "'SUM' to add them" : "'COUNT' to weigh each edge by their number")
                    + ", or to 'SINGLE' if once is what you meant.");
        }
    }

    /** Whether entries were merged, other than in a graph that has every edge once in each direction. */
    private boolean countsMatter(Graph graph) {
        return builder.mergedRepeats() || (builder.merged() > 0 && builder.merged() != graph.edgeCount());
    }
}
