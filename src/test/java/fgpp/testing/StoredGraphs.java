package fgpp.testing;

import fgpp.problem.graph.Graph;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.neo4j.driver.Record;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** Puts graphs into a {@link PluginServer}. Nodes get their index as {@code i}, and relationships are {@code :E}. */
public final class StoredGraphs {
    /** With {@link #hard}: far from a proof after any time that a test would wait. */
    public static final int HARD_K = 60;

    private StoredGraphs() {}

    /** Half of all pairs among 400 nodes. */
    public static Graph hard() {
        return RandomGraphs.uniform(new Random(1), 400, 0.5, RandomGraphs.Weights.NONE);
    }

    /** Weights, if the graph has any, go into {@code w}. Returns the nodes' element ids. */
    public static List<String> store(PluginServer server, Graph graph, String label) {
        try (Transaction transaction = server.database().beginTx()) {
            Node[] nodes = new Node[graph.nodeCount()];
            for (int node = 0; node < nodes.length; node++) {
                nodes[node] = transaction.createNode(Label.label(label));
                nodes[node].setProperty("i", node);
                for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                    Node other = nodes[graph.neighbour(slot)];
                    var relationship = slot % 2 == 0
                            ? nodes[node].createRelationshipTo(other, RelationshipType.withName("E"))
                            : other.createRelationshipTo(nodes[node], RelationshipType.withName("E"));
                    if (graph.weighted()) {
                        relationship.setProperty("w", graph.weight(slot));
                    }
                }
            }
            List<String> ids = IntStream.range(0, nodes.length)
                    .mapToObj(node -> nodes[node].getElementId())
                    .toList();
            transaction.commit();
            return ids;
        }
    }

    /** The indexes in a row's {@code nodes} column. */
    public static int[] chosen(Record row) {
        return row.get("nodes").asList(node -> node.get("i").asInt()).stream()
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
