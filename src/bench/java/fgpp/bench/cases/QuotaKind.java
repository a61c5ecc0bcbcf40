package fgpp.bench.cases;

import fgpp.bench.text.NodeFile;
import fgpp.bench.text.Table;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Quota;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The three standard questions that a node file allows. A node with no weight takes no part in those on weights. */
public enum QuotaKind {
    /** At most k / 4 of each category, or the least cap that k nodes can meet. */
    CAP,
    /** Node weights that sum to at most 2k times their median. */
    BUDGET,
    /** Node weights as a cost, scaled so that the mean node costs k times the mean edge. */
    COST;

    public boolean suits(NodeFile nodes) {
        return switch (this) {
            case CAP -> !nodes.categories().isEmpty();
            case BUDGET -> nodes.weighted().length > 0;
            case COST -> meanWeight(nodes) != 0;
        };
    }

    public Instance instance(Case asked, Graph graph, NodeFile nodes) {
        return switch (this) {
            case CAP -> capped(asked, graph, nodes);
            case BUDGET -> budgeted(asked, graph, nodes);
            case COST -> costed(asked, graph, nodes);
        };
    }

    private static Instance capped(Case asked, Graph graph, NodeFile nodes) {
        int cap = asked.k() / 4;
        while (cap < asked.k() && mostChosen(nodes, cap) < asked.k()) {
            cap++;
        }
        return Instance.of(
                graph,
                asked.under("at most " + cap + " a category"),
                new Constraints(new int[0], new int[0], false, caps(nodes, cap)));
    }

    static List<Quota> caps(NodeFile nodes, int cap) {
        return nodes.categories().values().stream()
                .map(members -> new Quota(members, null, Double.NEGATIVE_INFINITY, cap))
                .toList();
    }

    private static int mostChosen(NodeFile nodes, int cap) {
        return nodes.uncategorised()
                + nodes.categories().values().stream()
                        .mapToInt(members -> Math.min(cap, members.length))
                        .sum();
    }

    private static Instance budgeted(Case asked, Graph graph, NodeFile nodes) {
        double[] amounts = givenWeights(nodes).toArray();
        double[] sorted = givenWeights(nodes).sorted().toArray();
        double budget = BigDecimal.valueOf(sorted[(sorted.length - 1) / 2])
                .add(BigDecimal.valueOf(sorted[sorted.length / 2]))
                .multiply(BigDecimal.valueOf(asked.k()))
                .doubleValue();
        Quota quota = new Quota(nodes.weighted(), amounts, Double.NEGATIVE_INFINITY, budget);
        return Instance.of(
                graph,
                asked.under("a budget of " + Table.number(budget)),
                new Constraints(new int[0], nodes.unweighted(), false, List.of(quota)));
    }

    private static Instance costed(Case asked, Graph graph, NodeFile nodes) {
        PairObjective plain = asked.problem().objective();
        double meanEdge = IntStream.range(0, 2 * graph.edgeCount())
                .mapToDouble(graph::weight)
                .average()
                .orElse(0);
        double factor = -plain.sign() * asked.k() * meanEdge / meanWeight(nodes);
        double[] weights = Arrays.stream(nodes.weights())
                .map(weight -> Double.isNaN(weight) ? 0 : weight)
                .toArray();
        return new Instance(
                asked.under("node weights times " + Table.number(factor)),
                graph.withNodeWeights(weights),
                new PairObjective(plain.alpha1(), plain.alpha2(), plain.maximise(), factor),
                new Constraints(new int[0], nodes.unweighted(), false));
    }

    private static double meanWeight(NodeFile nodes) {
        return givenWeights(nodes).average().orElse(0);
    }

    private static DoubleStream givenWeights(NodeFile nodes) {
        return Arrays.stream(nodes.weights()).filter(weight -> !Double.isNaN(weight));
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
