package fgpp.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Group;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Question;
import fgpp.problem.question.Quota;
import fgpp.problem.question.Status;
import fgpp.problem.score.Finding;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever an algorithm gets wrong about its set ends as an internal error, with exact scores and with rounded ones. */
class FaultyAlgorithmTest {
    private static final int[] NOBODY = {};

    /** A path of six nodes. */
    private static Graph path(double weight) {
        GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        for (int node = 1; node < 6; node++) {
            builder.add(node - 1, node, weight);
        }
        return builder.build(6);
    }

    /** Calls these sets optimal, one after another. */
    private static Scripted claiming(int[]... sets) {
        Iterator<int[]> next = List.of(sets).iterator();
        return (task, deadline) -> {
            int[] set = next.next();
            boolean inGraph =
                    Arrays.stream(set).allMatch(node -> node < task.graph().nodeCount());
            return new Finding(set, inGraph ? task.scoring().score(set) : 0);
        };
    }

    private static List<Group> solve(double weight, Constraints constraints, int topN, Scripted algorithm) {
        Question question = new Question(PairObjective.DENSEST_SUBGRAPH, 3, null, constraints);
        Settings settings = new Settings(Algorithm.AUTO, topN, 60, 1, 1, 0);
        return Solver.solve(path(weight), question, settings, Host.NONE, algorithm);
    }

    private static void assertCaught(
            String fault, double weight, Constraints constraints, int topN, Scripted algorithm) {
        String message = assertThrows(IllegalStateException.class, () -> solve(weight, constraints, topN, algorithm))
                .getMessage();
        assertTrue(message.startsWith("Internal error") && message.contains(fault), message);
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 1.0 / 3})
    void aSetMustBeKNodesOfTheGraph(double weight) {
        assertCaught("wrong size", weight, Constraints.NONE, 1, claiming(new int[] {0, 1}));
        assertCaught("twice", weight, Constraints.NONE, 1, claiming(new int[] {0, 1, 1}));
        assertCaught("not in the graph", weight, Constraints.NONE, 1, claiming(new int[] {0, 1, 6}));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 1.0 / 3})
    void aSetMustMeetEveryCondition(double weight) {
        int[] set = {0, 1, 3};
        assertCaught("included", weight, new Constraints(new int[] {2}, NOBODY, false), 1, claiming(set));
        assertCaught("excluded", weight, new Constraints(NOBODY, new int[] {3}, false), 1, claiming(set));
        assertCaught("not connected", weight, new Constraints(NOBODY, NOBODY, true), 1, claiming(set));
        double none = Double.POSITIVE_INFINITY;
        assertCaught("too few neighbours", weight, Constraints.NONE.withEdgeLimits(1, none, -none), 1, claiming(set));
        assertCaught("pair weights", weight, Constraints.NONE.withEdgeLimits(0, 0, -none), 1, claiming(set));
        assertCaught("no edge", weight, Constraints.NONE.withEdgeLimits(0, none, 0), 1, claiming(set));
        assertCaught("quota", weight, quota(new Quota(new int[] {0, 3}, null, 0, 1)), 1, claiming(set));
        assertCaught("quota", weight, quota(new Quota(new int[] {0, 2}, null, 2, 2)), 1, claiming(set));
    }

    @Test
    void sumsAreComparedAsDecimals() {
        int[] set = {0, 1, 2};
        Quota met = new Quota(set, new double[] {0.1, 0.2, 0}, 0.3, 0.3);
        assertEquals(4, solve(2, quota(met), 1, claiming(set)).get(0).chosen().objective());
        Quota missed = new Quota(set, new double[] {1e30, 1e-30, -1e30}, 0, 0);
        assertCaught("quota", 2, quota(missed), 1, claiming(set));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 1.0 / 3})
    void groupsMustStayApart(double weight) {
        int[] first = {0, 1, 2};
        assertCaught("repeats", weight, Constraints.NONE, 2, claiming(first, first));
        assertCaught("overlaps", weight, Constraints.NONE, 2, claiming(first, new int[] {1, 2, 3}));
        assertEquals(
                2,
                solve(weight, Constraints.NONE, 2, claiming(first, new int[] {2, 3, 4}))
                        .size());
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 1.0 / 3})
    void aSetMustNotBeatItsBound(double weight) {
        int[] set = {0, 1, 2};
        Scripted halved = (task, deadline) -> new Finding(set, task.scoring().score(set) / 2);
        assertCaught("bound", weight, Constraints.NONE, 1, halved);
        assertCaught("bound", weight, Constraints.NONE, 1, (task, deadline) -> new Finding(set, Finding.NO_SET));
    }

    @ParameterizedTest
    @ValueSource(doubles = {2, 1.0 / 3})
    void aSetThatMissesPIsNoYes(double weight) {
        Question question = new Question(PairObjective.DENSEST_SUBGRAPH, 3, 1.5 * weight, Constraints.NONE);
        Scripted hopeful = (task, deadline) -> new Finding(new int[] {0, 1, 3}, 2 * task.target());
        Settings settings = new Settings(Algorithm.AUTO, 1, 0, 1);
        assertEquals(
                Status.UNKNOWN,
                Solver.solve(path(weight), question, settings, Host.NONE, hopeful)
                        .get(0)
                        .status());
    }

    private static Constraints quota(Quota quota) {
        return new Constraints(NOBODY, NOBODY, false, List.of(quota));
    }
}
