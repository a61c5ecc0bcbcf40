package fgpp.solver.sites;

import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.domain.Selection;
import fgpp.solver.engine.model.LinearRow;
import fgpp.solver.engine.presolve.Twins;
import fgpp.solver.engine.search.Tree;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Relay;
import fgpp.solver.engine.work.Schedule;
import fgpp.solver.engine.work.Solo;
import fgpp.solver.engine.work.Worker;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * All the work on one root model. The prices are first improved at the root, and the model is rebuilt whenever they or
 * {@link Dominance} have removed enough sites. Once they stall, a tree takes over. Whenever the incumbent improves, the
 * root is tightened again. {@link Annealing} runs beside all that, on the latest model.
 */
final class Round implements Worker {
    /** The proof has the weight 1. While the heuristics find nothing, their weight falls from 1 to this. */
    private static final double LEAST_WEIGHT = 0.3;

    /** The root has also stalled if its bound can fall by no more than this share of its gap. */
    private static final double LEAST_PROMISE = 0.05;

    /** A model is rebuilt if at most this share of its sites is left. */
    private static final double WORTH_RESTARTING = 0.7;

    /** The root has stalled if this many of its turns close less than a tenth of its gap. */
    private static final int PATIENCE = 30;

    private final Goal goal;
    private final boolean wholeRows;
    private final Memory memory;
    private final Schedule schedule = new Schedule();
    private final Worker rootWorker = new Solo((meter, work) -> advanceRoot(meter));
    private final Relay rootRelay = new Relay();
    private final Meter rootMeter = rootRelay.meter;
    private final Relay annealingRelay = new Relay();
    private final Meter annealingMeter = annealingRelay.meter;
    private volatile Stage stage;
    private volatile boolean starved;

    private @Nullable Annealing annealing;
    private Memory annealingMemory;
    private volatile double annealingWeight = 1;
    private long workAtLastFind;

    /** One model, from one restart to the next. */
    private static final class Stage {
        final SiteModel model;
        final Memory own;
        final Relaxation.Point start;
        final List<LinearRow> sideRows = new ArrayList<>();

        /** A copy of the root's shares that other threads may read. */
        volatile double[] shares = new double[0];

        volatile @Nullable Tree tree;

        @Nullable
        SiteProcessor root;

        boolean undominated;
        boolean stalled;
        long boundAtPlanting;
        long cutoffAtRoot = Incumbent.NONE;
        long boundAtReview = Long.MAX_VALUE;
        int turns;

        Stage(SiteModel model, Memory own) {
            this.model = model;
            this.own = own;
            start = Relaxation.Point.room(model, 0, own);
        }
    }

    /**
     * Publishes a first bound, however short the time is.
     *
     * @param wholeRows whether the table has every distance that matters, so that its columns can be compared
     * @param proves whether a bound on the table holds for the call
     */
    Round(SiteModel model, Goal goal, boolean wholeRows, boolean proves, Memory memory, Meter meter) {
        this.goal = goal;
        this.wholeRows = wholeRows;
        this.memory = memory;
        annealingMemory = memory.part();
        stage = new Stage(model, memory.part());
        int[] set = goal.incumbent.nodes();
        if (set != null) {
            double[] prices = stage.start.prices();
            model.table.nearest(set, prices);
            if (proves && !goal.settled()) {
                goal.publish(PriceBound.atDistances(model, set.length, prices, memory, meter));
                if (model.table.flat) {
                    goal.publish(PriceBound.atDistances(model, set.length, model.table.limits, memory, meter));
                }
            }
            Arrays.setAll(prices, target -> model.cost(target, prices[target]));
            Arrays.stream(set).forEach(site -> stage.start.shares()[site] = 1);
        }
        if (proves) {
            schedule.add(0, () -> 1, this::prove);
        }
        if (goal.guesses()) {
            schedule.add(0, () -> annealingWeight, new Solo(this::anneal));
        }
    }

    /** Adds a heuristic that gets as much work as the proof. */
    void add(Worker heuristic) {
        schedule.add(0, () -> 1, new Solo(heuristic));
    }

    @Override
    public boolean advance(Meter meter, long work) {
        return schedule.advance(meter, work);
    }

    /** Whether the proof has been given up for lack of memory. */
    boolean starved() {
        return starved;
    }

    private boolean prove(Meter meter, long work) {
        try {
            if (rootWorker.advance(meter, work)) {
                return true;
            }
        } catch (Memory.Refused refused) {
            starved |= stage.tree == null;
            return true;
        }
        Stage current = stage;
        Tree tree = current.tree;
        if (tree == null) {
            return false;
        }
        boolean worked = tree.advance(meter, work);
        goal.publish(tree.bound());
        starved |= tree.starved() && current == stage && tree == current.tree;
        return worked;
    }

    private boolean advanceRoot(Meter meter) {
        Stage current = stage;
        if (goal.settled() || (current.stalled && current.cutoffAtRoot == goal.cutoff())) {
            return false;
        }
        rootRelay.passTo(meter);
        if (current.undominated || !removeDominated(current)) {
            tightenRoot(current);
        }
        rootMeter.poll();
        return true;
    }

    private boolean removeDominated(Stage current) {
        SiteModel model = current.model;
        current.undominated = true;
        if (!wholeRows || !model.table.flat || !model.constraints().isEmpty()) {
            return false;
        }
        int[] survivors = Dominance.survivors(model, goal.incumbent.size(), current.own, rootMeter);
        return survivors.length < 0.95 * model.size() && restart(current, survivors, model.forced, current.start);
    }

    private void tightenRoot(Stage current) {
        SiteModel model = current.model;
        if (current.root == null) {
            model.constraints().forEach(constraint -> current.sideRows.addAll(constraint.linearRows(current.own)));
            current.root = SiteProcessor.of(
                    model,
                    current.sideRows,
                    new Twins(model, current.own),
                    goal,
                    current.start,
                    current.own,
                    rootMeter);
        }
        SiteProcessor root = current.root;
        current.cutoffAtRoot = goal.cutoff();
        if (!root.tighten() || !root.offerRounded()) {
            goal.publish(Incumbent.NONE);
            return;
        }
        goal.publish(root.bound());
        current.shares = root.point().shares().clone();
        Selection selection = root.selection;
        double gap = (double) root.bound() - goal.cutoff() + model.grid.granularity;
        boolean stalled = root.mustBranch() && root.bound() - root.primalValue() <= LEAST_PROMISE * gap;
        if (++current.turns % PATIENCE == 0) {
            stalled |= (double) current.boundAtReview - root.bound() <= gap / 10;
            current.boundAtReview = root.bound();
        }
        int before = model.size() - model.forced.length;
        // A tree is planted anew if the root has since closed most of its gap.
        boolean planting = stalled && (current.tree == null || (double) current.boundAtPlanting - root.bound() > gap);
        if (selection.count() <= WORTH_RESTARTING * before || (planting && selection.count() < 0.97 * before)) {
            int[] taken = IntStream.range(0, selection.chosenCount())
                    .map(selection::chosen)
                    .toArray();
            if (restart(current, selection.remainingNodes(), taken, root.point())) {
                return;
            }
        }
        if (planting) {
            current.boundAtPlanting = root.bound();
            plant(current, root.point());
        }
        current.stalled = stalled;
    }

    private void plant(Stage current, Relaxation.Point point) {
        SiteModel model = current.model;
        Context context = goal.context;
        Twins twins = wholeRows ? Dominance.twins(model, current.own, rootMeter) : new Twins(model, current.own);
        Relaxation.Point start = Relaxation.Point.room(model, point.multipliers().length, current.own);
        start.copy(point);
        Tree old = current.tree;
        current.tree = new Tree(
                context.threads(),
                goal.bound(),
                (own, meter) -> SiteProcessor.of(model, current.sideRows, twins, goal, start, own, meter),
                context.statistics(),
                current.own);
        if (old != null) {
            old.close();
        }
    }

    /** Moves to the model on some sites, and tells whether there was memory for that. */
    private boolean restart(Stage current, int[] keep, int[] taken, Relaxation.Point point) {
        Memory own = memory.part();
        try {
            Stage next = new Stage(current.model.restrict(keep, taken, own, rootMeter), own);
            int[] targetMap = next.model.targetMap;
            for (int target = 0; target < targetMap.length; target++) {
                if (targetMap[target] >= 0) {
                    next.start.prices()[targetMap[target]] += point.prices()[target];
                }
            }
            Arrays.setAll(next.start.shares(), site -> point.shares()[keep[site]]);
            next.shares = next.start.shares();
            next.undominated = keep.length > 0.9 * current.model.size() && current.root == null;
            stage = next;
        } catch (Memory.Refused refused) {
            own.close();
            return false;
        }
        Tree tree = current.tree;
        if (tree != null) {
            tree.close();
        }
        current.own.close();
        goal.context.statistics().count("restart");
        return true;
    }

    private boolean anneal(Meter meter, long work) {
        Stage current = stage;
        if (current.model.forced.length == goal.incumbent.size()) {
            return false;
        }
        annealingRelay.passTo(meter);
        if (annealing == null || annealing.model != current.model) {
            int runs = annealing == null ? 0 : annealing.runs();
            annealing = null;
            annealingMemory.close();
            annealingMemory = memory.part();
            annealing = new Annealing(
                    current.model, goal, () -> current.shares, Math.max(0, runs - 1), annealingMemory, annealingMeter);
        }
        long value = goal.incumbent.value();
        annealing.advance(work);
        if (goal.incumbent.value() > value) {
            workAtLastFind = annealingMeter.work();
        }
        annealingWeight = Math.max(LEAST_WEIGHT, Math.min(1, 2.0 * workAtLastFind / annealingMeter.work()));
        annealingMeter.poll();
        return true;
    }
}
