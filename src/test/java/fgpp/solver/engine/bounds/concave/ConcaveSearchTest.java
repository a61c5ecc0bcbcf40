package fgpp.solver.engine.bounds.concave;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import fgpp.problem.Host;
import fgpp.problem.graph.CompleteGraph;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Metric;
import fgpp.problem.graph.VectorGraphs;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Group;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Question;
import fgpp.problem.question.Status;
import fgpp.solver.Settings;
import fgpp.solver.Solver;
import fgpp.solver.engine.Engine;
import fgpp.solver.engine.RandomQuotas;
import fgpp.solver.engine.RandomTasks;
import fgpp.solver.engine.Tunings;
import fgpp.solver.engine.bounds.BoundKind;
import fgpp.solver.engine.search.Bounds;
import fgpp.solver.engine.work.HelperThreads;
import fgpp.solver.engine.work.Statistics;
import fgpp.solver.engine.work.Tuning;
import fgpp.testing.BruteForce;
import fgpp.testing.RandomGraphs;
import fgpp.testing.RandomGraphs.Weights;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Whole calls in which the concave bound is the only one, and no heuristic can hide a wrong prune. */
class ConcaveSearchTest {
    private static final int ROUNDS = Integer.getInteger("fgpp.rounds", 1);

    @ParameterizedTest
    @EnumSource(Metric.class)
    void vectorsAgreeWithBruteForce(Metric metric) {
        agreeWithBruteForce(metric, graph -> graph);
    }

    @ParameterizedTest
    @EnumSource(
            value = Metric.class,
            names = {"EUCLIDEAN", "PEARSON"})
    void storedWeightsAgreeWithBruteForce(Metric metric) {
        agreeWithBruteForce(metric, RandomVectors::stored);
    }

    private static void agreeWithBruteForce(Metric metric, Function<CompleteGraph, Graph> form) {
        for (PairObjective objective : RandomVectors.PROBLEMS) {
            int runs = (RandomVectors.concave(metric, objective) ? 80 : 15) * ROUNDS;
            Statistics statistics = new Statistics();
            for (int seed = 0; seed < runs; seed++) {
                Random random = new Random(6L * seed + RandomVectors.PROBLEMS.indexOf(objective));
                Graph edges = form.apply(RandomVectors.graph(random, metric, 7 + random.nextInt(9)));
                Graph graph = random.nextInt(3) == 0 ? RandomVectors.withNodeWeights(edges, random) : edges;
                Question question = question(random, objective, graph, 2 + random.nextInt(graph.nodeCount() - 2));
                assertProves(
                        BruteForce.optimum(graph, objective, question.k(), question.constraints()),
                        graph,
                        question,
                        solve(graph, question, concaveOnly(Tunings.tiny(random)), 1 + seed % 2, statistics),
                        metric + ", " + objective + ", seed " + seed);
            }
            if (RandomVectors.concave(metric, objective)) {
                assertTrue(
                        row(statistics.bounds()).prunes() > runs / 4,
                        statistics.bounds().toString());
                assertTrue(
                        row(statistics.workers()).proofs() > runs / 8,
                        statistics.workers().toString());
            }
        }
    }

    /** These sizes reach the smaller blocks, and the default policy's own choice of when to tighten. */
    @Test
    void largerCallsAgreeWithTheOtherBounds() {
        Statistics statistics = new Statistics();
        for (int seed = 0; seed < 20 * ROUNDS; seed++) {
            Random random = new Random(seed);
            Metric metric = Metric.values()[seed % Metric.values().length];
            PairObjective objective = RandomVectors.PROBLEMS.stream()
                    .filter(problem -> RandomVectors.concave(metric, problem))
                    .toList()
                    .get(random.nextInt(3));
            CompleteGraph vectors = RandomVectors.graph(random, metric, 40 + random.nextInt(30));
            Graph graph = random.nextBoolean() ? vectors : RandomVectors.stored(vectors);
            Question question = question(random, objective, graph, 3 + random.nextInt(3));
            ChosenSet expected = solve(graph, question, Tuning.DEFAULT.without("concave"), 1, Statistics.NONE)
                    .chosen();
            BigDecimal optimum = expected == null ? null : BruteForce.value(graph, objective, expected.nodes());
            for (Tuning tuning :
                    List.of(Tuning.DEFAULT, concaveOnly(Tuning.DEFAULT), concaveOnly(Tunings.tiny(random)))) {
                assertProves(optimum, graph, question, solve(graph, question, tuning, 2, statistics), "seed " + seed);
            }
        }
        assertTrue(row(statistics.workers()).proofs() > 5, statistics.workers().toString());
    }

    @Test
    void threadsThatJoinLaterStartFromTheRootsFunction() {
        assumeTrue(HelperThreads.CORES > 1);
        Statistics statistics = new Statistics();
        for (int seed = 0;
                seed < 30 * ROUNDS || (seed < 1_000 && !statistics.events().containsKey("root function shared"));
                seed++) {
            Random random = new Random(seed);
            double[][] vectors = new double[24][];
            Arrays.setAll(
                    vectors, node -> random.doubles(40).map(x -> Math.pow(x, 8)).toArray());
            Graph graph = VectorGraphs.of(vectors, Metric.COSINE, Host.NONE);
            Question question = Question.best(PairObjective.SPARSEST_SUBGRAPH, 4);
            assertProves(
                    BruteForce.optimum(graph, question.pairObjective(), 4, set -> true),
                    graph,
                    question,
                    solve(graph, question, concaveOnly(Tunings.tiny(random)), Tunings.THREADS, statistics),
                    "seed " + seed);
        }
        assertTrue(
                statistics.events().containsKey("root function shared"),
                statistics.events().toString());
    }

    /** These have an embedding at the root. */
    @Test
    void fewOfManySparseVectorsNeedASmallTree() {
        for (int seed = 0; seed < 2 * ROUNDS; seed++) {
            Random random = new Random(seed);
            double[][] vectors = new double[70][];
            Arrays.setAll(
                    vectors,
                    node -> random.doubles(100).map(x -> Math.pow(x, 8)).toArray());
            Graph graph = VectorGraphs.of(vectors, Metric.COSINE, Host.NONE);
            Question question = Question.best(PairObjective.SPARSEST_SUBGRAPH, 5);
            Statistics statistics = new Statistics();
            assertProves(
                    BruteForce.optimum(graph, question.pairObjective(), 5, set -> true),
                    graph,
                    question,
                    solve(graph, question, Tuning.DEFAULT, 1, statistics),
                    "seed " + seed);
            assertTrue(
                    row(statistics.bounds()).calls() < 500, statistics.bounds().toString());
        }
    }

    @Test
    void otherGraphsAreTurnedAwayAtOnce() {
        Random random = new Random(1);
        for (Graph graph : List.of(
                RandomGraphs.uniform(random, 70, 1.1, Weights.WHOLE),
                RandomGraphs.uniform(random, 70, 0.5, Weights.NONE),
                RandomGraphs.uniform(random, 200, 0.05, Weights.WHOLE))) {
            Statistics statistics = new Statistics();
            solve(
                    graph,
                    Question.best(PairObjective.DENSEST_SUBGRAPH, 5),
                    Tuning.DEFAULT.without("heuristics"),
                    1,
                    statistics);
            assertEquals(0, row(statistics.bounds()).calls());
            assertTrue(
                    row(statistics.workers()).work() < 20_000,
                    statistics.workers().toString());
        }
    }

    private static Question question(Random random, PairObjective objective, Graph graph, int k) {
        Constraints plain = RandomTasks.constraints(random, graph.nodeCount(), k);
        return new Question(
                objective,
                k,
                null,
                random.nextBoolean() ? plain : RandomQuotas.added(plain, random, graph.nodeCount(), k));
    }

    /** A scan with no bound stays, for the models that the concave bound declines. */
    private static Tuning concaveOnly(Tuning tuning) {
        return tuning.without(Tunings.only("concave", "scan").disabled().toArray(String[]::new))
                .without(Bounds.enabled(BoundKind.AtNodes.class, tuning).stream()
                        .map(BoundKind::name)
                        .toArray(String[]::new));
    }

    private static Group solve(Graph graph, Question question, Tuning tuning, int threads, Statistics statistics) {
        Settings settings = new Settings(Algorithm.AUTO, 1, 20, threads);
        return Solver.solve(graph, question, settings, Host.NONE, new Engine(threads, tuning, statistics))
                .get(0);
    }

    private static Statistics.Row row(List<Statistics.Row> rows) {
        return rows.stream()
                .filter(row -> row.name().equals("concave"))
                .findFirst()
                .orElse(new Statistics.Row("concave", 0, 0, 0, 0, 0, 0));
    }

    private static void assertProves(BigDecimal optimum, Graph graph, Question question, Group group, String label) {
        assertEquals(optimum == null ? Status.INFEASIBLE : Status.OPTIMAL, group.status(), label);
        if (optimum != null) {
            int[] nodes = group.chosen().nodes();
            assertTrue(BruteForce.allows(graph, question.constraints(), nodes), label);
            assertEquals(
                    0,
                    BruteForce.value(graph, question.pairObjective(), nodes)
                            .subtract(optimum)
                            .doubleValue(),
                    1e-12
                            * BruteForce.sizeOfTerms(graph, question.pairObjective(), nodes)
                                    .doubleValue(),
                    label);
        }
    }
}
