package fgpp.solver.engine.dispersion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Distances;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.graph.Metric;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Dispersion;
import fgpp.problem.question.Ending;
import fgpp.problem.question.Group;
import fgpp.problem.question.Question;
import fgpp.problem.question.Status;
import fgpp.solver.Settings;
import fgpp.solver.Solver;
import fgpp.solver.engine.Engine;
import fgpp.solver.engine.RandomEdgeLimits;
import fgpp.solver.engine.RandomQuotas;
import fgpp.solver.engine.Tunings;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.work.Statistics;
import fgpp.solver.engine.work.Tuning;
import fgpp.solver.proof.Aim;
import fgpp.solver.proof.Checker;
import fgpp.solver.proof.Search;
import fgpp.solver.proof.Verdict;
import fgpp.testing.BruteForce;
import fgpp.testing.CountingHost;
import fgpp.testing.FrugalHost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DispersionTest {
    private static final int ROUNDS = Integer.getInteger("fgpp.rounds", 1);
    private static final double NO_SET = -1;
    private static final double[] LENGTHS = {1, 2, 3, 0.1, 0.2, 0.3, 0, 1.0 / 3, 1.0 / 7, Math.sqrt(2), 1e-30, 1e30};

    /** The parts to switch off: none, and then all but one search. */
    private static final String[][] WITHOUT = {
        {},
        {MinConflicts.NAME},
        {MinConflicts.NAME, Probing.BISECTION, CliqueProcessor.NAME},
        {MinConflicts.NAME, Probing.BISECTION, ColouringProcessor.NAME}
    };

    /** Nodes with distances, and the shorter of the two directions for each pair. */
    private record Space(Graph graph, Distances distances, List<double[]> rows) {
        static Space of(Graph graph, Distances distances) {
            int n = graph.nodeCount();
            double[][] rows = new double[n][n];
            try (Distances.Reader reader = distances.reader(Host.NONE)) {
                reader.rows(IntStream.range(0, n).toArray(), 0, n, rows);
            }
            for (int a = 0; a < n; a++) {
                for (int b = 0; b < n; b++) {
                    rows[a][b] = Math.min(rows[a][b], rows[b][a]);
                }
            }
            return new Space(graph, distances, List.of(rows));
        }

        static Space random(Random random, int n) {
            GraphBuilder builder = new GraphBuilder(Aggregation.MIN, Host.NONE);
            if (random.nextInt(3) == 0) {
                int kinds = 1 + random.nextInt(LENGTHS.length);
                for (int edge = 1, edges = n + random.nextInt(n); edge < edges; edge++) {
                    int node = edge < n ? edge : 1 + random.nextInt(n - 1);
                    builder.add(node, node - 1 - random.nextInt(Math.min(node, 6)), LENGTHS[random.nextInt(kinds)]);
                }
                Graph graph = builder.build(n);
                return of(graph, Distances.alongEdges(graph, Host.NONE));
            }
            Metric metric = List.of(
                            Metric.EUCLIDEAN, Metric.EUCLIDEAN, Metric.GEOGRAPHIC, Metric.COSINE, Metric.PEARSON)
                    .get(random.nextInt(5));
            int length = metric == Metric.GEOGRAPHIC
                    ? 2 + random.nextInt(2)
                    : random.nextBoolean() ? 2 : 3 + random.nextInt(6);
            int grid = random.nextBoolean() ? 4 : 80;
            double[][] vectors = new double[n][length];
            for (double[] vector : vectors) {
                double scale = metric == Metric.EUCLIDEAN && random.nextInt(2 * n) == 0 ? 1e30 : 1;
                do {
                    Arrays.setAll(vector, i -> scale * (random.nextInt(grid) - 1));
                } while (!metric.accepts(vector));
            }
            return of(builder.build(n), Distances.betweenVectors(vectors, metric, Host.NONE));
        }

        double optimum(int k, Predicate<int[]> allowed) {
            return extend(new int[k], 0, Double.POSITIVE_INFINITY, NO_SET, allowed);
        }

        /** Tries every set, except those whose first nodes are already too close. */
        private double extend(int[] set, int size, double least, double best, Predicate<int[]> allowed) {
            if (size == set.length) {
                return allowed.test(set) ? least : best;
            }
            double found = best;
            for (int node = size == 0 ? 0 : set[size - 1] + 1; node < rows.size(); node++) {
                double now = least;
                for (int i = 0; i < size; i++) {
                    now = Math.min(now, rows.get(node)[set[i]]);
                }
                if (now > found) {
                    set[size] = node;
                    found = extend(set, size + 1, now, found, allowed);
                }
            }
            return found;
        }

        List<Group> solve(int k, Double p, Constraints constraints, Settings settings, Tuning tuning) {
            CountingHost host = new CountingHost();
            Question question = new Question(new Dispersion(distances), k, p, constraints);
            Engine engine = new Engine(settings.concurrency(), tuning, Statistics.NONE);
            List<Group> groups = Solver.solve(graph, question, settings, host, engine);
            assertTrue(host.reserved() < 1000, "only the returned sets stay registered");
            return groups;
        }
    }

    private static Constraints constraints(Random random, Space space, int k) {
        int n = space.graph.nodeCount();
        int[] fixed = random.ints(0, n).distinct().limit(random.nextInt(4)).toArray();
        int included = random.nextInt(Math.min(k, fixed.length) + 1);
        boolean edges = space.graph.edgeCount() > 0;
        Constraints constraints = new Constraints(
                Arrays.stream(fixed, 0, included).sorted().toArray(),
                Arrays.stream(fixed, included, fixed.length).sorted().toArray(),
                edges && n < 20 && random.nextInt(5) == 0);
        constraints = edges && random.nextInt(3) == 0
                ? RandomEdgeLimits.added(constraints, random, space.graph)
                : constraints;
        return random.nextBoolean() ? constraints : RandomQuotas.added(constraints, random, n, k);
    }

    private static Tuning tuning(Random random) {
        return (random.nextBoolean() ? Tuning.DEFAULT : Tunings.tiny(random))
                .without(WITHOUT[random.nextInt(WITHOUT.length)]);
    }

    @Test
    void everyRankIsTheBestThatBruteForceFinds() {
        for (int seed = 0; seed < 800 * ROUNDS; seed++) {
            Random random = new Random(seed);
            Space space = Space.random(random, 4 + random.nextInt(12));
            int k = 2 + random.nextInt(5);
            Constraints constraints = constraints(random, space, k);
            int overlap = random.nextInt(k);
            Settings settings =
                    new Settings(Algorithm.AUTO, 1 + random.nextInt(3), 60, 1 + random.nextInt(2), overlap, 0);
            List<Group> groups = space.solve(k, null, constraints, settings, tuning(random));
            List<int[]> earlier = new ArrayList<>();
            for (int rank = 0; rank < settings.topN(); rank++) {
                double optimum = space.optimum(
                        k,
                        set -> BruteForce.allows(space.graph, constraints, set)
                                && earlier.stream()
                                        .mapToLong(other -> shared(set, other))
                                        .allMatch(shared ->
                                                shared < k && shared - constraints.include().length <= overlap));
                if (optimum == NO_SET) {
                    assertEquals(Math.max(1, rank), groups.size(), "seed " + seed);
                    assertTrue(rank > 0 || groups.get(0).status() == Status.INFEASIBLE, "seed " + seed);
                    break;
                }
                assertProved(optimum, groups.get(rank), seed);
                earlier.add(groups.get(rank).chosen().nodes());
            }
        }
    }

    private static long shared(int[] set, int[] other) {
        return Arrays.stream(set)
                .filter(node -> Arrays.binarySearch(other, node) >= 0)
                .count();
    }

    private static void assertProved(double optimum, Group group, int seed) {
        assertEquals(Status.OPTIMAL, group.status(), "seed " + seed);
        assertEquals(optimum, group.chosen().objective(), "seed " + seed);
        assertEquals(optimum, group.bound(), "seed " + seed);
    }

    /** Rows of several words, and cliques that are halved several times. */
    @Test
    void eachSearchAloneSolvesLargerCases() {
        for (int seed = 0; seed < 30 * ROUNDS; seed++) {
            Random random = new Random(seed);
            int k = 4 + random.nextInt(5);
            Space space = Space.random(random, k < 7 ? 60 + random.nextInt(80) : 40);
            double optimum = space.optimum(k, set -> true);
            for (String[] parts : WITHOUT) {
                Tuning tuning = Tunings.tiny(random).without(parts);
                assertProved(
                        optimum,
                        space.solve(k, null, Constraints.NONE, new Settings(Algorithm.AUTO, 1, 60, 2), tuning)
                                .get(0),
                        seed);
            }
        }
    }

    /** Too large for brute force, so two searches that share no bound check each other. */
    @Test
    void bothSearchesAgreeOnPointsInThePlane() {
        for (int seed = 0; seed < 12 * ROUNDS; seed++) {
            Random random = new Random(seed);
            double[][] points = new double[220][];
            Arrays.setAll(points, i -> random.doubles(2).toArray());
            Space space = Space.of(
                    new GraphBuilder(Aggregation.MIN, Host.NONE).build(points.length),
                    Distances.betweenVectors(points, Metric.EUCLIDEAN, Host.NONE));
            int k = 9 + random.nextInt(6);
            Settings settings = new Settings(Algorithm.AUTO, 1, 60, 2);
            Group coloured = space.solve(
                            k, null, Constraints.NONE, settings, Tuning.DEFAULT.without(CliqueProcessor.NAME))
                    .get(0);
            Tuning cliques = Tunings.tiny(random).without(MinConflicts.NAME, ColouringProcessor.NAME);
            assertProved(
                    coloured.bound(),
                    space.solve(k, null, Constraints.NONE, settings, cliques).get(0),
                    seed);
        }
    }

    @Test
    void aLargeSearchCanBeCancelledOrRefusedMemory() {
        Random random = new Random(1);
        double[][] points = new double[2000][];
        Arrays.setAll(points, i -> random.doubles(3).toArray());
        Graph graph = new GraphBuilder(Aggregation.MIN, Host.NONE).build(points.length);
        Question question =
                Question.best(new Dispersion(Distances.betweenVectors(points, Metric.EUCLIDEAN, Host.NONE)), 100);
        CountingHost cancelling = new CountingHost() {
            private final AtomicInteger checks = new AtomicInteger();

            @Override
            public void checkCancelled() {
                if (checks.incrementAndGet() > 20_000) {
                    throw new CancellationException();
                }
            }
        };
        assertThrows(
                CancellationException.class,
                () -> Solver.solve(graph, question, new Settings(Algorithm.AUTO, 1, 600, 2), cancelling));
        assertTrue(cancelling.reserved() < 5000);
        // The heuristic goes on until the limit, so that grows only until a probe has had its turn.
        Ending ending = Ending.TIME;
        for (double seconds = 0.2; ending == Ending.TIME && seconds < 60; seconds *= 4) {
            Group group = Solver.solve(graph, question, new Settings(Algorithm.AUTO, 1, seconds, 1), new FrugalHost())
                    .get(0);
            assertEquals(Status.FEASIBLE, group.status());
            ending = group.ending();
        }
        assertEquals(Ending.MEMORY, ending);
    }

    @Test
    void aToleranceOrATimeOutLeavesATrueBound() {
        for (int seed = 0; seed < 500 * ROUNDS; seed++) {
            Random random = new Random(seed);
            Space space = Space.random(random, 8 + random.nextInt(20));
            int k = 2 + random.nextInt(4);
            Constraints constraints = seed % 3 == 0 ? constraints(random, space, k) : Constraints.NONE;
            double optimum = space.optimum(k, set -> BruteForce.allows(space.graph, constraints, set));
            boolean hurried = seed % 2 == 0;
            double tolerance = hurried ? 0 : random.nextInt(5) / 4.0;
            Settings settings = new Settings(Algorithm.AUTO, 1, hurried ? 1e-9 : 60, 1, 0, tolerance);
            Group group = space.solve(k, null, constraints, settings, hurried ? Tuning.DEFAULT : tuning(random))
                    .get(0);
            if (optimum != NO_SET) {
                assertTrue(group.bound() >= optimum && group.bound() < 1e300, "seed " + seed);
                assertTrue(hurried || (group.gap() <= tolerance && group.ending() == Ending.SETTLED), "seed " + seed);
                assertTrue(group.chosen() != null || constraints != Constraints.NONE, "seed " + seed);
            }
        }
    }

    @Test
    void anAimIsMetOrRuledOutAfterAnInterruption() {
        for (int seed = 0; seed < 500 * ROUNDS; seed++) {
            Random random = new Random(seed);
            Space space = Space.random(random, 8 + random.nextInt(10));
            int k = 3 + random.nextInt(3);
            Constraints constraints = constraints(random, space, k);
            double optimum = space.optimum(k, set -> BruteForce.allows(space.graph, constraints, set));
            double wanted = new double[] {optimum, optimum * 1.001, optimum / 2, 0, -Double.MAX_VALUE, Double.MAX_VALUE}
                    [random.nextInt(6)];
            boolean reaches = random.nextBoolean();
            Question question = new Question(new Dispersion(space.distances), k, null, constraints);
            try (DispersionSearches searches = new DispersionSearches(
                    space.graph, new Dispersion(space.distances), constraints, 0, Context.PLAIN, Host.NONE)) {
                Checker checker = new Checker(space.graph, question, k, k, List.of(), 0, Host.NONE);
                Search search = searches.start(
                        k, constraints, reaches ? new Aim(wanted, null) : new Aim(null, wanted), checker);
                search.advance(Deadline.of(0, Host.NONE));
                Verdict verdict = search.advance(Deadline.of(60, Host.NONE));
                assertTrue(searches.roughBound(k) >= optimum, "seed " + seed);
                if (optimum == NO_SET || (reaches ? optimum < wanted : optimum <= wanted)) {
                    assertEquals(Status.INFEASIBLE, verdict.status(), "seed " + seed);
                    assertTrue(
                            optimum == NO_SET || (optimum <= verdict.bound() && verdict.bound() <= wanted),
                            "seed " + seed);
                } else {
                    assertEquals(reaches ? Status.FEASIBLE : Status.OPTIMAL, verdict.status(), "seed " + seed);
                    assertNotNull(verdict.chosen());
                    assertTrue(
                            verdict.chosen().objective()
                                    >= (reaches ? wanted - searches.margin(verdict.chosen()) : optimum),
                            "seed " + seed);
                }
            }
        }
    }
}
