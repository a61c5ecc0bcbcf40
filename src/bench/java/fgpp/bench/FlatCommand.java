package fgpp.bench;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.CaseOptions;
import fgpp.bench.cases.Graphs;
import fgpp.bench.cases.Limits;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Report;
import fgpp.bench.run.Runner;
import fgpp.solver.Settings;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "flat", description = "Large generated graphs of degree about 3, where nothing peels.")
final class FlatCommand implements Callable<Integer> {
    @Mixin
    Limits limits = new Limits();

    @Option(names = "--nodes", paramLabel = "N", description = "Default: 100000.")
    int nodes = 100_000;

    @Option(names = "--k", split = ",", paramLabel = "K", description = "Default: 10,20,50.")
    List<Integer> sizes = List.of(10, 20, 50);

    @Override
    public Integer call() {
        Settings settings = limits.settings();
        List<Case> cases = CaseOptions.everyProblem(
                List.of("cliques-" + nodes, "scattered-" + nodes, "roads-" + nodes), sizes, false);
        Runner.warmUp(settings);
        List<Outcome> outcomes = Runner.runAll(new Graphs(), cases, settings);
        Report.summary(
                "Six problems on",
                outcomes.stream()
                        .collect(Collectors.groupingBy(
                                one -> one.asked().graph() + ", k = "
                                        + one.asked().k(),
                                LinkedHashMap::new,
                                Collectors.toList())));
        Report.cases("Open", outcomes.stream().filter(one -> !one.proved()).toList());
        return Report.finish(outcomes, settings);
    }
}
