package fgpp.testing;

import fgpp.problem.Constraints;
import fgpp.problem.Graph;
import fgpp.problem.Objective;
import java.math.BigDecimal;
import java.util.stream.IntStream;

/** The reference answer for graphs of up to about 20 nodes. It shares no arithmetic with the solvers. */
public final class BruteForce {
    private BruteForce() {}

    /** The best objective of any k-set that meets the constraints, or null if none does. */
    public static BigDecimal optimum(Graph graph, Objective objective, int k, Constraints constraints) {
        BigDecimal best = null;
        double roughBest = Double.NEGATIVE_INFINITY;
        for (int set = 0; set < 1 << graph.nodeCount(); set++) {
            if (Integer.bitCount(set) != k || !allows(graph, constraints, set)) {
                continue;
            }
            double rough = objective.sign() * roughValue(graph, objective, set);
            if (best == null || rough >= roughBest - 1e-6 * (1 + Math.abs(roughBest))) {
                BigDecimal value = value(graph, objective, nodes(set));
                if (best == null || value.compareTo(best) == objective.sign()) {
                    best = value;
                    roughBest = rough;
                }
            }
        }
        return best;
    }

    /** The objective of a set in decimal arithmetic, on a graph of any size. */
    public static BigDecimal value(Graph graph, Objective objective, int[] nodes) {
        boolean[] in = new boolean[graph.nodeCount()];
        for (int node : nodes) {
            in[node] = true;
        }
        BigDecimal value = BigDecimal.ZERO;
        for (int u : nodes) {
            for (int slot = graph.start(u); slot < graph.end(u); slot++) {
                int v = graph.neighbour(slot);
                if (!in[v] || u < v) {
                    BigDecimal alpha = BigDecimal.valueOf(in[v] ? objective.alpha1() : objective.alpha2());
                    value = value.add(alpha.multiply(BigDecimal.valueOf(graph.weight(slot))));
                }
            }
        }
        return value;
    }

    /** Whether a set meets the constraints. */
    public static boolean allows(Graph graph, Constraints constraints, int[] nodes) {
        return allows(graph, constraints, mask(nodes));
    }

    private static boolean allows(Graph graph, Constraints constraints, int set) {
        return (mask(constraints.include()) & ~set) == 0
                && (mask(constraints.exclude()) & set) == 0
                && (!constraints.connected() || connected(graph, set));
    }

    private static double roughValue(Graph graph, Objective objective, int set) {
        double value = 0;
        for (int rest = set; rest != 0; rest &= rest - 1) {
            int u = Integer.numberOfTrailingZeros(rest);
            for (int slot = graph.start(u); slot < graph.end(u); slot++) {
                boolean inner = (set >> graph.neighbour(slot) & 1) != 0;
                value += graph.weight(slot) * (inner ? objective.alpha1() / 2 : objective.alpha2());
            }
        }
        return value;
    }

    private static boolean connected(Graph graph, int set) {
        int reached = Integer.lowestOneBit(set);
        for (int open = reached; open != 0; ) {
            int u = Integer.numberOfTrailingZeros(open);
            open &= open - 1;
            for (int slot = graph.start(u); slot < graph.end(u); slot++) {
                int fresh = 1 << graph.neighbour(slot) & set & ~reached;
                reached |= fresh;
                open |= fresh;
            }
        }
        return reached == set;
    }

    private static int mask(int[] nodes) {
        int mask = 0;
        for (int node : nodes) {
            mask |= 1 << node;
        }
        return mask;
    }

    private static int[] nodes(int set) {
        return IntStream.range(0, 31).filter(v -> (set >> v & 1) != 0).toArray();
    }
}
