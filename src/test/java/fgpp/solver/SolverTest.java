package fgpp.solver;

import static fgpp.solver.RandomCalls.ROUNDS;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Ending;
import fgpp.problem.question.Group;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Question;
import fgpp.problem.question.Status;
import fgpp.solver.engine.RandomTasks;
import fgpp.testing.BruteForce;
import fgpp.testing.CountingHost;
import fgpp.testing.RandomGraphs;
import fgpp.testing.RandomGraphs.Weights;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whole calls with the default algorithm. */
class SolverTest {
    private static final double[] SCALES = {1, 1e-99, 1e-30, 1e-9, 1e9, 1e13, 1e15, 1e18, 1e99};

    private static List<Group> solve(Graph graph, Question question, int topN, double seconds, Host host) {
        return Solver.solve(graph, question, new Settings(Algorithm.AUTO, topN, seconds, 1), host);
    }

    private static Group solve(Graph graph, Question question) {
        return solve(graph, question, 1, 60, Host.NONE).get(0);
    }

    @Test
    void everyRankAgreesWithBruteForce() {
        for (int seed = 0; seed < 2_000 * ROUNDS; seed++) {
            Random random = new Random(seed);
            Graph graph = RandomTasks.graph(random, random.nextInt(12));
            int k = random.nextInt(1 + random.nextInt(graph.nodeCount() + 1));
            PairObjective objective = RandomTasks.objective(random);
            Constraints constraints = RandomTasks.constraints(random, graph.nodeCount(), k);
            Double p = random.nextBoolean() ? null : random.nextInt(-20, 60) / 4.0;
            int topN = 1 + random.nextInt(4);
            Question question = new Question(objective, k, p, constraints);
            new Contract(graph, question, new Settings(Algorithm.AUTO, topN, 60, 1), "seed " + seed).solveAndCheck();
        }
    }

    @Test
    void threeTenthsReachTheirDecimalSumInBothModes() {
        Graph triangle = scaled(RandomGraphs.of(3, 0, 1, 1, 2, 0, 2), 0.1);
        for (PairObjective objective : List.of(PairObjective.DENSEST_SUBGRAPH, PairObjective.SPARSEST_SUBGRAPH)) {
            double beyond = objective.maximise() ? Math.nextUp(0.3) : Math.nextDown(0.3);
            assertEquals(
                    Status.FEASIBLE,
                    solve(triangle, new Question(objective, 3, 0.3, Constraints.NONE))
                            .status());
            assertEquals(
                    Status.INFEASIBLE,
                    solve(triangle, new Question(objective, 3, beyond, Constraints.NONE))
                            .status());
        }
    }

    @Test
    void noConnectedSetIsInfeasibleHoweverLaxPIs() {
        Graph twoPairs = RandomGraphs.of(4, 0, 1, 2, 3);
        Constraints connected = new Constraints(new int[0], new int[0], true);
        for (double p : new double[] {0, -1e6, -1e13, -1e300}) {
            Group group = solve(twoPairs, new Question(PairObjective.DENSEST_SUBGRAPH, 3, p, connected));
            assertEquals(Status.INFEASIBLE, group.status(), "p " + p);
        }
    }

    /** Scaling all weights, or both alphas, up to the stated limits keeps the order of the sets. */
    @Test
    void extremeMagnitudesKeepTheOptimum() {
        for (int seed = 0; seed < 600 * ROUNDS; seed++) {
            Random random = new Random(seed);
            Graph plain = RandomGraphs.uniform(random, 4 + random.nextInt(8), random.nextDouble(), Weights.SIGNED);
            Graph graph = scaled(plain, SCALES[random.nextInt(SCALES.length)]);
            PairObjective mild = RandomTasks.objective(random);
            double scale = SCALES[random.nextInt(SCALES.length)];
            PairObjective objective = new PairObjective(mild.alpha1() * scale, mild.alpha2() * scale, mild.maximise());
            int k = random.nextInt(plain.nodeCount() + 1);
            String label = "seed " + seed;
            Group group = solve(graph, Question.best(objective, k));
            assertEquals(Status.OPTIMAL, group.status(), label);
            assertEquals(
                    BruteForce.optimum(plain, mild, k, Constraints.NONE).doubleValue(),
                    BruteForce.value(plain, mild, group.chosen().nodes()).doubleValue(),
                    1e-9,
                    label);
            double far = objective.sign() * Double.MAX_VALUE;
            assertNull(
                    solve(graph, new Question(objective, k, far, Constraints.NONE))
                            .chosen(),
                    label);
            assertEquals(
                    Status.FEASIBLE,
                    solve(graph, new Question(objective, k, -far, Constraints.NONE))
                            .status(),
                    label);
        }
    }

    private static Graph scaled(Graph graph, double scale) {
        GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                builder.add(node, graph.neighbour(slot), scale * graph.weight(slot));
            }
        }
        return builder.build(graph.nodeCount());
    }

    /** Holds wherever the clock happens to stop the search. */
    @Test
    void aStoppedSearchGivesAValidSetAndATrueBound() {
        int stopped = 0;
        for (int seed = 0; seed < 100 * ROUNDS; seed++) {
            Random random = RandomCalls.seeded(seed);
            int nodes = 16 + random.nextInt(5);
            Graph graph = seed % 2 == 0
                    ? RandomTasks.graph(random, nodes)
                    : RandomGraphs.uniform(random, nodes, 0.5, false, RandomCalls.wideNumbers(random, true));
            int k = 3 + random.nextInt(5);
            Constraints constraints = RandomTasks.constraints(random, nodes, k);
            Question question = new Question(RandomTasks.objective(random), k, null, constraints);
            for (double seconds : new double[] {0, 1e-4, 1e-3}) {
                List<Group> groups = solve(graph, question, 2, seconds, Host.NONE);
                new Contract(graph, question, new Settings(Algorithm.AUTO, 2, seconds, 1), "seed " + seed)
                        .check(groups);
                stopped += groups.get(0).ending() == Ending.TIME ? 1 : 0;
            }
        }
        assertTrue(stopped >= 20, "only " + stopped + " searches were cut short");
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "FPT"})
    void aSumOfPositiveTermsHasNoNegativeBound(Algorithm algorithm) {
        for (Weights weights : List.of(Weights.DECIMAL, Weights.LONG_FRACTIONS)) {
            Graph graph = RandomGraphs.uniform(new Random(1), 200, 0.5, weights);
            for (PairObjective objective : List.of(PairObjective.SPARSEST_SUBGRAPH, PairObjective.MIN_CUT)) {
                Question question = new Question(objective, List.of(60, 140), null, Constraints.NONE);
                for (Group group : Solver.solve(graph, question, new Settings(algorithm, 1, 0, 1), Host.NONE)) {
                    assertEquals(Ending.TIME, group.ending());
                    assertTrue(group.bound() >= 0, group.toString());
                }
            }
        }
    }

    @Test
    void oneThreadRepeatsWhole() {
        Graph graph = RandomGraphs.uniform(new Random(1), 50, 0.2, Weights.NONE);
        for (PairObjective objective :
                List.of(PairObjective.DENSEST_SUBGRAPH, PairObjective.MAX_CUT, PairObjective.MIN_CUT)) {
            List<Group> first = solve(graph, Question.best(objective, 12), 2, 600, Host.NONE);
            List<Group> second = solve(graph, Question.best(objective, 12), 2, 600, Host.NONE);
            for (int rank = 0; rank < 2; rank++) {
                assertArrayEquals(
                        first.get(rank).chosen().nodes(),
                        second.get(rank).chosen().nodes());
            }
        }
    }

    @Test
    void thousandsOfNodesCanBeChosen() {
        int n = 12_000;
        Graph path =
                RandomGraphs.of(n, IntStream.range(1, 2 * n - 1).map(i -> i / 2).toArray());
        Constraints connected = new Constraints(new int[0], new int[0], true);
        assertEquals(
                4_999,
                solve(path, Question.best(PairObjective.DENSEST_SUBGRAPH, 5_000))
                        .chosen()
                        .objective());
        assertEquals(
                1,
                solve(path, Question.best(PairObjective.MIN_CUT, 5_000))
                        .chosen()
                        .objective());
        assertEquals(
                10_000,
                solve(path, Question.best(PairObjective.MAX_CUT, 5_000))
                        .chosen()
                        .objective());
        Group piece = solve(path, new Question(PairObjective.MAX_CUT, 5_000, null, connected), 1, 0.5, Host.NONE)
                .get(0);
        // A connected set is a stretch of the path. It cuts two edges, or one if it holds an end.
        int[] nodes = piece.chosen().nodes();
        assertEquals(4_999, nodes[4_999] - nodes[0]);
        assertEquals(
                nodes[0] == 0 || nodes[4_999] == n - 1 ? 1 : 2, piece.chosen().objective());
        assertEquals(piece.bound() == piece.chosen().objective(), piece.status() == Status.OPTIMAL);
        assertTrue(2 <= piece.bound() && piece.bound() <= 10_000, piece.toString());
    }

    @Test
    void onlyTheAnswerStaysReserved() {
        Graph graph = RandomGraphs.clumped(new Random(1), 5_000, 9_000, Weights.WHOLE);
        Settings settings = new Settings(Algorithm.AUTO, 1, 0.2, 2);
        for (PairObjective objective :
                List.of(PairObjective.DENSEST_SUBGRAPH, PairObjective.MAX_CUT, PairObjective.MIN_CUT)) {
            CountingHost host = new CountingHost();
            Solver.solve(graph, Question.best(objective, 30), settings, host);
            assertTrue(host.reserved() >= 0 && host.reserved() < 1_000, host.reserved() + " bytes");
        }
    }

    @Test
    void aCancelledCallReleasesItsMemory() {
        Graph graph = RandomGraphs.uniform(new Random(1), 500, 0.3, Weights.NONE);
        AtomicInteger polls = new AtomicInteger();
        CountingHost host = new CountingHost() {
            @Override
            public void checkCancelled() {
                if (polls.incrementAndGet() > 1_000) {
                    throw new CancellationException();
                }
            }
        };
        Settings settings = new Settings(Algorithm.AUTO, 1, 600, 2);
        assertThrows(
                CancellationException.class,
                () -> Solver.solve(graph, Question.best(PairObjective.DENSEST_SUBGRAPH, 60), settings, host));
        assertTrue(host.reserved() >= 0 && host.reserved() < 2_000, host.reserved() + " bytes");
    }

    /** Only the clock's lower limit is checked, which no slow machine can break. */
    @Test
    void anOpenQuestionWithTopNIsUnknownOnlyOnceAllTimeIsUsed() {
        Graph graph = RandomGraphs.uniform(new Random(1), 400, 0.5, RandomGraphs.Weights.NONE);
        Question question = new Question(PairObjective.DENSEST_SUBGRAPH, 60, 1300.0, Constraints.NONE);
        Deadline mostOfIt = Deadline.of(0.9, Host.NONE);
        List<Group> groups = Solver.solve(graph, question, new Settings(Algorithm.AUTO, 3, 1, 1), Host.NONE);
        assertEquals(List.of(Status.UNKNOWN), groups.stream().map(Group::status).toList());
        assertTrue(mostOfIt.expired());
    }
}
