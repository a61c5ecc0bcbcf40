package fgpp.bench;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.CaseOptions;
import fgpp.bench.cases.Graphs;
import fgpp.bench.cases.Limits;
import fgpp.bench.cases.Problem;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Report;
import fgpp.bench.run.Runner;
import fgpp.bench.text.Table;
import fgpp.solver.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "overrun",
        description = "How far calls pass a short time limit at k = n / 2 and n - 5, connected or not.")
final class OverrunCommand implements Callable<Integer> {
    private static final List<String> DEFAULT_GRAPHS = List.of("thin-power-law-1000000");
    private static final String WARM_UP_GRAPH = "thin-power-law-30000";

    @Mixin
    Graphs graphs = new Graphs();

    @Option(names = "--problem", split = ",", paramLabel = "NAME", description = "Default: all six.")
    List<Problem> problems = List.of(Problem.values());

    @Option(names = "--weighted", description = "Use the graphs' weights.")
    boolean weighted;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each case. Default: 0.1.")
    double seconds = 0.1;

    @Option(names = "--concurrency", paramLabel = "THREADS", description = "Default: the cores, at most 4.")
    int concurrency = Settings.DEFAULT_THREADS;

    @Override
    public Integer call() {
        Settings settings = Limits.settings(seconds, concurrency);
        List<String> names = graphs.namesOr(DEFAULT_GRAPHS);
        names.forEach(graphs::require);
        Graphs generated = new Graphs();
        Runner.warmUp(List.of(Runner::run), generated.instances(cases(generated, WARM_UP_GRAPH)), settings);
        List<Outcome> outcomes = new ArrayList<>();
        names.forEach(name -> outcomes.addAll(Runner.runAll(graphs, cases(graphs, name), settings)));
        Table table = new Table("Case", "Status", "Time", "Past the limit");
        outcomes.forEach(one -> table.row(one.asked(), one.status(), Table.time(one.seconds()), late(one.seconds())));
        double longest = Report.seconds(outcomes).max().orElseThrow();
        table.row("Longest", "", Table.time(longest), late(longest)).print();
        return Report.finish(outcomes, settings);
    }

    private List<Case> cases(Graphs source, String name) {
        int nodes = source.load(name, weighted).nodeCount();
        return CaseOptions.combinations(List.of(name), problems, List.of(nodes / 2, Math.max(0, nodes - 5)), weighted)
                .stream()
                .flatMap(asked -> Stream.of(asked, asked.under(Case.CONNECTED)))
                .toList();
    }

    private String late(double taken) {
        return Table.time(Math.max(0, taken - seconds));
    }
}
