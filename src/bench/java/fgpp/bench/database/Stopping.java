package fgpp.bench.database;

import fgpp.bench.cases.Problem;
import fgpp.bench.run.Progress;
import fgpp.bench.run.Report;
import fgpp.bench.text.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.neo4j.graphdb.QueryExecutionException;
import org.neo4j.graphdb.Transaction;
import org.neo4j.graphdb.TransactionTerminatedException;

/** How late a call ends: after its time limit, and after its transaction is terminated. */
public final class Stopping {
    private static final List<Double> LIMITS = List.of(0.1, 1.0);
    /** The solver may stop this many seconds early, to leave time for its recount. */
    private static final double HELD_BACK = 0.002;

    private final Database database;
    private final Map<String, List<Delay>> delays = new LinkedHashMap<>();

    private record Call(Problem problem, int k, Map<String, Object> config) {
        String query() {
            return "CALL fgpp." + problem + "($k, $config) YIELD status, projectMillis, computeMillis"
                    + " RETURN status, projectMillis, computeMillis";
        }

        Map<String, Object> parameters(double seconds) {
            Map<String, Object> limited = new LinkedHashMap<>(config);
            limited.put("timeLimitSeconds", seconds);
            return Map.of("k", k, "config", limited);
        }
    }

    private record Delay(Call call, double seconds) {}

    private Stopping(Database database) {
        this.database = database;
    }

    public static void measure(Database database) {
        Stream<Call> others = Stream.of(
                new Call(Problem.DENSEST_SUBGRAPH, 200, Map.of("connected", true)),
                new Call(Problem.MIN_CUT, 50, Map.of("topN", 5)),
                new Call(Problem.MAX_CUT, 50, Map.of("algorithm", "DegAlg")),
                new Call(Problem.DENSEST_SUBGRAPH, 5, Map.of("algorithm", "FGPPAlg")));
        List<Call> calls = Stream.concat(
                        Problem.ON_PAIRS.stream().map(problem -> new Call(problem, 200, Map.of())), others)
                .toList();
        Stopping stopping = new Stopping(database);
        // The first termination loads the classes of Neo4j's error path.
        stopping.terminate("Warm-up", calls.get(0), 0.1);
        stopping.delays.clear();
        try (Progress progress = new Progress(calls.size())) {
            for (Call call : calls) {
                progress.next(call);
                stopping.probe(call);
            }
        }
        Table table = new Table("Delay", "Calls", "Median", "Longest", "Longest in");
        stopping.delays.forEach((kind, delays) -> {
            Delay longest = Collections.max(delays, Comparator.comparingDouble(Delay::seconds));
            table.row(
                    kind,
                    delays.size(),
                    Table.time(Report.median(delays.stream().mapToDouble(Delay::seconds))),
                    Table.time(longest.seconds()),
                    longest.call().problem() + " " + longest.call().k() + " "
                            + longest.call().config());
        });
        table.print();
    }

    private void probe(Call call) {
        // Plans the query and warms the code up.
        database.time(call.query(), call.parameters(0.3));
        double projecting = 0;
        for (double limit : LIMITS) {
            Database.Timed run = database.time(call.query(), call.parameters(limit));
            projecting = run.number("projectMillis") / 1000;
            double late = run.number("computeMillis") / 1000 - limit;
            if (late >= -HELD_BACK) {
                note("Solving past a time limit of " + Table.time(limit), call, Math.max(0, late));
                note(
                        "The same at " + Table.time(limit) + ", with reading the rows",
                        call,
                        run.seconds() - projecting - limit);
            }
        }
        for (double share : List.of(0.3, 0.9)) {
            terminate("Terminated while projecting", call, share * projecting);
        }
        for (double seconds : List.of(0.05, 0.2, 0.7)) {
            terminate("Terminated while solving", call, projecting + seconds);
        }
    }

    /** Marks the transaction as {@code TERMINATE TRANSACTION} does, and times the query's end. */
    private void terminate(String kind, Call call, double afterSeconds) {
        try (Transaction transaction = database.begin()) {
            CompletableFuture<Long> marked = new CompletableFuture<>();
            CompletableFuture.delayedExecutor((long) (afterSeconds * 1e9), TimeUnit.NANOSECONDS)
                    .execute(() -> {
                        marked.complete(System.nanoTime());
                        transaction.terminate();
                    });
            try {
                transaction.execute(call.query(), call.parameters(60)).resultAsString();
            } catch (QueryExecutionException | TransactionTerminatedException stopped) {
                if (!marked.isDone()) {
                    throw stopped;
                }
                note(kind, call, (System.nanoTime() - marked.join()) / 1e9);
            }
            marked.join();
        }
    }

    private void note(String kind, Call call, double seconds) {
        delays.computeIfAbsent(kind, first -> new ArrayList<>()).add(new Delay(call, seconds));
    }
}
