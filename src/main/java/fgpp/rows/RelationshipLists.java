package fgpp.rows;

import fgpp.arguments.Orientation;
import fgpp.arguments.Request;
import fgpp.arguments.VirtualEdges;
import fgpp.host.MemoryAccount;
import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.ChosenSet;
import fgpp.projection.Projection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;

/** Fills the {@code relationships} column of each set. */
record RelationshipLists(Request request, Projection projection, Host host, MemoryAccount rowMemory) {
    /**
     * The bytes of a virtual relationship, its entry in the table, and the map and ends that Cypher builds to return
     * it.
     */
    private static final long VIRTUAL_BYTES = 640;

    List<List<Relationship>> of(List<ChosenSet> sets, Membership membership) {
        List<List<Relationship>> lists = new ArrayList<>();
        sets.forEach(set -> lists.add(new ArrayList<>()));
        if (sets.isEmpty()) {
            return lists;
        }
        if (projection.hasRelationships() && request.virtualRelationships() != VirtualEdges.ALL) {
            // One pass serves all sets, so a hub is expanded once however many groups hold it.
            projection.forEachRelationshipAmong(
                    membership.nodes(),
                    (relationship, start, end) -> membership.forEachSetOf(start, end, set -> {
                        rowMemory.reserve(Answer.ENTITY_BYTES);
                        lists.get(set).add(relationship);
                    }));
        } else if (request.virtualRelationships() != VirtualEdges.NONE) {
            BitSet listed = projection.graph().directed() ? projection.outgoingSlots(membership.nodes()) : null;
            // Groups that share an edge share its relationship, so that Browser draws it once.
            Map<Integer, Relationship> bySlot = new HashMap<>();
            for (int set = 0; set < sets.size(); set++) {
                addVirtual(sets.get(set).nodes(), listed, bySlot, lists.get(set));
            }
        }
        return lists;
    }

    /**
     * Adds a virtual relationship for each edge among the members. In a directed graph, where {@code listed} is not
     * null, it adds one for each direction that has a relationship or a tuple.
     */
    private void addVirtual(
            int[] members, @Nullable BitSet listed, Map<Integer, Relationship> bySlot, List<Relationship> list) {
        Graph graph = projection.graph();
        for (int start : members) {
            host.checkCancelled();
            slotsInto(members, start)
                    .filter(slot -> listed == null ? start < graph.neighbour(slot) : listed.get(slot))
                    .forEach(slot -> {
                        rowMemory.reserve(VIRTUAL_BYTES);
                        list.add(bySlot.computeIfAbsent(slot, first -> virtual(start, slot)));
                    });
        }
    }

    /** The node's slots that lead to members. It walks the node's edges or the members, whichever are fewer. */
    private IntStream slotsInto(int[] members, int node) {
        Graph graph = projection.graph();
        return graph.degree(node) < members.length
                ? IntStream.range(graph.start(node), graph.end(node))
                        .filter(slot -> Arrays.binarySearch(members, graph.neighbour(slot)) >= 0)
                : Arrays.stream(members).map(other -> graph.slot(node, other)).filter(slot -> slot >= 0);
    }

    private Relationship virtual(int start, int slot) {
        Graph graph = projection.graph();
        boolean reversed = request.selection().weighting().orientation() == Orientation.REVERSE;
        return new VirtualRelationship(
                projection.node(start),
                projection.node(graph.neighbour(slot)),
                reversed ? graph.reverseCutWeight(slot) : graph.cutWeight(slot));
    }
}
