package fgpp.solver.proof;

import fgpp.problem.Host;
import fgpp.problem.Reservation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Weights;
import fgpp.problem.score.Profits;
import fgpp.problem.score.Scoring;
import org.jspecify.annotations.Nullable;

/** Limits on the terms of any set, as profits, from the extreme weights and the degrees alone. */
final class SetLimits {
    /** Covers the floating-point errors of a few products and sums. */
    private static final double SAFE = 1 + 0x1p-40;

    private final Graph graph;
    private final Reservation memory;
    private final Host host;
    private final Side rewards;
    private final Side costs;

    /** At d, the number of nodes with d slots or more. */
    private int @Nullable [] nodesByDegree;

    /** At d, the sum of {@link #nodesByDegree} from d on. */
    private int[] slotsFrom = {};

    /** The largest term of each kind and of one sign, and a limit on the sum of all that a set can have. */
    private record Side(double inner, double cut, double node, double total) {
        static Side of(Scoring scoring, int sign) {
            Profits profits = scoring.profits();
            Weights edges = scoring.edgeWeights();
            Graph graph = scoring.graph();
            double inner = (graph.directed() ? 2 : 1) * edges.mostTimes(sign * profits.inner());
            double cut = edges.mostTimes(sign * profits.cut());
            double node = scoring.nodeWeights().mostTimes(sign * profits.node());
            // An edge is inner or cut, but not both. A total errs by at most 2^-53 of itself for each of its terms.
            double perWeight =
                    Math.max(inner > 0 ? Math.abs(profits.inner()) : 0, cut > 0 ? Math.abs(profits.cut()) : 0);
            double total = perWeight * edges.total()
                    + (node > 0
                            ? Math.abs(profits.node()) * scoring.nodeWeights().total()
                            : 0);
            return new Side(inner, cut, node, total * (1 + 0x1p-52 * (2.0 * graph.edgeCount() + graph.nodeCount())));
        }

        double largest() {
            return Math.max(inner, Math.max(cut, node));
        }
    }

    SetLimits(Scoring scoring, Reservation memory, Host host) {
        this.graph = scoring.graph();
        this.memory = memory;
        this.host = host;
        rewards = Side.of(scoring, 1);
        costs = Side.of(scoring, -1);
    }

    boolean hasRewards() {
        return rewards.largest() > 0;
    }

    /** The rewards and the largest terms of a k-set. */
    TermLimits termLimits(int k) {
        return new TermLimits(rewards(k), rewards.largest(), costs.largest());
    }

    /** No k-set's rewards add up to more, so none has a greater profit. */
    double rewards(int k) {
        return sum(rewards, k);
    }

    /** No k-set's costs add up to more. */
    double costs(int k) {
        return sum(costs, k);
    }

    private double sum(Side side, int k) {
        double slots = side.inner() == 0 && side.cut() == 0 ? 0 : (double) mostSlots(k);
        double byDegrees = side.inner() * Math.min(slots, k * (k - 1.0)) / 2 + side.cut() * slots + side.node() * k;
        return SAFE * Math.min(byDegrees, side.total());
    }

    /** The sum of the {@code count} largest degrees. */
    long mostSlots(long count) {
        int[] atLeast = nodesWithDegreeAtLeast();
        // Degree by degree, each of these nodes that has at least that many slots adds one.
        int low = 1;
        for (int high = atLeast.length; low < high; ) {
            int middle = (low + high) >>> 1;
            low = atLeast[middle] > count ? middle + 1 : low;
            high = atLeast[middle] > count ? high : middle;
        }
        return count * (low - 1) + slotsFrom[low];
    }

    private int[] nodesWithDegreeAtLeast() {
        if (nodesByDegree == null) {
            int most = 0;
            for (int node = 0; node < graph.nodeCount(); node++) {
                Host.poll(host, node);
                most = Math.max(most, graph.degree(node));
            }
            nodesByDegree = memory.ints(most + 1);
            for (int node = 0; node < graph.nodeCount(); node++) {
                nodesByDegree[graph.degree(node)]++;
            }
            slotsFrom = memory.ints(most + 2);
            for (int degree = most; degree > 0; degree--) {
                nodesByDegree[degree - 1] += nodesByDegree[degree];
                slotsFrom[degree] = slotsFrom[degree + 1] + nodesByDegree[degree];
            }
        }
        return nodesByDegree;
    }
}
