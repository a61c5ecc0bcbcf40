package fgpp.solver;

import static fgpp.solver.RandomCalls.ROUNDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.Reservation;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.graph.Metric;
import fgpp.problem.graph.SparseGraph;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Group;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Question;
import fgpp.problem.question.SizeChoice;
import fgpp.problem.question.SizeChoice.Preference;
import fgpp.problem.question.Status;
import fgpp.problem.score.Finding;
import fgpp.problem.score.Scoring;
import fgpp.problem.score.Task;
import fgpp.solver.engine.Engine;
import fgpp.solver.engine.RandomTasks;
import fgpp.solver.engine.Tunings;
import fgpp.solver.engine.work.Statistics;
import fgpp.solver.engine.work.Tuning;
import fgpp.testing.BruteForce;
import fgpp.testing.CountingHost;
import fgpp.testing.RandomGraphs;
import fgpp.testing.SizeContract;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Calls that choose their size, with random mixes of every other key, against brute force. */
class SizeChoiceTest {
    @ParameterizedTest
    @EnumSource
    void onPlainNumbers(Preference prefer) {
        Set<Status> seen = new HashSet<>();
        for (int seed = 0; seed < 400 * ROUNDS; seed++) {
            Random random = RandomCalls.seeded(seed);
            int nodes = random.nextInt(10);
            Graph graph = random.nextBoolean()
                    ? RandomCalls.graph(
                            random, nodes, RandomCalls.plainNumbers(random), RandomCalls.plainNumbers(random))
                    : RandomCalls.withNodeWeights(
                            random, RandomTasks.graph(random, nodes), RandomCalls.plainNumbers(random));
            check(random, graph, objective(random), prefer, "seed " + seed).forEach(group -> seen.add(group.status()));
        }
        assertEquals(Set.of(Status.OPTIMAL, Status.FEASIBLE, Status.INFEASIBLE), seen);
    }

    @ParameterizedTest
    @EnumSource
    void onNumbersOfAnySize(Preference prefer) {
        for (int seed = 0; seed < 250 * ROUNDS; seed++) {
            Random random = RandomCalls.seeded(seed);
            Graph graph = RandomCalls.graph(
                    random,
                    random.nextInt(9),
                    RandomCalls.wideNumbers(random, true),
                    RandomCalls.wideNumbers(random, true));
            check(random, graph, RandomCalls.wideObjective(random), prefer, "seed " + seed);
        }
    }

    /** Beside one huge edge, a set that falls just short of the goal counts as reaching it. It must rule out no size. */
    @ParameterizedTest
    @EnumSource(names = {"SMALLEST", "LARGEST"})
    void whereSetsOfManySizesLieWithinTheMarginOfTheGoal(Preference prefer) {
        for (int seed = 0; seed < 150 * ROUNDS; seed++) {
            Random random = RandomCalls.seeded(seed);
            int nodes = 7 + random.nextInt(3);
            GraphBuilder builder = new GraphBuilder(Aggregation.SUM, Host.NONE);
            builder.add(0, 1, 1e15);
            for (int node = 2; node < nodes; node++) {
                builder.add(node, random.nextInt(node), random.nextDouble(-10, 10));
            }
            Graph graph = builder.build(nodes)
                    .withNodeWeights(random.doubles(nodes, -10, 10).toArray());
            SizeChoice choice = new SizeChoice(1, nodes, prefer, 1e15 + random.nextInt(20));
            Question question = new Question(PairObjective.DENSEST_SUBGRAPH, choice, null, Constraints.NONE);
            Settings settings = new Settings(Algorithm.AUTO, 1, RandomCalls.AMPLE_SECONDS, 1);
            Engine engine = new Engine(1, Tuning.DEFAULT.without("heuristics"), Statistics.NONE);
            new SizeContract(graph, question, settings, "seed " + seed)
                    .check(Solver.solve(graph, question, settings, Host.NONE, engine));
        }
    }

    @ParameterizedTest
    @EnumSource
    void onVectors(Preference prefer) {
        for (int seed = 0; seed < 100 * ROUNDS; seed++) {
            Random random = RandomCalls.seeded(seed);
            Graph points =
                    RandomCalls.vectors(random, random.nextInt(9), Metric.values()[seed % Metric.values().length]);
            check(
                    random,
                    RandomCalls.withNodeWeights(random, points, RandomCalls.plainNumbers(random)),
                    objective(random),
                    prefer,
                    "seed " + seed);
        }
    }

    /** Blanks, the arborescence bound and no first guess, on graphs in which a few nodes have prizes. */
    @Test
    void onConnectedSetsWithPrizes() {
        for (int seed = 0; seed < 300 * ROUNDS; seed++) {
            Random random = RandomCalls.seeded(seed);
            int nodes = 6 + random.nextInt(6);
            double[] prizes = random.doubles(nodes)
                    .map(draw -> draw < 0.35 ? random.nextInt(12) : -random.nextInt(6))
                    .toArray();
            SparseGraph graph = (SparseGraph)
                    RandomGraphs.uniform(random, nodes, 0.15 + 0.2 * random.nextDouble(), RandomGraphs.Weights.WHOLE)
                            .withNodeWeights(prizes);
            PairObjective objective = new PairObjective(-random.nextInt(2), 0, true);
            Constraints some = RandomTasks.constraints(random, nodes, 2);
            Constraints constraints = new Constraints(some.include(), some.exclude(), true);
            int max = nodes - constraints.exclude().length - (random.nextBoolean() ? 0 : random.nextInt(nodes - 5));
            int min = Math.min(max, 2 + random.nextInt(2));
            Graph padded = graph.withBlanks(max - min, new Reservation(Host.NONE));
            Scoring scoring = new Scoring(padded, objective);
            Finding finding;
            try (Engine engine = new Engine(1, Tunings.tiny(random).without("heuristics"), Statistics.NONE)) {
                finding = engine.run(
                        new Task(scoring, max, Task.OPTIMISE, constraints),
                        Deadline.of(RandomCalls.AMPLE_SECONDS, Host.NONE));
            }
            Double optimum = IntStream.rangeClosed(min, max)
                    .mapToObj(k -> BruteForce.optimum(graph, objective, k, constraints))
                    .filter(Objects::nonNull)
                    .map(BigDecimal::doubleValue)
                    .max(Comparator.naturalOrder())
                    .orElse(null);
            assertEquals(
                    optimum,
                    finding.nodes() == null ? null : scoring.objectiveOf(scoring.score(finding.nodes())),
                    "seed " + seed);
            assertEquals(
                    optimum,
                    finding.bound() == Finding.NO_SET ? null : scoring.objectiveOf(finding.bound()),
                    "seed " + seed);
        }
    }

    /** No search could settle these in time, so the parts must have been solved one by one. */
    @Test
    void independentPartsAddUp() {
        Random random = new Random(1);
        int families = 150;
        GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        double[] scores = random.ints(7L * families, 1, 20).asDoubleStream().toArray();
        double optimum = 0;
        Constraints apart = Constraints.NONE.withEdgeLimits(0, 0, Double.NEGATIVE_INFINITY);
        PairObjective objective = new PairObjective(0, 0, true);
        for (int first = 0; first < scores.length; first += 7) {
            Graph family = RandomGraphs.uniform(random, 7, 0.4, RandomGraphs.Weights.NONE)
                    .withNodeWeights(Arrays.copyOfRange(scores, first, first + 7));
            for (int node = 0; node < 7; node++) {
                for (int slot = family.start(node); slot < family.end(node); slot++) {
                    builder.add(first + node, first + family.neighbour(slot), 1);
                }
            }
            optimum += IntStream.rangeClosed(1, 7)
                    .mapToObj(k -> BruteForce.optimum(family, objective, k, apart))
                    .filter(Objects::nonNull)
                    .mapToDouble(BigDecimal::doubleValue)
                    .max()
                    .orElseThrow();
        }
        Group group = Solver.solve(
                        builder.build(scores.length).withNodeWeights(scores),
                        new Question(objective, SizeChoice.any(Preference.TOTAL), null, apart),
                        new Settings(Algorithm.AUTO, 1, RandomCalls.AMPLE_SECONDS, 1),
                        Host.NONE)
                .get(0);
        assertEquals(
                List.of(Status.OPTIMAL, optimum),
                List.of(group.status(), group.chosen().objective()));
    }

    @ParameterizedTest
    @EnumSource
    void withNoTimeTheBoundsAreStillTrue(Preference prefer) {
        Graph graph = RandomGraphs.uniform(new Random(2), 14, 0.5, RandomGraphs.Weights.SIGNED);
        Question question = new Question(
                PairObjective.DENSEST_SUBGRAPH,
                new SizeChoice(2, 12, prefer, prefer.sizeFirst() ? 12.0 : null),
                null,
                Constraints.NONE);
        Group best = Solver.solve(
                        graph, question, new Settings(Algorithm.AUTO, 1, RandomCalls.AMPLE_SECONDS, 1), Host.NONE)
                .get(0);
        Group hasty = Solver.solve(graph, question, new Settings(Algorithm.AUTO, 1, 1e-9, 1), Host.NONE)
                .get(0);
        assertEquals(Status.OPTIMAL, best.status());
        if (prefer.sizeFirst()) {
            assertTrue(hasty.kBound() >= 2
                    && (prefer == Preference.SMALLEST ? hasty.kBound() <= best.k() : hasty.kBound() >= best.k()));
        } else {
            assertTrue(hasty.status().hasSet() && hasty.bound() >= best.chosen().objective());
        }
    }

    private static PairObjective objective(Random random) {
        PairObjective edges = random.nextInt(3) == 0 ? PairObjective.DENSEST_SUBGRAPH : RandomTasks.objective(random);
        return new PairObjective(
                edges.alpha1(),
                edges.alpha2(),
                edges.maximise(),
                RandomTasks.objective(random).alpha1());
    }

    /** Half of the calls have the engine's heuristics switched off. */
    private static List<Group> check(
            Random random, Graph graph, PairObjective objective, Preference prefer, String label) {
        Contract fixed = RandomCalls.call(random, graph, objective, label);
        int nodes = graph.nodeCount();
        int min = random.nextBoolean()
                ? 1
                : Math.max(prefer == Preference.AVERAGE ? 1 : 0, random.nextInt(nodes + 2) - random.nextInt(3));
        int max = random.nextBoolean() ? Integer.MAX_VALUE : min + random.nextInt(nodes + 1);
        Double goal = fixed.question().p();
        if (goal != null && prefer == Preference.AVERAGE) {
            goal /= Math.max(1, fixed.question().sizes().get(0));
        }
        boolean reaching = prefer.sizeFirst() && random.nextInt(4) > 0;
        Constraints constraints = fixed.question().constraints();
        if (random.nextInt(4) == 0) {
            double weight = graph.edgeCount() == 0 ? 1 : graph.weight(random.nextInt(2 * graph.edgeCount()));
            constraints = constraints.withEdgeLimits(
                    random.nextInt(3),
                    random.nextBoolean() ? weight : Double.POSITIVE_INFINITY,
                    random.nextInt(4) == 0 ? weight : Double.NEGATIVE_INFINITY);
        }
        Question question = new Question(
                objective,
                new SizeChoice(min, max, prefer, reaching ? goal : null),
                reaching ? null : goal,
                constraints);
        Tuning tuning = random.nextBoolean() ? Tuning.DEFAULT : Tuning.DEFAULT.without("heuristics");
        CountingHost host = new CountingHost();
        List<Group> groups =
                Solver.solve(graph, question, fixed.settings(), host, new Engine(1, tuning, Statistics.NONE));
        new SizeContract(graph, question, fixed.settings(), label).check(groups);
        assertTrue(
                host.reserved() <= fixed.settings().topN() * (ChosenSet.bytes(0) + ChosenSet.bytes(nodes)),
                label + ": only the sets stay registered");
        return groups;
    }
}
