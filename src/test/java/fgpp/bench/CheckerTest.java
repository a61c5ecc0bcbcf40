package fgpp.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Aggregation;
import fgpp.problem.ChosenSet;
import fgpp.problem.Constraints;
import fgpp.problem.Graph;
import fgpp.problem.GraphBuilder;
import fgpp.problem.Group;
import fgpp.problem.Host;
import fgpp.problem.Status;
import java.util.List;
import org.junit.jupiter.api.Test;

/** On a triangle 0, 1, 2 with a tail 2, 3, 4, whose densest three nodes have three edges. */
class CheckerTest {
    private static final Case OPEN = Case.open("g", false, Problem.DENSEST_SUBGRAPH, 3);
    private static final Group TRIANGLE = group(Status.OPTIMAL, 3, 3, 0, 1, 2);
    private static final Group TAIL = group(Status.FEASIBLE, 2, 3, 2, 3, 4);

    @Test
    void trueAnswersPass() {
        assertEquals(List.of(), faults(valued(3, Known.OPTIMAL), Constraints.NONE, TRIANGLE));
        assertEquals(List.of(), faults(valued(2, Known.BEST_KNOWN), Constraints.NONE, TRIANGLE));
        assertEquals(List.of(), faults(valued(3, Known.OPTIMAL), Constraints.NONE, TAIL));
    }

    @Test
    void eachUntruthAboutASetIsNamed() {
        assertFault("the set has 2 nodes", OPEN, Constraints.NONE, group(Status.FEASIBLE, 1, 3, 0, 1, 1));
        assertFault("the set recounts to 2", OPEN, Constraints.NONE, group(Status.FEASIBLE, 3, 3, 2, 3, 4));
        assertFault("the set beats its bound", OPEN, Constraints.NONE, group(Status.FEASIBLE, 3, 2, 0, 1, 2));
        assertFault("a set exists", OPEN, Constraints.NONE, new Group(Status.INFEASIBLE, null, null, ""));
        assertFault("OPTIMAL with a gap", OPEN, Constraints.NONE, group(Status.OPTIMAL, 2, 3, 2, 3, 4));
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
                group(Status.FEASIBLE, 1, 3, 0, 1, 4));
    }

    @Test
    void eachConflictWithTheTableIsNamed() {
        assertFault("the bound rules out the table's value", valued(4, Known.BEST_KNOWN), Constraints.NONE, TRIANGLE);
        assertFault("the set beats the table's optimum", valued(2, Known.OPTIMAL), Constraints.NONE, TRIANGLE);
    }

    @Test
    void anOpenAnswerHasAGapAndMayBeWorse() {
        Outcome outcome = new Outcome(valued(3, Known.OPTIMAL), List.of(TAIL), 1, 0, List.of());
        assertEquals(0.5, outcome.gap());
        assertTrue(outcome.worse());
        assertFalse(outcome.better() || outcome.proved());
    }

    private static void assertFault(String fault, Case asked, Constraints constraints, Group... groups) {
        assertEquals(List.of(fault), faults(asked, constraints, groups));
    }

    private static List<String> faults(Case asked, Constraints constraints, Group... groups) {
        GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        for (int[] edge : new int[][] {{0, 1}, {0, 2}, {1, 2}, {2, 3}, {3, 4}}) {
            builder.add(edge[0], edge[1], 1);
        }
        Graph graph = builder.build(5);
        return Checker.faults(graph, asked, constraints, List.of(groups));
    }

    private static Case valued(double value, Known known) {
        return new Case("g", false, Problem.DENSEST_SUBGRAPH, 3, value, known, "");
    }

    private static Group group(Status status, double objective, double bound, int... nodes) {
        return new Group(status, new ChosenSet(nodes, objective, 0, 0, 1, new double[0], new double[0]), bound, "");
    }
}
