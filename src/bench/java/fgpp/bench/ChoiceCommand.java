package fgpp.bench;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.Graphs;
import fgpp.bench.cases.Instance;
import fgpp.bench.cases.Known;
import fgpp.bench.cases.Limits;
import fgpp.bench.cases.Problem;
import fgpp.bench.database.CypherCall;
import fgpp.bench.database.Database;
import fgpp.bench.peers.CpSat;
import fgpp.bench.peers.JGraphT;
import fgpp.bench.run.Answer;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Race;
import fgpp.bench.run.RaceReport;
import fgpp.bench.run.Report;
import fgpp.bench.text.DelimitedFile;
import fgpp.bench.text.NamedColumns;
import fgpp.bench.text.Table;
import fgpp.problem.BadInputException;
import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Quota;
import fgpp.solver.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "choice",
        description = "Through Cypher, with a map for k: best averages, knapsacks, the fewest that suffice, modules.")
final class ChoiceCommand implements Callable<Integer> {
    private static final String COLUMNS = " YIELD nodes, objective, bound, status, projectMillis, computeMillis"
            + " RETURN [n IN nodes | n.i] AS chosen, objective, bound, status, projectMillis, computeMillis";
    private static final String AVERAGE = "densestSubgraph({prefer: 'AVERAGE'}, $config)";
    private static final int REPEATS = 3;
    private static final double COVERED_SHARE = 0.8;
    private static final List<Integer> SINGLE_SIZES = List.of(10, 20, 30);

    /** A standard normal score less this is positive for 5% of the nodes. */
    private static final double FIVE_PERCENT = 1.645;

    @Mixin
    Graphs graphs = new Graphs();

    @Mixin
    Limits limits = new Limits();

    @Option(
            names = "--averages",
            paramLabel = "TABLE",
            description = "Best averages, in the columns graph, edges and nodes.")
    @Nullable
    Path averages;

    @Option(
            names = "--peer-edges",
            paramLabel = "N",
            description = "JGraphT runs on graphs of up to so many edges. Default: 50000.")
    int peerEdges = 50_000;

    @Option(
            names = "--knapsacks",
            paramLabel = "TABLE",
            description = "Knapsacks, in the columns graph, budget, value and known.")
    @Nullable
    Path knapsacks;

    @Option(names = "--cpsat", description = "Run the knapsacks through CP-SAT too.")
    boolean cpSat;

    @Option(
            names = "--fewest",
            split = ",",
            paramLabel = "GRAPH",
            description = "The fewest nodes that touch 80%% of the weight.")
    List<String> fewest = List.of();

    @Option(
            names = "--module",
            split = ",",
            paramLabel = "GRAPH",
            description = "The best connected set under random scores.")
    List<String> modules = List.of();

    @Option(
            names = "--large",
            paramLabel = "NODES",
            description = "The best average of a power-law graph with ten edges a node.")
    int large;

    private final List<Outcome> outcomes = new ArrayList<>();
    private final List<Outcome> listed = new ArrayList<>();
    private final Table averageTable = new Table(
            "Graph",
            "Edges",
            "Proved",
            "Size",
            "Projecting",
            "Solving",
            "With weights and include: projecting",
            "Solving",
            "JGraphT",
            "JGraphT / solving");

    @Override
    public Integer call() throws IOException {
        Settings settings = limits.settings();
        if (averages == null && knapsacks == null && fewest.isEmpty() && modules.isEmpty() && large <= 0) {
            throw new BadInputException(
                    "there is nothing to run; give --averages, --knapsacks, --fewest, --module or --large");
        }
        List<Map<String, String>> averageRows = rows(averages, "graph", "edges", "nodes");
        List<Map<String, String>> knapsackRows = rows(knapsacks, "graph", "budget", "value", "known");
        Stream.concat(fewest.stream(), modules.stream()).forEach(graphs::require);
        try (Database database = new Database()) {
            Shelf shelf = new Shelf(database, settings);
            averageRows.forEach(row -> average(
                    shelf, cell(row, "graph"), graphs.load(cell(row, "graph"), false), number(row, "edges"), (int)
                            number(row, "nodes")));
            if (large > 0) {
                average(shelf, "power-law-" + large, new Graphs().load("power-law-" + large, false), Double.NaN, 0);
            }
            averageTable.print();
            List<Race> races =
                    knapsackRows.stream().map(row -> knapsack(shelf, row)).toList();
            fewest.forEach(name -> fewest(shelf, name));
            modules.forEach(name -> module(shelf, name));
            Report.cases("Graph", listed);
            if (cpSat && !races.isEmpty()) {
                new RaceReport("CP-SAT", settings, 1e-3).cases("Knapsack", races);
                return Math.max(Report.finish(races, "CP-SAT", settings), Report.finish(outcomes, settings));
            }
        }
        return Report.finish(outcomes, settings);
    }

    private List<Map<String, String>> rows(@Nullable Path table, String... columns) {
        List<Map<String, String>> rows = new ArrayList<>();
        if (table != null) {
            NamedColumns.read(table, List.of(columns), List.of(columns), row -> {
                Arrays.stream(columns).forEach(column -> cell(row, column));
                if (graphs.admits(cell(row, "graph"))) {
                    graphs.require(cell(row, "graph"));
                    rows.add(row);
                }
            });
        }
        return rows;
    }

    private static String cell(Map<String, String> row, String column) {
        String cell = row.get(column);
        if (cell == null) {
            throw new BadInputException(column + " is empty; fill it in");
        }
        return cell;
    }

    private static double number(Map<String, String> row, String column) {
        return DelimitedFile.decimal(column, cell(row, column));
    }

    /** One database in which each graph has a label of its own, so that the plugin stays warm. */
    private final class Shelf {
        final Database database;
        final Settings settings;
        String label = "";
        int stored;

        Shelf(Database database, Settings settings) {
            this.database = database;
            this.settings = settings;
        }

        void store(Graph graph) {
            label = "G" + stored++;
            database.store(graph, label);
        }

        Database.Timed call(String procedure, Instance instance, Map<String, Object> more) {
            Map<String, Object> config = CypherCall.config(instance, settings);
            config.put("nodeLabels", label);
            config.putAll(more);
            return database.time("CALL fgpp." + procedure + COLUMNS, Map.of("config", config));
        }

        /** Checks the answer as one for its own size. An average is turned into that size's total for this. */
        Outcome checked(Instance instance, Database.Timed call, boolean average) {
            Answer answer = CypherCall.answer(call.row());
            double size = average ? answer.nodes().length : 1;
            Answer total =
                    new Answer(answer.status(), answer.nodes(), answer.objective() * size, answer.bound() * size);
            Outcome outcome =
                    Outcome.checked(instance.ofSize(answer.nodes().length), List.of(total), call.seconds(), 0);
            outcomes.add(outcome);
            return outcome;
        }
    }

    /** The second call has random weights on edges and nodes, and a random included node. */
    private void average(Shelf shelf, String name, Graph plain, double edges, int nodes) {
        Random random = new Random(name.hashCode());
        Graph weighted = Double.isNaN(edges) ? plain : withRandomWeights(plain, random);
        shelf.store(weighted);
        Instance instance = Instance.of(plain, Case.open(name, false, Problem.DENSEST_SUBGRAPH, nodes));
        Database.Timed call = typical(() -> shelf.call(AVERAGE, instance, Map.of()));
        int size = CypherCall.answer(call.row()).nodes().length;
        Case known = new Case(
                name,
                false,
                Problem.DENSEST_SUBGRAPH,
                size,
                edges / nodes * size,
                Double.isNaN(edges) ? Known.NONE : Known.OPTIMAL,
                "");
        boolean proved = shelf.checked(Instance.of(plain, known), call, true).proved();
        Database.Timed second = null;
        if (weighted.hasNodeWeights()) {
            int included = random.nextInt(plain.nodeCount());
            Object id = shelf.database
                    .time("MATCH (n:" + shelf.label + " {i: $i}) RETURN elementId(n) AS id", Map.of("i", included))
                    .row()
                    .get("id");
            Instance other = Instance.of(
                    weighted,
                    Case.open(name, true, Problem.DENSEST_SUBGRAPH, 0),
                    new Constraints(new int[] {included}, new int[0], false));
            second = typical(() -> shelf.call(
                    AVERAGE, other, Map.of("nodeWeightProperty", "score", "include", Objects.requireNonNull(id))));
            proved &= shelf.checked(other, second, true).proved();
        }
        JGraphT peer = plain.edgeCount() <= peerEdges ? JGraphT.densest(plain) : new JGraphT(Double.NaN, Double.NaN);
        if (Math.abs(peer.average() - call.number("objective")) > 1e-6) {
            System.out.println("On " + name + ", JGraphT gives " + peer.average() + " and we give "
                    + call.number("objective") + ".");
        }
        averageTable.row(
                name,
                plain.edgeCount(),
                proved ? "yes" : "no",
                size,
                millis(call, "projectMillis"),
                millis(call, "computeMillis"),
                millis(second, "projectMillis"),
                millis(second, "computeMillis"),
                Table.time(peer.seconds()),
                Table.ratio(1000 * peer.seconds() / Math.max(1, call.number("computeMillis"))));
    }

    private static String millis(Database.@Nullable Timed call, String column) {
        return call == null ? Table.NO_FIGURE : Table.time(call.number(column) / 1000);
    }

    private static Database.Timed typical(Supplier<Database.Timed> call) {
        return Stream.generate(call)
                .limit(REPEATS)
                .sorted(Comparator.comparingDouble(Database.Timed::seconds))
                .toList()
                .get(REPEATS / 2);
    }

    private static Graph withRandomWeights(Graph graph, Random random) {
        GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                builder.add(node, graph.neighbour(slot), random.nextDouble());
            }
        }
        return builder.build(graph.nodeCount())
                .withNodeWeights(random.doubles(graph.nodeCount(), -1, 1).toArray());
    }

    /** Without CP-SAT, the race is against itself. */
    private Race knapsack(Shelf shelf, Map<String, String> row) {
        String name = cell(row, "graph");
        Graph edges = graphs.load(name, true);
        double[] scores = new double[edges.nodeCount()];
        double[] costs = new double[scores.length];
        List<String> columns = List.of("node", "score", "cost");
        NamedColumns.read(graphs.file(name + ".nodes"), columns, columns, item -> {
            int node = DelimitedFile.count("node", cell(item, "node"));
            if (node >= scores.length) {
                throw new BadInputException("node is " + node + "; use a number below " + scores.length);
            }
            scores[node] = number(item, "score");
            costs[node] = number(item, "cost");
        });
        Graph graph = edges.withNodeWeights(scores);
        shelf.store(graph);
        shelf.database.rows("MATCH (n:" + shelf.label + ") SET n.cost = $costs[n.i]", Map.of("costs", costs));
        double budget = number(row, "budget");
        Quota quota = new Quota(IntStream.range(0, costs.length).toArray(), costs, Double.NEGATIVE_INFINITY, budget);
        Case asked = new Case(
                        name,
                        true,
                        Problem.DENSEST_SUBGRAPH,
                        costs.length,
                        number(row, "value"),
                        Known.named(cell(row, "known")),
                        "")
                .under("budget");
        Instance instance = Instance.of(graph, asked, Constraints.NONE.withQuotas(List.of(quota)));
        Map<String, Object> config =
                Map.of("nodeWeightProperty", "score", "quotas", Map.of("sumOf", "cost", "max", budget));
        Outcome ours = shelf.checked(instance, shelf.call("densestSubgraph({}, $config)", instance, config), false);
        listed.add(ours);
        return new Race(ours, cpSat ? CpSat.runUpToK(instance, shelf.settings) : ours);
    }

    private void fewest(Shelf shelf, String name) {
        Graph graph = graphs.load(name, true);
        shelf.store(graph);
        double goal = COVERED_SHARE
                * IntStream.range(0, 2 * graph.edgeCount())
                        .mapToDouble(graph::weight)
                        .sum()
                / 2;
        Instance instance = Instance.of(
                graph, Case.open(name, true, Problem.MAX_VERTEX_COVER, 0).under("fewest for " + Table.number(goal)));
        String call = "maxKVertexCover({prefer: 'SMALLEST', reaching: " + Table.number(goal) + "}, $config)";
        listed.add(shelf.checked(instance, typical(() -> shelf.call(call, instance, Map.of())), false));
    }

    /** Only the scores count. A few single sizes follow, none of which may beat the set of any size. */
    private void module(Shelf shelf, String name) {
        Graph edges = graphs.load(name, false);
        Random random = new Random(name.hashCode());
        Graph graph = edges.withNodeWeights(DoubleStream.generate(
                        () -> Math.rint(100 * (random.nextGaussian() - FIVE_PERCENT)) / 100)
                .limit(edges.nodeCount())
                .toArray());
        shelf.store(graph);
        Case asked = Case.open(name, false, Problem.DENSEST_SUBGRAPH, 0);
        for (Object k : Stream.concat(Stream.of("{}"), SINGLE_SIZES.stream()).toList()) {
            Instance instance = new Instance(
                    asked.under("connected, scores alone, k = " + k),
                    graph,
                    new PairObjective(0, 0, true),
                    new Constraints(new int[0], new int[0], true));
            listed.add(shelf.checked(
                    instance,
                    shelf.call(
                            "solve(0, 0, 'max', " + k + ", null, $config)",
                            instance,
                            Map.of("nodeWeightProperty", "score")),
                    false));
        }
    }
}
