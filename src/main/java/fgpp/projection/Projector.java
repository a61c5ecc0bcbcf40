package fgpp.projection;

import fgpp.arguments.EdgeList;
import fgpp.arguments.Request;
import fgpp.arguments.Selection;
import fgpp.problem.Constraints;
import fgpp.problem.Host;
import org.neo4j.graphdb.Transaction;

/** Projects through the caller's transaction, and so with the caller's changes and permissions. */
public record Projector(Transaction transaction, Host host, SizeLimit limit) {

    public Projection project(Request request) {
        EdgeSource edges = edgeSource(request.selection());
        NodeIndex nodes = NodeReader.read(request, edges, transaction, host, limit);
        // Before the edges, so that a contradiction is refused without the wait.
        Constraints constraints = ConstraintReader.read(request, nodes, transaction, host);
        EdgeCollector collector = new EdgeCollector(nodes, request.selection().weighting(), transaction, host, limit);
        edges.readInto(collector, nodes);
        return new Projection(collector.build(), constraints, nodes, edges, transaction, host);
    }

    private EdgeSource edgeSource(Selection selection) {
        EdgeList listed = selection.edges();
        if (listed == null) {
            return new StoredRelationships(selection, transaction, host, limit);
        }
        return listed.shape() == EdgeList.Shape.RELATIONSHIP
                ? new ListedRelationships(listed, transaction, host)
                : new ListedTuples(listed, selection.weighting().pairWeight(), transaction);
    }
}
