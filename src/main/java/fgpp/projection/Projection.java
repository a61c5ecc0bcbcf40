package fgpp.projection;

import fgpp.host.Ids;
import fgpp.problem.Heap;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Objective;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;

/** A projected graph, and the way back from its indexes to the database. */
public final class Projection {
    private final Graph graph;
    private final Objective objective;
    private final BitSet targets;
    private final ConstraintReader.Reading allowed;
    private final ProjectedNodes projected;
    private final NodeIndex nodes;
    private final EdgeSource edges;
    private final int[] originals;
    private final List<String> warnings;
    private final Host host;

    /** Receives a relationship with the indexes of its ends. */
    public interface RelationshipVisitor {
        void visit(Relationship relationship, int start, int end);
    }

    Projection(
            Graph graph,
            Objective objective,
            BitSet targets,
            ConstraintReader.Reading allowed,
            ProjectedNodes projected,
            EdgeSource edges,
            int[] originals,
            List<String> warnings,
            Host host) {
        this.graph = graph;
        this.objective = objective;
        this.targets = targets;
        this.allowed = allowed;
        this.projected = projected;
        this.nodes = projected.index();
        this.edges = edges;
        this.originals = originals;
        this.warnings = warnings;
        this.host = host;
    }

    public Graph graph() {
        return graph;
    }

    /** The goal's objective, with all that the config and the database add to it. */
    public Objective objective() {
        return objective;
    }

    /** The targets of coverage or medoids, ascending. Those of weight 0 are among them. */
    public IntStream targets() {
        return targets.stream();
    }

    public Constraints constraints() {
        return allowed.constraints();
    }

    /** Where the constraints' quotas come from. */
    public List<StatedQuota> quotas() {
        return allowed.quotas();
    }

    /** The node at an index. Throws a retryable error if it has been deleted since. */
    public Node node(int index) {
        return projected.node(index);
    }

    /** Where the edges come from vectors: the first node whose vector equals this node's. */
    public int firstWithVectorOf(int index) {
        return originals[index];
    }

    /** About the arguments and the projection, and so for every row. */
    public List<String> warnings() {
        return warnings;
    }

    /** False if the edges came from pairs, triples, vectors or shared neighbours. */
    public boolean hasRelationships() {
        return edges.hasRelationships();
    }

    /** The slots of those edges among {@code members} that a relationship or tuple leads along from the slot's owner. */
    public BitSet outgoingSlots(IntStream members) {
        host.reserve(Heap.arrayBytes(graph.edgeCount() / 4 + 8));
        BitSet slots = new BitSet(2 * graph.edgeCount());
        if (hasRelationships()) {
            forEachRelationshipAmong(members, (relationship, start, end) -> slots.set(graph.slot(start, end)));
            return slots;
        }
        BitSet chosen = projected.newSet();
        members.forEach(chosen::set);
        Pulse pulse = new Pulse(host);
        edges.forEachTuple((startId, endId) -> {
            pulse.beat();
            int start = nodes.indexOf(startId);
            int end = nodes.indexOf(endId);
            if (start != NodeIndex.ABSENT
                    && end != NodeIndex.ABSENT
                    && start != end
                    && chosen.get(start)
                    && chosen.get(end)) {
                slots.set(graph.slot(start, end));
            }
        });
        return slots;
    }

    /** Visits, once each, the relationships behind the edges among {@code members}. */
    public void forEachRelationshipAmong(IntStream members, RelationshipVisitor visitor) {
        NodeIndex among = new NodeIndex(host);
        BitSet chosen = projected.newSet();
        members.forEach(chosen::set);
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
