package fgpp.bench.database;

import fgpp.bench.cases.Problem;
import fgpp.bench.text.Table;
import fgpp.problem.graph.Graph;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Transaction;

/** What a small call costs, on a graph stored as {@code (:N)-[:E]->(:N)}. */
public final class SmallCalls {
    private static final int WARM_ROUNDS = 3;
    private static final int CALLS = 1000;
    private static final int NODES = 50;

    private SmallCalls() {}

    /** One query that makes a call at k = 5 for each of many small sets of nodes. */
    public static void measure(Database database, Graph graph) {
        String[] ids = new String[graph.nodeCount()];
        try (Transaction transaction = database.begin()) {
            transaction
                    .findNodes(Label.label("N"))
                    .forEachRemaining(node -> ids[(Integer) node.getProperty("i")] = node.getElementId());
        }
        Random random = new Random(1);
        Table table = new Table("The 50 nodes", "Their degrees' sum", "Edges", "Problem", "Proved", "Time per call");
        for (boolean nearest : List.of(false, true)) {
            List<Set<Integer>> sets = Stream.generate(() -> nearest ? neighbourhood(graph, random) : run(graph, random))
                    .limit(CALLS)
                    .toList();
            long degrees =
                    sets.stream().flatMap(Set::stream).mapToLong(graph::degree).sum();
            List<List<String>> parts = sets.stream()
                    .map(set -> set.stream().map(node -> ids[node]).toList())
                    .toList();
            for (Problem problem : List.of(Problem.DENSEST_SUBGRAPH, Problem.MAX_CUT)) {
                List<Database.Timed> runs = callOnEach(database, problem, parts);
                table.row(
                        nearest ? "Nearest to a random node" : "Consecutive",
                        degrees / CALLS,
                        Math.round(runs.get(0).number("edges")),
                        problem,
                        runs.get(0).cell("proved"),
                        Table.time(Database.Timed.median(runs) / CALLS));
            }
        }
        table.print();
    }

    /** Times a query that makes a call for each part, and returns its runs after the warm-up. */
    private static List<Database.Timed> callOnEach(Database database, Problem problem, List<List<String>> parts) {
        String query = "UNWIND $parts AS part CALL fgpp." + problem + "(5, {nodes: part}) YIELD status, projectedEdges"
                + " RETURN avg(projectedEdges) AS edges, count(CASE status WHEN 'OPTIMAL' THEN 1 END) AS proved";
        return IntStream.range(0, 2 * WARM_ROUNDS)
                .mapToObj(round -> database.time(query, Map.of("parts", parts)))
                .toList()
                .subList(WARM_ROUNDS, 2 * WARM_ROUNDS);
    }

    /** Consecutive nodes, from a random one on. */
    private static Set<Integer> run(Graph graph, Random random) {
        int first = random.nextInt(graph.nodeCount());
        return IntStream.range(first, first + NODES)
                .mapToObj(node -> node % graph.nodeCount())
                .collect(Collectors.toSet());
    }

    /** The first nodes that a breadth-first search from a random node meets, started anew if it runs dry. */
    private static Set<Integer> neighbourhood(Graph graph, Random random) {
        int size = Math.min(NODES, graph.nodeCount());
        Set<Integer> met = new LinkedHashSet<>();
        Deque<Integer> open = new ArrayDeque<>();
        while (met.size() < size) {
            int node = open.isEmpty() ? random.nextInt(graph.nodeCount()) : open.remove();
            met.add(node);
            for (int slot = graph.start(node); slot < graph.end(node) && met.size() < size; slot++) {
                if (met.add(graph.neighbour(slot))) {
                    open.add(graph.neighbour(slot));
                }
            }
        }
        return met;
    }
}
