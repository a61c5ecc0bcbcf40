package fgpp.bench;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.CaseOptions;
import fgpp.bench.cases.Generators;
import fgpp.bench.cases.Graphs;
import fgpp.bench.cases.Instance;
import fgpp.bench.cases.Limits;
import fgpp.bench.cases.Problem;
import fgpp.bench.cases.Sample;
import fgpp.bench.database.CypherCall;
import fgpp.bench.database.Database;
import fgpp.bench.run.Answer;
import fgpp.bench.run.Checker;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Race;
import fgpp.bench.run.Report;
import fgpp.bench.run.Runner;
import fgpp.bench.text.Table;
import fgpp.problem.BadInputException;
import fgpp.solver.Settings;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "sizes", description = "Through Cypher: one call with a list of sizes against a call for each size.")
final class SizesCommand implements Callable<Integer> {
    private static final int REPEATS = 3;
    private static final double WARM_UP_SECONDS = 0.02;

    @Mixin
    Graphs graphs = new Graphs();

    @Option(names = "--problem", split = ",", paramLabel = "NAME", description = "Default: all six.")
    List<Problem> problems = Problem.ON_PAIRS;

    @Option(names = "--from", paramLabel = "K", description = "The first size. Default: 3.")
    int from = 3;

    @Option(names = "--to", paramLabel = "K", description = "The last size. Default: 20.")
    int to = 20;

    @Option(names = "--weighted", description = "Use the graphs' weights.")
    boolean weighted;

    @Option(names = "--max-edges", paramLabel = "M", description = "Skip larger graphs, which are slow to store.")
    int maxEdges = Integer.MAX_VALUE;

    @Mixin
    Sample sample = new Sample();

    @Mixin
    Limits limits = new Limits();

    @Option(names = "--each", description = "List every case.")
    boolean each;

    /**
     * The call with a list of sizes and the separate calls. Each outcome holds the answers for all sizes, and its total
     * time.
     */
    private record Comparison(Outcome list, Outcome separate) {
        double share() {
            return list.seconds() / separate.seconds();
        }
    }

    @Override
    public Integer call() throws IOException {
        Settings settings = limits.settings();
        if (from < 0 || to < from) {
            throw new BadInputException("--from is " + from + " and --to is " + to + "; use 0 <= from <= to");
        }
        List<String> names = graphs.names().stream()
                .filter(name -> maxEdges == Integer.MAX_VALUE
                        || graphs.load(name, weighted).edgeCount() <= maxEdges)
                .toList();
        if (names.isEmpty()) {
            throw new BadInputException("no graph has at most " + maxEdges + " edges; raise --max-edges");
        }
        names.forEach(graphs::require);
        List<Case> cases = sample.draw(CaseOptions.combinations(names, problems, List.of(to), weighted));
        Settings brief = Limits.settings(WARM_UP_SECONDS, 1);
        CypherCall.inDatabases(
                new Graphs(),
                CaseOptions.combinations(Generators.DEFAULTS.subList(0, 1), problems, List.of(to), false),
                (database, instance) -> compare(database, instance, brief));
        List<Comparison> all =
                CypherCall.inDatabases(graphs, cases, (database, instance) -> compare(database, instance, settings));
        Table table = new Table(
                "Sizes " + from + " to " + to,
                "All proved in the list",
                "All proved separately",
                "The list",
                "Separate calls",
                "The list's share");
        if (each) {
            all.forEach(one -> addRow(
                    table,
                    one.list().asked().graphLabel() + " " + one.list().asked().problem(),
                    List.of(one)));
        }
        all.stream()
                .collect(Collectors.groupingBy(one -> one.list().asked().problem(), TreeMap::new, Collectors.toList()))
                .forEach((problem, group) -> addRow(table, problem.toString(), group));
        addRow(table, "All", all);
        table.print();
        return Report.finish(all.stream().flatMap(this::bySize).toList(), "the separate calls", settings);
    }

    private Comparison compare(Database database, Instance instance, Settings settings) {
        String query = CypherCall.query(instance.asked().problem());
        List<Integer> sizes = IntStream.rangeClosed(from, to).boxed().toList();
        Map<String, Object> config = CypherCall.config(instance, settings);
        // The list has one time limit, so it gets the sum of the separate calls' limits.
        Map<String, Object> listConfig = CypherCall.config(
                instance, Limits.settings(settings.timeLimitSeconds() * sizes.size(), settings.concurrency()));
        // Neo4j plans a query anew in each database, and for each type of parameter.
        database.rows(query, Map.of("k", 0, "config", config));
        database.rows(query, Map.of("k", List.of(0), "config", listConfig));
        List<Outcome> both = Runner.inTurns(
                List.of(
                        () -> timed(instance, () -> database.rows(query, Map.of("k", sizes, "config", listConfig))),
                        () -> timed(
                                instance,
                                () -> sizes.stream()
                                        .flatMap(k -> database.rows(query, Map.of("k", k, "config", config)).stream())
                                        .toList())),
                REPEATS);
        return new Comparison(both.get(0), both.get(1));
    }

    private Outcome timed(Instance instance, Supplier<List<Map<String, Object>>> calls) {
        long start = System.nanoTime();
        List<Map<String, Object>> rows = calls.get();
        double seconds = Runner.secondsSince(start);
        if (rows.size() != to - from + 1) {
            throw new IllegalStateException(instance + " gives " + rows.size() + " rows, not one for each size");
        }
        List<Answer> answers = rows.stream().map(CypherCall::answer).toList();
        List<String> faults = IntStream.rangeClosed(from, to)
                .boxed()
                .flatMap(k -> Checker.faults(
                                Instance.of(instance.graph(), atSize(instance.asked(), k)),
                                List.of(answers.get(k - from)))
                        .stream()
                        .map(fault -> "at size " + k + " " + fault))
                .toList();
        return new Outcome(instance.asked(), answers, seconds, 0, faults);
    }

    /** The two sides' answers for each size. All of a side's faults are reported with its last size. */
    private Stream<Race> bySize(Comparison comparison) {
        return IntStream.rangeClosed(from, to)
                .mapToObj(k -> new Race(part(comparison.list(), k), part(comparison.separate(), k)));
    }

    private Outcome part(Outcome side, int k) {
        return new Outcome(
                atSize(side.asked(), k),
                List.of(side.answers().get(k - from)),
                side.seconds(),
                0,
                k == to ? side.faults() : List.of());
    }

    private static Case atSize(Case asked, int k) {
        return Case.open(asked.graph(), asked.weighted(), asked.problem(), k);
    }

    private static void addRow(Table table, String name, List<Comparison> group) {
        table.row(
                name,
                Report.share(group, one -> one.list().proved()),
                Report.share(group, one -> one.separate().proved()),
                Table.time(Report.geometricMean(
                        group.stream().mapToDouble(one -> one.list().seconds()))),
                Table.time(Report.geometricMean(
                        group.stream().mapToDouble(one -> one.separate().seconds()))),
                Table.percent(Report.geometricMean(group.stream().mapToDouble(Comparison::share))));
    }
}
