package fgpp.solver;

import static fgpp.solver.RandomCalls.AMPLE_SECONDS;
import static fgpp.solver.RandomCalls.ROUNDS;
import static org.junit.jupiter.api.Assertions.assertEquals;

import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Ending;
import fgpp.problem.question.Group;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Question;
import fgpp.problem.question.Status;
import fgpp.solver.engine.Engine;
import fgpp.solver.engine.RandomTasks;
import fgpp.solver.paper.Classifier;
import fgpp.testing.FrugalHost;
import fgpp.testing.RandomGraphs;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A proof holds to the precision of the set's own terms, whatever else the graph weighs. */
class PrecisionTest {
    private static final double HUGE = (double) Long.MAX_VALUE;

    /** Reads {@code "ab=5 bc"} as an edge of weight 5 and one of weight 1. */
    private static Graph graph(String edges) {
        GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        int nodes = 0;
        for (String edge : edges.split(" ", -1)) {
            int from = edge.charAt(0) - 'a';
            int to = edge.charAt(1) - 'a';
            builder.add(from, to, edge.length() == 2 ? 1 : Double.parseDouble(edge.substring(3)));
            nodes = Math.max(nodes, Math.max(from, to) + 1);
        }
        return builder.build(nodes);
    }

    private static Group checked(Algorithm algorithm, Graph graph, Question question, String label) {
        return new Contract(graph, question, new Settings(algorithm, 1, AMPLE_SECONDS, 1), label)
                .solveAndCheck()
                .get(0);
    }

    private static void assertProves(double optimum, Algorithm algorithm, String edges, Question question) {
        Group group = checked(algorithm, graph(edges), question, edges);
        assertEquals(Status.OPTIMAL, group.status());
        assertEquals(optimum, group.chosen().objective());
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "FPT", "DEG_ALG", "FGPP_ALG"})
    void aHugeCostDoesNotHideSmallOnes(Algorithm algorithm) {
        Question sparsest = Question.best(PairObjective.SPARSEST_SUBGRAPH, 2);
        assertProves(1, algorithm, "ab=1e20 ac=100 bc=1", sparsest);
        assertProves(1, algorithm, "ab=1e20 ac=1 bc=100", sparsest);
        Question zero = new Question(PairObjective.SPARSEST_SUBGRAPH, 2, 0.0, Constraints.NONE);
        assertEquals(
                Status.INFEASIBLE,
                checked(algorithm, graph("ab=1e12 ac=0.001 bc=0.002"), zero, "").status());
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "FPT", "FGPP_ALG", "P_ALG", "FAST_P_ALG"})
    void aHugeWeightKeepsTwoNodesTogether(Algorithm algorithm) {
        assertProves(3, algorithm, "ab=" + HUGE + " ac=5 cd de=5 ef=2 bf ce", Question.best(PairObjective.MIN_CUT, 3));
    }

    @Test
    void aHugeNegativeWeightKeepsTwoNodesApart() {
        String edges = "ab=" + -HUGE + " ac=2 bc=2 cd de=4 ef=4 df=4";
        assertProves(12, Algorithm.AUTO, edges, Question.best(PairObjective.DENSEST_SUBGRAPH, 3));
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "FGPP_ALG"})
    void aHugeRewardAtAnExcludedNodeDoesNotCount(Algorithm algorithm) {
        Constraints withoutA = new Constraints(new int[0], new int[] {0}, false);
        Question question = new Question(PairObjective.DENSEST_SUBGRAPH, 2, null, withoutA);
        assertProves(0.002, algorithm, "ab=1e30 bc=0.001 cd=0.002 de=0.0015", question);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "DEG_ALG", "FGPP_ALG"})
    void pValuesAndGaussianSimilarities(Algorithm algorithm) {
        for (int seed = 0; seed < 12; seed++) {
            Random random = RandomCalls.seeded(seed);
            DoubleSupplier pValues = () -> Math.pow(10, -40 * random.nextDouble());
            DoubleSupplier similarities = () -> Math.exp(-Math.pow(10 * random.nextDouble(), 2));
            for (DoubleSupplier weights : List.of(pValues, similarities)) {
                Graph graph = RandomGraphs.uniform(random, 12, 1, false, weights);
                checked(algorithm, graph, Question.best(PairObjective.SPARSEST_SUBGRAPH, 3), "seed " + seed);
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "DEG_ALG"})
    void halfOfThePairsOf500NodesAreForbidden(Algorithm algorithm) {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = RandomCalls.seeded(seed);
            DoubleSupplier weights = () -> random.nextBoolean() ? 1e12 : random.nextInt(1, 10_000) / 100.0;
            Graph graph = RandomGraphs.uniform(random, 500, 1, false, weights);
            checked(algorithm, graph, Question.best(PairObjective.SPARSEST_SUBGRAPH, 3), "seed " + seed);
        }
    }

    @Test
    void numbersOfAnySizeOn12Nodes() {
        for (int seed = 0; seed < 1_000 * ROUNDS; seed++) {
            Random random = RandomCalls.seeded(seed);
            Graph graph = wideGraph(random, 12, 1.2 * random.nextDouble(), random.nextBoolean());
            Question question = question(random, graph, RandomCalls.wideObjective(random), 1 + random.nextInt(11));
            checked(Algorithm.AUTO, graph, question, "seed " + seed);
        }
    }

    @Test
    void numbersOfAnySizeOn500Nodes() {
        for (int seed = 0; seed < 4 * ROUNDS; seed++) {
            Random random = RandomCalls.seeded(seed);
            Graph graph = wideGraph(random, 500, Math.pow(10, -2 * random.nextDouble()), random.nextBoolean());
            checked(
                    Algorithm.AUTO,
                    graph,
                    question(random, graph, RandomCalls.wideObjective(random), 3),
                    "seed " + seed);
        }
    }

    /** The colouring algorithms take time by the ratio of the weights, and on edges for FastPAlg, so graphs are small. */
    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "AUTO")
    void numbersOfAnySizeWithThePapersAlgorithms(Algorithm algorithm) {
        boolean colours = List.of(Algorithm.MAX_CUT_ALG, Algorithm.P_ALG, Algorithm.FAST_P_ALG)
                .contains(algorithm);
        for (int seed = 0; seed < 200 * ROUNDS; seed++) {
            Random random = RandomCalls.seeded(seed);
            int nodes = colours ? 7 : 12;
            Graph graph = wideGraph(random, nodes, (colours ? 0.6 : 1) * random.nextDouble(), false);
            PairObjective objective;
            do {
                objective = RandomCalls.wideObjective(random);
            } while (!Classifier.applies(algorithm, objective));
            checked(
                    algorithm,
                    graph,
                    question(random, graph, objective, 1 + random.nextInt(nodes - 1)),
                    "seed " + seed);
        }
    }

    /** The grid is too coarse for so many terms, and no search could visit all the sets that tie. */
    @Test
    void countlessTiesOfLongFractionsAreProved() {
        int triangles = 30_000;
        double[] sides = {1.0 / 3, Math.log(2), Math.sqrt(2)};
        for (int kinds = 1; kinds <= sides.length; kinds++) {
            GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
            double triangle = 0;
            for (int node = 0; node < 3 * triangles; node++) {
                builder.add(node, node - node % 3 + (node + 1) % 3, sides[node % 3 % kinds]);
                triangle += node < 3 ? sides[node % kinds] : 0;
            }
            Graph graph = builder.build(3 * triangles);
            Settings settings = new Settings(Algorithm.AUTO, 1, AMPLE_SECONDS, 1);
            Group group = Solver.solve(graph, Question.best(PairObjective.DENSEST_SUBGRAPH, 3), settings, Host.NONE)
                    .get(0);
            assertEquals(Status.OPTIMAL, group.status());
            assertEquals(triangle, group.chosen().objective(), 1e-15);
        }
    }

    /** On a large graph one unit of the grid is more than a proof allows, so only recounts tell these pairs apart. */
    @ParameterizedTest
    @EnumSource(names = {"AUTO", "DEG_ALG"})
    void nearTiesFarBelowTheOtherWeightsAreSettled(Algorithm algorithm) {
        Random random = new Random(1);
        int n = 700;
        double least = 1e-3 / 3;
        GraphBuilder builder = new GraphBuilder(Aggregation.MIN, Host.NONE);
        for (int u = 0; u < n; u++) {
            for (int v = 0; v < u; v++) {
                builder.add(u, v, 0.1 + 0.1 * random.nextDouble());
            }
        }
        for (int pair = 0; pair < 20; pair++) {
            builder.add(2 * pair, 2 * pair + 1, least * (1 + 3e-12 * ((pair + 7) % 20)));
        }
        Settings settings = new Settings(algorithm, 1, AMPLE_SECONDS, 1);
        Question question = Question.best(PairObjective.SPARSEST_SUBGRAPH, 2);
        Group group =
                Solver.solve(builder.build(n), question, settings, Host.NONE).get(0);
        assertEquals(Status.OPTIMAL, group.status());
        assertEquals(least, group.chosen().objective());
    }

    @Test
    void ordinaryLongFractionsTakeOneRun() {
        for (PairObjective objective :
                List.of(PairObjective.DENSEST_SUBGRAPH, PairObjective.MAX_CUT, PairObjective.MIN_CUT)) {
            Graph graph = RandomGraphs.uniform(new Random(1), 300, 0.1, RandomGraphs.Weights.LONG_FRACTIONS);
            Engine engine = new Engine(1);
            AtomicInteger runs = new AtomicInteger();
            Scripted counted = (task, deadline) -> {
                runs.incrementAndGet();
                return engine.run(task, deadline);
            };
            Settings settings = new Settings(Algorithm.AUTO, 1, AMPLE_SECONDS, 1);
            Group group = Solver.solve(graph, Question.best(objective, 5), settings, Host.NONE, counted)
                    .get(0);
            assertEquals(Status.OPTIMAL, group.status());
            assertEquals(1, runs.get());
        }
    }

    @Test
    void withNoMemoryForAFinerGridThereIsNoProof() {
        Graph graph = graph("ab=1e20 ac=100 bc=1");
        Question question = Question.best(PairObjective.SPARSEST_SUBGRAPH, 2);
        Settings settings = new Settings(Algorithm.FPT, 1, AMPLE_SECONDS, 1);
        FrugalHost host = new FrugalHost();
        List<Group> groups = Solver.solve(graph, question, settings, host);
        new Contract(graph, question, settings, "").check(groups);
        assertEquals(
                List.of(Status.FEASIBLE, Ending.MEMORY),
                List.of(groups.get(0).status(), groups.get(0).ending()));
        assertEquals(ChosenSet.bytes(2), host.reserved());
    }

    private static Graph wideGraph(Random random, int nodes, double density, boolean signed) {
        return RandomGraphs.uniform(random, nodes, density, false, RandomCalls.wideNumbers(random, signed));
    }

    private static Question question(Random random, Graph graph, PairObjective objective, int k) {
        Constraints some = RandomTasks.constraints(random, graph.nodeCount(), k);
        Constraints constraints = new Constraints(some.include(), some.exclude(), false);
        return new Question(objective, k, RandomCalls.p(random, graph, objective, k, constraints), constraints);
    }
}
