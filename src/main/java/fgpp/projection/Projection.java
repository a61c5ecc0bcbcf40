package fgpp.projection;

import fgpp.host.CallFailure;
import fgpp.problem.Constraints;
import fgpp.problem.Graph;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.Transaction;

/** A projected graph, and the way back from its indexes to the database. */
public final class Projection {
    private final Graph graph;
    private final Constraints constraints;
    private final NodeIndex nodes;
    private final EdgeSource edges;
    private final Transaction transaction;
    private final Host host;

    /** Receives a relationship with the indexes of its ends. */
    public interface RelationshipVisitor {
        void visit(Relationship relationship, int start, int end);
    }

    Projection(
            Graph graph,
            Constraints constraints,
            NodeIndex nodes,
            EdgeSource edges,
            Transaction transaction,
            Host host) {
        this.graph = graph;
        this.constraints = constraints;
        this.nodes = nodes;
        this.edges = edges;
        this.transaction = transaction;
        this.host = host;
    }

    public Graph graph() {
        return graph;
    }

    public Constraints constraints() {
        return constraints;
    }

    /** The node at an index. Throws a retryable error if it has been deleted since. */
    public Node node(int index) {
        return node(transaction, nodes, index);
    }

    static Node node(Transaction transaction, NodeIndex nodes, int index) {
        Node node = Ids.node(transaction, nodes.id(index));
        if (node == null) {
            throw CallFailure.deleted("A projected node");
        }
        return node;
    }

    /** Visits, once each, the stored relationships behind the edges among {@code members}. */
    public void forEachRelationshipAmong(IntStream members, RelationshipVisitor visitor) {
        NodeIndex among = new NodeIndex(host);
        BitSet chosen = members.collect(BitSet::new, BitSet::set, BitSet::or);
        // The best sets for cuts and covers are hubs, few of them adjacent, and a hub is slow to read from the store.
        chosen.stream().filter(index -> hasNeighbourIn(chosen, index)).forEach(index -> among.add(nodes.id(index)));
        Pulse pulse = new Pulse(host);
        edges.forEachRelationship(among.seal(), relationship -> {
            pulse.beat();
            if (among.contains(Ids.end(relationship)) && among.contains(Ids.start(relationship))) {
                int start = nodes.indexOf(Ids.start(relationship));
                int end = nodes.indexOf(Ids.end(relationship));
                // Leaves out self-loops, and pairs that another transaction has joined since the projection.
                if (graph.slot(start, end) >= 0) {
                    visitor.visit(relationship, start, end);
                }
            }
        });
    }

    private boolean hasNeighbourIn(BitSet chosen, int index) {
        return IntStream.range(graph.start(index), graph.end(index))
                .anyMatch(slot -> chosen.get(graph.neighbour(slot)));
    }
}
