package fgpp.problem.score;

import fgpp.problem.Decimals;
import fgpp.problem.graph.Weights;
import fgpp.problem.question.PairObjective;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The scale for weights and factors whose shortest decimals make whole terms within {@link Scoring#CAPACITY}. */
final class ExactScale implements Scale {
    private final long innerFactor;
    private final long cutFactor;
    private final long nodeFactor;
    private final double edgeScale;
    private final double nodeScale;

    /** The objective that one unit of score stands for, with the mode's sign. */
    private final BigDecimal unit;

    private final double roughUnit;

    private ExactScale(BigInteger[] factors, Weights edges, Weights nodes, BigDecimal unit) {
        innerFactor = factors[0].longValue();
        cutFactor = factors[1].longValue();
        nodeFactor = factors[2].longValue();
        edgeScale = edges.scale();
        nodeScale = nodes.scale();
        this.unit = unit;
        roughUnit = unit.doubleValue();
    }

    /** Null if the terms do not fit. */
    static @Nullable ExactScale of(PairObjective objective, Weights edges, Weights nodes) {
        double[] given = {objective.alpha1(), objective.alpha2(), objective.nodeWeightFactor()};
        Weights[] weights = {edges, edges, nodes};
        BigDecimal[] decimals = new BigDecimal[given.length];
        int places = Integer.MIN_VALUE;
        for (int kind = 0; kind < given.length; kind++) {
            boolean counts = given[kind] != 0 && weights[kind].total() != 0;
            if (counts && weights[kind].scale() == 0) {
                return null;
            }
            decimals[kind] = counts
                    ? Decimals.shortest(objective.sign() * given[kind]).scaleByPowerOfTen(-weights[kind].places())
                    : BigDecimal.ZERO;
            places = Math.max(places, decimals[kind].scale());
        }
        BigInteger[] factors = new BigInteger[given.length];
        BigInteger divisor = BigInteger.ZERO;
        for (int kind = 0; kind < given.length; kind++) {
            factors[kind] = decimals[kind].scaleByPowerOfTen(places).toBigIntegerExact();
            divisor = divisor.gcd(factors[kind]);
        }
        divisor = divisor.max(BigInteger.ONE);
        double mass = 0;
        for (int kind = 0; kind < given.length; kind++) {
            factors[kind] = factors[kind].divide(divisor);
            double sum = weights[kind].total() * weights[kind].scale();
            mass += (kind == 1 ? Scoring.CUT_MASS : 1) * factors[kind].abs().doubleValue() * sum;
        }
        BigDecimal unit = new BigDecimal(objective.maximise() ? divisor : divisor.negate(), places);
        return mass <= (double) Scoring.CAPACITY ? new ExactScale(factors, edges, nodes, unit) : null;
    }

    @Override
    public long inner(double weight) {
        return innerFactor * (long) Math.rint(weight * edgeScale);
    }

    @Override
    public long cut(double weight) {
        return cutFactor * (long) Math.rint(weight * edgeScale);
    }

    @Override
    public long node(double weight) {
        return nodeFactor * (long) Math.rint(weight * nodeScale);
    }

    @Override
    public double innerFactor() {
        return innerFactor * edgeScale;
    }

    @Override
    public double cutFactor() {
        return cutFactor * edgeScale;
    }

    @Override
    public double objectiveOf(long score) {
        return unit.multiply(BigDecimal.valueOf(score)).doubleValue();
    }

    @Override
    public long target(double p) {
        long score = scoreOf(Decimals.shortest(p));
        // A whole weight counts with all its binary digits, so a p as large must be reached by a weight that equals it.
        return Math.abs(p) < 0x1p53 ? score : Math.min(score, scoreOf(new BigDecimal(p)));
    }

    /** A bound on objectives, tightened to the nearest whole score where doubles can tell scores apart. */
    double within(double bound) {
        double score = bound / roughUnit;
        if (!(Math.abs(score) < 0x1p48) || Math.abs(roughUnit) < Double.MIN_NORMAL) {
            return bound;
        }
        double whole = Math.floor(score + Math.abs(score) * 0x1p-50);
        return Math.abs(roughUnit) == 1 ? whole * roughUnit + 0.0 : objectiveOf((long) whole);
    }

    /** The least score that reaches an objective, clamped to within {@link Scoring#BEYOND} of 0. */
    long scoreOf(BigDecimal objective) {
        BigDecimal beyond = BigDecimal.valueOf(Scoring.BEYOND);
        return objective
                .divide(unit, 0, RoundingMode.CEILING)
                .min(beyond)
                .max(beyond.negate())
                .longValueExact();
    }
}
