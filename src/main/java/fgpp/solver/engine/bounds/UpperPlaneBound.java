package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.Domain;

/**
 * The upper planes of Caprara, Pisinger and Toth (1999). Every positive pair term is split into a share for each end, as in
 * {@link BalancingBound}. A pick collects only the shares of its r - 1 partners, and those must meet the constraints beside it.
 * So a candidate's load is its gain plus the most that any such partners' shares add. Every split is valid, and shares are whole
 * numbers, so nothing is lost to rounding.
 *
 * <p>The split is improved by diffusion. Each end of an edge has a <em>margin</em>: what the bound gains if that end counts the
 * edge, against what it gains if not. A sweep moves the share so that the two margins meet, and adds a small subgradient step,
 * without which ties would stall it. That approaches the first level of the reformulation-linearisation technique with no LP
 * solver.
 *
 * <p>A few rounds over the edges between candidates, starting from the parent's split.
 */
final class UpperPlaneBound implements Bound {

    /** Rounds go on while this many more at the present pace would close the slack. */
    private static final int PATIENCE = 3;

    private static final int FIRST_PATIENCE = 100;
    private static final int MOST_ROUNDS = 200;

    /** In each round. A sweep takes a fifth as long as measuring the loads afresh. */
    private static final int SWEEPS = 2;

    /** The first subgradient step, as a multiple of the slack for each ordered pair of picks, and its decay by round. */
    private static final double STEP = 1.5;

    private static final double DECAY = 0.97;

    private final Domain domain;
    private final long[] loads;
    private final boolean[] picked;
    private final Stars stars;

    UpperPlaneBound(Domain domain) {
        this.domain = domain;
        loads = domain.loads();
        picked = domain.memory.booleans(loads.length);
        stars = new Stars(domain);
    }

    @Override
    public boolean tighten() {
        int patience = stars.list() ? PATIENCE : FIRST_PATIENCE;
        double step = STEP / domain.picksLeft() / domain.picksLeft();
        long previous = Long.MAX_VALUE;
        double pace = 0;
        for (int round = 0; ; round++, step *= DECAY) {
            stars.measure(loads);
            long constant = domain.price();
            long bound = domain.value() + constant + domain.largestLoads();
            long slack = bound - domain.cutoffValue();
            pace = round == 0 ? 0 : round == 1 ? previous - bound : (pace + (previous - bound)) / 2;
            if (slack < 0 || round == MOST_ROUNDS || (round > patience / 8 && pace * patience <= slack)) {
                if (!domain.limitByLoads(constant)) {
                    return false;
                }
                stars.branch();
                suggest();
                return true;
            }
            previous = bound;
            long threshold = domain.leastPicked();
            for (int sweep = 0; sweep < SWEEPS; sweep++) {
                sweep(threshold, (long) Math.min(step * slack, domain.model.heaviestPair() / 8.0));
            }
        }
    }

    /** A candidate with a large load and a high strength lowers the bound in both branches. */
    private void suggest() {
        double bestKey = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < domain.count(); i++) {
            int node = domain.candidate(i);
            double key = 4.0 * loads[node] + domain.strength(node) + domain.gain(node);
            if (key > bestKey && domain.mayPickNext(node)) {
                bestKey = key;
                domain.suggest(node);
            }
        }
    }

    private void sweep(long threshold, long step) {
        for (int i = 0; i < domain.count(); i++) {
            picked[domain.candidate(i)] = loads[domain.candidate(i)] >= threshold;
        }
        long[] shares = stars.shares;
        long[] prices = stars.prices;
        int[] edges = stars.edges;
        for (int at = 0; at < stars.edgesEnd; at += 4) {
            int u = edges[at];
            int v = edges[at + 1];
            int out = edges[at + 2];
            int back = edges[at + 3];
            long surplusOut = shares[out] - prices[out];
            long surplusBack = shares[back] - prices[back];
            long difference = margin(loads[v] - threshold, surplusBack)
                    - margin(loads[u] - threshold, surplusOut)
                    + (picked[v] && surplusBack >= 0 ? step : 0)
                    - (picked[u] && surplusOut >= 0 ? step : 0);
            long change = Math.max(-shares[out], Math.min(shares[back], difference >> 1));
            shares[out] += change;
            shares[back] -= change;
            loads[u] += Math.max(0, surplusOut + change) - Math.max(0, surplusOut);
            loads[v] += Math.max(0, surplusBack - change) - Math.max(0, surplusBack);
        }
        domain.meter.charge(stars.edgesEnd);
    }

    /** For a load this far above the picks' threshold, and a share this far above its price. */
    private static long margin(long lead, long surplus) {
        return Math.min(Math.min(lead, surplus), lead + surplus);
    }
}
