package fgpp.bench;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.Graphs;
import fgpp.bench.cases.Instance;
import fgpp.bench.cases.Limits;
import fgpp.bench.cases.Problem;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Progress;
import fgpp.bench.run.Report;
import fgpp.bench.run.Runner;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;
import fgpp.solver.Settings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "conditions", description = "Densest subgraph with connected, include and topN; complete graphs.")
final class ConditionsCommand implements Callable<Integer> {
    private static final List<String> COMPLETE_GRAPHS = List.of("points-200", "series-50", "series-100");
    private static final int[] NO_NODES = {};

    private record Condition(String name, int k, boolean connected, boolean include, int topN) {}

    private static final List<Condition> CONDITIONS = List.of(
            new Condition("connected, k = 10", 10, true, false, 1),
            new Condition("connected, k = 20", 20, true, false, 1),
            new Condition("one included node, k = 10", 10, false, true, 1),
            new Condition("topN 5, k = 10", 10, false, false, 5));

    @Mixin
    Graphs graphs = new Graphs();

    @Mixin
    Limits limits = new Limits();

    @Override
    public Integer call() {
        Settings settings = limits.settings();
        List<String> names = graphs.names();
        names.forEach(graphs::require);
        Runner.warmUp(settings);
        Map<String, List<Outcome>> groups = new LinkedHashMap<>();
        try (Progress progress = new Progress(names.size() * CONDITIONS.size())) {
            for (String name : names) {
                for (Condition condition : CONDITIONS) {
                    progress.next(name + " " + condition.name());
                    groups.computeIfAbsent(condition.name(), first -> new ArrayList<>())
                            .add(run(name, condition, settings));
                }
            }
        }
        List<Outcome> complete = Runner.runAll(new Graphs(), completeCases(), settings);
        Report.summary("Densest subgraph", groups);
        groups.forEach((name, group) -> Report.cases(
                "Open: " + name, group.stream().filter(one -> !one.proved()).toList()));
        Report.cases("Complete graph", complete);
        List<Outcome> all = new ArrayList<>(complete);
        groups.values().forEach(all::addAll);
        return Report.finish(all, settings);
    }

    private Outcome run(String name, Condition condition, Settings settings) {
        Graph graph = graphs.load(name, false);
        int[] include = condition.include() && graph.nodeCount() > 0
                ? new int[] {new Random(name.hashCode()).nextInt(graph.nodeCount())}
                : NO_NODES;
        return Runner.run(
                Instance.of(
                        graph,
                        Case.open(name, false, Problem.DENSEST_SUBGRAPH, condition.k()),
                        new Constraints(include, NO_NODES, condition.connected())),
                new Settings(
                        settings.algorithm(), condition.topN(), settings.timeLimitSeconds(), settings.concurrency()));
    }

    private static List<Case> completeCases() {
        List<Case> cases = new ArrayList<>();
        for (String name : COMPLETE_GRAPHS) {
            cases.add(Case.open(name, true, Problem.DENSEST_SUBGRAPH, 10));
            cases.add(Case.open(name, true, Problem.SPARSEST_SUBGRAPH, 10));
        }
        return cases;
    }
}
