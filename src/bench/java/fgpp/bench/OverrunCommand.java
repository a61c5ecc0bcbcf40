package fgpp.bench;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.CaseOptions;
import fgpp.bench.cases.Graphs;
import fgpp.bench.cases.Instance;
import fgpp.bench.cases.Limits;
import fgpp.bench.cases.Problem;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Report;
import fgpp.bench.run.Runner;
import fgpp.bench.text.Table;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Metric;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Quota;
import fgpp.solver.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "overrun",
        description = "How far calls pass a short time limit for huge sets, and where the set-up is long.")
final class OverrunCommand implements Callable<Integer> {
    private static final List<String> DEFAULT_GRAPHS = List.of("thin-power-law-1000000");
    private static final String WARM_UP_GRAPH = "thin-power-law-30000";

    @Mixin
    Graphs graphs = new Graphs();

    @Option(names = "--problem", split = ",", paramLabel = "NAME", description = "Default: all six.")
    List<Problem> problems = Problem.ON_PAIRS;

    @Option(names = "--weighted", description = "Use the graphs' weights.")
    boolean weighted;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each case. Default: 0.1.")
    double seconds = 0.1;

    @Option(names = "--concurrency", paramLabel = "THREADS", description = "Default: the cores, at most 4.")
    int concurrency = Settings.DEFAULT_THREADS;

    @Option(names = "--set-up", description = "Only the cases with a long set-up: many vectors, or a million quotas.")
    boolean setUpOnly;

    @Override
    public Integer call() {
        Settings settings = Limits.settings(seconds, concurrency);
        List<String> names = graphs.namesOr(DEFAULT_GRAPHS);
        names.forEach(graphs::require);
        Graphs generated = new Graphs();
        List<Outcome> outcomes = new ArrayList<>();
        if (!setUpOnly) {
            Runner.warmUp(List.of(Runner::run), generated.instances(cases(generated, WARM_UP_GRAPH)), settings);
            names.forEach(name -> outcomes.addAll(Runner.runAll(graphs, cases(graphs, name), settings)));
        }
        if (setUpOnly || names.equals(DEFAULT_GRAPHS)) {
            Runner.warmUp(List.of(Runner::run), longSetUps(generated, 2), settings);
            longSetUps(generated, 1).forEach(instance -> outcomes.add(Runner.run(instance.get(), settings)));
        }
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

    /** {@code shrink} divides the numbers of nodes. */
    private List<Supplier<Instance>> longSetUps(Graphs source, int shrink) {
        List<Case> onPoints = new ArrayList<>();
        onPoints.addAll(CaseOptions.combinations(List.of("points-" + 6000 / shrink), problems, List.of(10), true));
        onPoints.addAll(
                CaseOptions.combinations(List.of("points-" + 5000 / shrink), problems, List.of(1600 / shrink), true));
        List<Supplier<Instance>> instances = new ArrayList<>(source.instances(onPoints.stream()
                .map(asked -> asked.onVectors(Metric.EUCLIDEAN))
                .toList()));
        String name = "thin-power-law-" + 1_000_000 / shrink;
        for (Case asked : CaseOptions.combinations(List.of(name), problems, List.of(10), false)) {
            instances.add(() -> withASumForEachNode(source.load(asked), asked));
        }
        return instances;
    }

    /** Each node is a category of its own, whose cost must be from 0 to 50. */
    private static Instance withASumForEachNode(Graph graph, Case asked) {
        Random random = new Random(1);
        List<Quota> quotas = IntStream.range(0, graph.nodeCount())
                .mapToObj(node -> new Quota(new int[] {node}, new double[] {random.nextInt(1, 100)}, 0, 50))
                .toList();
        return Instance.of(graph, asked.under("a sum for each node"), Constraints.NONE.withQuotas(quotas));
    }

    private String late(double taken) {
        return Table.time(Math.max(0, taken - seconds));
    }
}
