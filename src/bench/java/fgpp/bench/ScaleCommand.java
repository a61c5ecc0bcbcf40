package fgpp.bench;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.Graphs;
import fgpp.bench.cases.Limits;
import fgpp.bench.cases.Problem;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Report;
import fgpp.bench.run.Runner;
import fgpp.bench.text.Table;
import fgpp.problem.graph.Graph;
import fgpp.solver.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "scale", description = "Power-law graphs of 1M and 10M edges in a 1 GB heap; k = 10, 1000, n - 5.")
final class ScaleCommand implements Callable<Integer> {
    /** A time limit so short that a call does only the work that it cannot skip. */
    private static final double NO_TIME = 1e-6;

    @Mixin
    Limits limits = new Limits();

    @Option(
            names = "--nodes",
            split = ",",
            paramLabel = "N",
            description = "Each node brings ten edges. Default: 100000,1000000.")
    List<Integer> nodeCounts = List.of(100_000, 1_000_000);

    @Option(
            names = "--problem",
            split = ",",
            paramLabel = "NAME",
            description = "Default: densestSubgraph,maxKCut,minKCut.")
    List<Problem> problems = List.of(Problem.DENSEST_SUBGRAPH, Problem.MAX_CUT, Problem.MIN_CUT);

    @Override
    public Integer call() {
        Settings settings = limits.settings();
        Runner.warmUp(settings);
        Table growth = new Table("Nodes", "Edges", "Generate and build", "First answer", "Graph", "Solver memory");
        List<Outcome> outcomes = new ArrayList<>();
        for (int nodes : nodeCounts) {
            outcomes.addAll(measure(nodes, settings, growth));
        }
        growth.print();
        Report.cases("Graph", outcomes);
        return Report.finish(outcomes, settings);
    }

    private List<Outcome> measure(int nodes, Settings settings, Table growth) {
        String name = "power-law-" + nodes;
        Graphs graphs = new Graphs();
        long start = System.nanoTime();
        Graph graph = graphs.load(name, false);
        double building = Runner.secondsSince(start);
        List<Case> cases = new ArrayList<>();
        for (int k : new int[] {10, 1000, Math.max(0, nodes - 5)}) {
            problems.forEach(problem -> cases.add(Case.open(name, false, problem, k)));
        }
        List<Outcome> outcomes = new ArrayList<>(Runner.runAll(graphs, cases, settings));
        List<Outcome> hurried = Runner.runAll(graphs, cases, Limits.settings(NO_TIME, 1));
        growth.row(
                nodes,
                graph.edgeCount(),
                Table.time(building),
                Table.time(Report.median(Report.seconds(hurried))),
                Table.megabytes(Integer.BYTES * (nodes + 1 + 2L * graph.edgeCount())),
                Table.megabytes(
                        outcomes.stream().mapToLong(Outcome::peakBytes).max().orElseThrow()));
        hurried.stream().filter(Outcome::wrong).forEach(outcomes::add);
        return outcomes;
    }
}
