package fgpp.bench.peers;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import fgpp.bench.cases.Instance;
import fgpp.bench.run.Answer;
import fgpp.bench.run.Checker;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Race;
import fgpp.bench.run.Runner;
import fgpp.problem.BadInputException;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Quota;
import fgpp.problem.question.Status;
import fgpp.solver.Settings;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The peer: OR-Tools CP-SAT on a model with a variable for each node and each edge. An edge's variable means that both
 * ends are chosen, so the objective is alpha2 for each chosen node's edges plus alpha1 - 2 * alpha2 for each inner one.
 */
public final class CpSat {
    /** CP-SAT takes whole coefficients, so weights are scaled, and rounded past this many decimals. */
    private static final int MOST_DECIMALS = 9;

    /** The scaled weights stay below this together, so that no sum in the model overflows. */
    private static final double MOST_TOTAL = 5e17;

    static {
        Loader.loadNativeLibraries();
    }

    private final Instance instance;
    private final boolean anySize;
    private final CpModel model = new CpModel();
    private final BoolVar[] chosen;

    private CpSat(Instance instance, boolean anySize) {
        this.anySize = anySize;
        this.instance = instance;
        chosen = new BoolVar[instance.graph().nodeCount()];
        Arrays.setAll(chosen, node -> model.newBoolVar(""));
        model.addLinearConstraint(LinearExpr.sum(chosen), anySize ? 0 : instance.k(), instance.k());
        Constraints constraints = instance.constraints();
        Arrays.stream(constraints.include()).forEach(node -> model.addEquality(chosen[node], 1));
        Arrays.stream(constraints.exclude()).forEach(node -> model.addEquality(chosen[node], 0));
        constraints.quotas().forEach(this::addQuota);
        if (instance.objective() instanceof PairObjective pairs) {
            addObjective(instance.graph(), pairs, instance.k());
        } else {
            DistanceModels.addObjective(instance, model, chosen);
        }
    }

    /** The time is for solving, without building the model. */
    public static Outcome run(Instance instance, Settings settings) {
        return new CpSat(instance, false).solve(settings.timeLimitSeconds());
    }

    /** The same for sets of at most k nodes. */
    public static Outcome runUpToK(Instance instance, Settings settings) {
        return new CpSat(instance, true).solve(settings.timeLimitSeconds());
    }

    public static Race race(Instance instance, Settings settings) {
        return new Race(Runner.run(instance, settings), run(instance, settings));
    }

    private void addObjective(Graph graph, PairObjective objective, int k) {
        LinearExprBuilder score = LinearExpr.newBuilder();
        LinearExprBuilder[] rewarded = new LinearExprBuilder[chosen.length];
        Arrays.setAll(rewarded, node -> LinearExpr.newBuilder());
        double[] nodeTerms = IntStream.range(0, chosen.length)
                .mapToDouble(node -> objective.nodeWeightFactor() * graph.nodeWeight(node))
                .toArray();
        double[] terms = DoubleStream.concat(
                        IntStream.range(0, 2 * graph.edgeCount()).mapToDouble(graph::weight), Arrays.stream(nodeTerms))
                .toArray();
        double scale = objective.sign()
                * Math.pow(10, Math.min(MOST_DECIMALS, Math.min(decimals(terms), decimalsThatFit(terms))));
        for (int node = 0; node < chosen.length; node++) {
            long own = Math.round(scale * nodeTerms[node]);
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                long weight = Math.round(scale * graph.weight(slot));
                own += Math.round(objective.alpha2()) * weight;
                if (graph.neighbour(slot) > node) {
                    long pair = Math.round(objective.alpha1() - 2 * objective.alpha2()) * weight;
                    score.addTerm(inner(node, graph.neighbour(slot), pair > 0, rewarded), pair);
                }
            }
            score.addTerm(chosen[node], own);
        }
        for (int node = 0; node < chosen.length; node++) {
            LinearExpr edges = rewarded[node].build();
            if (edges.numElements() > Math.max(0, k - 1)) {
                model.addLessOrEqual(edges, LinearExpr.term(chosen[node], k - 1));
            }
        }
        model.maximize(score);
    }

    /** Scales the amounts to whole numbers, exactly. Their sum is then whole, so the limits round inwards. */
    private void addQuota(Quota quota) {
        double[] amounts = IntStream.range(0, quota.nodes().length)
                .mapToDouble(quota::amount)
                .toArray();
        int decimals = decimals(amounts);
        if (decimals > decimalsThatFit(amounts)) {
            throw new BadInputException("the node weights of "
                    + instance.asked().graph() + " have too many digits for CP-SAT's whole numbers; round them");
        }
        LinearExprBuilder sum = LinearExpr.newBuilder();
        for (int place = 0; place < amounts.length; place++) {
            sum.addTerm(chosen[quota.nodes()[place]], scaled(amounts[place], decimals, RoundingMode.UNNECESSARY));
        }
        if (Double.isFinite(quota.min())) {
            model.addGreaterOrEqual(sum, scaled(quota.min(), decimals, RoundingMode.CEILING));
        }
        if (Double.isFinite(quota.max())) {
            model.addLessOrEqual(sum, scaled(quota.max(), decimals, RoundingMode.FLOOR));
        }
    }

    private static long scaled(double value, int decimals, RoundingMode rounding) {
        return BigDecimal.valueOf(value)
                .movePointRight(decimals)
                .setScale(0, rounding)
                .longValueExact();
    }

    /**
     * The variable that says an edge is inner. The solver wants a rewarded one true, so it need only imply that both
     * ends are chosen. It wants any other false, so both ends being chosen need only imply it.
     */
    private BoolVar inner(int node, int other, boolean isRewarded, LinearExprBuilder[] rewarded) {
        BoolVar inner = model.newBoolVar("");
        if (isRewarded) {
            for (int end : new int[] {node, other}) {
                model.addImplication(inner, chosen[end]);
                rewarded[end].add(inner);
            }
        } else {
            model.addBoolOr(new Literal[] {chosen[node].not(), chosen[other].not(), inner});
        }
        return inner;
    }

    private static int decimals(double[] values) {
        return Arrays.stream(values)
                .mapToInt(
                        value -> BigDecimal.valueOf(value).stripTrailingZeros().scale())
                .reduce(0, Math::max);
    }

    private static int decimalsThatFit(double[] values) {
        return (int) Math.floor(
                Math.log10(MOST_TOTAL / Arrays.stream(values).map(Math::abs).sum()));
    }

    private Outcome solve(double timeLimitSeconds) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(1)
                .setLinearizationLevel(2)
                .setMaxTimeInSeconds(timeLimitSeconds)
                .setCatchSigintSignal(false);
        CpSolverStatus status = solver.solve(model);
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException("CP-SAT refuses the model: " + model.validate());
        }
        Answer answer = answer(solver, status);
        return Outcome.checked(
                anySize ? instance.ofSize(answer.nodes().length) : instance, List.of(answer), solver.wallTime(), 0);
    }

    /** The objective is recounted from the set, since the model's is scaled. */
    private Answer answer(CpSolver solver, CpSolverStatus status) {
        if (status == CpSolverStatus.INFEASIBLE) {
            return Answer.withoutSet(Status.INFEASIBLE, Double.NaN);
        }
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            return Answer.withoutSet(Status.UNKNOWN, Answer.noBound(instance));
        }
        int[] nodes = IntStream.range(0, chosen.length)
                .filter(node -> solver.booleanValue(chosen[node]))
                .toArray();
        double objective = Checker.recount(instance, nodes);
        return status == CpSolverStatus.OPTIMAL
                ? new Answer(Status.OPTIMAL, nodes, objective, objective)
                : new Answer(Status.FEASIBLE, nodes, objective, Answer.noBound(instance));
    }
}
