package fgpp.solver.engine.model;

import fgpp.problem.graph.Graph;
import fgpp.problem.graph.SparseGraph;
import fgpp.problem.question.Constraints;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.NodeSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The nodes of a graph that are neither included nor excluded, numbered from 0 in order, and the edges among them. */
public final class FreeNodes {
    /** A graph is nearly complete if at least this share of all pairs are edges. */
    private static final double NEARLY_COMPLETE = 0.6;

    private final Graph graph;
    private final Constraints constraints;

    /** The graph's node for each free one; null where all are free. */
    private final int @Nullable [] graphNodes;

    private final Adjacency edges;

    public FreeNodes(Graph graph, Constraints constraints, Memory memory, Meter meter) {
        this.graph = graph;
        this.constraints = constraints;
        graphNodes = list(graph.nodeCount(), constraints, memory);
        if (graph instanceof SparseGraph sparse) {
            Adjacency whole = new Adjacency(sparse.sharedStarts(), sparse.sharedNeighbours());
            edges = graphNodes == null ? whole : whole.induce(graphNodes, memory, meter);
        } else {
            edges = Adjacency.complete(graphNodes == null ? graph.nodeCount() : graphNodes.length, memory, meter);
        }
    }

    private static int @Nullable [] list(int nodeCount, Constraints constraints, Memory memory) {
        int fixed = constraints.include().length + constraints.exclude().length;
        if (fixed == 0) {
            return null;
        }
        NodeSet included = new NodeSet(constraints.include(), nodeCount);
        NodeSet excluded = new NodeSet(constraints.exclude(), nodeCount);
        int[] free = memory.ints(nodeCount - fixed);
        for (int node = 0, count = 0; node < nodeCount; node++) {
            if (!included.contains(node) && !excluded.contains(node)) {
                free[count++] = node;
            }
        }
        return free;
    }

    /** Whether other conditions leave the same nodes free. */
    public boolean suits(Constraints others) {
        return Arrays.equals(include(), others.include()) && Arrays.equals(constraints.exclude(), others.exclude());
    }

    public Graph graph() {
        return graph;
    }

    public int[] include() {
        return constraints.include();
    }

    public int size() {
        return edges.size();
    }

    public Adjacency edges() {
        return edges;
    }

    /** Whether so many pairs are edges that presolve should shift the pair terms, if every constraint allows that. */
    public boolean nearlyComplete() {
        return edges.slots() >= NEARLY_COMPLETE * size() * (size() - 1L);
    }

    public int graphNode(int node) {
        return graphNodes == null ? node : graphNodes[node];
    }

    /** The number of a graph's node, which is negative if it is not free. */
    public int fromGraph(int graphNode) {
        return graphNodes == null ? graphNode : Arrays.binarySearch(graphNodes, graphNode);
    }
}
