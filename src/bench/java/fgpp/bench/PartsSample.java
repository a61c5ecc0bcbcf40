package fgpp.bench;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.CaseFile;
import fgpp.bench.cases.CaseOptions;
import fgpp.bench.cases.Graphs;
import fgpp.bench.cases.Instance;
import fgpp.bench.cases.Problem;
import fgpp.bench.cases.QuotaKind;
import fgpp.problem.graph.Metric;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The kinds of case that {@link PartsCommand} draws from. Each part was written for at least one of them. */
final class PartsSample {
    private static final List<String> GENERATED = List.of("cliques-30000", "scattered-30000", "roads-30000");
    private static final List<Problem> BOTH_WAYS = List.of(Problem.DENSEST_SUBGRAPH, Problem.SPARSEST_SUBGRAPH);
    private static final int SEARCHES = 24;

    @Mixin
    Graphs graphs = new Graphs();

    @Option(
            names = "--cases",
            split = ",",
            paramLabel = "TABLE",
            description = "Tables of cases. Each problem of each is a kind, and their graphs get conditions too.")
    List<Path> tables = List.of();

    @Option(
            names = "--hits",
            split = ",",
            paramLabel = "NAME",
            description = "Vectors: the least similar 10 of 200 hits.")
    List<String> vectors = List.of();

    @Option(names = "--bipartite", split = ",", paramLabel = "NAME", description = "Graphs with two sides.")
    List<String> bipartite = List.of();

    @Option(
            names = "--generated",
            negatable = true,
            defaultValue = "true",
            fallbackValue = "true",
            description = "Flat, signed and geometric graphs. Default: true.")
    boolean generated = true;

    List<List<Supplier<Instance>>> kinds() {
        List<List<Supplier<Instance>>> kinds = new ArrayList<>();
        Set<String> weighted = new TreeSet<>();
        for (Path table : tables) {
            List<Case> cases = CaseFile.read(table, row -> true).stream()
                    .filter(asked -> graphs.admits(asked.graph()))
                    .toList();
            for (Problem problem : Problem.ON_PAIRS) {
                kinds.add(graphs.instances(cases.stream()
                        .filter(asked -> asked.problem() == problem && asked.k() >= 20)
                        .toList()));
            }
            cases.stream()
                    .filter(asked -> asked.weighted() && asked.metric() == null)
                    .forEach(asked -> weighted.add(asked.graph()));
        }
        List<String> described = weighted.stream().filter(graphs::hasNodeFile).toList();
        for (Problem problem : List.of(Problem.DENSEST_SUBGRAPH, Problem.SPARSEST_SUBGRAPH, Problem.MIN_CUT)) {
            kinds.add(graphs.instances(cases(described, List.of(problem), 10, 20).stream()
                    .map(asked -> asked.under(Case.CONNECTED))
                    .toList()));
        }
        for (QuotaKind kind : QuotaKind.values()) {
            List<String> names = described.stream()
                    .filter(name -> kind.suits(graphs.nodeFile(name)))
                    .toList();
            kinds.add(cases(names, List.of(Problem.DENSEST_SUBGRAPH), 10, 20).stream()
                    .<Supplier<Instance>>map(
                            asked -> () -> kind.instance(asked, graphs.load(asked), graphs.nodeFile(asked.graph())))
                    .toList());
        }
        vectors.forEach(name -> kinds.add(graphs.instances(IntStream.range(0, SEARCHES)
                .mapToObj(centre -> Case.open(name + ":200-near-" + centre, true, Problem.SPARSEST_SUBGRAPH, 10)
                        .onVectors(Metric.COSINE))
                .toList())));
        kinds.add(graphs.instances(cases(bipartite, List.of(Problem.DENSEST_SUBGRAPH), 8, 10, 12, 15, 20)));
        if (generated) {
            Graphs made = new Graphs();
            GENERATED.forEach(
                    name -> kinds.add(made.instances(CaseOptions.everyProblem(List.of(name), List.of(20, 50), false))));
            for (String name : List.of("signed-1000", "series-100", "points-200")) {
                kinds.add(made.instances(cases(List.of(name), BOTH_WAYS, 10, 20, 40)));
            }
        }
        return kinds;
    }

    private static List<Case> cases(List<String> names, List<Problem> problems, Integer... sizes) {
        return CaseOptions.combinations(names, problems, List.of(sizes), true);
    }
}
