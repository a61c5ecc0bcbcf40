package fgpp.procedures;

import fgpp.testing.PluginServer;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/**
 * A small random multigraph, in the database and in plain arrays. Nodes have the properties {@code i}, {@code kind},
 * {@code amount}, {@code score} and {@code vector}, and some have the labels A and B. A set of nodes is a bit mask.
 */
final class RandomStore {
    static final int NODES = 9;
    static final int ALL = (1 << NODES) - 1;

    /** What {@code kind} may hold, and the categories that each value puts a node in. */
    private static final List<Object> KINDS = List.of("x", "y", "1", 1L, 1.0, new String[] {"x", "y", "x"});

    private static final List<Set<Object>> CATEGORIES =
            List.of(Set.of("x"), Set.of("y"), Set.of("1"), Set.of(1), Set.of(1), Set.of("x", "y"));

    final List<String> ids = new ArrayList<>();
    final List<Arc> arcs = new ArrayList<>();
    final int labelledA;
    final int labelledB;

    /** The nodes that have a score. */
    final int scored;

    final double[] scores = new double[NODES];

    /** Amounts in tenths, so that their sums are exact. */
    final int[] tenths = new int[NODES];

    final long[][] vectors = new long[NODES][];
    private final int[] kinds = new int[NODES];

    record Arc(int from, int to, double weight) {}

    RandomStore(Random random, PluginServer server) {
        labelledA = random.nextInt(ALL) | 1;
        labelledB = random.nextInt(ALL) | random.nextInt(ALL) | 2;
        scored = random.nextInt(ALL) | random.nextInt(ALL) | 4;
        for (int node = 0; node < NODES; node++) {
            scores[node] = (random.nextInt(25) - 8) / 4.0;
            tenths[node] = random.nextInt(14) - 5;
            kinds[node] = random.nextInt(KINDS.size() + (node == 0 ? 0 : 1));
            long first = random.nextInt(7) - 3;
            vectors[node] = node > 0 && random.nextInt(5) == 0
                    ? vectors[node - 1]
                    : new long[] {first, first + 1 + random.nextInt(3), random.nextInt(9) - 4};
        }
        int lowest = random.nextBoolean() ? 0 : -15;
        for (int count = 8 + random.nextInt(20); count > 0; count--) {
            arcs.add(new Arc(random.nextInt(NODES), random.nextInt(NODES), (lowest + random.nextInt(40)) / 10.0));
        }
        try (Transaction transaction = server.database().beginTx()) {
            List<Node> nodes = IntStream.range(0, NODES)
                    .mapToObj(node -> create(node, transaction))
                    .toList();
            for (Arc arc : arcs) {
                nodes.get(arc.from())
                        .createRelationshipTo(nodes.get(arc.to()), RelationshipType.withName("E"))
                        .setProperty("w", arc.weight());
            }
            transaction.commit();
        }
    }

    private Node create(int index, Transaction transaction) {
        Node node = transaction.createNode();
        ids.add(node.getElementId());
        node.setProperty("i", index);
        node.setProperty("amount", tenths[index] / 10.0);
        node.setProperty("vector", vectors[index]);
        if (has(scored, index)) {
            node.setProperty("score", scores[index]);
        }
        if (kinds[index] < KINDS.size()) {
            node.setProperty("kind", KINDS.get(kinds[index]));
        }
        if (has(labelledA, index)) {
            node.addLabel(Label.label("A"));
        }
        if (has(labelledB, index)) {
            node.addLabel(Label.label("B"));
        }
        return node;
    }

    static boolean has(int set, int node) {
        return (set >> node & 1) != 0;
    }

    static IntStream members(int set) {
        return IntStream.range(0, NODES).filter(node -> has(set, node));
    }

    List<String> idsOf(int set) {
        return members(set).mapToObj(ids::get).toList();
    }

    int inCategory(Object category) {
        return members(ALL)
                .filter(node -> kinds[node] < KINDS.size()
                        && CATEGORIES.get(kinds[node]).contains(category))
                .map(node -> 1 << node)
                .sum();
    }
}
