package fgpp.bench;

import fgpp.bench.cases.Graphs;
import fgpp.bench.cases.Sample;
import fgpp.bench.cases.Vectors;
import fgpp.bench.database.Database;
import fgpp.bench.run.Report;
import fgpp.bench.run.Runner;
import fgpp.bench.text.DelimitedFile;
import fgpp.bench.text.NamedColumns;
import fgpp.bench.text.Table;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Metric;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.neo4j.graphdb.QueryExecutionException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "limits",
        description =
                "Through Cypher: slots with a budget, conflicts, maxHops, hits with copies, and shared neighbours.")
final class LimitsCommand implements Callable<Integer> {
    private static final String COLUMNS = " YIELD nodes, objective, status, projectedEdges"
            + " RETURN [n IN nodes | n.i] AS chosen, objective, status, projectedEdges";
    private static final double LINE_UP_OPTIMUM = 164.64;
    private static final double FAMILIES_OPTIMUM = 10_812;
    private static final int REPEATS = 5;
    private static final int CENTRES = 100;
    private static final int SEARCHES = 20;
    private static final int COPIES = 10;
    private static final int HUB_MEMBERS = 1_000_000;
    private static final int HUB_BATCH = 20_000;

    enum Part {
        LINEUP,
        FAMILIES,
        HOPS,
        COPIES,
        MMR,
        SHARED,
        HUB
    }

    @Mixin
    Graphs graphs = new Graphs();

    @Option(
            names = "--part",
            split = ",",
            paramLabel = "PART",
            description = "lineup, families, hops, copies, mmr, shared or hub. Default: all.")
    List<Part> parts = List.of(Part.values());

    @Option(names = "--hops-graph", paramLabel = "NAME", description = "For the part hops. Default: cnr-2000.")
    String hopsGraph = "cnr-2000";

    private final Table table = new Table("Case", "Calls", "Proved", "Right", "Median call", "Longest call");
    private boolean wrong;

    /** One call, and the test of its rows. */
    private record Trial(Map<String, Object> parameters, Predicate<List<Map<String, Object>>> right) {}

    @Override
    public Integer call() throws IOException {
        for (Part part : parts) {
            try (Database database = new Database()) {
                Consumer<Database> measuring = switch (part) {
                    case LINEUP -> this::lineUp;
                    case FAMILIES -> this::families;
                    case HOPS -> this::hops;
                    case COPIES -> this::copies;
                    case MMR -> this::mmr;
                    case SHARED -> this::shared;
                    case HUB -> this::hub;
                };
                measuring.accept(database);
            }
        }
        if (!parts.equals(List.of(Part.MMR))) {
            table.print();
        }
        System.out.println(Report.machine());
        return wrong ? 1 : 0;
    }

    private void lineUp(Database database) {
        List<Map<String, Object>> players = nodeTable("line-up", List.of("node", "position", "team", "points", "pay"));
        database.rows("UNWIND $rows AS row CREATE (n:N) SET n = row", Map.of("rows", players));
        List<Map<String, Object>> quotas = List.of(
                slot("QB", 1, 1),
                slot("RB", 2, 3),
                slot("WR", 3, 4),
                slot("TE", 1, 2),
                slot("DST", 1, 1),
                Map.of("property", "team", "max", 4),
                Map.of("sumOf", "pay", "max", 50_000));
        Trial trial = new Trial(Map.of("quotas", quotas), rows -> has(rows.get(0), LINE_UP_OPTIMUM));
        String call = "CALL fgpp.densestSubgraph(9, {nodeWeightProperty: 'points', quotas: $quotas%s})";
        measure("Line-up of 9", database, call.formatted(""), Collections.nCopies(REPEATS, trial));
        measure(
                "Its best 20, maxOverlap 7",
                database,
                call.formatted(", topN: 20, maxOverlap: 7"),
                List.of(new Trial(trial.parameters(), trial.right().and(rows -> rows.size() == 20))));
    }

    private static Map<String, Object> slot(String position, int min, int max) {
        return Map.of("property", "position", "value", position, "min", min, "max", max);
    }

    private void families(Database database) {
        Graph graph = graphs.load("families", false);
        database.store(graph, "N");
        database.rows(
                "MATCH (n:N) SET n += $rows[n.i]", Map.of("rows", nodeTable("families", List.of("node", "score"))));
        List<Trial> trials = Collections.nCopies(
                REPEATS,
                new Trial(Map.of(), rows -> has(rows.get(0), FAMILIES_OPTIMUM) && independent(graph, chosen(rows))));
        String call = "CALL fgpp.densestSubgraph({}, {nodeWeightProperty: 'score', %s})";
        measure("Families, maxPairWeight 0", database, call.formatted("maxPairWeight: 0"), trials);
        measure(
                "Families, a quota for each pair",
                database,
                "MATCH (a)-->(b) WITH collect({nodes: [a, b], max: 1}) AS pairs " + call.formatted("quotas: pairs"),
                trials);
    }

    private static boolean independent(Graph graph, int[] set) {
        return Arrays.stream(set).allMatch(a -> Arrays.stream(set).allMatch(b -> graph.slot(a, b) < 0));
    }

    private void hops(Database database) {
        Graph graph = graphs.load(hopsGraph, false);
        database.store(graph, "N");
        List<Trial> trials = new ArrayList<>();
        List<Integer> centres =
                Sample.draw(IntStream.range(0, graph.nodeCount()).boxed().toList(), CENTRES);
        for (Map<String, Object> centre : database.rows(
                "MATCH (n:N) WHERE n.i IN $centres RETURN n.i AS i, elementId(n) AS id", Map.of("centres", centres))) {
            int node = ((Number) Objects.requireNonNull(centre.get("i"))).intValue();
            trials.add(new Trial(centre, rows -> around(graph, node, rows)));
        }
        for (String k : List.of("10", "{prefer: 'AVERAGE'}")) {
            String call = "CALL fgpp.densestSubgraph(" + k + ", {include: $id, maxHops: 1})";
            measure(hopsGraph + ", maxHops 1, k = " + k, database, call, trials);
        }
    }

    /** Whether the set is the centre and some of its neighbours. With no set, the centre must have fewer than 9. */
    private static boolean around(Graph graph, int centre, List<Map<String, Object>> rows) {
        int[] set = chosen(rows);
        return set.length == 0
                ? graph.degree(centre) < 9
                : Arrays.stream(set)
                                        .filter(node -> graph.slot(centre, node) >= 0)
                                        .count()
                                == set.length - 1
                        && Arrays.stream(set).anyMatch(node -> node == centre);
    }

    private void copies(Database database) {
        double[][] vectors = graphs.vectors("digits", Metric.COSINE);
        int[] all = IntStream.range(0, vectors.length).toArray();
        String[] originals = database.store(vectors, all, "N");
        String[] copies = database.store(vectors, all, "Copy");
        List<Integer> centres = Sample.draw(Arrays.stream(all).boxed().toList(), SEARCHES);
        for (int count : new int[] {40, 7}) {
            List<Trial> trials = new ArrayList<>();
            for (int centre : centres) {
                int[] hits = Vectors.nearest(vectors, centre, count, Metric.COSINE);
                List<String> ids = Stream.concat(
                                Arrays.stream(hits).mapToObj(hit -> originals[hit]),
                                Arrays.stream(hits).limit(COPIES).mapToObj(hit -> copies[hit]))
                        .toList();
                // A copy has its original's number.
                trials.add(new Trial(
                        Map.of("hits", ids, "query", vectors[centre]),
                        rows -> chosen(rows).length == Math.min(10, count)
                                && Arrays.stream(chosen(rows)).distinct().count() == chosen(rows).length));
            }
            measure(
                    "At most 10 of " + count + " digits hits and " + Math.min(COPIES, count) + " copies",
                    database,
                    "MATCH (hit) WHERE elementId(hit) IN $hits"
                            + " WITH collect(hit) AS hits, collect([hit, 2 * vector.similarity.cosine(hit.v, $query)]) AS scores"
                            + " CALL fgpp.sparsestSubgraph({max: 10, prefer: 'LARGEST'}, {nodes: hits, vectorProperty: 'v',"
                            + " maxPairWeight: 0.999, nodeWeights: scores, nodeWeightFactor: -9})",
                    trials);
        }
    }

    private void mmr(Database database) {
        new MmrComparison(graphs.vectors("digits", Metric.COSINE), database).print();
    }

    /** All pairs of films by Jaccard, from Cypher and from the plugin. Both must find as many, and the same heaviest. */
    private void shared(Database database) {
        database.store(graphs.load("movielens", false), "N");
        database.rows(
                "MATCH (n:N) FOREACH (x IN CASE $rows[n.i].category WHEN 'user' THEN [1] END | SET n:User)"
                        + " WITH n WHERE NOT n:User SET n:Film",
                Map.of("rows", nodeTable("movielens", List.of("node", "category", "weight"))));
        // Cypher skips the films that have too few viewers for an edge. Grouping by one film at a time keeps it within
        // the heap.
        Database.Timed cypher = database.time("""
                MATCH (a:Film) WHERE COUNT { (a)--() } >= 5
                CALL (a) {
                  MATCH (a)--(:User)--(b) WHERE a < b
                  WITH b, count(*) AS s WHERE s >= 5
                  RETURN toFloat(s) / (COUNT { (a)--() } + COUNT { (b)--() } - s) AS jaccard
                }
                RETURN count(*) AS pairs, max(jaccard) AS best
                """, Map.of());
        String time = Table.time(cypher.seconds());
        table.row("movielens, Cypher builds " + cypher.row().get("pairs") + " pairs", 1, "", "", time, time);
        Trial trial = new Trial(
                Map.of(),
                rows -> has(rows.get(0), cypher.number("best"))
                        && Objects.equals(
                                rows.get(0).get("projectedEdges"), cypher.row().get("pairs")));
        measure(
                "movielens, sharedLabels, k = 2",
                database,
                "CALL fgpp.densestSubgraph(2, {nodeLabels: 'Film', sharedLabels: 'User', metric: 'JACCARD', minShared: 5})",
                Collections.nCopies(REPEATS, trial));
    }

    /** A million accounts share one card, and the call must refuse them by naming it. */
    private void hub(Database database) {
        Object card = database.time("CREATE (card:Card) RETURN elementId(card) AS id", Map.of())
                .row()
                .get("id");
        for (int stored = 0; stored < HUB_MEMBERS; stored += HUB_BATCH) {
            database.rows(
                    "MATCH (card:Card) FOREACH (i IN range(1, $count) | CREATE (:Account)-[:USES]->(card))",
                    Map.of("count", HUB_BATCH));
        }
        double[] seconds = new double[REPEATS];
        int right = 0;
        for (int i = 0; i < REPEATS; i++) {
            long start = System.nanoTime();
            try {
                database.rows("CALL fgpp.densestSubgraph(5, {nodeLabels: 'Account', sharedLabels: 'Card'})", Map.of());
            } catch (QueryExecutionException refusal) {
                right += String.valueOf(refusal.getMessage()).contains(String.valueOf(card)) ? 1 : 0;
            }
            seconds[i] = Runner.secondsSince(start);
        }
        wrong |= right < REPEATS;
        addRow("A card shared by a million accounts is refused", "", right, seconds);
    }

    /** Each row of NAME.nodes.tsv, with its node as {@code i} and every number as a number. */
    private List<Map<String, Object>> nodeTable(String name, List<String> columns) {
        List<Map<String, Object>> rows = new ArrayList<>();
        NamedColumns.read(graphs.file(name + ".nodes"), columns, columns, cells -> {
            Map<String, Object> row = new HashMap<>();
            cells.forEach((column, cell) ->
                    row.put(column, cell.matches("[-\\d.]+") ? (Object) DelimitedFile.decimal(column, cell) : cell));
            row.put("i", rows.size());
            rows.add(row);
        });
        return rows;
    }

    private static int[] chosen(List<Map<String, Object>> rows) {
        return ((List<?>) Objects.requireNonNull(rows.get(0).get("chosen")))
                .stream().mapToInt(node -> ((Number) node).intValue()).toArray();
    }

    private static boolean has(Map<String, Object> row, double objective) {
        return Objects.equals(row.get("objective"), objective);
    }

    /** Runs all the trials once to warm up, and times the second round. */
    private void measure(String name, Database database, String call, List<Trial> trials) {
        trials.forEach(trial -> database.rows(call + COLUMNS, trial.parameters()));
        double[] seconds = new double[trials.size()];
        int proved = 0;
        int right = 0;
        for (int i = 0; i < seconds.length; i++) {
            long start = System.nanoTime();
            List<Map<String, Object>> rows =
                    database.rows(call + COLUMNS, trials.get(i).parameters());
            seconds[i] = Runner.secondsSince(start);
            boolean settled = rows.stream()
                    .allMatch(row -> String.valueOf(row.get("status")).matches("OPTIMAL|INFEASIBLE"));
            boolean passes = trials.get(i).right().test(rows);
            proved += settled ? 1 : 0;
            right += passes ? 1 : 0;
            wrong |= settled && !passes;
        }
        addRow(name, proved, right, seconds);
    }

    private void addRow(String name, Object proved, int right, double[] seconds) {
        table.row(
                name,
                seconds.length,
                proved,
                right,
                Table.time(Report.median(Arrays.stream(seconds))),
                Table.time(Arrays.stream(seconds).max().orElseThrow()));
    }
}
