package fgpp.solver.engine.bounds.concave;

import fgpp.solver.engine.domain.Domain;

/**
 * The bound that a point gives.
 *
 * <p>Let the diagonal d make the candidates' pair terms Q concave, let H be Q + diag d, and let x be any point whose shares
 * sum to r, the picks left. For picks z, written as zeros and ones, z - x sums to 0, so (z - x)'H(z - x) is at most 0. That
 * reads z'Hz / 2 &lt;= z'Hx - x'Hx / 2, and the picks' pair terms are z'Hz / 2 - d'z / 2. So picks add at most the constant
 * -x'Hx / 2 plus their loads, where a load is a node's gain plus its product (Hx) less half its entry of d. Linear rows take
 * their prices off the loads and add their refund to the constant.
 *
 * <p>Q may also be any terms that are no lower than the model's, since no set is worth less under them.
 *
 * <p><b>Rounding.</b> The shares sum to r exactly, and gains stay whole numbers. Each product is within {@link Point#error} of
 * the truth; r loads hold r products, and the constant holds r / 2. With u = 2^-53 and s = {@link Point#largest}, forming r
 * loads errs by at most 2 u s r (r + 1), and the constant, a sum of m products, by u s r r (m + 3) / 2. The constant gets
 * more than all this and the {@linkplain Multipliers#error multipliers' error} added, and everything is then rounded up. So
 * the bound holds however poor the point is.
 */
final class Tangent {
    /** The constant and what any picks' loads add to their gains stay within this together, so that no sum overflows. */
    private static final double ROOM = 0x1p60;

    private Tangent() {}

    /**
     * Narrows the domain, and tells whether it leaves room for the cutoff. The point's block must hold every candidate, and
     * only candidates may have a share.
     */
    static boolean apply(Point point, Multipliers multipliers, Domain domain) {
        double picks = domain.picksLeft();
        assert point.total() == picks : "the point lies on the plane";
        long[] loads = domain.loads();
        int[] nodes = point.block.nodes;
        boolean priced = multipliers.count() > 0;
        double form = 0;
        double sizes = 0;
        double largest = 0;
        for (int place = 0; place < nodes.length; place++) {
            int node = nodes[place];
            if (domain.isCandidate(node)) {
                double extra =
                        point.products[place] - point.diagonal[place] / 2 - (priced ? multipliers.price(node) : 0);
                // The cast loses less than 1, so the constant gets 1 more for each pick.
                loads[node] = domain.gain(node) + (long) extra;
                form += point.shares[place] * point.products[place];
                sizes += Math.abs(extra);
                largest = Math.abs(extra) > largest ? Math.abs(extra) : largest;
            }
        }
        double margin = picks * (2 * point.error() + 0x1p-52 * point.largest() * (picks + 1) * (point.supportSize + 6));
        double constant = multipliers.refund() - form / 2 + (margin + multipliers.error());
        domain.meter.charge(nodes.length + 20);
        return !(Math.min(sizes, picks * largest) + Math.abs(constant) <= ROOM)
                || domain.limitByLoads((long) Math.ceil(constant) + domain.picksLeft());
    }
}
