package fgpp.bench;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.Graphs;
import fgpp.bench.cases.Instance;
import fgpp.bench.cases.Limits;
import fgpp.bench.cases.Problem;
import fgpp.bench.database.CypherCall;
import fgpp.bench.database.Database;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Report;
import fgpp.bench.run.Runner;
import fgpp.bench.text.Table;
import fgpp.problem.graph.Metric;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Quota;
import fgpp.solver.Settings;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.neo4j.driver.Driver;
import org.neo4j.driver.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "callers",
        description = "Many calls at once in a server with a 1 GB heap, beside a bystander's queries.")
final class CallersCommand implements Callable<Integer> {
    private static final String DEFAULT_GRAPH = "thin-power-law-135000";
    private static final long BYSTANDER_PAUSE_MILLIS = 100;
    private static final int LONGEST_MESSAGE = 160;

    private static final String DEFAULT_VECTORS = "series-500";

    /** With {@code --vectors}, a node's category is its number modulo this. */
    private static final int CATEGORIES = 20;

    /** Needs a few megabytes of heap, so that it fails if the callers leave none. */
    private static final String BYSTANDER =
            "UNWIND range(1, 50000) AS i RETURN size(collect('a text with the number ' + toString(i))) AS size";

    @Mixin
    Graphs graphs = new Graphs();

    @Option(names = "--callers", paramLabel = "N", description = "Default: 8.")
    int callers = 8;

    @Option(
            names = "--vectors",
            description = "Small calls on the cosines of 500 vectors, with a cap on each category.")
    boolean vectors;

    @Option(names = "--problem", paramLabel = "NAME", description = "Default: minKCut, or sparsestSubgraph on vectors.")
    @Nullable
    Problem problem;

    @Option(names = "--k", paramLabel = "K", description = "Default: 150, or 60 on vectors.")
    @Nullable
    Integer k;

    @Mixin
    Limits limits = new Limits();

    /** The queries of one kind of user, which any thread may add to. */
    private static final class Tally {
        final Queue<Double> seconds = new ConcurrentLinkedQueue<>();
        final Queue<Throwable> failures = new ConcurrentLinkedQueue<>();

        void attempt(DoubleSupplier timedQuery) {
            try {
                seconds.add(timedQuery.getAsDouble());
            } catch (RuntimeException | OutOfMemoryError failure) {
                failures.add(failure);
            }
        }

        DoubleStream times() {
            return seconds.stream().mapToDouble(Double::doubleValue);
        }
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        Settings settings = limits.settings();
        Limits.requirePositive("--callers", callers);
        int size = Limits.requirePositive("--k", k != null ? k : vectors ? 60 : 150);
        Instance instance = vectors
                ? onVectors(problem == null ? Problem.SPARSEST_SUBGRAPH : problem, size)
                : graphs.instance(Case.open(
                        graphs.oneName(DEFAULT_GRAPH), false, problem == null ? Problem.MIN_CUT : problem, size));
        Map<String, Object> config = new HashMap<>(CypherCall.config(instance, settings));
        if (vectors) {
            config.put("quotas", Map.of("property", "category", "max", cap(size)));
        }
        Map<String, Object> parameters = Map.of("k", size, "config", config);
        Queue<Outcome> outcomes = new ConcurrentLinkedQueue<>();
        Tally calls = new Tally();
        Tally bystander = new Tally();
        System.err.println("Storing " + instance.asked().graph() + "...");
        ExecutorService pool = Executors.newFixedThreadPool(callers);
        try (Database database = Database.withBolt();
                Driver driver = database.connect()) {
            store(database, instance);
            time(driver, BYSTANDER, Map.of());
            for (int caller = 0; caller < callers; caller++) {
                pool.execute(() -> calls.attempt(() -> {
                    Database.Timed call =
                            time(driver, CypherCall.query(instance.asked().problem()), parameters);
                    outcomes.add(Outcome.checked(instance, List.of(CypherCall.answer(call.row())), call.seconds(), 0));
                    return call.seconds();
                }));
            }
            pool.shutdown();
            do {
                bystander.attempt(() -> time(driver, BYSTANDER, Map.of()).seconds());
            } while (!pool.awaitTermination(BYSTANDER_PAUSE_MILLIS, TimeUnit.MILLISECONDS));
        }
        Table table = new Table("Queries of", "Answers", "With a set", "Failures", "Median time", "Longest");
        addRow(
                table,
                callers + " callers of " + instance,
                calls,
                outcomes.stream().filter(one -> one.status().hasSet()).count());
        addRow(table, "The bystander", bystander, Table.NO_FIGURE);
        table.print();
        Table failures = new Table("Failure", "Count");
        Stream.concat(calls.failures.stream(), bystander.failures.stream())
                .collect(Collectors.groupingBy(CallersCommand::cause, TreeMap::new, Collectors.counting()))
                .forEach((cause, count) -> failures.row(cause, count));
        failures.print();
        int exitCode = Report.finish(List.copyOf(outcomes), settings);
        return calls.seconds.size() == callers && bystander.failures.isEmpty() ? exitCode : 1;
    }

    private static int cap(int size) {
        return size / CATEGORIES + 1;
    }

    private Instance onVectors(Problem asked, int size) {
        Instance plain = graphs.instance(
                Case.open(graphs.oneName(DEFAULT_VECTORS), true, asked, size).onVectors(Metric.COSINE));
        int nodes = plain.graph().nodeCount();
        List<Quota> caps = IntStream.range(0, CATEGORIES)
                .mapToObj(category -> IntStream.iterate(category, node -> node < nodes, node -> node + CATEGORIES))
                .map(members -> new Quota(members.toArray(), null, Double.NEGATIVE_INFINITY, cap(size)))
                .toList();
        return Instance.of(
                plain.graph(),
                plain.asked().under("at most " + cap(size) + " a category"),
                Constraints.NONE.withQuotas(caps));
    }

    private void store(Database database, Instance instance) {
        if (!vectors) {
            database.store(instance.graph(), "N");
            return;
        }
        double[][] all = graphs.vectors(instance.asked().graph(), Metric.COSINE);
        database.store(all, IntStream.range(0, all.length).toArray(), "N");
        database.rows("MATCH (n:N) SET n.category = n.i % $categories", Map.of("categories", CATEGORIES));
    }

    /** Runs a query over Bolt, with no retry. */
    private static Database.Timed time(Driver driver, String query, Map<String, Object> parameters) {
        long start = System.nanoTime();
        try (Session session = driver.session()) {
            return new Database.Timed(session.run(query, parameters).single().asMap(), Runner.secondsSince(start));
        }
    }

    private static void addRow(Table table, String name, Tally tally, Object withSet) {
        table.row(
                name,
                tally.seconds.size(),
                withSet,
                tally.failures.size(),
                Table.time(Report.median(tally.times())),
                Table.time(tally.times().max().orElse(Double.NaN)));
    }

    private static String cause(Throwable failure) {
        Throwable root = failure;
        while (root.getCause() != null) {
            root = root.getCause();
        }
        String line = root.toString().lines().findFirst().orElseThrow();
        return line.substring(0, Math.min(line.length(), LONGEST_MESSAGE));
    }
}
