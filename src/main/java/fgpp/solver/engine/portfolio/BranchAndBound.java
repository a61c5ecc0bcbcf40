package fgpp.solver.engine.portfolio;

import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.presolve.CoreReduction;
import fgpp.solver.engine.presolve.ReducedModel;
import fgpp.solver.engine.presolve.TriangleReduction;
import fgpp.solver.engine.search.Branching;
import fgpp.solver.engine.search.GrowthProcessor;
import fgpp.solver.engine.search.NodeProcessor;
import fgpp.solver.engine.search.ScanProcessor;
import fgpp.solver.engine.search.Tree;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Schedule;
import fgpp.solver.engine.work.Solo;
import fgpp.solver.engine.work.Worker;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/**
 * Pursues one cutoff to its proof. Whenever the cutoff or the member minimum has risen, it tries to shrink its model, and
 * <em>restarts</em> on the smaller one if that succeeds. Core reduction is the quick way to shrink; <em>root fixing</em>
 * applies every bound of the scan before any branching. A large model may lose more by triangle reduction.
 */
final class BranchAndBound implements Worker {
    static final String NAME = "branch and bound";

    /** A model is rebuilt if at most this share of its nodes is left. */
    private static final double WORTH_RESTARTING = 0.7;

    /** About what each step takes, in passes over the model. The trees get as much before each. */
    private static final int CORE_REDUCTION_PASSES = 1;

    private static final int ROOT_FIXING_PASSES = 10;
    private static final int SECOND_TREE_PASSES = 5;
    private static final int HEURISTICS_PASSES = 10;

    /** Beyond this extent, the scan gets less work beside the growth search the larger the model is. */
    private static final double LARGE_FOR_SCAN = 30_000;

    private static final int TRIAL_PASSES = 200;
    private static final double LEADING = 0.7;
    private static final double LAGGING_WEIGHT = 0.2;
    private static final double LEAST_WEIGHT = 0.06;
    private static final long NEVER = Long.MIN_VALUE;

    private final Cutoff cutoff;
    private final Workspace workspace;
    private final Context context;
    private final boolean withHeuristics;
    private final Worker shrinking = new Solo((meter, work) -> shrink(meter));
    private final AtomicLong bound = new AtomicLong(Long.MAX_VALUE);
    private volatile Round round;
    private volatile boolean reducedOnce;
    private volatile boolean closed;
    private long reducedAt = NEVER;
    private long countedAt = NEVER;
    private long fixedAt = NEVER;
    private boolean fixesFirst;

    /** The trees on one model, from one restart to the next. */
    private final class Round {
        final ReducedModel reduced;
        final Model model;
        final Memory memory = workspace.memory().part();
        final Schedule schedule = new Schedule();
        final List<Tree> trees = new ArrayList<>();

        /** As the reduced model was when this round began. */
        final boolean investedIn;

        long workAtReduction;
        long workAtFixing;

        Round(ReducedModel reduced) {
            this.reduced = reduced;
            model = reduced.model;
            reduced.retain();
            investedIn = reduced.investedIn();
            boolean scans = workspace.uses(ScanProcessor.NAME);
            boolean grows = workspace.uses(GrowthProcessor.NAME)
                    && GrowthProcessor.suits(model, cutoff)
                    && (model.size() >= context.tuning().leastNodesForGrowth() || !scans);
            if (grows && context.runs(GrowthProcessor.NAME)) {
                boolean balanced = investedIn && !context.huge(model);
                plant(() -> 1, (own, meter) -> new GrowthProcessor(reduced, cutoff, balanced, own, meter));
            }
            if (investedIn
                    && (grows ? scans && !context.large(model) : scans || workspace.uses(GrowthProcessor.NAME))) {
                context.statistics().count(grows ? ScanProcessor.NAME + " beside growth" : "lone scan");
                plant(
                        () -> grows ? weightBesideGrowth() : 1,
                        (own, meter) -> new ScanProcessor(reduced, cutoff, own, meter));
            }
            if (withHeuristics) {
                HeuristicWorker heuristics = new HeuristicWorker(() -> model, cutoff, workspace, LEAST_WEIGHT, memory);
                schedule.add(context.passes(HEURISTICS_PASSES, model), heuristics::weight, heuristics);
            }
        }

        /** A clique-like search grows only until it can hand over to a scan, so a separate scan adds little. */
        private double weightBesideGrowth() {
            double bySize = Math.min(1, LARGE_FOR_SCAN / model.extent());
            return Branching.fromTheRim(model, cutoff) ? LEAST_WEIGHT : Math.max(LEAST_WEIGHT, bySize);
        }

        private void plant(DoubleSupplier weight, BiFunction<Memory, Meter, NodeProcessor> processors) {
            Tree tree = new Tree(
                    context.threadsFor(model),
                    cutoff.sizeBounds().of(cutoff.size()),
                    processors,
                    context.statistics(),
                    memory);
            schedule.add(
                    trees.isEmpty() ? 0 : context.passes(SECOND_TREE_PASSES, model),
                    () -> weight.getAsDouble() * standing(tree),
                    tree);
            trees.add(tree);
        }

        /** In a long search, a tree gets less work while the other one's bound is much closer to the cutoff. */
        private double standing(Tree tree) {
            if (trees.size() < 2 || schedule.work() < context.passes(TRIAL_PASSES, model)) {
                return 1;
            }
            double need = (double) cutoff.value();
            return trees.get(1 - trees.indexOf(tree)).bound() - need < LEADING * (tree.bound() - need)
                    ? LAGGING_WEIGHT
                    : 1;
        }

        /** The work that the trees must do before a step of this many passes is in proportion. */
        long due(int passes) {
            return trees.isEmpty() ? 0 : context.passes(passes, model);
        }

        void close() {
            trees.forEach(Tree::close);
            schedule.close();
            memory.close();
            reduced.release();
        }
    }

    /** Starts from a model that holds every set worth finding. */
    BranchAndBound(ReducedModel reduced, Cutoff cutoff, Workspace workspace, boolean withHeuristics) {
        this.cutoff = cutoff;
        this.workspace = workspace;
        this.withHeuristics = withHeuristics && workspace.uses(HeuristicWorker.NAME);
        context = workspace.context();
        round = new Round(reduced);
    }

    /** Fixes at the root straight after the first core reduction, for cutoffs that the root's bounds are likely to settle. */
    void fixAtRootFirst() {
        fixesFirst = true;
    }

    long floor() {
        return cutoff.floor();
    }

    /** Holds every set that is still worth finding. */
    ReducedModel reduced() {
        return round.reduced;
    }

    Model model() {
        return round.model;
    }

    /** Whether the bounds at the root have been tried and the search proper has begun. */
    boolean deepInSearch() {
        Round current = round;
        return current.investedIn && current.schedule.work() > context.passes(ROOT_FIXING_PASSES, current.model);
    }

    /** No allowed set of the cutoff's size is worth more. */
    long bound() {
        return Math.min(bound.get(), cutoff.sizeBounds().of(cutoff.size()));
    }

    /** Whether it is proved that no set is worth finding. */
    boolean settled() {
        return bound() < cutoff.value();
    }

    /** A worker that serves this search, and is closed once this is settled. */
    Worker whileOpen(Worker worker) {
        return new Worker() {
            @Override
            public boolean advance(Meter meter, long work) {
                if (settled()) {
                    worker.close();
                    return false;
                }
                return worker.advance(meter, work);
            }

            @Override
            public void close() {
                worker.close();
            }
        };
    }

    boolean closed() {
        return closed;
    }

    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            round.close();
        }
    }

    @Override
    public boolean advance(Meter meter, long work) {
        if (closed || settled()) {
            close();
            return false;
        }
        if (shrinking.advance(meter, work)) {
            return true;
        }
        if (!reducedOnce) {
            // Another thread is at the first core reduction, and the model is probably about to shrink.
            return false;
        }
        Round current = round;
        boolean worked = current.schedule.advance(meter, work);
        long open = Long.MAX_VALUE;
        boolean starved = !current.trees.isEmpty();
        for (Tree tree : current.trees) {
            open = Math.min(open, tree.bound());
            starved &= tree.starved();
        }
        publish(open);
        // Trees also look starved once another thread has closed them, at a restart or at the end of this search.
        if (starved && current == round && !closed) {
            throw new Memory.Refused();
        }
        return worked;
    }

    /**
     * Records a search's bound on the sets that it has yet to look at. Those that it passed over fell short of the cutoff at
     * their time, which is at most the cutoff now.
     */
    void publish(long openBound) {
        lower(cutoff.sizeBounds().roundDown(Math.max(openBound, cutoff.value() - 1)));
    }

    /** Records that no allowed set of the cutoff's size is worth more. */
    void lower(long proved) {
        bound.accumulateAndGet(proved, Math::min);
        cutoff.sizeBounds().lower(cutoff.incumbent(), proved);
    }

    /** Shrinks the model if the cutoff has tightened since the last time and the trees have done work to match. */
    private boolean shrink(Meter meter) {
        Round current = round;
        long tightness = cutoff.memberMinimum();
        long work = current.schedule.work();
        if (tightness > reducedAt
                && (reducedAt == NEVER || work - current.workAtReduction >= current.due(CORE_REDUCTION_PASSES))) {
            reducedAt = tightness;
            current.workAtReduction = work;
            moveTo(
                    CoreReduction.NAME,
                    () -> CoreReduction.survivors(current.model, cutoff, current.memory, meter),
                    false,
                    meter);
            reducedOnce = true;
            return true;
        }
        if (tightness > countedAt && countsTriangles(current.model)) {
            countedAt = tightness;
            moveTo(
                    TriangleReduction.NAME,
                    () -> TriangleReduction.survivors(current.model, current.reduced.triangles(meter), cutoff, meter),
                    false,
                    meter);
            if (round != current) {
                // The nodes that stay have lost neighbours, so more of them may go.
                reducedAt = NEVER;
                countedAt = NEVER;
            }
            return true;
        }
        // A huge model has no memory to spare for root fixing once a search has begun on it.
        boolean due = work - current.workAtFixing >= current.due(ROOT_FIXING_PASSES)
                && (current.trees.isEmpty() || !context.huge(current.model));
        if (tightness > fixedAt && (fixesFirst || due)) {
            fixesFirst = false;
            fixedAt = tightness;
            current.workAtFixing = work;
            moveTo("root fixing", () -> fixAtRoot(current, meter), true, meter);
            return true;
        }
        return false;
    }

    /** A smaller model is left to the scan, whose bounds see as much. */
    private boolean countsTriangles(Model model) {
        return context.large(model)
                && TriangleReduction.promising(model, cutoff)
                && context.runs(TriangleReduction.NAME);
    }

    private int[] fixAtRoot(Round current, Meter meter) {
        try (Memory scratch = current.memory.part()) {
            ScanProcessor root = new ScanProcessor(current.reduced, cutoff, scratch, meter);
            if (root.examine() == NodeProcessor.CLOSED) {
                return new int[0];
            }
            publish(root.bound());
            return root.remainingNodes();
        }
    }

    /** Restarts on what a reduction leaves. If there is no memory for that, the search goes on as it is. */
    private void moveTo(String step, Supplier<int[]> reduction, boolean fixing, Meter meter) {
        ReducedModel present = round.reduced;
        ReducedModel smaller = null;
        try {
            int[] survivors = reduction.get();
            context.audit().checkReduction(step, present.model, cutoff, survivors);
            if (survivors.length < cutoff.size()) {
                publish(Incumbent.NONE);
                return;
            }
            if (survivors.length <= WORTH_RESTARTING * present.model.size()) {
                smaller = workspace.reductions().within(present, survivors, meter);
            }
        } catch (Memory.Refused refused) {
            context.statistics().count("reduction refused memory");
        }
        ReducedModel next = smaller == null ? present : smaller;
        try {
            if (fixing || (fixedAt != NEVER && next != present)) {
                next.invest();
            }
            if (next != present || (fixing && !round.investedIn)) {
                restart(next);
            }
        } finally {
            if (smaller != null) {
                smaller.release();
            }
        }
    }

    private synchronized void restart(ReducedModel reduced) {
        if (!closed) {
            Round old = round;
            round = new Round(reduced);
            old.close();
            context.statistics().count(context.huge(reduced.model) ? "restart on a huge model" : "restart");
        }
    }
}
