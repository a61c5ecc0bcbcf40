package fgpp.solver.sites;

import fgpp.problem.Decimals;
import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.WeightSum;
import fgpp.problem.graph.Weights;
import fgpp.problem.question.SiteObjective;
import fgpp.solver.engine.work.Memory;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The terms of one call's objective as the user gave them, and their sums. They are <em>exact</em> if all numbers are
 * short decimals, and the terms, as multiples of one decimal {@link #unit}, sum to at most {@link #CAPACITY}.
 */
final class Terms {
    static final double CAPACITY = 0x1p58;

    /** The margin of a proof, as a share of T. A search uses half of it, and leaves the rest to floating-point error. */
    private static final double MARGIN = 0.99e-12;

    /** Covers the rounding of some terms and of their sum, relative to their magnitudes. */
    private static final BigDecimal SUM_ERROR = new BigDecimal("4e-15");

    final SiteObjective objective;
    final Graph graph;

    /** The nodes of positive weight, ascending. */
    final int[] targets;

    final boolean exact;

    /** The profit that a whole term of 1 stands for; 1 where terms are not exact. */
    final BigDecimal unit;

    /** For exact terms: the power of ten that makes every distance whole. */
    final double distanceScale;

    private final double weightScale;
    private final double nodeScale;
    private final long weightFactor;
    private final long nodeFactor;
    private final BigDecimal mostFromTargets;
    private final BigDecimal largestNodeTerm;
    private final BigDecimal allNodeRewards;

    /** A set with its true profit, and the margin of a proof that it is the best. */
    @SuppressWarnings("ArrayRecordComponent")
    record Appraisal(int[] nodes, BigDecimal profit, double margin) {}

    Terms(Graph graph, SiteObjective objective, Memory memory, Host host) {
        this.objective = objective;
        this.graph = graph;
        double[] given = objective.targetWeights();
        memory.reserve(4L * given.length);
        targets =
                IntStream.range(0, given.length).filter(node -> given[node] > 0).toArray();
        Weights weights = Weights.of(given);
        Weights nodes = objective.nodeWeightFactor() == 0 ? Weights.of() : Weights.ofNodes(graph, host);
        weightScale = weights.scale();
        nodeScale = nodes.scale();
        double radius = objective.radius();
        double radiusScale = Double.isInfinite(radius) ? 1 : Weights.of(radius).scale();
        double pathScale = objective.distances().scale();
        distanceScale = objective.covers() ? 1 : pathScale * radiusScale == 0 ? 0 : Math.max(pathScale, radiusScale);
        if (weightScale * nodeScale * distanceScale == 0) {
            exact = false;
            unit = BigDecimal.ONE;
            weightFactor = 0;
            nodeFactor = 0;
        } else {
            double longest = objective.covers() ? 1 : Double.isInfinite(radius) ? longestPath(graph, host) : radius;
            BigDecimal perWeight =
                    BigDecimal.ONE.movePointLeft(weights.places() + (int) Math.round(Math.log10(distanceScale)));
            BigDecimal perNode = nodes.total() == 0
                    ? BigDecimal.ZERO
                    : Decimals.shortest(objective.sign() * objective.nodeWeightFactor())
                            .movePointLeft(nodes.places());
            int places = Math.max(perWeight.scale(), perNode.scale());
            BigInteger forWeights = perWeight.movePointRight(places).toBigIntegerExact();
            BigInteger forNodes = perNode.movePointRight(places).toBigIntegerExact();
            BigInteger divisor = forWeights.gcd(forNodes);
            BigDecimal decimal = new BigDecimal(divisor, places);
            weightFactor = forWeights.divide(divisor).longValue();
            nodeFactor = forNodes.divide(divisor).longValue();
            double mass = weights.total() * Math.max(longest, 1 / distanceScale)
                    + nodes.total() * Math.abs(objective.nodeWeightFactor());
            exact = longest * distanceScale < 1e15 && mass <= CAPACITY * decimal.doubleValue();
            unit = exact ? decimal : BigDecimal.ONE;
        }
        Sum covered = new Sum();
        for (int target = 0; objective.covers() && target < targets.length; target++) {
            covered.addTarget(target, 0);
        }
        mostFromTargets = covered.profit();
        Sum rewards = new Sum();
        int best = 0;
        for (int node = 0; nodes.total() > 0 && node < graph.nodeCount(); node++) {
            if (nodeTerm(node) > 0) {
                rewards.addNode(node);
            }
            best = nodeTerm(node) > nodeTerm(best) ? node : best;
        }
        allNodeRewards = rewards.profit();
        Sum largest = new Sum();
        if (nodes.total() > 0) {
            largest.addNode(best);
        }
        largestNodeTerm = largest.profit();
    }

    private static double longestPath(Graph graph, Host host) {
        Weights lengths = Weights.ofEdges(graph, host);
        return Math.min(lengths.total(), lengths.heaviest() * graph.nodeCount());
    }

    double weight(int target) {
        return objective.targetWeights()[targets[target]];
    }

    /** What choosing the node adds to the profit by itself. A node past the graph's last is a blank, and adds nothing. */
    double nodeTerm(int node) {
        return node < graph.nodeCount() ? objective.sign() * objective.nodeWeightFactor() * graph.nodeWeight(node) : 0;
    }

    /** For exact terms: the units that the target pays for each whole distance. */
    long wholeWeight(int target) {
        return weightFactor * (long) Math.rint(weight(target) * weightScale);
    }

    long wholeNodeTerm(int node) {
        return node < graph.nodeCount() ? nodeFactor * (long) Math.rint(graph.nodeWeight(node) * nodeScale) : 0;
    }

    /** No set of k nodes yields more: it covers every target or pays for none, and each member has the largest term. */
    BigDecimal roughBound(int k) {
        BigDecimal fromNodes = largestNodeTerm.multiply(BigDecimal.valueOf(k)).min(allNodeRewards);
        BigDecimal sum = mostFromTargets.add(fromNodes);
        return exact ? sum : sum.add(mostFromTargets.add(fromNodes.abs()).multiply(SUM_ERROR));
    }

    /** The objective that a profit stands for. */
    double objectiveOf(BigDecimal profit) {
        return (objective.maximise() ? profit : profit.negate()).doubleValue();
    }

    BigDecimal profitOf(double objectiveValue) {
        return Decimals.shortest(objective.sign() * objectiveValue);
    }

    /** Whether the set serves every target that it must. */
    boolean reachesAll(double[] nearest) {
        return Arrays.stream(nearest).allMatch(Double::isFinite);
    }

    /** Sums a set's terms. {@code nearest} has each target's finite distance, as a {@link Table} would. */
    Appraisal appraise(int[] nodes, double[] nearest) {
        Sum sum = new Sum();
        for (int target = 0; target < targets.length; target++) {
            sum.addTarget(target, nearest[target]);
        }
        for (int node : nodes) {
            sum.addNode(node);
        }
        return new Appraisal(nodes, sum.profit(), MARGIN * sum.magnitude);
    }

    /** T is the objective less the node terms, which leaves the targets' terms, plus the node terms' magnitudes. */
    double margin(int[] nodes, double objectiveValue) {
        double signed = 0;
        double magnitude = 0;
        for (int node : nodes) {
            signed += objective.sign() * nodeTerm(node);
            magnitude += Math.abs(nodeTerm(node));
        }
        return exact ? 0 : MARGIN * (Math.abs(objectiveValue - signed) + magnitude);
    }

    private final class Sum {
        private final WeightSum rounded = new WeightSum();
        private long whole;

        /** T, or 0 for exact terms. */
        private double magnitude;

        void addTarget(int target, double distance) {
            double times = objective.covers() ? 1 - distance : -distance;
            if (exact) {
                whole += wholeWeight(target) * (long) Math.rint(times * distanceScale);
            } else {
                add(weight(target) * times);
            }
        }

        void addNode(int node) {
            if (exact) {
                whole += wholeNodeTerm(node);
            } else {
                add(nodeTerm(node));
            }
        }

        private void add(double term) {
            rounded.add(term);
            magnitude += Math.abs(term);
        }

        BigDecimal profit() {
            return exact ? unit.multiply(BigDecimal.valueOf(whole)) : Decimals.shortest(rounded.value());
        }
    }
}
