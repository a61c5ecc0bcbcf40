package fgpp.bench.cases;

import fgpp.problem.BadInputException;
import fgpp.problem.graph.Metric;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that choose cases. A picocli mixin. */
public final class CaseOptions {
    private static final List<Integer> DEFAULT_SIZES = List.of(5, 10, 20, 50);

    @Mixin
    public Graphs graphs = new Graphs();

    @Option(
            names = "--cases",
            paramLabel = "TABLE",
            description = "A table of cases and their values; may be repeated. "
                    + "Default: six problems at k = 5, 10, 20, 50 on each graph.")
    List<Path> tables = List.of();

    @Option(names = "--problem", split = ",", paramLabel = "NAME", description = "Only these problems.")
    List<Problem> problems = List.of();

    @Option(names = "--k", split = ",", paramLabel = "K", description = "Only these sizes.")
    List<Integer> sizes = List.of();

    @Option(names = "--known", paramLabel = "WORD", description = "Only 'optimal' or only 'best-known' rows.")
    @Nullable
    public Known known;

    @Option(names = "--source", paramLabel = "WORD", split = ",", description = "Only rows from these sources.")
    List<String> sources = List.of();

    @Option(names = "--weighted", description = "With no table: use the graphs' weights.")
    public boolean weighted;

    @Option(
            names = "--metric",
            paramLabel = "NAME",
            description = "With no table: --graph names vectors, and this weighs each pair.")
    @Nullable
    public Metric metric;

    @Option(names = "--connected", description = "Ask for connected sets. A table's values must be for those.")
    public boolean connected;

    @Mixin
    Sample sample = new Sample();

    public Graphs graphs() {
        return graphs;
    }

    /** The chosen cases, at least one. */
    public List<Case> cases() {
        return cases(row -> true);
    }

    /** The chosen cases, among the tables' {@code wanted} rows. */
    public List<Case> cases(Predicate<Map<String, String>> wanted) {
        return sample.draw(filtered(wanted));
    }

    /** The chosen cases among those that {@code suit} a peer which knows no conditions; perhaps none. */
    public List<Case> casesWithoutConditions(String peer, Predicate<Case> suit) {
        List<Case> cases = filtered(row -> true);
        if (cases.stream().anyMatch(Case::connected)) {
            throw new BadInputException(peer + " is not run on connected cases; leave them and --connected out");
        }
        return sample.draw(cases.stream().filter(suit).toList());
    }

    private List<Case> filtered(Predicate<Map<String, String>> wanted) {
        if (metric != null && (!tables.isEmpty() || (graphs.folder == null && graphs.only.isEmpty()))) {
            throw new BadInputException("--metric is for the vectors that --graph names; a table has a metric column");
        }
        List<Case> all = tables.isEmpty()
                ? everyProblem(graphs.names(), sizes.isEmpty() ? DEFAULT_SIZES : sizes, weighted)
                : tables.stream()
                        .flatMap(table -> CaseFile.read(table, wanted).stream())
                        .toList();
        List<Case> chosen =
                all.stream().filter(this::admits).map(this::withFlags).toList();
        graphs.only.stream()
                .filter(name -> !Graphs.isPattern(name)
                        && chosen.stream().noneMatch(asked -> asked.graph().equals(name)))
                .forEach(graphs::require);
        if (chosen.isEmpty()) {
            throw new BadInputException("none of the " + all.size() + " cases passes the filters; loosen them");
        }
        chosen.stream()
                .map(asked -> asked.metric() == null
                        ? asked.graph()
                        : VectorName.parse(asked.graph()).base())
                .distinct()
                .forEach(graphs::require);
        return chosen;
    }

    private Case withFlags(Case asked) {
        Case onInput = metric == null ? asked : asked.onVectors(metric);
        return connected ? onInput.under(Case.CONNECTED) : onInput;
    }

    public static List<Case> everyProblem(List<String> graphs, List<Integer> sizes, boolean weighted) {
        return combinations(graphs, Problem.ON_PAIRS, sizes, weighted);
    }

    public static List<Case> combinations(
            List<String> graphs, List<Problem> problems, List<Integer> sizes, boolean weighted) {
        List<Case> cases = new ArrayList<>();
        for (String graph : graphs) {
            for (Problem problem : problems) {
                for (int k : sizes) {
                    if (k < 0) {
                        throw new BadInputException("--k is " + k + "; use a whole number from 0");
                    }
                    cases.add(Case.open(graph, weighted, problem, k));
                }
            }
        }
        return cases;
    }

    private boolean admits(Case asked) {
        return graphs.admits(asked.graph())
                && (problems.isEmpty() || problems.contains(asked.problem()))
                && (sizes.isEmpty() || sizes.contains(asked.k()))
                && (known == null || known == asked.known())
                && (sources.isEmpty() || sources.stream().anyMatch(asked.source()::equalsIgnoreCase));
    }
}
