package fgpp.bench;

import fgpp.bench.cases.CaseOptions;
import fgpp.bench.cases.Limits;
import fgpp.bench.database.CypherCall;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Report;
import fgpp.bench.text.Table;
import fgpp.solver.Settings;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "cypher", description = "A table of cases through Cypher, each graph in its own database.")
final class CypherCommand implements Callable<Integer> {
    @Mixin
    CaseOptions options = new CaseOptions();

    @Mixin
    Limits limits = new Limits();

    @Option(names = "--each", description = "List every case, not only the open and missed ones.")
    boolean each;

    @Option(
            names = "--repeats",
            paramLabel = "N",
            description = "Take the median of N calls. Only the first waits for Neo4j's planner. Default: 1.")
    int repeats = 1;

    @Override
    public Integer call() throws IOException {
        Settings settings = limits.settings();
        Limits.requirePositive("--repeats", repeats);
        List<List<Outcome>> calls = CypherCall.inDatabases(
                options.graphs(),
                options.cases(),
                (database, instance) -> Stream.generate(() -> CypherCall.run(database, instance, settings))
                        .limit(repeats)
                        .toList());
        List<Outcome> outcomes = calls.stream()
                .map(same -> same.stream()
                        .sorted(Comparator.comparingDouble(Outcome::seconds))
                        .toList()
                        .get(repeats / 2))
                .toList();
        List<Outcome> missed =
                outcomes.stream().filter(one -> !one.proved() || one.worse()).toList();
        new Table(
                        "Cases through Cypher",
                        "Proved, none below the table",
                        "Median call",
                        "Longest call",
                        "First call of the JVM")
                .row(
                        outcomes.size(),
                        outcomes.size() - missed.size(),
                        Table.time(Report.median(Report.seconds(outcomes))),
                        Table.time(Report.seconds(outcomes).max().orElseThrow()),
                        Table.time(calls.get(0).get(0).seconds()))
                .print();
        Report.cases("Graph", each ? outcomes : missed);
        return Report.finish(calls.stream().flatMap(List::stream).toList(), settings);
    }
}
