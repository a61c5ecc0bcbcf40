package fgpp.solver.engine.bounds;

import fgpp.solver.engine.bounds.sdp.SignSolver;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.NodeSet;
import org.jspecify.annotations.Nullable;

/**
 * Begins a search with the {@link SemidefiniteBound} once the call has done about as much work as the first bound will take,
 * and gives it most of the work if that bound is close.
 */
final class SemidefinitePlanner implements SearchPlanner {
    static final BoundKind KIND = new BoundKind.WithOwnSearch("semidefinite", SemidefinitePlanner::new);

    /** The work of a first bound for each pair of nodes, in units of {@code Tuning.setUpWork}. */
    private static final long PASSES_PER_PAIR = 75;

    /** The outskirts add at most this share of what the incumbent's weakest member adds. */
    private static final double OUTSKIRTS_SHARE = 0.8;

    /** A set of stand-ins alone must miss the cutoff by this share. */
    private static final double STAND_IN_MARGIN = 0.05;

    /** A gap of more than this many heaviest pair terms is seldom closed. */
    private static final int PROMISING_GAP = 15;

    private static final double PROMISING_WEIGHT = 8;

    @Override
    public @Nullable Plan plan(
            Model root, Model model, Cutoff cutoff, long work, Context context, Memory memory, Meter meter) {
        Outskirts outskirts = outskirts(root, model, cutoff, memory, meter);
        long size = SemidefiniteBound.size(model, outskirts, cutoff.size());
        if (size > SignSolver.MOST_NODES
                || work < PASSES_PER_PAIR * context.tuning().setUpWork() * size * size) {
            return null;
        }
        int[] best = cutoff.incumbent().nodes();
        long floor = best == null ? Conditioning.NO_FLOOR : Conditioning.floorFor(root, best, meter);
        Conditioning conditioning = Conditioning.of(model, outskirts, floor, cutoff.size(), meter);
        SignSolver.Opening opening = new SignSolver.Opening();
        double heaviest = Math.max(root.heaviestPair(), -root.lightestPair());
        return new Plan() {
            @Override
            public Bound bound(Domain domain) {
                return new SemidefiniteBound(domain, outskirts, conditioning, opening);
            }

            @Override
            public double weight(long gap) {
                return gap <= PROMISING_GAP * heaviest ? PROMISING_WEIGHT : 0.5;
            }
        };
    }

    /** Has outskirts only where they outnumber their stand-ins. */
    private static Outskirts outskirts(Model root, Model model, Cutoff cutoff, Memory memory, Meter meter) {
        int[] best = cutoff.incumbent().nodes();
        if (best != null) {
            long weakest = weakestMember(root, best, meter);
            long limit =
                    weakest - Math.max(cutoff.sizeBounds().step(), (long) ((1 - OUTSKIRTS_SHARE) * Math.abs(weakest)));
            Outskirts outskirts = new Outskirts(model, harmless(limit, model, cutoff), memory, meter);
            if (model.size() - outskirts.centreSize() > cutoff.size()) {
                return outskirts;
            }
        }
        return new Outskirts(model, Long.MIN_VALUE, memory, meter);
    }

    /** Lowers a limit until a set of stand-ins alone falls well short of the cutoff. */
    private static long harmless(long limit, Model model, Cutoff cutoff) {
        double room = cutoff.value() - STAND_IN_MARGIN * Math.abs(cutoff.value());
        for (int partners = 0; partners < cutoff.size(); partners++) {
            double even = room / (cutoff.size() - partners);
            double most = model.largestNodeTerm() + (double) model.mostFrom(partners);
            if (even < most) {
                return Math.min(limit, (long) even);
            }
            room -= most;
        }
        return limit;
    }

    private static long weakestMember(Model root, int[] set, Meter meter) {
        NodeSet members = new NodeSet(set, root.size());
        long weakest = Long.MAX_VALUE;
        for (int node : set) {
            long adds = root.nodeTerm(node);
            for (int slot = root.start(node); slot < root.end(node); slot++) {
                adds += members.contains(root.neighbour(slot)) ? root.pair(slot) : 0;
            }
            weakest = Math.min(weakest, adds);
            meter.charge(4L * root.degree(node) + 4);
        }
        return weakest;
    }
}
