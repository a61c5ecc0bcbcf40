package fgpp.solver.auto;

import fgpp.solver.auto.bounds.FixedSplit;
import fgpp.solver.auto.bounds.HeavyEdges;
import fgpp.solver.auto.guess.Guesser;
import fgpp.solver.auto.kernel.Goal;
import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;
import fgpp.solver.auto.kernel.Meter;
import fgpp.solver.auto.kernel.Twins;
import fgpp.solver.auto.search.Branching;
import fgpp.solver.auto.search.GrowthSpace;
import fgpp.solver.auto.search.ScanSpace;
import fgpp.solver.auto.search.Space;
import fgpp.solver.auto.search.Tree;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** Everything that works on one kernel towards one goal: a guesser, and each search that suits the kernel. */
final class Stage implements Activity {
    /** Each thread's copy of a search grows with the kernel, so huge kernels get fewer threads. */
    private static final long MOST_EDGES_IN_ALL_THREADS = 12_000_000;

    private static final int LEAST_NODES_FOR_GROWTH = Integer.getInteger("gmin", 200);

    final Kernel kernel;
    final Memory memory;

    private final Goal goal;
    private final int threads;
    private final Lazy<Twins> twins;
    private final HeavyEdges heavy;
    final Schedule schedule = new Schedule();
    private final List<Tree> trees = new ArrayList<>();
    private long guessed;
    private long guessedAtLastFind;

    /**
     * @param memory holds the kernel, and is closed with this stage
     * @param narrowed whether the costly rules have had their turn at this kernel's root
     */
    Stage(Kernel kernel, Goal goal, Setting setting, Attempt.Role role, boolean narrowed, Memory memory) {
        this.kernel = kernel;
        this.goal = goal;
        this.memory = memory;
        threads = (int) Math.max(1, Math.min(setting.threads(), MOST_EDGES_IN_ALL_THREADS / extent()));
        twins = new Lazy<>(meter -> new Twins(kernel, memory, meter));
        heavy = new HeavyEdges(kernel, memory);
        if (role != Attempt.Role.QUESTION && setting.uses(Tactic.GUESSING)) {
            Lazy<Guesser> guesser = new Lazy<>(meter -> new Guesser(kernel, goal, setting.pieces(), memory, meter));
            schedule.add(
                    "guess",
                    role == Attempt.Role.MAIN ? 0 : 20 * extent(),
                    this::guessWeight,
                    new Solo((thread, meter, work) -> guess(guesser.get(meter), meter)));
        }
        boolean scans = setting.uses(Tactic.SCAN);
        if (setting.uses(Tactic.GROWTH)
                && GrowthSpace.suits(kernel)
                && (kernel.size() >= LEAST_NODES_FOR_GROWTH || !scans)) {
            Lazy<FixedSplit> split = new Lazy<>(meter -> new FixedSplit(kernel, goal, narrowed, memory, meter));
            plant(
                    "growth",
                    1,
                    meter -> new GrowthSpace(
                            kernel, goal, twins.get(meter), split.get(meter), scanSpace(memory, meter), memory, meter));
        }
        if (narrowed && (scans || trees.isEmpty())) {
            plant(
                    "scan",
                    !trees.isEmpty() && Branching.fromTheRim(kernel, goal) ? 0.1 : 1,
                    meter -> scanSpace(memory, meter));
        }
    }

    /** The kernel's size as a measure of work. */
    long extent() {
        return 1L + kernel.size() + kernel.edgeCount();
    }

    boolean searches() {
        return !trees.isEmpty();
    }

    ScanSpace scanSpace(Memory owner, Meter meter) {
        return new ScanSpace(kernel, goal, twins.get(meter), heavy, owner, meter);
    }

    private void plant(String name, double weight, Function<Meter, Space> spaces) {
        Tree tree = new Tree(threads, goal.ceilings().of(goal.size()), spaces);
        trees.add(tree);
        schedule.add(name, 1, () -> weight, tree::advance);
    }

    private boolean guess(Guesser guesser, Meter meter) {
        long start = meter.work();
        long value = goal.incumbent().value();
        guesser.guess(meter);
        guessed += meter.work() - start;
        guessedAtLastFind = goal.incumbent().value() > value ? guessed : guessedAtLastFind;
        return true;
    }

    /** Guessing gets as much work as a search while it finds things, and then less and less. */
    private double guessWeight() {
        return Math.max(0.08, Math.min(1, (2.0 * guessedAtLastFind + 30 * extent()) / (guessed + 1)));
    }

    @Override
    public boolean advance(int thread, Meter meter, long work) {
        return schedule.advance(thread, meter, work);
    }

    /** No set that is still worth finding is worth more. */
    long bound() {
        long bound = Long.MAX_VALUE;
        for (Tree tree : trees) {
            bound = Math.min(bound, tree.bound());
        }
        return bound;
    }
}
