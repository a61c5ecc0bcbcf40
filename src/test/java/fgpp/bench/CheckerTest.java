package fgpp.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.Instance;
import fgpp.bench.cases.Known;
import fgpp.bench.cases.Problem;
import fgpp.bench.run.Answer;
import fgpp.bench.run.Checker;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Race;
import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Quota;
import fgpp.problem.question.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

/** On a triangle 0, 1, 2 with a tail 2, 3, 4, whose densest three nodes have three edges. */
class CheckerTest {
    private static final Case OPEN = Case.open("g", false, Problem.DENSEST_SUBGRAPH, 3);
    private static final Answer TRIANGLE = answer(Status.OPTIMAL, 3, 3, 0, 1, 2);
    private static final Answer TAIL = answer(Status.FEASIBLE, 2, 3, 2, 3, 4);

    @Test
    void trueAnswersPass() {
        assertEquals(List.of(), faults(valued(3, Known.OPTIMAL), Constraints.NONE, TRIANGLE));
        assertEquals(List.of(), faults(valued(2, Known.BEST_KNOWN), Constraints.NONE, TRIANGLE));
        assertEquals(List.of(), faults(valued(3, Known.OPTIMAL), Constraints.NONE, TAIL));
    }

    @Test
    void eachUntruthAboutASetIsNamed() {
        assertFault("the set has 2 nodes", OPEN, Constraints.NONE, answer(Status.FEASIBLE, 1, 3, 0, 1, 1));
        assertFault("the set recounts to 2", OPEN, Constraints.NONE, answer(Status.FEASIBLE, 3, 3, 2, 3, 4));
        assertFault("the set beats its bound", OPEN, Constraints.NONE, answer(Status.FEASIBLE, 3, 2, 0, 1, 2));
        assertFault("a set exists", OPEN, Constraints.NONE, Answer.withoutSet(Status.INFEASIBLE, Double.NaN));
        assertFault("OPTIMAL with a gap", OPEN, Constraints.NONE, answer(Status.OPTIMAL, 2, 3, 2, 3, 4));
    }

    @Test
    void eachBrokenConditionIsNamed() {
        int[] none = {};
        assertFault("an included node is missing", OPEN, new Constraints(new int[] {4}, none, false), TRIANGLE);
        assertFault("a node is excluded or in an earlier group", OPEN, Constraints.NONE, TRIANGLE, TAIL);
        assertEquals(List.of(), faults(OPEN, new Constraints(new int[] {2}, none, true), TRIANGLE, TAIL));
        assertFault(
                "the set is not connected",
                OPEN,
                new Constraints(none, none, true),
                answer(Status.FEASIBLE, 1, 3, 0, 1, 4));
    }

    @Test
    void quotasAreCheckedInExactDecimals() {
        int[] nodes = {0, 1, 4};
        double[] amounts = {0.1, 0.2, 7};
        assertEquals(List.of(), faults(OPEN, under(new Quota(nodes, amounts, 0.3, 0.3)), TRIANGLE));
        assertFault(
                "a quota's sum is 0.3, above its max",
                OPEN,
                under(new Quota(nodes, amounts, 0, 0.29999999999999)),
                TRIANGLE);
        Constraints all = under(new Quota(nodes, null, 3, Double.POSITIVE_INFINITY));
        assertFault("a quota's sum is 2, below its min", OPEN, all, TRIANGLE);
    }

    @Test
    void nodeWeightsCountWithTheirFactor() {
        Graph graph = graph().withNodeWeights(new double[] {1, 2, 4, 8, 16});
        Instance instance = new Instance(OPEN, graph, new PairObjective(1, 0, true, -0.5), Constraints.NONE);
        assertEquals(
                List.of("the set recounts to -0.5"),
                Checker.faults(instance, List.of(answer(Status.FEASIBLE, 3, 3, 0, 1, 2))));
    }

    @Test
    void aSetThatTheOtherSolverRulesOutIsADisagreement() {
        Outcome triangle = outcome(TRIANGLE);
        assertFalse(new Race(triangle, outcome(TAIL)).disagrees());
        assertTrue(new Race(triangle, outcome(answer(Status.OPTIMAL, 2, 2, 2, 3, 4))).disagrees());
        assertTrue(new Race(outcome(Answer.withoutSet(Status.INFEASIBLE, Double.NaN)), triangle).disagrees());
    }

    private static Outcome outcome(Answer answer) {
        return new Outcome(OPEN, List.of(answer), 1, 0, List.of());
    }

    private static Constraints under(Quota quota) {
        return new Constraints(new int[0], new int[0], false, List.of(quota));
    }

    @Test
    void eachConflictWithTheTableIsNamed() {
        assertFault("the bound rules out the table's value", valued(4, Known.BEST_KNOWN), Constraints.NONE, TRIANGLE);
        assertFault("the set beats the table's optimum", valued(2, Known.OPTIMAL), Constraints.NONE, TRIANGLE);
    }

    @Test
    void anOpenAnswerHasAGapAndMayBeWorse() {
        Outcome outcome = new Outcome(valued(3, Known.OPTIMAL), List.of(TAIL), 1, 0, List.of());
        assertEquals(1.0 / 3, outcome.gap());
        assertTrue(outcome.worse());
        assertFalse(outcome.better() || outcome.proved());
    }

    private static void assertFault(String fault, Case asked, Constraints constraints, Answer... answers) {
        assertEquals(List.of(fault), faults(asked, constraints, answers));
    }

    private static List<String> faults(Case asked, Constraints constraints, Answer... answers) {
        return Checker.faults(Instance.of(graph(), asked, constraints), List.of(answers));
    }

    private static Graph graph() {
        GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        for (int[] edge : new int[][] {{0, 1}, {0, 2}, {1, 2}, {2, 3}, {3, 4}}) {
            builder.add(edge[0], edge[1], 1);
        }
        return builder.build(5);
    }

    private static Case valued(double value, Known known) {
        return new Case("g", false, Problem.DENSEST_SUBGRAPH, 3, value, known, "");
    }

    private static Answer answer(Status status, double objective, double bound, int... nodes) {
        return new Answer(status, nodes, objective, bound);
    }
}
