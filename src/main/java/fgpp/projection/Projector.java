package fgpp.projection;

import fgpp.arguments.EdgeList;
import fgpp.arguments.Request;
import fgpp.arguments.Selection;
import fgpp.arguments.Sharing;
import fgpp.arguments.Vectors;
import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.CompleteGraph;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.graph.VectorGraphs;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.Objective;
import fgpp.problem.question.PairObjective;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.neo4j.graphdb.Transaction;

/** Projects through the caller's transaction, and so with the caller's changes and permissions. */
public record Projector(Transaction transaction, Host host, SizeLimit limit) {

    public Projection project(Request request) {
        Selection selection = request.selection();
        Vectors vectors = selection.vectors();
        List<String> warnings = new ArrayList<>(request.warnings());
        PairObjective pairs = request.goal().objective() instanceof PairObjective given ? given : null;
        Integer maxHops = request.conditions().maxHops();
        EdgeSource edges = edgeSource(selection);
        Neighbourhood near = null;
        if (maxHops != null) {
            // A source that has been walked gives only the edges of the near nodes.
            EdgeSource walked = selection.sharing() != null
                    ? edgeSource(selection)
                    : selection.edges() == null ? new NearRelationships(selection, transaction, host) : edges;
            near = new Neighbourhood(request, maxHops, walked, transaction, host, limit);
            edges = pairs == null ? edges : walked;
        }
        // Targets and paths may lie beyond the hops, so distances need the whole projection.
        NodeIndex index = near != null && pairs != null
                ? near.nodes()
                : NodeReader.read(request, edges, transaction, host, limit);
        ProjectedNodes nodes = new ProjectedNodes(index, transaction, host);
        if (vectors != null && pairs != null) {
            VectorGraphs.checkSize(nodes.size());
        }
        // Before the edges, so that a mistake about the nodes is refused without the wait.
        ConstraintReader.Reading allowed =
                new ConstraintReader(nodes, near, host, warnings).read(request.conditions(), request.goal());
        double[] nodeWeights = request.nodeWeighting().given()
                ? new NodeWeightReader(request.nodeWeighting(), nodes, allowed.choosable(), host).read()
                : null;
        DistanceReader distances = new DistanceReader(request, nodes, allowed.choosable(), host, warnings);
        Graph graph;
        int[] originals = {};
        if (vectors == null) {
            EdgeCollector collector = new EdgeCollector(nodes, selection, host, limit);
            edges.readInto(collector, nodes.index());
            graph = collector.build(warnings);
            if (graph.edgeCount() == 0) {
                edges.whyNoEdges().ifPresent(reason -> warnings.add("No edge was projected, because " + reason));
            }
        } else if (pairs == null) {
            graph = new GraphBuilder(Aggregation.MIN, host).build(nodes.size());
        } else {
            VectorReader reader = new VectorReader(vectors, nodes, host);
            graph = reader.read(counted(pairs, nodes, allowed), searchBytes(request, allowed), warnings);
            originals = reader.originals();
        }
        Objective objective = pairs == null
                ? distances.objective(graph)
                : new PairObjective(
                        pairs.alpha1(),
                        pairs.alpha2(),
                        pairs.maximise(),
                        request.nodeWeighting().factor());
        return new Projection(
                nodeWeights == null ? graph : graph.withNodeWeights(nodeWeights),
                objective,
                distances.targets(),
                allowed,
                nodes,
                edges,
                originals,
                List.copyOf(warnings),
                host);
    }

    /** The nodes whose edges can count in the objective. */
    private static BitSet counted(PairObjective pairs, ProjectedNodes nodes, ConstraintReader.Reading allowed) {
        if (pairs.alpha2() == 0) {
            return allowed.choosable();
        }
        BitSet all = nodes.newSet();
        all.set(0, nodes.size());
        return all;
    }

    /** The heap that the search of a complete graph cannot do without. */
    private static long searchBytes(Request request, ConstraintReader.Reading allowed) {
        int included = allowed.constraints().include().length;
        int choosable = allowed.choosable().cardinality();
        boolean searches = request.settings().algorithm() == Algorithm.AUTO
                && request.goal().asksBetween(included, choosable);
        return searches ? CompleteGraph.searchBytes(choosable - included) : 0;
    }

    private EdgeSource edgeSource(Selection selection) {
        if (selection.vectors() != null) {
            return EdgeSource.NONE;
        }
        Sharing sharing = selection.sharing();
        if (sharing != null) {
            return new SharedNeighbours(sharing, selection, transaction, host);
        }
        EdgeList listed = selection.edges();
        if (listed == null) {
            return new StoredRelationships(selection, transaction, host, limit);
        }
        return listed.shape() == EdgeList.Shape.RELATIONSHIP
                ? new ListedRelationships(listed, transaction, host)
                : new ListedTuples(listed, selection.weighting().pairWeight(), transaction);
    }
}
