package fgpp.solver.sites;

import fgpp.problem.Deadline;
import fgpp.problem.Decimals;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Ending;
import fgpp.problem.question.Group;
import fgpp.problem.question.Status;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.work.Driver;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.proof.Aim;
import fgpp.solver.proof.Checker;
import fgpp.solver.proof.Search;
import fgpp.solver.proof.Verdict;
import fgpp.solver.sites.Terms.Appraisal;
import java.math.BigDecimal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The search for one group. It runs a {@link Round} on a {@link Grid} that suits the best set so far, and starts again on
 * a finer one if it finds a set with far smaller terms.
 *
 * <p>A value may overrate its set, through rounding or a cut row. So each set whose value beats the incumbent's is
 * appraised from the user's own numbers, and its <em>ceiling</em>, its profit plus half its margin, counts in place of
 * that value. The set of the highest ceiling is kept. When a round is settled, every allowed set has either been appraised or
 * has a value, and so a profit, of at most that ceiling. A grid that is too coarse thus costs time, and never a proof.
 */
final class SiteSearch implements Search {
    /** A round starts again once the span could be this many times as small. */
    private static final double WORTH_REFINING = 64;

    private final SiteSearches call;
    private final Terms terms;
    private final Context context;
    private final int min;
    private final int max;
    private final Constraints constraints;
    private final Aim aim;
    private final Checker checker;

    /** The profit of p or of the objective to beat, if there is one. */
    private final @Nullable BigDecimal wanted;

    private volatile @Nullable Appraisal best;

    /** No allowed set yields more. */
    private BigDecimal bound;

    /** Whether it is proved that no set is left to find. */
    private boolean exhausted;

    /** Whether that is because the constraints allow none. */
    private boolean impossible;

    private boolean starved;

    SiteSearch(SiteSearches call, int min, int max, Constraints constraints, Aim aim, Checker checker) {
        this.call = call;
        this.min = min;
        this.max = max;
        this.constraints = constraints;
        this.aim = aim;
        this.checker = checker;
        terms = call.terms;
        context = call.context;
        Double given = aim.p() == null ? aim.toBeat() : aim.p();
        wanted = given == null || Double.isInfinite(given) ? null : terms.profitOf(given);
        bound = terms.roughBound(min).max(terms.roughBound(max));
        impossible = max < call.leastSize;
        exhausted = impossible;
    }

    @Override
    public Verdict advance(Deadline deadline) {
        if (!done(bound)) {
            Table table = call.reader.read(deadline);
            try (Memory memory = new Memory(call.host())) {
                RootModels roots = new RootModels(call, table, min, max, constraints, memory, Meter.untimed(deadline));
                impossible = !roots.possible();
                exhausted = impossible;
                boolean refine = !exhausted;
                while (refine) {
                    refine = round(roots, memory, deadline) && !done(bound);
                }
            }
        }
        return verdict();
    }

    /** Runs one round, and tells whether it ended early because its best set allows a much finer grid. */
    private boolean round(RootModels roots, Memory owner, Deadline deadline) {
        try (Memory memory = owner.part()) {
            owner.makeOptional(() -> false);
            Meter untimed = Meter.untimed(deadline);
            Grid grid = roots.grid(leastThatMatters());
            SiteModel root = roots.on(grid, memory, untimed);
            double[] nearest = memory.doubles(terms.targets.length);
            Incumbent incumbent = Incumbent.ofAllowedSets(
                    root, roots.picks, (set, value) -> valueToBeat(roots.nodesOf(root, set), grid, nearest, deadline));
            long floor = wanted == null
                    ? grid.floor
                    : aim.p() == null ? grid.atMost(wanted) + grid.granularity : grid.atLeast(wanted);
            Goal goal = new Goal(incumbent, Math.max(grid.floor, floor), grid.granularity, context);
            Appraisal earlier = best;
            if (earlier != null) {
                goal.offer(
                        root, roots.sitesOf(root, earlier.nodes()), memory.doubles(root.table.targetCount()), untimed);
            } else if (goal.guesses()) {
                long allowance = untimed.work() + context.tuning().threadDelay() + 4 * root.extent();
                int[] set = Greedy.build(
                        root,
                        roots.picks,
                        new int[0],
                        () -> untimed.work() > allowance && deadline.expired(),
                        memory,
                        untimed);
                goal.offer(root, set, memory.doubles(root.table.targetCount()), untimed);
            }
            Progress progress = new Progress(roots, grid, goal);
            if (progress.over()) {
                return progress.coarse();
            }
            Round round = new Round(root, goal, call.reader.whole(), call.reader.bounds(), memory, untimed);
            if (goal.guesses() && misjudges(roots)) {
                round.add(new ExactSwaps(root, goal, constraints.include(), memory, call.host()));
            }
            owner.makeOptional(() -> best != null);
            new Driver(
                            round,
                            () -> progress.over() || round.starved(),
                            progress::report,
                            context.threads(),
                            context.tuning(),
                            deadline)
                    .complete();
            bound = progress.bound();
            exhausted = goal.settled();
            starved = round.starved();
            return progress.coarse();
        }
    }

    /** Whether so many distances are cut or unread that the table may rank good sets wrongly. */
    private boolean misjudges(RootModels roots) {
        return !terms.objective.covers()
                && roots.picks > 0
                && roots.picks <= ExactSwaps.MOST_MEMBERS
                && call.reader.misjudges(max);
    }

    /** Follows one round. Any of its threads may ask. */
    private final class Progress {
        private final RootModels roots;
        private final Grid grid;
        private final Goal goal;
        private @Nullable Appraisal seenBest;
        private long seenBound = Long.MIN_VALUE;
        private boolean over;

        Progress(RootModels roots, Grid grid, Goal goal) {
            this.roots = roots;
            this.grid = grid;
            this.goal = goal;
        }

        /** The goal's bound holds for the sets that were not appraised. */
        BigDecimal bound() {
            long proved = goal.bound();
            Appraisal set = best;
            return proved == Long.MAX_VALUE
                    ? bound
                    : bound.min(
                            set == null
                                    ? grid.profitOf(proved)
                                    : grid.profitOf(proved).max(set.profit()));
        }

        boolean coarse() {
            return best != null && roots.span(leastThatMatters()) * WORTH_REFINING < grid.span;
        }

        synchronized boolean over() {
            if (!Objects.equals(seenBest, best) || seenBound != goal.bound()) {
                seenBest = best;
                seenBound = goal.bound();
                over = done(bound()) || coarse();
            }
            return over || goal.settled();
        }

        void report() {
            Appraisal set = best;
            call.host()
                    .progress(
                            "searching",
                            set == null ? Double.NaN : terms.objectiveOf(set.profit()),
                            terms.objectiveOf(bound()));
        }
    }

    private @Nullable BigDecimal leastThatMatters() {
        Appraisal set = best;
        return set == null
                ? wanted
                : wanted == null ? set.profit() : set.profit().max(wanted);
    }

    private synchronized long valueToBeat(int[] nodes, Grid grid, double[] nearest, Deadline deadline) {
        call.reader.nearest(nodes, true, nearest, Meter.untimed(deadline));
        if (!terms.reachesAll(nearest)) {
            return Incumbent.NONE;
        }
        Appraisal set = terms.appraise(nodes, nearest);
        Appraisal held = best;
        if (held == null || ceiling(set).compareTo(ceiling(held)) > 0) {
            best = set;
        }
        return grid.atMost(ceiling(set));
    }

    /** A set that does not beat the objective to beat is not returned, so it rules out nothing above that objective. */
    private BigDecimal ceiling(Appraisal set) {
        BigDecimal ceiling = set.profit().add(Decimals.shortest(set.margin() / 2));
        return wanted == null || aim.p() != null || set.profit().compareTo(wanted) > 0 ? ceiling : ceiling.min(wanted);
    }

    /** The best set, if it is one that the aim asks for. */
    private @Nullable Appraisal answer() {
        Appraisal set = best;
        if (set == null || wanted == null) {
            return set;
        }
        return (aim.p() == null
                        ? set.profit().compareTo(wanted) > 0
                        : ceiling(set).compareTo(wanted) >= 0)
                ? set
                : null;
    }

    /** Whether a bound leaves no set to find. */
    private boolean closes(BigDecimal limit) {
        Appraisal set = best;
        return exhausted
                || (set != null && limit.compareTo(ceiling(set)) <= 0)
                || (wanted != null && limit.compareTo(wanted) < (aim.p() == null ? 1 : 0));
    }

    private boolean done(BigDecimal limit) {
        Appraisal set = answer();
        return closes(limit)
                || (set != null
                        && (aim.p() != null
                                || (call.tolerance > 0
                                        && Group.gap(set.profit().doubleValue(), limit.doubleValue())
                                                <= call.tolerance)));
    }

    private Verdict verdict() {
        Appraisal set = answer();
        boolean proved = closes(bound);
        Ending ending = done(bound) ? Ending.SETTLED : starved ? Ending.MEMORY : Ending.TIME;
        if (set == null) {
            if (!proved) {
                return new Verdict(Status.UNKNOWN, null, terms.objectiveOf(bound), ending);
            }
            return wanted == null || impossible
                    ? Verdict.NO_SET
                    : new Verdict(Status.INFEASIBLE, null, terms.objectiveOf(bound.min(wanted)), ending);
        }
        checker.admit(set.nodes());
        ChosenSet chosen = call.recount(set.nodes());
        checker.withinBound(chosen.objective(), terms.objectiveOf(bound), set.margin());
        checker.reachesP(aim, chosen.objective(), set.margin());
        boolean optimal = proved && aim.p() == null;
        double limit = terms.objectiveOf(bound);
        boolean passed = terms.objective.sign() * (chosen.objective() - limit) > 0;
        return new Verdict(
                optimal ? Status.OPTIMAL : Status.FEASIBLE,
                chosen,
                optimal || passed ? chosen.objective() : limit,
                ending);
    }
}
