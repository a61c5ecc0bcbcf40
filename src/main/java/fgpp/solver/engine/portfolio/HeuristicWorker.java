package fgpp.solver.engine.portfolio;

import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.heuristics.LocalSearch;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Parts;
import fgpp.solver.engine.work.Solo;
import fgpp.solver.engine.work.Worker;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a {@link LocalSearch} on a search's model, and a new one whenever that has shrunk by half. */
final class HeuristicWorker implements Worker {
    static final String NAME = Parts.HEURISTICS;

    /** A call whose heuristics have had this much work is a hard one, and may well end with no proof. */
    private static final long HARD_WORK = 5_000_000;

    /** In such a call, the least weight is this many times as large until fresh starts confirm the best set. */
    private static final double MOST_DOUBT = 5;

    /** The weight is this many times as large in a {@linkplain LocalSearch#vast vast} model. */
    private static final double VAST_FACTOR = 4;

    private final Supplier<Model> models;
    private final Cutoff cutoff;
    private final Workspace workspace;
    private final Memory owner;
    private final double leastWeight;
    private final Worker solo = new Solo((meter, work) -> improve(meter));

    private Memory memory;
    private volatile @Nullable LocalSearch search;
    private int modelSize;
    private long spent;
    private long spentAtLastFind;
    private volatile double weight = 1;

    HeuristicWorker(Supplier<Model> models, Cutoff cutoff, Workspace workspace, double leastWeight, Memory owner) {
        this.models = models;
        this.cutoff = cutoff;
        this.workspace = workspace;
        this.leastWeight = leastWeight;
        this.owner = owner.part();
        memory = this.owner.part();
    }

    /** As much as a search has while it finds things, and then less and less. */
    double weight() {
        return weight;
    }

    @Override
    public boolean advance(Meter meter, long work) {
        return solo.advance(meter, work);
    }

    private boolean improve(Meter meter) {
        long start = meter.work();
        long value = cutoff.incumbent().value();
        Model model = models.get();
        LocalSearch current = search;
        if (current == null || model.size() <= modelSize / 2) {
            search = null;
            memory.close();
            memory = owner.part();
            modelSize = model.size();
            current = new LocalSearch(model, cutoff, workspace.pool(), workspace.context(), memory, meter);
            search = current;
        }
        current.nextRound(meter);
        spent += meter.work() - start;
        spentAtLastFind = cutoff.incumbent().value() > value ? spent : spentAtLastFind;
        double byFinds = Math.min(1, (2.0 * spentAtLastFind + 30 * model.extent()) / (spent + 1));
        // A large model may hide a better set even though every fresh start comes to the same one.
        double doubt =
                Math.max(Math.pow(0.75, current.confirmations()), Math.min(1, 300.0 * model.extent() / (spent + 1)));
        // Under constraints, fresh starts seldom agree even when the best set is optimal.
        double mostDoubt = cutoff.incumbent().constrained() ? MOST_DOUBT / 2 : MOST_DOUBT;
        double least = leastWeight * (spent < HARD_WORK ? 1 : Math.max(1, mostDoubt * doubt));
        weight = Math.max(byFinds, least) * (current.vast() ? VAST_FACTOR : 1);
        return true;
    }

    @Override
    public void close() {
        search = null;
        owner.close();
    }
}
