package fgpp.solver.engine.bounds;

import fgpp.solver.engine.bounds.concave.ConcaveBound;
import fgpp.solver.engine.bounds.concave.Concavity;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Cutoff;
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
final class ConcavePlanner implements SearchPlanner {
    static final BoundKind KIND = new BoundKind.WithOwnSearch("concave", ConcavePlanner::new);

    /** Concave terms leave few pairs at 0, so a model with less than this share of all edges is not tested. */
    private static final double LEAST_DENSITY = 0.25;

    /** A proof for more nodes takes several seconds. */
    private static final int MOST_FACTORED = 4_000;

    private static final double WEIGHT = 8;

    private boolean tested;
    private boolean rejected;

    /** It goes first, since the first steps of the others are long on a complete graph. */
    @Override
    public long delay(Model root, Tuning tuning) {
        return -tuning.dedicatedDelay() - tuning.setUpWork() * root.extent();
    }

    @Override
    public @Nullable Plan plan(
            Model root, Model model, Cutoff cutoff, long work, Context context, Memory memory, Meter meter) {
        double[] known = root.origin().concaveDiagonal();
        if (known != null) {
            double[] diagonal = memory.doubles(model.size());
            Arrays.setAll(diagonal, node -> known[model.rootNode(node)]);
            return new Search(diagonal);
        }
        if (!tested) {
            tested = true;
            rejected = root.edgeCount() <= LEAST_DENSITY / 2 * root.size() * root.size()
                    || !Concavity.plausible(root, memory, meter);
        }
        if (rejected
                || model.size() > MOST_FACTORED
                || 8 * work < context.tuning().setUpWork() * Concavity.work(model.size())) {
            return null;
        }
        double[] found = Concavity.find(model, memory, meter);
        rejected = found == null;
        return found == null ? null : new Search(found);
    }

    @SuppressWarnings("ArrayRecordComponent")
    private record Search(double[] diagonal) implements Plan {
        @Override
        public Bound bound(Domain domain) {
            return new ConcaveBound(domain, diagonal)::tighten;
        }

        @Override
        public double weight(long gap) {
            return WEIGHT;
        }

        @Override
        public boolean alone() {
            return true;
        }
    }
}
