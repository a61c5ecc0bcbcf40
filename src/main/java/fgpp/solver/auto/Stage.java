package fgpp.solver.auto;

import fgpp.solver.auto.kernel.Goal;
import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import fgpp.solver.auto.kernel.Meter;
import fgpp.solver.auto.search.Branching;
import fgpp.solver.auto.search.GrowthSpace;
import fgpp.solver.auto.search.Space;
import fgpp.solver.auto.search.Tree;
import fgpp.solver.auto.work.Activity;
import fgpp.solver.auto.work.Schedule;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.Function;

/** Everything that works on one ground towards one goal: each search that suits it, and perhaps a guesser. */
final class Stage implements Activity {
    /** In a smaller kernel, looking at every candidate costs little more than looking at the near ones. */
    private static final int LEAST_NODES_FOR_GROWTH = 200;
    /** Beyond this extent, the scan gets less work the larger the kernel is. */
    private static final double LARGE_FOR_SCAN = 30_000;

    private static final double LEAST_WEIGHT = 0.06;
    /** The guesser waits for this much searching per node and edge, about what it takes to set up. */
    private static final long GUESSING_DELAY = 40;

    final Ground ground;
    final Memory memory;
    /** As the ground was when this stage began. */
    final boolean narrowed;

    private final Schedule schedule = new Schedule();
    private final Goal goal;
    private final int threads;
    private final List<Tree> trees = new ArrayList<>();

    Stage(Ground ground, Goal goal, Context context, boolean guesses) {
        this.ground = ground;
        this.goal = goal;
        Kernel kernel = ground.kernel;
        memory = context.memory().part();
        ground.retain();
        narrowed = ground.narrowed();
        threads = context.threadsFor(kernel);
        boolean scans = context.uses(Tactic.SCAN);
        boolean grows = context.uses(Tactic.GROWTH)
                && GrowthSpace.suits(kernel)
                && (kernel.size() >= LEAST_NODES_FOR_GROWTH || !scans);
        if (grows) {
            plant(() -> 1, meter -> ground.growthSpace(goal, memory, meter));
        }
        if (narrowed && !(grows && ground.huge()) && (scans || (!grows && context.uses(Tactic.GROWTH)))) {
            plant(() -> grows ? weightBesideGrowth(kernel) : 1, meter -> ground.scanSpace(goal, memory, meter));
        }
        if (guesses) {
            Guessing guessing = new Guessing(() -> kernel, goal, context, LEAST_WEIGHT, memory);
            schedule.add(GUESSING_DELAY * kernel.extent(), guessing::weight, guessing);
        }
    }

    /** A clique-like search grows only until it can hand over to a scan, so a separate scan adds little. */
    private double weightBesideGrowth(Kernel kernel) {
        double bySize = Math.min(1, LARGE_FOR_SCAN / kernel.extent());
        return Branching.fromTheRim(kernel, goal) ? LEAST_WEIGHT : Math.max(LEAST_WEIGHT, bySize);
    }

    private void plant(DoubleSupplier weight, Function<Meter, Space> spaces) {
        Tree tree = new Tree(threads, goal.ceilings().of(goal.size()), spaces);
        trees.add(tree);
        schedule.add(trees.size() == 1 ? 0 : 20 * ground.kernel.extent(), weight, tree::advance);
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
        ground.release();
    }
}
