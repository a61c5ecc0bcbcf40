package fgpp.solver.engine.portfolio;

import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.presolve.ReducedModel;
import fgpp.solver.engine.search.Branching;
import fgpp.solver.engine.search.GrowthProcessor;
import fgpp.solver.engine.search.NodeProcessor;
import fgpp.solver.engine.search.Tree;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Schedule;
import fgpp.solver.engine.work.Worker;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/** Everything that works on one ground towards one cutoff: each search that suits it, and perhaps a guesser. */
final class Stage implements Worker {
    /** In a smaller model, looking at every candidate costs little more than looking at the near ones. */
    private static final int LEAST_NODES_FOR_GROWTH = 200;
    /** Beyond this extent, the scan gets less work the larger the model is. */
    private static final double LARGE_FOR_SCAN = 30_000;

    private static final double LEAST_WEIGHT = 0.06;
    /** The guesser waits for this much searching per node and edge, about what it takes to set up. */
    private static final long GUESSING_DELAY = 40;

    final ReducedModel reduced;
    final Memory memory;
    /** As the ground was when this stage began. */
    final boolean narrowed;

    private final Schedule schedule = new Schedule();
    private final Cutoff cutoff;
    private final int threads;
    private final List<Tree> trees = new ArrayList<>();

    Stage(ReducedModel reduced, Cutoff cutoff, Context context, boolean guesses) {
        this.reduced = reduced;
        this.cutoff = cutoff;
        Model model = reduced.model;
        memory = context.memory().part();
        reduced.retain();
        narrowed = reduced.narrowed();
        threads = context.threadsFor(model);
        boolean scans = context.uses(Tactic.SCAN);
        boolean grows = context.uses(Tactic.GROWTH)
                && GrowthProcessor.suits(model)
                && (model.size() >= LEAST_NODES_FOR_GROWTH || !scans);
        if (grows) {
            plant(() -> 1, meter -> reduced.growthSpace(cutoff, memory, meter));
        }
        if (narrowed && !(grows && reduced.huge()) && (scans || (!grows && context.uses(Tactic.GROWTH)))) {
            plant(() -> grows ? weightBesideGrowth(model) : 1, meter -> reduced.scanSpace(cutoff, memory, meter));
        }
        if (guesses) {
            HeuristicWorker guessing = new HeuristicWorker(() -> model, cutoff, context, LEAST_WEIGHT, memory);
            schedule.add(GUESSING_DELAY * model.extent(), guessing::weight, guessing);
        }
    }

    /** A clique-like search grows only until it can hand over to a scan, so a separate scan adds little. */
    private double weightBesideGrowth(Model model) {
        double bySize = Math.min(1, LARGE_FOR_SCAN / model.extent());
        return Branching.fromTheRim(model, cutoff) ? LEAST_WEIGHT : Math.max(LEAST_WEIGHT, bySize);
    }

    private void plant(DoubleSupplier weight, Function<Meter, NodeProcessor> spaces) {
        Tree tree = new Tree(threads, cutoff.sizeBounds().of(cutoff.size()), spaces);
        trees.add(tree);
        schedule.add(trees.size() == 1 ? 0 : 20 * reduced.model.extent(), weight, tree::advance);
    }

    boolean searches() {
        return !trees.isEmpty();
    }

    @Override
    public boolean advance(Meter meter, long work) {
        return schedule.advance(meter, work);
    }

    /** No set that is still worth finding is worth more. */
    long bound() {
        long bound = Long.MAX_VALUE;
        for (Tree tree : trees) {
            bound = Math.min(bound, tree.bound());
        }
        return bound;
    }

    void close() {
        memory.close();
        reduced.release();
    }
}
