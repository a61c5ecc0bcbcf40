package fgpp.solver.engine.bounds.concave;

import fgpp.solver.engine.bounds.Bound;
import fgpp.solver.engine.bounds.BoundKind;
import fgpp.solver.engine.bounds.SearchPlanner;
import fgpp.solver.engine.bounds.Situation;
import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Tuning;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Begins a search with the {@link ConcaveBound}: at once if the metric guarantees a diagonal, and otherwise when the call has
 * done about as much work as the proof of one will take.
 */
public final class ConcavePlanner implements SearchPlanner {
    public static final BoundKind KIND = new BoundKind.WithOwnSearch("concave", ConcavePlanner::new);

    /** Concave terms leave few pairs at 0, so a model with less than this share of all edges is not tested. */
    private static final double LEAST_DENSITY = 0.25;

    /** A proof for more nodes takes several seconds. */
    private static final int MOST_FACTORED = 4_000;

    private static final double WEIGHT = 20;
    private static final double MINOR_WEIGHT = 0.3;
    private static final double NEARLY_ALL = 0.9;
    private static final int SAMPLED_ROWS = 16;
    private static final int LATE = 20;

    private boolean tested;
    private boolean rejected;

    /** On a complete graph it goes first, since the first steps of the others are long there. */
    @Override
    public long delay(Model root, Tuning tuning) {
        return resemblesAMetric(root)
                ? -tuning.dedicatedDelay() - tuning.setUpWork() * root.extent()
                : LATE * tuning.dedicatedDelay();
    }

    /**
     * Whether nearly all pairs had an edge before any shift, going by a few rows. Other weights are concave only with a large
     * diagonal, and the bound is then seldom the best one.
     */
    private static boolean resemblesAMetric(Model root) {
        if (root.origin().concaveDiagonal() != null) {
            return true;
        } else if (root.edgeCount() < NEARLY_ALL / 2 * root.size() * (root.size() - 1.0)) {
            return false;
        }
        long missing = 0;
        long pairs = 0;
        for (int node = 0; node < root.size(); node += 1 + root.size() / SAMPLED_ROWS) {
            for (int slot = root.start(node); slot < root.end(node); slot++) {
                missing += root.pair(slot) == -root.origin().shift() ? 1 : 0;
            }
            pairs += root.degree(node);
        }
        return missing <= (1 - NEARLY_ALL) * pairs;
    }

    @Override
    public @Nullable Plan plan(Situation now, Memory memory, Meter meter) {
        Model root = now.root();
        Model model = now.model();
        double[] known = root.origin().concaveDiagonal();
        if (known != null) {
            double[] diagonal = memory.doubles(model.size());
            Arrays.setAll(diagonal, node -> known[model.rootNode(node)]);
            return new Search(diagonal, WEIGHT, new RootFunction());
        }
        if (!tested) {
            tested = true;
            rejected = root.edgeCount() <= LEAST_DENSITY / 2 * root.size() * root.size()
                    || !Concavity.plausible(root, memory, meter);
        }
        if (rejected
                || model.size() > MOST_FACTORED
                || 8 * now.work() < now.context().tuning().setUpWork() * Concavity.work(model.size())) {
            return null;
        }
        double[] found = Concavity.find(model, memory, meter);
        rejected = found == null;
        return found == null
                ? null
                : new Search(found, resemblesAMetric(root) ? WEIGHT : MINOR_WEIGHT, new RootFunction());
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Search(double[] diagonal, double share, RootFunction root) implements Plan {
        @Override
        public Bound bound(Domain domain) {
            return new ConcaveBound(domain, diagonal, root)::tighten;
        }

        @Override
        public double weight(long gap) {
            return share;
        }

        @Override
        public boolean runsBeside(BoundKind.AtNodes other) {
            return false;
        }
    }
}
