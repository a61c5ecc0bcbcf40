package fgpp.solver.proof;

import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.Reservation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.SparseGraph;
import fgpp.problem.graph.Weights;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Group;
import fgpp.problem.question.Outlook;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.SizeRange;
import fgpp.problem.score.Grid;
import fgpp.problem.score.Method;
import fgpp.problem.score.Profits;
import fgpp.problem.score.Recount;
import fgpp.problem.score.Scoring;
import fgpp.solver.relaxation.LoadPreview;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The searches for a sum over nodes and pairs, and what they share. Above all that is one {@link Scoring}, for which an
 * algorithm can keep its work from one size or rank to the next.
 */
public final class PairSearches implements Searches {
    private final Function<Scoring, IntFunction<Method>> algorithms;
    private final IntFunction<Method> methods;
    private final double tolerance;
    private final Host host;
    private final Reservation memory;
    private final Scoring scoring;
    private final SetLimits limits;
    private final Appraiser appraiser;

    /** {@code methods} gives the algorithm for each size, once the scoring is known. No set has more than {@code mostNodes}. */
    public PairSearches(
            Graph graph,
            PairObjective objective,
            int mostNodes,
            double tolerance,
            Function<Scoring, IntFunction<Method>> methods,
            Host host) {
        this.tolerance = tolerance;
        this.host = host;
        memory = new Reservation(host);
        memory.add(Scoring.bytes(graph));
        Scoring plain = new Scoring(graph, objective, host);
        limits = new SetLimits(plain, memory, host);
        appraiser = new Appraiser(graph, plain.profits(), host);
        Grid grid = plain.grid();
        Grid fitted = grid == null ? null : GridFit.toGraph(plain, grid, limits, mostNodes);
        scoring = fitted == null ? plain : plain.on(fitted, null, host);
        algorithms = methods;
        this.methods = methods.apply(scoring);
    }

    @Override
    public Graph graph() {
        return scoring.graph();
    }

    @Override
    public String algorithm(int k) {
        return methods.apply(k).name();
    }

    @Override
    public ChosenSet recount(int[] nodes) {
        return new Recount(scoring, nodes, host).set();
    }

    @Override
    public double margin(ChosenSet set) {
        return scoring.grid() == null
                ? 0
                : Math.abs(scoring.profits()
                        .objectiveOf(Appraisal.TOLERANCE
                                * appraiser.appraise(set.nodes()).magnitude()));
    }

    @Override
    public Search start(int k, Constraints constraints, Aim aim, Checker checker) {
        Method method = methods.apply(k);
        Grid grid = scoring.grid();
        return grid == null
                ? new ExactSearch(this, k, constraints, aim, method, checker)
                : new RoundedSearch(this, grid, k, constraints, aim, method, checker);
    }

    /** The same objective and algorithms on another graph. */
    PairSearches on(Graph other, int mostNodes) {
        return new PairSearches(other, scoring.objective(), mostNodes, tolerance, algorithms, host);
    }

    @Override
    public void preview(SizeRange sizes, boolean average, Constraints constraints, Outlook outlook, Deadline deadline) {
        LoadPreview.preview(scoring, constraints, sizes, average, outlook, deadline);
    }

    /**
     * Null for a complete graph, where blanks would break the concavity that its metric guarantees. Null too for
     * connected sets where edges earn, which are quicker to search size by size.
     */
    @Override
    public @Nullable Search startAnySize(int min, int max, Constraints constraints, Aim aim, Checker checker) {
        if (!(graph() instanceof SparseGraph sparse) || (constraints.connected() && LoadPreview.attracts(scoring))) {
            return null;
        }
        SizeRange sizes = new SizeRange(min, max);
        return deadline -> {
            Verdict byParts = IndependentParts.solve(this, constraints, aim, checker, deadline);
            return byParts != null ? byParts : withBlanks(sparse, sizes, constraints, aim, checker, deadline);
        };
    }

    /** Searches for the largest size, on a graph with enough blanks to stand for the smallest. */
    Verdict withBlanks(
            SparseGraph graph, SizeRange sizes, Constraints constraints, Aim aim, Checker checker, Deadline deadline) {
        try (Reservation scratch = new Reservation(host);
                PairSearches padded = on(graph.withBlanks(sizes.count() - 1, scratch), sizes.max())) {
            Checker lenient = checker.forSizes(sizes.min(), sizes.max()).withBlanks();
            Verdict verdict =
                    padded.start(sizes.max(), constraints, aim, lenient).advance(deadline);
            ChosenSet set = verdict.chosen();
            ChosenSet real = set == null ? null : padded.recount(lenient.real(set.nodes()));
            return new Verdict(verdict.status(), real, verdict.bound(), verdict.ending());
        }
    }

    @Override
    public Trend trend() {
        return steady(1) ? Trend.NEVER_WORSE : steady(-1) ? Trend.NEVER_BETTER : Trend.EITHER;
    }

    /**
     * Whether a new member never lowers the profit, or with a sign of -1 never raises it. It adds its node weight, cuts
     * some edges, and makes cut ones inner.
     */
    private boolean steady(int sign) {
        Profits profits = scoring.profits();
        Weights edges = scoring.edgeWeights();
        return scoring.nodeWeights().mostTimes(-sign * Math.signum(profits.node())) == 0
                && edges.mostTimes(-sign * Math.signum(profits.cut())) == 0
                && edges.mostTimes(-sign * Math.signum(profits.inner())) == 0
                && edges.mostTimes(-sign * Math.signum(profits.inner() - profits.cut())) == 0;
    }

    @Override
    public int[] spareMembers(ChosenSet set) {
        return appraiser.spareMembers(set.nodes());
    }

    @Override
    public double roughBound(int k) {
        return scoring.profits().objectiveOf(limits.rewards(k));
    }

    Scoring scoring() {
        return scoring;
    }

    @Override
    public Host host() {
        return host;
    }

    SetLimits limits() {
        return limits;
    }

    Appraiser appraiser() {
        return appraiser;
    }

    /** Whether a set and a bound, both as scores or both as profits, are close enough for a search to end. */
    boolean tolerates(Aim aim, double best, double bound) {
        return hasTolerance() && aim.p() == null && Group.gap(best, bound) <= tolerance;
    }

    boolean hasTolerance() {
        return tolerance > 0;
    }

    @Override
    public void close() {
        memory.close();
    }
}
