package fgpp.problem;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.BitSet;

/**
 * The objective as a whole number to maximise, the <em>score</em>, so that no solver compares floating-point values.
 *
 * <p>An edge adds {@link #inner} to the score with both ends in the set and {@link #cut} with one. The absolute values
 * of all inner terms plus four times all cut terms stay within about {@link #CAPACITY}.
 *
 * <p>Scores are <em>exact</em> when weights and alphas, read as their shortest decimals, scale to whole numbers within
 * that capacity. Otherwise each term is rounded to a grid of 2^-57 of that total or finer, the rounded problem is
 * solved exactly, and p counts as reached within the rounding error of a k-set.
 */
public final class Units {
    public static final long CAPACITY = 1L << 58;

    /** Covers the rounding of a set's terms as doubles, relative to their absolute sum. */
    private static final double DOUBLE_ERROR = 1e-15;

    private final Graph graph;
    private final Objective objective;
    private final double weightScale;
    private final boolean exact;
    private final long innerFactor;
    private final long cutFactor;
    private final double innerGrid;
    private final double cutGrid;
    private final double nodeGrid;
    private final long nodeFactor;
    private final int pairSign;
    /** The objective that one unit of score stands for, with the mode's sign. */
    private final BigDecimal unit;

    /** Takes one pass over the weights. */
    public Units(Graph graph, Objective objective) {
        this.graph = graph;
        this.objective = objective;
        int places = 0;
        double total = graph.weighted() ? 0 : graph.edgeCount();
        double heaviest = graph.weighted() ? 0 : 1;
        for (int slot = 0; graph.weighted() && slot < 2 * graph.edgeCount(); slot++) {
            double weight = Math.abs(graph.cutWeight(slot));
            total += graph.directed() ? weight : weight / 2;
            heaviest = Math.max(heaviest, weight);
            places = places == Decimals.NOT_SHORT ? places : Decimals.places(weight, places);
        }
        double nodeTotal = 0;
        for (int node = 0; graph.hasNodeWeights() && node < graph.nodeCount(); node++) {
            double weight = Math.abs(graph.nodeWeight(node));
            nodeTotal += weight;
            heaviest = Math.max(heaviest, weight);
            places = places == Decimals.NOT_SHORT ? places : Decimals.places(weight, places);
        }
        double factor = nodeTotal == 0 ? 0 : objective.nodeWeightFactor();
        boolean whole = places == 0 || (places > 0 && Decimals.places(heaviest, places) == places);
        weightScale = whole ? Decimals.power(places) : 0;

        BigDecimal sign = BigDecimal.valueOf(objective.sign());
        BigDecimal alpha1 = BigDecimal.valueOf(objective.alpha1()).multiply(sign);
        BigDecimal alpha2 = BigDecimal.valueOf(objective.alpha2()).multiply(sign);
        BigDecimal alpha3 = BigDecimal.valueOf(factor).multiply(sign);
        int alphaPlaces = Math.max(alpha3.scale(), Math.max(alpha1.scale(), alpha2.scale()));
        BigInteger a3 = alpha3.movePointRight(alphaPlaces).toBigIntegerExact();
        BigInteger a1 = alpha1.movePointRight(alphaPlaces).toBigIntegerExact();
        BigInteger a2 = alpha2.movePointRight(alphaPlaces).toBigIntegerExact();
        BigInteger divisor = a1.gcd(a2).gcd(a3).max(BigInteger.ONE);
        a1 = a1.divide(divisor);
        a2 = a2.divide(divisor);
        pairSign = a1.compareTo(a2.shiftLeft(1));
        double factors = a1.abs().add(a2.abs().shiftLeft(2)).doubleValue();
        a3 = a3.divide(divisor);
        double mass = (total == 0 ? 0 : factors * total) + a3.abs().doubleValue() * nodeTotal;
        exact = mass == 0 || (whole && mass * weightScale <= (double) CAPACITY);
        nodeFactor = a3.longValue();
        innerFactor = a1.longValue();
        cutFactor = a2.longValue();
        if (exact) {
            innerGrid = 0;
            cutGrid = 0;
            nodeGrid = 0;
            unit = new BigDecimal(divisor, alphaPlaces + Math.max(places, 0)).multiply(sign);
        } else {
            // Both factors are split into a power of two and the rest, so that no product leaves the doubles' range.
            double larger =
                    Math.max(Math.abs(factor), Math.max(Math.abs(objective.alpha1()), Math.abs(objective.alpha2())));
            int alphaShift = -Math.getExponent(larger);
            double x1 = Math.scalb(objective.sign() * objective.alpha1(), alphaShift);
            double x2 = Math.scalb(objective.sign() * objective.alpha2(), alphaShift);
            double x3 = Math.scalb(objective.sign() * factor, alphaShift);
            int shift = Math.min(
                    1000, 57 - Math.getExponent((Math.abs(x1) + 4 * Math.abs(x2)) * total + Math.abs(x3) * nodeTotal));
            nodeGrid = Math.scalb(x3, shift);
            innerGrid = Math.scalb(x1, shift);
            cutGrid = Math.scalb(x2, shift);
            unit = BigDecimal.valueOf(2)
                    .pow(-shift - alphaShift, MathContext.DECIMAL128)
                    .multiply(sign);
        }
    }

    public Graph graph() {
        return graph;
    }

    public Objective objective() {
        return objective;
    }

    /** The power of ten that makes every weight whole, or 0 if there is none. */
    double weightScale() {
        return weightScale;
    }

    /** What the edge in this slot scores with exactly one end in the set. */
    public long cut(int slot) {
        return cutOfWeight(graph.cutWeight(slot));
    }

    private long cutOfWeight(double weight) {
        return exact ? cutFactor * (long) Math.rint(weight * weightScale) : (long) Math.rint(cutGrid * weight);
    }

    /** What the edge in this slot scores with both ends in the set. */
    public long inner(int slot) {
        return innerOfWeight(graph.weight(slot));
    }

    private long innerOfWeight(double weight) {
        if (exact) {
            return innerFactor * (long) Math.rint(weight * weightScale);
        }
        // Rounding must not flip the sign of the pair term, on which the choice of algorithm rests.
        long inner = (long) Math.rint(innerGrid * weight);
        long twoCuts = 2 * cutOfWeight(weight);
        return Long.signum(inner - twoCuts) == (weight < 0 ? -pairSign : pairSign) ? inner : twoCuts;
    }

    /** The node term c: a set scores the sum of its nodes' terms and its edges' {@link #pair} terms. */
    public long node(int node) {
        double weight = graph.nodeWeight(node);
        long sum = exact ? nodeFactor * (long) Math.rint(weight * weightScale) : (long) Math.rint(nodeGrid * weight);
        if (!graph.weighted()) {
            return sum + graph.degree(node) * cut(0);
        }
        for (int slot = graph.start(node); slot < graph.end(node); slot++) {
            sum += cut(slot);
        }
        return sum;
    }

    /** The pair term q: what this edge adds to its ends' node terms when both are chosen. */
    public long pair(int slot) {
        return graph.directed()
                ? inner(slot) - cut(slot) - cutOfWeight(graph.reverseCutWeight(slot))
                : pairOfWeight(graph.weight(slot));
    }

    /** The pair term of an edge of this weight between two free nodes of an undirected graph. */
    public long pairOfWeight(double weight) {
        return innerOfWeight(weight) - 2 * cutOfWeight(weight);
    }

    /** Whether every edge has the same pair term, {@code pair(0)}. */
    public boolean uniform() {
        return !graph.weighted();
    }

    /**
     * The factor f for which every pair term between nodes that are free to be chosen lies within {@link #pairError} of
     * f times its weight, or NaN if there is none.
     */
    public double pairFactor() {
        return exact ? (innerFactor - 2.0 * cutFactor) * weightScale : innerGrid - 2 * cutGrid;
    }

    /** See {@link #pairFactor}. */
    public double pairError() {
        return 4 + DOUBLE_ERROR * CAPACITY;
    }

    /** The score of a set of distinct nodes, counted from the graph. */
    public long score(int[] nodes) {
        BitSet members = ChosenSet.members(nodes);
        long score = 0;
        for (int node : nodes) {
            score += node(node);
            for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                if (members.get(graph.neighbour(slot))) {
                    score += pair(slot);
                }
            }
        }
        return score;
    }

    /** The least score of a k-set that reaches p, held just outside the range of possible scores. */
    public long target(double p, int k) {
        BigDecimal limit = BigDecimal.valueOf(2 * CAPACITY);
        long target = BigDecimal.valueOf(p)
                .divide(unit, 0, RoundingMode.CEILING)
                .min(limit)
                .max(limit.negate())
                .longValueExact();
        return target - roundingError(k);
    }

    /** The objective that a score stands for. */
    public double objectiveOf(long score) {
        return unit.multiply(BigDecimal.valueOf(score)).doubleValue();
    }

    /** The objective that no k-set beats, given that none scores above {@code score}. */
    public double boundOf(long score, int k) {
        return objectiveOf(score + roundingError(k));
    }

    /** A limit on how far rounding moves a k-set's score: k times the most that it moves one node's edges. */
    private long roundingError(int k) {
        if (exact) {
            return 0;
        }
        double worst = 0;
        double grid = Math.abs(innerGrid) + 2 * Math.abs(cutGrid);
        for (int node = 0; node < graph.nodeCount(); node++) {
            double terms = 0;
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                terms += Math.abs(graph.weight(slot));
            }
            worst = Math.max(worst, 2.0 * graph.degree(node) + DOUBLE_ERROR * grid * terms);
        }
        return (graph.hasNodeWeights() ? k + 300L : 0)
                + (long) Math.ceil(Math.min(k * worst, 4.0 * graph.edgeCount() + 2 * DOUBLE_ERROR * CAPACITY));
    }
}
