package fgpp.solver.proof;

import fgpp.problem.Deadline;
import fgpp.problem.Heap;
import fgpp.problem.Reservation;
import fgpp.problem.Stop;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Members;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Ending;
import fgpp.problem.question.Status;
import fgpp.problem.score.Fixing;
import fgpp.problem.score.Grid;
import fgpp.problem.score.Method;
import fgpp.problem.score.Profits;
import fgpp.problem.score.Scoring;
import fgpp.solver.proof.GridRun.Manner;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * The search where scores lie on a {@link Grid}.
 *
 * <p><b>Why a proof is true.</b> Terms are rounded up and costs are only ever capped, so {@link Grid#limit} turns any
 * bound that an algorithm proves on scores into a limit on true profits. Sets are judged by their true profits alone. The
 * allowed sets are divided into {@link Subproblem}s, at first one. A subproblem is done when its limit is at most the
 * <em>profit to beat</em>: the best set's {@linkplain Appraisal#ceiling ceiling}, or just under p. The best set is the one with
 * the highest ceiling, so the profit to beat only rises, and a subproblem that is done stays done. Nothing else enters a proof.
 * The choices of grid, cap and split only decide how soon it is reached, and so does the cap of {@link Overrating}.
 *
 * <p><b>How it is reached.</b> A run that leaves its subproblem open has ended with a set whose score is above the
 * profit to beat, although its profit is not, so the grid is too coarse for that set. The remedies, in order, are:
 *
 * <ol>
 *   <li>A finer grid from a {@link GridPresolve}, which removes huge costs and the terms that no good set can have.
 *   <li>A grid that is {@linkplain GridFit fitted} to that set's terms.
 *   <li>If a term far larger than that set's is left, it stems from a reward that costs or conditions block. The
 *       subproblem is split on the node with the most rewards. Each split fixes a node, and a subproblem with one set
 *       is done, so this ends.
 *   <li>Otherwise the graph is large and the grid only a little too coarse, and the overrated sets are visited one by
 *       one. If there are too many, the search ends without a proof, for lack of {@link Ending#PRECISION}.
 * </ol>
 */
final class RoundedSearch implements Search {
    /** A term that is this many times the magnitude of a whole set is worth a split. */
    private static final double OUTSIZED = 16;

    private static final int FITS_PER_SUBPROBLEM = 3;

    /**
     * The most runs to spend on excluding overrated sets one by one, for an algorithm that cannot visit them itself.
     */
    private static final int MOST_DETOURS = 512;

    private final PairSearches call;
    private final Graph graph;
    private final Profits profits;
    private final int k;
    private final Method method;
    private final Checker checker;
    private final Aim aim;
    private final BestSet best;
    private final Deque<Subproblem> open = new ArrayDeque<>();

    /** The terms on the call's own grid, which the first run uses. Null once a presolve has been made. */
    private @Nullable GridTerms first;

    /** The highest limit of the subproblems that are done or given up, and of the sets that presolving has excluded. */
    private double closedLimit = Double.NEGATIVE_INFINITY;

    private int detours;
    private boolean shortOfMemory;

    RoundedSearch(
            PairSearches call, Grid grid, int k, Constraints constraints, Aim aim, Method method, Checker checker) {
        this.call = call;
        this.graph = call.scoring().graph();
        this.profits = call.scoring().profits();
        this.k = k;
        this.method = method;
        this.checker = checker;
        this.aim = aim;
        best = new BestSet(aim, profits);
        TermLimits termLimits = call.limits().termLimits(k);
        first = new GridTerms(call.scoring(), grid, termLimits, -1);
        open.push(new Subproblem(constraints, termLimits.rewards()));
    }

    @Override
    public Verdict advance(Deadline deadline) {
        shortOfMemory = false;
        while (!open.isEmpty() && !best.reached()) {
            try (Reservation memory = new Reservation(call.host())) {
                memory.add(idleBytes());
                // For the best set, a witness and one under appraisal.
                memory.add(3 * Heap.arrayBytes((long) Integer.BYTES * k) + Members.bytes(graph));
                explore(open.getFirst(), memory, deadline);
            } catch (Stop stop) {
                return verdict(shortOfMemory ? Ending.MEMORY : Ending.TIME);
            }
        }
        return verdict(Ending.PRECISION);
    }

    @Override
    public long idleBytes() {
        return open.stream().mapToLong(Subproblem::bytes).sum();
    }

    /** Closes or splits the first open subproblem, or throws {@link Stop} and leaves it open. */
    private void explore(Subproblem subproblem, Reservation memory, Deadline deadline) {
        GridTerms rounding = first;
        Manner manner = rounding != null && rounding.grid().fitted() ? Manner.TRUSTING : Manner.HASTY;
        long roundingBytes = 2 * (Fixing.bytes(graph) + Scoring.bytes(graph)) + Heap.arrayBytes(4L * graph.nodeCount());
        if (rounding == null || (rounding.termLimits().overstatesCosts(best.toBeat()) && !deadline.expired())) {
            reserve(memory, roundingBytes);
            roundingBytes = 0;
            rounding = presolve(subproblem, null, deadline);
            manner = Manner.HASTY;
        }
        for (int fits = 0; rounding != null; ) {
            Overrating overrating = new Overrating(rounding.scoring(), method, call.host());
            manner = manner == Manner.TRUSTING && overrating.mayCap() ? Manner.HASTY : manner;
            GridRun run;
            do {
                run = new GridRun(call, aim, best, rounding, k, subproblem.constraints(), manner, overrating);
                subproblem.lower(Math.max(run.complete(checker, deadline), best.ceiling()));
            } while (overrating.capChanges() && !settled(subproblem) && !deadline.expired());
            if (settled(subproblem)) {
                break;
            }
            shortOfMemory = run.shortOfMemory();
            if (deadline.expired() || (shortOfMemory && !run.interrupted())) {
                throw new Stop();
            }
            reserve(memory, roundingBytes);
            roundingBytes = 0;
            Appraisal witness = run.witness() == null ? best.get() : run.witness();
            Subproblem asRun = new Subproblem(subproblem.constraints(), subproblem.limit());
            GridTerms next = presolve(subproblem, fits < FITS_PER_SUBPROBLEM ? witness : null, deadline);
            if (next == null || next.improvesOn(rounding)) {
                fits += next != null && next.grid().fitted() ? 1 : 0;
                manner = Manner.HASTY;
            } else if (next.branchingNode() >= 0
                    && (witness == null || next.termLimits().largest() > OUTSIZED * witness.magnitude())) {
                open.pop();
                open.push(subproblem.excluding(next.branchingNode()));
                open.push(subproblem.including(next.branchingNode()));
                return;
            } else if (run.interrupted() || manner == Manner.TRUSTING) {
                manner = Manner.PATIENT;
            } else if (!run.asked() && branchAround(asRun, run.witness())) {
                return;
            } else {
                break;
            }
            rounding = next;
        }
        closedLimit = Math.max(closedLimit, open.pop().limit());
    }

    /** Once there is a set, a lack of memory for a finer grid ends the search and not the call. */
    private void reserve(Reservation memory, long bytes) {
        if (best.get() == null) {
            memory.add(bytes);
        } else if (bytes > 0 && !memory.tryAdd(bytes)) {
            shortOfMemory = true;
            throw new Stop();
        }
    }

    private boolean settled(Subproblem subproblem) {
        Appraisal held = best.get();
        return subproblem.limit() <= best.toBeat()
                || best.reached()
                || (held != null && call.tolerates(aim, held.profit(), subproblem.limit()));
    }

    /**
     * Narrows a subproblem by a {@link GridPresolve} and finds its grid, fitted to the witness if that helps. The
     * <em>witness</em> is a set for which the last grid was too coarse. Returns null if the presolve settles the
     * subproblem.
     */
    private @Nullable GridTerms presolve(Subproblem subproblem, @Nullable Appraisal witness, Deadline deadline) {
        first = null;
        if (graph.nodeCount() - subproblem.constraints().exclude().length < k) {
            subproblem.lower(Double.NEGATIVE_INFINITY);
        }
        if (settled(subproblem)) {
            return null;
        }
        try (Reservation scratch = new Reservation(call.host())) {
            reserve(scratch, GridPresolve.bytes(graph, k));
            Fixing fixing = new Fixing(graph, k, subproblem.constraints());
            GridPresolve presolve = new GridPresolve(call.scoring(), fixing, best.toBeat(), deadline);
            presolve.exclude();
            closedLimit = Math.max(closedLimit, Math.min(subproblem.limit(), presolve.excludedLimit()));
            subproblem.narrow(fixing.excludedNodes());
            subproblem.lower(presolve.limit());
            if (settled(subproblem)) {
                return null;
            }
            Grid plain = presolve.grid(call.limits().rewards(k));
            double lesserSide =
                    Math.min(presolve.termLimits().rewards(), call.limits().costs(k));
            Grid fitted = witness == null ? null : GridFit.toSet(graph, witness, plain, lesserSide);
            Grid grid = fitted == null ? plain : fitted;
            return new GridTerms(
                    call.scoring().on(grid, fixing, call.host()),
                    grid,
                    presolve.termLimits(),
                    presolve.branchingNode());
        }
    }

    /**
     * Replaces the first open subproblem by others that hold all its sets but one, which has been appraised. The i-th
     * of them has that set's first i - 1 free nodes and lacks the next. Returns false, and replaces nothing, if there
     * is no set or that would pass {@link #MOST_DETOURS}.
     */
    private boolean branchAround(Subproblem subproblem, @Nullable Appraisal set) {
        int[] include = subproblem.constraints().include();
        detours += k - include.length;
        if (set == null || detours > MOST_DETOURS) {
            return false;
        }
        open.pop();
        Members included = new Members(graph, include);
        Subproblem rest = subproblem;
        for (int node : set.nodes()) {
            if (!included.has(node)) {
                open.push(rest.excluding(node));
                rest = rest.including(node);
            }
        }
        return true;
    }

    private Verdict verdict(Ending unsettled) {
        double limit = Math.max(closedLimit, best.ceiling());
        for (Subproblem subproblem : open) {
            limit = Math.max(limit, subproblem.limit());
        }
        Appraisal held = best.get();
        if (limit == Double.NEGATIVE_INFINITY) {
            return Verdict.NO_SET;
        }
        double bound = profits.objectiveOf(limit);
        if (held == null
                || (best.optimises() ? limit <= best.toBeat() && held.ceiling() < best.toBeat() : !best.reached())) {
            return limit <= best.toBeat()
                    ? new Verdict(Status.INFEASIBLE, null, bound, Ending.SETTLED)
                    : new Verdict(Status.UNKNOWN, null, bound, unsettled);
        }
        checker.admit(held.nodes());
        ChosenSet chosen = call.recount(held.nodes());
        double slack = Math.abs(profits.objectiveOf(Appraisal.PROMISE * held.magnitude())) + Double.MIN_VALUE;
        checker.withinBound(chosen.objective(), bound, slack);
        checker.reachesP(aim, chosen.objective(), slack);
        if (limit <= held.ceiling()) {
            Status status = best.optimises() ? Status.OPTIMAL : Status.FEASIBLE;
            return new Verdict(status, chosen, chosen.objective(), Ending.SETTLED);
        }
        boolean settled = !best.optimises() || call.tolerates(aim, held.profit(), limit);
        return new Verdict(Status.FEASIBLE, chosen, bound, settled ? Ending.SETTLED : unsettled);
    }
}
