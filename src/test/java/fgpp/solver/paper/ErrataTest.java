package fgpp.solver.paper;

import static fgpp.problem.question.Algorithm.DEG_ALG;
import static fgpp.problem.question.Algorithm.FAST_P_ALG;
import static fgpp.problem.question.Algorithm.FGPP_ALG;
import static fgpp.problem.question.Algorithm.MAX_CUT_ALG;
import static fgpp.problem.question.Algorithm.P_ALG;
import static fgpp.problem.question.PairObjective.DENSEST_SUBGRAPH;
import static fgpp.problem.question.PairObjective.MAX_CUT;
import static fgpp.problem.question.PairObjective.MIN_CUT;
import static fgpp.problem.question.PairObjective.MIN_VERTEX_COVER;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.BadInputException;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Status;
import fgpp.problem.score.Finding;
import fgpp.problem.score.Scoring;
import fgpp.problem.score.Task;
import fgpp.solver.paper.run.Shortcuts;
import fgpp.testing.RandomGraphs;
import org.junit.jupiter.api.Test;

/** The smallest cases on which the paper, read to the letter, goes wrong. Numbered as in docs/algorithms.md. */
class ErrataTest {
    private static final Graph EDGE = RandomGraphs.of(2, 0, 1);
    private static final Graph PATH = RandomGraphs.of(3, 0, 1, 0, 2);
    private static final Graph TRIANGLE = RandomGraphs.of(3, 0, 1, 0, 2, 1, 2);
    private static final int[] K4 = {0, 1, 0, 2, 0, 3, 1, 2, 1, 3, 2, 3};

    @Test
    void e1ACliqueHasHalfOfKTimesKMinusOneEdges() {
        yes(FGPP_ALG, EDGE, DENSEST_SUBGRAPH, 2, 1);
        no(FGPP_ALG, EDGE, DENSEST_SUBGRAPH, 2, 2);
    }

    @Test
    void e2IsolatedNodesCanBeNeitherIgnoredNorDeleted() {
        no(MAX_CUT_ALG, RandomGraphs.of(4), MAX_CUT, 2, 1);
        yes(MAX_CUT_ALG, RandomGraphs.of(3, 0, 1), MAX_CUT, 2, 1);
    }

    @Test
    void e3StrengthAboveTheNumberOfItemsStillGivesColourings() {
        yes(P_ALG, EDGE, MIN_CUT, 1, 2);
        yes(FAST_P_ALG, EDGE, MIN_VERTEX_COVER, 1, 5);
        yes(FAST_P_ALG, RandomGraphs.of(1), MIN_VERTEX_COVER, 1, 0);
    }

    @Test
    void e4TheSmallCutStepAndTheComplementReturnTheKNodes() {
        Graph star = RandomGraphs.of(6, 0, 1, 0, 2, 0, 3, 0, 4, 0, 5);
        yes(MAX_CUT_ALG, star, MAX_CUT, 3, 3);
        yes(MAX_CUT_ALG, star, MAX_CUT, 4, 2);
        yes(MAX_CUT_ALG, star, MAX_CUT, 5, 5);
    }

    @Test
    void e5PIsRoundedUpForACutAndReadAsADecimal() {
        yes(MAX_CUT_ALG, PATH, MAX_CUT, 1, 1.5);
        no(MAX_CUT_ALG, PATH, MAX_CUT, 1, 2.5);
        for (Algorithm algorithm : new Algorithm[] {P_ALG, FAST_P_ALG}) {
            yes(algorithm, TRIANGLE, new PairObjective(0.1, 0.1, false), 3, 0.3);
            no(algorithm, TRIANGLE, new PairObjective(0.1, 0.1, false), 3, 0.29);
            yes(algorithm, TRIANGLE, MIN_CUT, 1, 1e300);
        }
        no(MAX_CUT_ALG, TRIANGLE, MAX_CUT, 1, 1e300);
    }

    @Test
    void e6BoundariesOfKPAlpha1AndDegree() {
        assertEquals(
                Status.INFEASIBLE,
                Calls.solve(FGPP_ALG, EDGE, Calls.decision(MAX_CUT, 3, 0)).status());
        yes(FGPP_ALG, EDGE, DENSEST_SUBGRAPH, 0, 0);
        no(FGPP_ALG, EDGE, DENSEST_SUBGRAPH, 0, 1);
        yes(MAX_CUT_ALG, EDGE, MAX_CUT, 2, 0);
        yes(MAX_CUT_ALG, EDGE, MAX_CUT, 1, -3);
        no(P_ALG, EDGE, MIN_CUT, 2, -1);
        no(FAST_P_ALG, EDGE, MIN_VERTEX_COVER, 1, -1);
        yes(FAST_P_ALG, TRIANGLE, MIN_CUT, 3, 0);
        yes(FGPP_ALG, RandomGraphs.of(4, 0, 1, 2, 3), DENSEST_SUBGRAPH, 4, 2);
    }

    @Test
    void e7PiecesThatTouchAreNeverOvervalued() {
        no(FGPP_ALG, EDGE, MAX_CUT, 2, 2);
        PairObjective degrading = new PairObjective(3, 1, false);
        no(P_ALG, EDGE, degrading, 2, 2);
        assertThrows(BadInputException.class, () -> Calls.solve(FAST_P_ALG, EDGE, Calls.decision(degrading, 2, 2)));
    }

    @Test
    void e8ABlueEdgeInsideARedComponentIsAnInnerEdge() {
        no(FAST_P_ALG, TRIANGLE, MIN_VERTEX_COVER, 3, 2);
        yes(FAST_P_ALG, RandomGraphs.of(4, K4), new PairObjective(1, 10, false), 4, 6);
    }

    @Test
    void e9ExactlyKNodesAndNeverFewer() {
        no(MAX_CUT_ALG, EDGE, MAX_CUT, 2, 1);
        no(DEG_ALG, EDGE, MAX_CUT, 2, 1);
        no(FGPP_ALG, TRIANGLE, MIN_VERTEX_COVER, 2, 2);
    }

    @Test
    void e10PAlgRefusesANegativeAlpha1() {
        PairObjective rewardsInner = new PairObjective(-1, 1, false);
        assertThrows(BadInputException.class, () -> Calls.solve(P_ALG, PATH, Calls.decision(rewardsInner, 2, 0)));
        yes(FGPP_ALG, PATH, rewardsInner, 2, 0);
    }

    @Test
    void degAlgTakesBackTheCutThatAnInnerEdgeOnceWas() {
        yes(DEG_ALG, RandomGraphs.of(5, K4), MAX_CUT, 3, 4);
    }

    private static void yes(Algorithm algorithm, Graph graph, PairObjective objective, int k, double p) {
        assertEquals(
                Status.FEASIBLE,
                Calls.solve(algorithm, graph, Calls.decision(objective, k, p)).status());
        Task task = task(graph, objective, k, p);
        int[] nodes = unaided(algorithm, task).nodes();
        assertEquals(k, nodes.length);
        assertTrue(task.scoring().score(nodes) >= task.target());
    }

    private static void no(Algorithm algorithm, Graph graph, PairObjective objective, int k, double p) {
        assertEquals(
                Status.INFEASIBLE,
                Calls.solve(algorithm, graph, Calls.decision(objective, k, p)).status());
        Task task = task(graph, objective, k, p);
        assertTrue(unaided(algorithm, task).bound() < task.target());
    }

    private static Task task(Graph graph, PairObjective objective, int k, double p) {
        Scoring scoring = new Scoring(graph, objective);
        return new Task(scoring, k, scoring.target(p), Constraints.NONE);
    }

    /** The shortcuts alone would settle cases as small as these. */
    private static Finding unaided(Algorithm algorithm, Task task) {
        return Classifier.create(algorithm, Shortcuts.OFF).run(task, Calls.ample());
    }
}
