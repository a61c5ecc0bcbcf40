package fgpp.bench;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.CaseOptions;
import fgpp.bench.cases.Graphs;
import fgpp.bench.cases.Instance;
import fgpp.bench.cases.Limits;
import fgpp.bench.cases.Problem;
import fgpp.bench.run.Jobs;
import fgpp.bench.run.LiveHeapHost;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Report;
import fgpp.bench.run.Runner;
import fgpp.bench.text.Table;
import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.graph.Metric;
import fgpp.problem.graph.VectorGraphs;
import fgpp.solver.Settings;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.lang.ref.Reference;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "memory", description = "The live heap of a call beside the bytes that it registers, in a 1 GB heap.")
final class MemoryCommand implements Callable<Integer> {
    private static final List<String> DEFAULT_GRAPHS =
            List.of("thin-power-law-35000", "thin-power-law-135000", "thin-power-law-500000");

    @Mixin
    Graphs graphs = new Graphs();

    @Option(names = "--problem", split = ",", paramLabel = "NAME", description = "Default: minKCut,densestSubgraph.")
    List<Problem> problems = List.of(Problem.MIN_CUT, Problem.DENSEST_SUBGRAPH);

    @Option(names = "--k", split = ",", paramLabel = "K", description = "Default: 150.")
    List<Integer> sizes = List.of(150);

    @Option(names = "--weighted", description = "Use the graphs' weights.")
    boolean weighted;

    @Option(names = "--metric", paramLabel = "NAME", description = "--graph names vectors, and this weighs each pair.")
    @Nullable
    Metric metric;

    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "For each case, with the collections. Default: 4.")
    double seconds = 4;

    @Option(names = "--concurrency", paramLabel = "THREADS", description = "Default: the cores, at most 4.")
    int concurrency = Settings.DEFAULT_THREADS;

    @Override
    public Integer call() {
        Settings settings = Limits.settings(seconds, concurrency);
        List<Case> cases = CaseOptions.combinations(graphs.namesOr(DEFAULT_GRAPHS), problems, sizes, weighted).stream()
                .map(asked -> metric == null ? asked : asked.onVectors(metric))
                .toList();
        // Loads the solver's classes, whose static data would otherwise count against the first case.
        Runner.warmUp(settings);
        Table table = new Table(
                "Case",
                "Status",
                "Graph",
                "Most registered",
                "Live then",
                "Most live",
                "Most live to most registered",
                "Samples");
        List<Outcome> outcomes = new Jobs().map(cases, asked -> measure(asked, settings, table));
        table.print();
        System.out.println("Collectors: "
                + ManagementFactory.getGarbageCollectorMXBeans().stream()
                        .map(GarbageCollectorMXBean::getName)
                        .toList() + ".");
        return Report.finish(outcomes, settings);
    }

    /** Builds the graph anew under the host, since a call pays for its graph too. */
    private Outcome measure(Case asked, Settings settings, Table table) {
        Function<Host, Graph> building = building(asked);
        LiveHeapHost host = new LiveHeapHost();
        Graph graph = building.apply(host);
        long graphBytes = host.held();
        Outcome outcome;
        try {
            outcome = Runner.run(Instance.of(graph, asked), settings, host);
        } finally {
            // What the graph was built from is part of the host's baseline, so it must outlive every sample.
            Reference.reachabilityFence(building);
        }
        table.row(
                asked,
                outcome.status(),
                Table.megabytes(graphBytes),
                Table.megabytes(host.peak()),
                Table.megabytes(host.liveAtPeak()),
                Table.megabytes(host.mostLive()),
                Table.ratio((double) host.mostLive() / host.peak()),
                host.samples());
        return outcome;
    }

    private Function<Host, Graph> building(Case asked) {
        Metric pairs = asked.metric();
        if (pairs != null) {
            double[][] vectors = graphs.vectors(asked.graph(), pairs);
            return host -> VectorGraphs.of(vectors, pairs, host);
        }
        Graph graph = graphs.load(asked);
        return host -> {
            GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, host);
            for (int node = 0; node < graph.nodeCount(); node++) {
                for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                    builder.add(node, graph.neighbour(slot), graph.weight(slot));
                }
            }
            return builder.build(graph.nodeCount());
        };
    }
}
