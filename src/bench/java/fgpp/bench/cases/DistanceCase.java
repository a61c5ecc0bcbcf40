package fgpp.bench.cases;

import fgpp.bench.text.DelimitedFile;
import fgpp.bench.text.NamedColumns;
import fgpp.bench.text.Table;
import fgpp.problem.BadInputException;
import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Distances;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.graph.Metric;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Dispersion;
import fgpp.problem.question.Objective;
import fgpp.problem.question.SiteObjective;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A case of one of the three problems on distances.
 *
 * @param radius infinite if there is none
 * @param candidates the category of the nodes that can be chosen, or empty for all
 * @param targets the category of the targets, or empty for all
 * @param publishedSeconds the time that others report for it, or NaN
 */
public record DistanceCase(Case asked, double radius, String candidates, String targets, double publishedSeconds) {
    private static final List<String> INPUTS = List.of("graph", "vectors", "city");
    public static final List<String> COLUMNS = List.of(
            "graph",
            "vectors",
            "city",
            "k",
            "weighted",
            "metric",
            "radius",
            "candidates",
            "targets",
            "value",
            "rounded",
            "known",
            "greedy",
            "published_seconds");

    /** The cases of a table. The table's name is their source. */
    public static List<DistanceCase> read(Path file, Problem problem) {
        List<DistanceCase> cases = new ArrayList<>();
        String source = String.valueOf(file.getFileName());
        NamedColumns.read(file, List.of("k"), COLUMNS, row -> cases.add(of(problem, row, source)));
        return cases;
    }

    /** The case of a row, which maps columns to cells. A value that is {@code rounded} counts as half a unit less. */
    public static DistanceCase of(Problem problem, Map<String, String> row, String source) {
        List<String> inputs = INPUTS.stream().filter(row::containsKey).toList();
        if (inputs.size() != 1) {
            throw new BadInputException("the row fills " + inputs + "; fill exactly one of " + INPUTS);
        }
        String input = inputs.get(0);
        Metric metric = switch (input) {
            case "city" -> Metric.GEOGRAPHIC;
            case "vectors" -> CaseFile.metric(row.getOrDefault("metric", "EUCLIDEAN"));
            default -> null;
        };
        boolean hops = metric == null
                && !CaseFile.yes(
                        "weighted", row.getOrDefault("weighted", problem == Problem.MAX_COVERAGE ? "no" : "yes"));
        double radius = number(row, "radius", hops && problem == Problem.MAX_COVERAGE ? 1 : Double.POSITIVE_INFINITY);
        if (metric == Metric.DOT || radius < 0 || (problem == Problem.MAX_COVERAGE && Double.isInfinite(radius))) {
            throw new BadInputException(
                    "the row gives no distance; use a metric other than DOT, and for coverage a radius from 0");
        }
        double value = number(row, "value", number(row, "rounded", Double.NaN) - 0.5);
        Known known = Double.isNaN(value)
                ? Known.NONE
                : Known.named(row.containsKey("rounded") ? "best-known" : row.getOrDefault("known", "best-known"));
        Case asked = new Case(
                row.getOrDefault(input, ""),
                !hops,
                metric,
                problem,
                DelimitedFile.count("k", row.getOrDefault("k", "")),
                row.containsKey("radius") ? "radius " + Table.number(radius) : "",
                value,
                known,
                source);
        return new DistanceCase(
                asked,
                radius,
                row.getOrDefault("candidates", ""),
                row.getOrDefault("targets", ""),
                number(row, "published_seconds", Double.NaN));
    }

    private static double number(Map<String, String> row, String column, double otherwise) {
        String cell = row.get(column);
        return cell == null ? otherwise : DelimitedFile.decimal(column, cell);
    }

    public Instance instance(Graphs graphs) {
        Metric metric = asked.metric();
        if (metric == null) {
            return on(graphs.load(asked), graphs);
        }
        boolean city = metric == Metric.GEOGRAPHIC;
        double[][] lines = graphs.vectors(asked.graph(), city ? Metric.EUCLIDEAN : metric);
        if (city && lines[0].length != 3) {
            throw new BadInputException(
                    asked.graph() + " is no city; give each line a latitude, a longitude and a weight");
        }
        double[][] vectors = city
                ? Arrays.stream(lines)
                        .map(line -> new double[] {line[1], line[0]})
                        .toArray(double[][]::new)
                : lines;
        return on(
                vectors,
                metric,
                Arrays.stream(lines).mapToDouble(line -> city ? line[2] : 1).toArray());
    }

    /** The case on vectors that may be other than those that it names, with a weight for each. */
    public Instance on(double[][] vectors, Metric metric, double[] weights) {
        return instance(
                new GraphBuilder(Aggregation.SINGLE, Host.NONE).build(vectors.length),
                Distances.betweenVectors(vectors, metric, Host.NONE),
                weights,
                Constraints.NONE,
                PlainDistances.between(vectors, metric));
    }

    /** The case on a graph that may be other than the one that it names. */
    public Instance on(Graph graph, Graphs graphs) {
        double[] weights = new double[graph.nodeCount()];
        category(targets, graph, graphs).forEach(node -> weights[node] = 1);
        boolean[] allowed = new boolean[graph.nodeCount()];
        category(candidates, graph, graphs).forEach(node -> allowed[node] = true);
        int[] exclude = IntStream.range(0, allowed.length)
                .filter(node -> !allowed[node])
                .toArray();
        return instance(
                graph,
                Distances.alongEdges(graph, Host.NONE),
                weights,
                Constraints.NONE.with(new int[0], exclude),
                PlainDistances.alongEdges(graph));
    }

    private IntStream category(String name, Graph graph, Graphs graphs) {
        return name.isEmpty()
                ? IntStream.range(0, graph.nodeCount())
                : Arrays.stream(graphs.nodeFile(asked.graph()).category(name));
    }

    private Instance instance(
            Graph graph, Distances distances, double[] weights, Constraints constraints, PlainDistances plain) {
        Objective objective = asked.problem() == Problem.MAX_MIN_DISTANCE
                ? new Dispersion(distances)
                : new SiteObjective(asked.problem() == Problem.MAX_COVERAGE, distances, weights, radius, 0);
        return new Instance(asked, graph, objective, constraints, plain);
    }

    @Override
    public String toString() {
        return asked.toString();
    }
}
