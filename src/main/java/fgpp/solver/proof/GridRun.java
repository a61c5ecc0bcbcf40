package fgpp.solver.proof;

import fgpp.problem.Deadline;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;
import fgpp.problem.score.Callback;
import fgpp.problem.score.Finding;
import fgpp.problem.score.Grid;
import fgpp.problem.score.Profits;
import fgpp.problem.score.Scoring;
import fgpp.problem.score.Task;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * One run of the algorithm on one grid, and its callback.
 *
 * <p>A set's <em>score to beat</em> is a score such that any set that scores no more yields at most this set's
 * {@linkplain Appraisal#ceiling ceiling}, and so is no better. On a fine grid the score to beat is at least the set's own
 * score. On a coarse one it is less, and the set is <em>overrated</em>. An algorithm that asks for scores to beat then goes on
 * to find the other sets that score above that score to beat. They are few unless sets tie, so one run usually gives the proof.
 */
final class GridRun implements Callback {
    /** How a run treats scores, and whether it ends early to have its grid improved. */
    enum Manner {
        /** The grid is thought to fit, so scores are taken at face value. */
        TRUSTING(0),
        /** Ends as soon as the grid proves much too coarse, or overrates many sets. */
        HASTY(256),
        /** No better grid is to be had. If it overrates too many sets, the run is finished at face value. */
        PATIENT(20_000);

        private final int mostOverrated;

        Manner(int mostOverrated) {
            this.mostOverrated = mostOverrated;
        }
    }

    /**
     * A finer grid is sought if the largest term is this many times as large as both the best set's profit and the bound.
     */
    private static final double OUT_OF_PLACE = 0x1p20;

    /** A hasty run may recount this many nodes of overrated sets, so that it gives up on huge sets sooner. */
    private static final long HASTY_NODES = 8_000_000;

    private final PairSearches call;
    private final Aim aim;
    private final BestSet best;
    private final Grid grid;
    private final TermLimits termLimits;
    private final Manner manner;
    private final Task task;
    private final long cutoff;
    private final long mostOverrated;

    /** A limit, in scores, on how much more rounding adds to one set than to another; infinite if none is known. */
    private final double drift;

    private final Overrating overrating;
    private long highestToBeat = Finding.NO_SET;
    private volatile @Nullable Appraisal witness;
    private volatile boolean asked;
    private volatile boolean swamped;
    private volatile boolean interrupted;
    private boolean shortOfMemory;

    GridRun(
            PairSearches call,
            Aim aim,
            BestSet best,
            GridTerms rounding,
            int k,
            Constraints constraints,
            Manner manner,
            Overrating overrating) {
        this.overrating = overrating;
        this.call = call;
        this.best = best;
        this.grid = rounding.grid();
        this.termLimits = rounding.termLimits();
        this.manner = manner;
        this.aim = aim;
        Double p = aim.p();
        Scoring scoring = rounding.scoring();
        task = new Task(scoring, k, p == null ? Task.OPTIMISE : scoring.target(p), constraints, this);
        // A profit to beat below the grid's range is clamped, and would then stand for more than it is.
        long toBeat = p != null ? Finding.NO_SET : grid.scoreWithin(best.toBeat());
        cutoff = toBeat <= -Scoring.BEYOND ? Finding.NO_SET : toBeat + 1;
        mostOverrated =
                Math.min(manner.mostOverrated, manner == Manner.HASTY ? 4 + HASTY_NODES / (k + 1) : Long.MAX_VALUE);

        drift = drift(scoring.graph(), k, constraints);
    }

    /**
     * On a plain grid with no cap, rounding lowers no term, and adds less than 2 to each. It also adds the grid's
     * relative margin, which is far within the part of {@link Appraisal#PROMISE} that searches leave unused.
     *
     * <p>Terms that two sets share are rounded alike. The others lie at the nodes in which the sets differ, of which
     * there are at most twice the picks, or twice the free nodes left out. Each such node has one term of its own and
     * one for each edge. So where nearly all nodes are chosen or fixed, nearly all of the rounding is the same for
     * every set, and does not stand in the way of a proof.
     */
    private double drift(Graph graph, int k, Constraints constraints) {
        int picks = k - constraints.include().length;
        long differing = 2L * Math.min(picks, graph.nodeCount() - constraints.exclude().length - k);
        return grid.fitted() || Double.isFinite(grid.cap()) || !task.optimises()
                ? Double.POSITIVE_INFINITY
                : 2.0 * (call.limits().mostSlots(differing) + differing);
    }

    /**
     * Runs the algorithm, and returns a profit g such that no set yields more than both g and the ceiling of the best set.
     */
    double complete(Checker checker, Deadline deadline) {
        Finding finding = overrating.run(task, deadline);
        shortOfMemory = finding.shortOfMemory();
        long bound = boundForAll(finding.bound());
        int[] nodes = finding.nodes();
        if (nodes != null) {
            checker.members(nodes);
            Appraisal held = best.get();
            Appraisal found = held != null && Arrays.equals(held.nodes(), nodes)
                    ? held
                    : call.appraiser().appraise(nodes);
            Profits profits = grid.profits();
            checker.withinBound(
                    profits.objectiveOf(found.profit()),
                    profits.objectiveOf(grid.limit(bound + 1)),
                    Math.abs(profits.objectiveOf(Appraisal.PROMISE * found.magnitude())));
            best.offer(found);
            witness = witness == null ? found : witness;
            if (onlyOneSet()) {
                return Double.NEGATIVE_INFINITY;
            }
            if (!asked && spare(found) > 0 && !deadline.expired()) {
                note(scoreToBeat(found, task.scoring().score(nodes)));
            }
        }
        boolean dominated = task.optimises() && bound <= note(grid.scoreWithin(best.ceiling()));
        return bound == Finding.NO_SET || (dominated && best.get() != null)
                ? Double.NEGATIVE_INFINITY
                : grid.limit(bound);
    }

    private boolean onlyOneSet() {
        Constraints constraints = task.constraints();
        return task.k() == constraints.include().length
                || task.k() == task.graph().nodeCount() - constraints.exclude().length;
    }

    @Override
    public long cutoff() {
        return cutoff;
    }

    @Override
    public boolean recounts() {
        return manner != Manner.TRUSTING;
    }

    @Override
    public long scoreToBeat(int[] nodes, long score) {
        asked = true;
        Long known = overrating.known(nodes);
        if (known != null) {
            return known;
        }
        Appraisal set = call.appraiser().appraise(nodes.clone());
        best.offer(set);
        long scoreToBeat = scoreToBeat(set, score);
        note(scoreToBeat);
        overrating.note(nodes, scoreToBeat);
        if (scoreToBeat >= score || (!task.optimises() && (score < task.target() || best.reaches(set)))) {
            return scoreToBeat;
        }
        witness = set;
        if (overrating.remember(nodes, scoreToBeat, mostOverrated)) {
            return scoreToBeat;
        }
        swamped = true;
        // A set that cannot be remembered is taken at its score, so that the run moves on. A hasty run is about to end.
        return manner == Manner.HASTY ? scoreToBeat : score;
    }

    private long scoreToBeat(Appraisal set, long score) {
        long scoreToBeat = grid.scoreWithin(set.ceiling());
        if (best.reaches(set)) {
            return Math.max(scoreToBeat, task.target());
        }
        return spare(set) > 0 ? Math.max(scoreToBeat, score + (long) spare(set)) : scoreToBeat;
    }

    /**
     * The set's tolerance as a score, less the drift. If that is positive, a set that outscores this one by no more
     * yields at most this one's ceiling.
     */
    private double spare(Appraisal set) {
        return overrating.capped() ? 0 : Appraisal.TOLERANCE * set.magnitude() * grid.scale() - drift;
    }

    private synchronized long note(long scoreToBeat) {
        highestToBeat = Math.max(highestToBeat, scoreToBeat);
        return highestToBeat;
    }

    @Override
    public boolean satisfied(long found, long bound) {
        double limit = Math.min(termLimits.rewards(), grid.limit(boundForAll(bound)));
        Appraisal held = best.get();
        if (held != null
                && task.optimises()
                && (limit <= held.ceiling() || call.tolerates(aim, held.profit(), limit))) {
            return true;
        }
        if (overrating.poll(boundForAll(bound))
                || (manner != Manner.PATIENT
                        && (swamped || (found > -Scoring.BEYOND && worthAFreshStart(grid.limit(found), limit))))) {
            interrupted = true;
        }
        return interrupted;
    }

    /**
     * Whether to end the run and look for a better grid: the largest term dwarfs the figures at stake, costs could be
     * capped much lower, or the gap seems tolerable but no set has been recounted. It judges by scores alone, since an
     * algorithm that never asks for scores to beat reports nothing else.
     */
    private boolean worthAFreshStart(double profit, double limit) {
        return OUT_OF_PLACE * Math.max(Math.abs(profit), Math.abs(limit)) < termLimits.largest()
                || (task.optimises() && termLimits.overstatesCosts(profit))
                || (!asked && call.tolerates(aim, profit, limit));
    }

    /** The last set that the grid overrated, or else the one that the run ended with. */
    @Nullable
    Appraisal witness() {
        return witness;
    }

    /** Whether the algorithm asked for scores to beat. */
    boolean asked() {
        return asked;
    }

    /** Whether the run was ended for a better grid or another cap. */
    boolean interrupted() {
        return interrupted;
    }

    boolean shortOfMemory() {
        return shortOfMemory;
    }
}
