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
import fgpp.bench.text.Table;
import fgpp.solver.Settings;
import java.io.IOException;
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
import java.util.stream.Stream;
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

    /** Needs a few megabytes of heap, so that it fails if the callers leave none. */
    private static final String BYSTANDER =
            "MATCH (n:N) WITH n LIMIT 20000 RETURN size(collect([n.i, toString(n.i)])) AS size";

    @Mixin
    Graphs graphs = new Graphs();

    @Option(names = "--callers", paramLabel = "N", description = "Default: 8.")
    int callers = 8;

    @Option(names = "--problem", paramLabel = "NAME", description = "Default: minKCut.")
    Problem problem = Problem.MIN_CUT;

    @Option(names = "--k", paramLabel = "K", description = "Default: 150.")
    int k = 150;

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
        Instance instance = graphs.instance(
                Case.open(graphs.oneName(DEFAULT_GRAPH), false, problem, Limits.requirePositive("--k", k)));
        Queue<Outcome> outcomes = new ConcurrentLinkedQueue<>();
        Tally calls = new Tally();
        Tally bystander = new Tally();
        System.err.println("Storing " + instance.asked().graph() + "...");
        ExecutorService pool = Executors.newFixedThreadPool(callers);
        try (Database database = new Database()) {
            database.store(instance.graph(), "N");
            database.time(BYSTANDER, Map.of());
            for (int caller = 0; caller < callers; caller++) {
                pool.execute(() -> calls.attempt(() -> {
                    Outcome outcome = CypherCall.run(database, instance, settings);
                    outcomes.add(outcome);
                    return outcome.seconds();
                }));
            }
            pool.shutdown();
            do {
                bystander.attempt(() -> database.time(BYSTANDER, Map.of()).seconds());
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
