package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The balancing bound after a {@link Packing} of trees, for cuts. Balancing alone can spread the picks thinly over a large
 * cluster, and cut little. The trees charge each pick for the cut that a set of only r nodes must have there.
 *
 * <p>A packing takes a hundred passes and serves many search nodes. One for fewer picks is stronger, so another is made once
 * the picks have fallen well below those of the best that holds, and the work with such stale ones has about paid for it.
 */
public final class PackingBound implements Bound {
    public static final BoundKind KIND = new BoundKind.WithOwnSearch("packing", () -> PackingBound::plan);

    /** About twice what the first packing takes. */
    private static final int WAITING_PASSES = 500;

    /** On fewer nodes the semidefinite bound is the better hope, so this one waits so many times as long. */
    private static final int SMALL = 600;

    private static final int PATIENCE = 100;
    private static final double LEADING_WEIGHT = 3;
    private static final double MINOR_WEIGHT = 0.3;
    private static final int MOST_PACKINGS = 8;
    private static final double STALE = 1.4;

    /** With fewer picks, the other bounds are as good. */
    private static final int LEAST_PICKS = 8;

    /** A packing below the root has room for this many more picks, so that it holds in the branches nearby too. */
    private static final int SPARE_PICKS = 2;

    private final Domain domain;
    private final int leastPicks;
    private final List<Packing> packings = new ArrayList<>();

    /** The work with stale packings that is still due before the next is made. */
    private long debt;

    PackingBound(Domain domain) {
        this.domain = domain;
        leastPicks = Math.min(LEAST_PICKS, domain.cutoff.size() / 2);
    }

    private static SearchPlanner.@Nullable Plan plan(Situation now, Memory memory, Meter meter) {
        Model model = now.model();
        if (!model.resemblesACut()
                || now.cutoff().size() > now.context().tuning().largestDoll()
                || now.work() < now.context().passes(WAITING_PASSES * (model.size() < SMALL ? PATIENCE : 1), model)) {
            return null;
        }
        return new SearchPlanner.Plan() {
            @Override
            public Bound bound(Domain domain) {
                return new PackingBound(domain);
            }

            @Override
            public double weight(long gap) {
                return now.leads(gap) ? LEADING_WEIGHT : MINOR_WEIGHT;
            }

            @Override
            public boolean runsBeside(BoundKind.AtNodes other) {
                return !other.costly();
            }
        };
    }

    @Override
    public boolean tighten() {
        Packing best = null;
        for (Packing packing : packings) {
            best = packing.holds() && (best == null || packing.most < best.most) ? packing : best;
        }
        int picks = domain.picksLeft();
        boolean stale =
                best == null || (picks >= leastPicks && best.most > Math.max(STALE * picks, picks + SPARE_PICKS));
        long start = domain.meter.work();
        if (best == null || (stale && debt <= 0)) {
            if (packings.size() == MOST_PACKINGS) {
                // The oldest goes, unless it is the one for the most picks, which holds most widely.
                int oldest = packings.get(0).most;
                packings.remove(packings.stream().anyMatch(other -> other.most > oldest) ? 0 : 1)
                        .memory
                        .close();
            }
            best = new Packing(domain, picks + (domain.chosenCount() > 0 ? SPARE_PICKS : 0));
            debt = packings.isEmpty() ? 0 : (domain.meter.work() - start) / 2;
            start = domain.meter.work();
            packings.add(best);
        }
        boolean open = best.tighten();
        debt -= stale ? domain.meter.work() - start : 0;
        if (open) {
            suggest();
        }
        return open;
    }

    /** The loads tie within a cluster. There, leaving out a node that touches the set and has heavy edges costs most. */
    private void suggest() {
        double most = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < domain.count(); i++) {
            int node = domain.candidate(i);
            double key = domain.loads()[node] + 0.05 * domain.pull(node) - 0.1 * domain.model.nodeTerm(node);
            if (key > most && domain.mayPickNext(node)) {
                most = key;
                domain.suggest(node);
            }
        }
    }
}
