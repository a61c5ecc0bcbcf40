package fgpp.arguments;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.RelationshipType;

/**
 * The part of the database to project.
 *
 * @param labels distinct; empty for any node
 * @param types distinct; empty for any relationship
 * @param nodes the listed nodes, or null if they were not listed
 * @param edges the listed edges, or null for the stored relationships
 * @param vectors null unless the edges come from vectors
 * @param sharing null unless the edges come from shared neighbours
 * @param nodesFromEdges whether the nodes are the listed edges' ends and the included nodes
 */
public record Selection(
        List<Label> labels,
        List<RelationshipType> types,
        @Nullable NodeList nodes,
        @Nullable EdgeList edges,
        @Nullable Vectors vectors,
        @Nullable Sharing sharing,
        boolean nodesFromEdges,
        Weighting weighting) {}
