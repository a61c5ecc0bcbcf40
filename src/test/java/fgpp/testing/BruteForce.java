package fgpp.testing;

import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Quota;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;

/**
 * The reference answer, for up to some millions of sets. It shares no arithmetic with the solvers. Doubles only serve to
 * skip the sets that are clearly worse than one already counted in decimals.
 */
public final class BruteForce {
    /** Far above the error of a sum of doubles, relative to the sizes of its terms. */
    private static final double ROUGH = 1e-13;

    private final Predicate<int[]> allowed;
    private final int[] set;

    /** Row u holds what node u brings beside each lower node, and last what it brings alone. More is better. */
    private final BigDecimal[][] exact;

    private final double[][] rough;
    private BigDecimal best;
    private double roughBest = Double.NEGATIVE_INFINITY;

    private BruteForce(Graph graph, PairObjective objective, int k, Predicate<int[]> allowed) {
        this.allowed = allowed;
        set = new int[k];
        exact = new BigDecimal[graph.nodeCount()][];
        rough = new double[exact.length][];
        BigDecimal sign = decimal(objective.sign());
        BigDecimal inner = decimal(objective.alpha1()).multiply(sign);
        BigDecimal cut = decimal(objective.alpha2()).multiply(sign);
        for (int u = 0; u < exact.length; u++) {
            exact[u] = new BigDecimal[u + 1];
            Arrays.fill(exact[u], BigDecimal.ZERO);
            exact[u][u] = value(graph, objective, new int[] {u}).multiply(sign);
            for (int slot = graph.start(u); slot < graph.end(u) && graph.neighbour(slot) < u; slot++) {
                BigDecimal out = decimal(graph.cutWeight(slot));
                BigDecimal both = out.add(graph.directed() ? decimal(graph.reverseCutWeight(slot)) : out);
                exact[u][graph.neighbour(slot)] =
                        inner.multiply(graph.directed() ? both : out).subtract(cut.multiply(both));
            }
            rough[u] =
                    Arrays.stream(exact[u]).mapToDouble(BigDecimal::doubleValue).toArray();
        }
        // Sums are much quicker at one scale.
        int scale = Arrays.stream(exact)
                .flatMap(Arrays::stream)
                .mapToInt(BigDecimal::scale)
                .max()
                .orElse(0);
        for (BigDecimal[] row : exact) {
            Arrays.setAll(row, place -> row[place].setScale(scale));
        }
    }

    /** The best objective of any k-set that meets the constraints, or null if none does. */
    public static BigDecimal optimum(Graph graph, PairObjective objective, int k, Constraints constraints) {
        return optimum(graph, objective, k, set -> allows(graph, constraints, set));
    }

    /** The best objective of any k-set that is allowed, or null if none is. */
    public static BigDecimal optimum(Graph graph, PairObjective objective, int k, Predicate<int[]> allowed) {
        BruteForce search = new BruteForce(graph, objective, k, allowed);
        search.extend(0, 0, 0, 0);
        return search.best == null ? null : search.best.multiply(decimal(objective.sign()));
    }

    private void extend(int count, int from, double sum, double size) {
        if (count == set.length) {
            if (sum + ROUGH * size > roughBest) {
                count();
            }
            return;
        }
        for (int node = from; node + set.length - count <= rough.length; node++) {
            set[count] = node;
            double added = 0;
            double addedSize = 0;
            for (int i = 0; i <= count; i++) {
                added += rough[node][set[i]];
                addedSize += Math.abs(rough[node][set[i]]);
            }
            extend(count + 1, node + 1, sum + added, size + addedSize);
        }
    }

    private void count() {
        BigDecimal value = BigDecimal.ZERO;
        for (int i = 0; i < set.length; i++) {
            for (int j = 0; j <= i; j++) {
                BigDecimal term = exact[set[i]][set[j]];
                value = value.signum() == 0 ? term : term.signum() == 0 ? value : value.add(term);
            }
        }
        if ((best == null || value.compareTo(best) > 0) && allowed.test(set)) {
            best = value;
            roughBest = value.doubleValue() - ROUGH * Math.abs(value.doubleValue());
        }
    }

    /** The objective of a set in decimal arithmetic, on a graph of any size. */
    public static BigDecimal value(Graph graph, PairObjective objective, int[] nodes) {
        return terms(graph, objective, nodes).stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    /** The sum of the sizes of what a set's own edges and nodes add to the objective. */
    public static BigDecimal sizeOfTerms(Graph graph, PairObjective objective, int[] nodes) {
        return terms(graph, objective, nodes).stream().map(BigDecimal::abs).reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    private static List<BigDecimal> terms(Graph graph, PairObjective objective, int[] nodes) {
        boolean[] in = members(graph, nodes);
        BigDecimal alpha1 = decimal(objective.alpha1());
        BigDecimal alpha2 = decimal(objective.alpha2());
        List<BigDecimal> terms = new ArrayList<>();
        for (int u : nodes) {
            if (graph.hasNodeWeights()) {
                terms.add(decimal(objective.nodeWeightFactor()).multiply(decimal(graph.nodeWeight(u))));
            }
            for (int slot = graph.start(u); slot < graph.end(u); slot++) {
                int v = graph.neighbour(slot);
                if (!in[v] && alpha2.signum() != 0) {
                    terms.add(alpha2.multiply(decimal(graph.cutWeight(slot))));
                } else if (in[v] && (graph.directed() || u < v)) {
                    terms.add(alpha1.multiply(decimal(graph.cutWeight(slot))));
                }
            }
        }
        return terms;
    }

    private static BigDecimal decimal(double number) {
        return number == (int) number ? BigDecimal.valueOf((int) number) : BigDecimal.valueOf(number);
    }

    /** Whether a set meets the constraints. */
    public static boolean allows(Graph graph, Constraints constraints, int[] nodes) {
        boolean[] in = members(graph, nodes);
        return Arrays.stream(constraints.include()).allMatch(node -> in[node])
                && Arrays.stream(constraints.exclude()).noneMatch(node -> in[node])
                && (!constraints.connected() || pieces(graph, nodes) <= 1)
                && constraints.quotas().stream().allMatch(quota -> meets(quota, in))
                && Arrays.stream(nodes).allMatch(node -> meetsEdgeLimits(graph, constraints, node, nodes));
    }

    private static boolean meetsEdgeLimits(Graph graph, Constraints constraints, int node, int[] nodes) {
        if ((constraints.minInnerDegree() == 0 && !constraints.limitsPairs()) || graph.isBlank(node)) {
            return true;
        }
        int neighbours = 0;
        for (int other : nodes) {
            int slot = other == node ? -1 : graph.slot(node, other);
            if (slot >= 0) {
                double weight = graph.weight(slot);
                neighbours += weight > 0 ? 1 : 0;
                if (weight > constraints.maxPairWeight() || weight < constraints.minPairWeight()) {
                    return false;
                }
            } else if (other != node && !graph.isBlank(other) && Double.isFinite(constraints.minPairWeight())) {
                return false;
            }
        }
        return neighbours >= constraints.minInnerDegree();
    }

    private static boolean meets(Quota quota, boolean[] in) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int place = 0; place < quota.nodes().length; place++) {
            sum = in[quota.nodes()[place]] ? sum.add(decimal(quota.amount(place))) : sum;
        }
        return (Double.isInfinite(quota.min()) || sum.compareTo(decimal(quota.min())) >= 0)
                && (Double.isInfinite(quota.max()) || sum.compareTo(decimal(quota.max())) <= 0);
    }

    /** How many connected pieces a set has. */
    public static int pieces(Graph graph, int[] nodes) {
        boolean[] unseen = members(graph, nodes);
        Deque<Integer> open = new ArrayDeque<>();
        int pieces = 0;
        for (int first : nodes) {
            if (unseen[first]) {
                pieces++;
                unseen[first] = false;
                open.push(first);
            }
            while (!open.isEmpty()) {
                int u = open.pop();
                for (int slot = graph.start(u); slot < graph.end(u); slot++) {
                    if (unseen[graph.neighbour(slot)]) {
                        unseen[graph.neighbour(slot)] = false;
                        open.push(graph.neighbour(slot));
                    }
                }
            }
        }
        return pieces;
    }

    private static boolean[] members(Graph graph, int[] nodes) {
        boolean[] in = new boolean[graph.nodeCount()];
        for (int node : nodes) {
            in[node] = true;
        }
        return in;
    }
}
