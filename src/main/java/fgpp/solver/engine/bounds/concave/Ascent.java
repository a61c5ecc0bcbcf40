package fgpp.solver.engine.bounds.concave;

import fgpp.solver.engine.domain.Domain;

/**
 * Moves a point towards the top of the concave function, where its {@link Tangent} gives the lowest bound. Each step
 * moves an amount between two shares: to the candidate with the steepest slope whose share is below 1, and from the
 * candidate for which the function then rises most. Values here leave out the chosen set's.
 */
final class Ascent {
    /** A climb that cannot close its domain ends once the top is known to be within this share of the slack. */
    private static final double PRECISION = 0.1;

    /** The first stiffness of the {@link Multipliers}, as a share of the range of the pair terms. */
    private static final double STIFFNESS = 0.3;

    private static final int MOST_UPDATES = 12;
    private static final int NONE = -1;

    private final Domain domain;
    private final Multipliers multipliers;
    private final double range;

    /** By place: the slope at the point 0, and minus infinity for a node that is no candidate. */
    private final double[] bases;

    private double value;
    private double gap;

    Ascent(Domain domain, Multipliers multipliers) {
        this.domain = domain;
        this.multipliers = multipliers;
        range = Concavity.range(domain.model);
        bases = domain.memory.doubles(domain.model.size());
    }

    /** The function's value after {@link #climb}. */
    double value() {
        return value;
    }

    /** What the picks must add to reach the cutoff. */
    double need() {
        return domain.cutoffValue() - domain.value();
    }

    /** How far the value is above the need. */
    double slack() {
        return value - need();
    }

    /**
     * Makes a point fit the domain: only candidates have shares, and those sum to the picks left. Returns how much it
     * had to add to the candidates' shares, or take from them.
     */
    double takeUp(Point point, double[] estimates) {
        for (int at = point.supportSize - 1; at >= 0; at--) {
            int place = point.support[at];
            if (!domain.isCandidate(point.block.nodes[place])) {
                point.add(place, -point.shares[place]);
            }
        }
        multipliers.takeUp(point, estimates, STIFFNESS * range);
        setBases(point);
        double moved = Math.abs(domain.picksLeft() - point.total());
        while (point.total() < domain.picksLeft()) {
            int place = steepest(point);
            point.add(place, Math.min(1 - point.shares[place], domain.picksLeft() - point.total()));
            domain.meter.charge(point.size() / 4);
        }
        while (point.total() > domain.picksLeft()) {
            int place = flattest(point);
            point.add(place, -Math.min(point.shares[place], point.total() - domain.picksLeft()));
        }
        if (moved > 0 && multipliers.count() > 0) {
            multipliers.takeUp(point, estimates, STIFFNESS * range);
            setBases(point);
        }
        return moved;
    }

    private void setBases(Point point) {
        int[] nodes = point.block.nodes;
        boolean priced = multipliers.count() > 0;
        for (int place = 0; place < nodes.length; place++) {
            int node = nodes[place];
            bases[place] = domain.isCandidate(node)
                    ? domain.gain(node) - point.diagonal[place] / 2 - (priced ? multipliers.price(node) : 0)
                    : Double.NEGATIVE_INFINITY;
        }
        domain.meter.charge(multipliers.work(nodes.length) / 2);
    }

    /**
     * The place with the steepest slope whose share is below 1. There is one, since there are more candidates than
     * picks.
     */
    private int steepest(Point point) {
        double[] products = point.products;
        int best = NONE;
        double most = Double.NEGATIVE_INFINITY;
        for (int place = 0; place < products.length; place++) {
            double slope = bases[place] + products[place];
            if (slope > most && point.shares[place] < 1) {
                best = place;
                most = slope;
            }
        }
        return best;
    }

    private int flattest(Point point) {
        int best = point.support[0];
        for (int at = 1; at < point.supportSize; at++) {
            int place = point.support[at];
            best = bases[place] + point.products[place] < bases[best] + point.products[best] ? place : best;
        }
        domain.meter.charge(point.supportSize / 2);
        return best;
    }

    /** Climbs from a loaded point until its tangent falls below the need, or until it is plain that it will not. */
    void climb(Point point) {
        double need = need();
        int updates = 0;
        for (int steps = 100 + 20 * domain.count(); steps > 0; steps--) {
            int to = steepest(point);
            int from = partner(point, to);
            domain.meter.charge(point.size() / 3 + point.supportSize + 15);
            if (value + gap < need) {
                return;
            }
            double enough = PRECISION * Math.min(range, value - need);
            double imbalance = multipliers.imbalance();
            if (from == NONE || gap <= Math.max(enough, imbalance / 2) || !step(point, from, to)) {
                if (imbalance <= Math.max(0, enough) || updates++ == MOST_UPDATES) {
                    return;
                }
                multipliers.updateEstimates(updates > 3 ? 2 : 1);
                setBases(point);
            }
        }
    }

    /** The best place to take a share from. Also finds the value, and a limit on how far the tangent's bound is above it. */
    private int partner(Point point, int to) {
        double[] row = point.block.row(to);
        double[] diagonal = point.diagonal;
        double top = bases[to] + point.products[to];
        double leastCurvature = 0x1p-40 * range - diagonal[to];
        boolean priced = multipliers.count() > 0;
        int best = NONE;
        double bestSquare = 0;
        double bestCurvature = 1;
        double twice = 0;
        double shortfall = 0;
        for (int at = 0; at < point.supportSize; at++) {
            int place = point.support[at];
            double slope = bases[place] + point.products[place];
            double rise = top - slope;
            twice += point.shares[place] * (bases[place] + slope);
            if (rise > 0) {
                shortfall += point.shares[place] * rise;
                double curvature = 2 * row[place] - diagonal[place] + leastCurvature;
                if (rise * rise * bestCurvature > bestSquare * curvature) {
                    curvature += priced ? multipliers.curvature(point.block.nodes[place], point.block.nodes[to]) : 0;
                    if (rise * rise * bestCurvature > bestSquare * curvature) {
                        best = place;
                        bestSquare = rise * rise;
                        bestCurvature = curvature;
                    }
                }
            }
        }
        value = twice / 2 + multipliers.refund();
        gap = shortfall;
        return best;
    }

    /** Moves the best amount, and tells whether that is any. */
    private boolean step(Point point, int from, int to) {
        int[] nodes = point.block.nodes;
        double rise = bases[to] + point.products[to] - bases[from] - point.products[from];
        double curvature = 2 * point.block.row(to)[from] - point.diagonal[to] - point.diagonal[from];
        curvature += multipliers.curvature(nodes[from], nodes[to]);
        double amount = Math.min(point.shares[from], 1 - point.shares[to]);
        if (rise < amount * curvature) {
            amount = Math.rint(rise / curvature / Point.GRAIN) * Point.GRAIN;
        }
        if (!(rise > 0 && amount > 0)) {
            return false;
        }
        point.move(from, to, amount);
        if (multipliers.move(nodes[from], nodes[to], amount)) {
            setBases(point);
        }
        return true;
    }
}
