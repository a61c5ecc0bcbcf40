package fgpp.bench;

import com.google.ortools.Loader;
import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import fgpp.problem.Graph;
import fgpp.problem.Objective;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * The peer: OR-Tools CP-SAT on a model with a variable for each node and each edge. An edge's variable means that both
 * ends are chosen, so the objective is alpha2 for each chosen node's edges plus alpha1 - 2 * alpha2 for each inner one.
 */
final class CpSat {
    /** CP-SAT takes whole coefficients, so weights are scaled, and rounded past this many decimals. */
    private static final int MOST_DECIMALS = 9;

    static {
        Loader.loadNativeLibraries();
    }

    /**
     * What CP-SAT found.
     *
     * @param objective recounted from its set; NaN if it has none
     * @param seconds for solving, without building the model
     */
    record Answer(boolean proved, double objective, double seconds) {}

    private final Graph graph;
    private final Objective objective;
    private final CpModel model = new CpModel();
    private final BoolVar[] chosen;

    CpSat(Graph graph, Objective objective, int k) {
        this.graph = graph;
        this.objective = objective;
        chosen = new BoolVar[graph.nodeCount()];
        Arrays.setAll(chosen, node -> model.newBoolVar(""));
        model.addEquality(LinearExpr.sum(chosen), k);
        LinearExprBuilder score = LinearExpr.newBuilder();
        LinearExprBuilder[] rewarded = new LinearExprBuilder[chosen.length];
        Arrays.setAll(rewarded, node -> LinearExpr.newBuilder());
        double scale = objective.sign() * Math.pow(10, decimals(graph));
        for (int node = 0; node < chosen.length; node++) {
            long own = 0;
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

    /** The objective pushes an edge's variable one way, so only the other way needs a constraint. */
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

    private static int decimals(Graph graph) {
        int most = IntStream.range(0, 2 * graph.edgeCount())
                .map(slot -> BigDecimal.valueOf(graph.weight(slot))
                        .stripTrailingZeros()
                        .scale())
                .reduce(0, Math::max);
        return Math.min(most, MOST_DECIMALS);
    }

    Answer solve(double timeLimitSeconds) {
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
        if (status != CpSolverStatus.OPTIMAL && status != CpSolverStatus.FEASIBLE) {
            return new Answer(status == CpSolverStatus.INFEASIBLE, Double.NaN, solver.wallTime());
        }
        BitSet members = new BitSet();
        for (int node = 0; node < chosen.length; node++) {
            members.set(node, solver.booleanValue(chosen[node]));
        }
        return new Answer(
                status == CpSolverStatus.OPTIMAL, Checker.recount(graph, objective, members), solver.wallTime());
    }
}
