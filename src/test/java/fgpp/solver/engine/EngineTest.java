package fgpp.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.Reservation;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.graph.SparseGraph;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Quota;
import fgpp.problem.score.Callback;
import fgpp.problem.score.Finding;
import fgpp.problem.score.Scoring;
import fgpp.problem.score.Task;
import fgpp.solver.engine.domain.Audit;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.work.HelperThreads;
import fgpp.solver.engine.work.Statistics;
import fgpp.solver.engine.work.Tuning;
import fgpp.testing.BruteForce;
import fgpp.testing.CountingHost;
import fgpp.testing.RandomGraphs;
import fgpp.testing.RandomGraphs.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The whole engine, and each search alone with no heuristics to hide a wrong prune. */
class EngineTest {
    private static final int ROUNDS = Integer.getInteger("fgpp.rounds", 1);

    private static final List<Tuning> TUNINGS = List.of(
            Tuning.DEFAULT,
            Tuning.DEFAULT.without("heuristics"),
            Tunings.only("scan"),
            Tunings.only("scan", "Russian dolls", "objective probing", "relaxed"),
            Tunings.only("growth"),
            Tunings.only("scan", "bridge"),
            Tunings.only("growth", "Russian dolls"),
            Tunings.besideScan("packing"),
            Tunings.only("semidefinite"));

    private static Task task(Random random, Scoring scoring, int k) {
        int nodes = scoring.graph().nodeCount();
        Constraints constraints = RandomTasks.constraints(random, nodes, k);
        return new Task(
                scoring,
                k,
                Task.OPTIMISE,
                random.nextInt(3) == 0 ? RandomQuotas.added(constraints, random, nodes, k) : constraints);
    }

    @Test
    void eachSearchAgreesWithBruteForceForEveryK() {
        for (int seed = 0; seed < 120 * ROUNDS; seed++) {
            Random random = new Random(seed);
            Graph graph = RandomTasks.graph(random, random.nextInt(15));
            Scoring scoring = new Scoring(graph, RandomTasks.objective(random));
            for (int k = 0; k <= graph.nodeCount(); k++) {
                Task task = task(random, scoring, k);
                long optimum = bestScore(task);
                for (Tuning tuning : TUNINGS) {
                    check(
                            task,
                            new Context(1, tuning, Statistics.NONE, Audit.NONE),
                            optimum,
                            "seed " + seed + ", k " + k + ", " + tuning.disabled());
                }
            }
        }
    }

    @Test
    void racingThreadsRestartsAndSideSearchesAgreeWithBruteForce() {
        Statistics statistics = new Statistics();
        for (int seed = 0; seed < 1_200 * ROUNDS; seed++) {
            Random random = new Random(seed);
            int nodes = 10 + random.nextInt(7);
            Graph graph = seed % 7 == 0 ? RandomTasks.bipartite(random, nodes) : RandomTasks.graph(random, nodes);
            Task task = task(
                    random,
                    new Scoring(graph, RandomTasks.objective(random)),
                    2 + random.nextInt(graph.nodeCount() - 3));
            Tuning tuning =
                    seed % 4 == 0 ? Tunings.tiny(random) : Tunings.tiny(random).without("heuristics");
            check(
                    task,
                    new Context(Math.max(3, Tunings.THREADS), tuning, statistics, Audit.NONE),
                    bestScore(task),
                    "seed " + seed);
        }
        List<String> events = new ArrayList<>(
                List.of("restart", "restart on a huge model", "too many candidates for bit rows", "edges in batches"));
        if (HelperThreads.CORES > 1) {
            events.add("slice on a helper thread");
        }
        assertTrue(
                statistics.events().keySet().containsAll(events),
                statistics.events().toString());
        List<String> proving = statistics.workers().stream()
                .filter(row -> row.proofs() > 0)
                .map(Statistics.Row::name)
                .toList();
        assertTrue(
                proving.containsAll(List.of(
                        "branch and bound",
                        "objective probing",
                        "upper planes",
                        "semidefinite",
                        "relaxed branch and bound",
                        "bridge",
                        "heuristics")),
                proving.toString());
        assertTrue(statistics.workers().stream().anyMatch(row -> row.name().equals("Russian dolls") && row.work() > 0));
        List<String> pruning = statistics.bounds().stream()
                .filter(row -> row.prunes() > 0)
                .map(Statistics.Row::name)
                .toList();
        assertTrue(
                pruning.containsAll(List.of(
                        "gain",
                        "doll",
                        "member",
                        "colouring",
                        "balancing",
                        "frontier",
                        "bipartite",
                        "packing",
                        "upper planes",
                        "semidefinite",
                        "connectivity",
                        "categories",
                        "linear rows")),
                pruning.toString());
    }

    /** A third of the graphs have blanks, which no limit counts. */
    @Test
    void limitsOnDegreesAndPairsAgreeWithBruteForce() {
        Statistics statistics = new Statistics();
        int feasible = 0;
        for (int seed = 0; seed < 2_000 * ROUNDS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            int nodes = 4 + random.nextInt(9);
            Graph graph = RandomTasks.graph(random, nodes);
            if (random.nextBoolean()) {
                graph = graph.withNodeWeights(
                        random.ints(nodes, -3, 9).asDoubleStream().toArray());
            }
            int k = 1 + random.nextInt(Math.min(nodes, 7));
            Constraints constraints = RandomTasks.constraints(random, nodes, k);
            if (random.nextInt(5) == 0) {
                constraints = RandomQuotas.added(constraints, random, nodes, k);
            }
            if (!constraints.connected() && random.nextBoolean()) {
                graph = ((SparseGraph) graph)
                        .withBlanks(random.nextInt(Math.min(k, 4) + 1), new Reservation(Host.NONE));
            }
            Task task = new Task(
                    new Scoring(graph, RandomTasks.objective(random)),
                    k,
                    Task.OPTIMISE,
                    RandomEdgeLimits.added(constraints, random, graph));
            long optimum = bestScore(task);
            feasible += optimum == Finding.NO_SET ? 0 : 1;
            for (Tuning tuning : List.of(
                    TUNINGS.get(seed % TUNINGS.size()), Tunings.tiny(random).without("heuristics"))) {
                check(task, new Context(2, tuning, statistics, Audit.NONE), optimum, "seed " + seed);
            }
        }
        assertTrue(feasible > 800 * ROUNDS, feasible + " feasible");
        assertTrue(statistics.bounds().stream()
                .filter(row -> row.prunes() > 0 && row.fixings() > 0)
                .map(Statistics.Row::name)
                .toList()
                .containsAll(List.of("conflicts", "inner degree")));
    }

    /** The flow bound starts at k = 32, beyond brute force. A long grid is best halved across its width. */
    @Test
    void theFlowBoundProvesTheBisectionOfNarrowGrids() {
        Statistics statistics = new Statistics();
        for (int seed = 0; seed < 10 * ROUNDS; seed++) {
            Random random = new Random(seed);
            int width = 2 + random.nextInt(4);
            int n = width * 2 * (16 + random.nextInt(10));
            int weight = 1 + random.nextInt(9);
            int[] nodes = random.ints(0, n).distinct().limit(n).toArray();
            GraphBuilder grid = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
            for (int at = 0; at < n; at++) {
                grid.add(nodes[at], nodes[at % width > 0 ? at - 1 : at], weight);
                grid.add(nodes[at], nodes[at >= width ? at - width : at], weight);
            }
            Task task =
                    new Task(new Scoring(grid.build(n), PairObjective.MIN_CUT), n / 2, Task.OPTIMISE, Constraints.NONE);
            Engine engine = new Engine(
                    new Context(Tunings.THREADS, Tunings.only("heuristics", "flow"), statistics, Audit.NONE));
            assertEquals(
                    width * weight,
                    task.scoring().objectiveOf(provedScore(task, run(task, engine), "seed " + seed)),
                    "seed " + seed);
        }
        assertTrue(statistics.workers().stream().anyMatch(row -> row.name().equals("flow") && row.proofs() > 0));
    }

    /** Node weights alone, so that dominated nodes go and the cliques' relaxation runs, on graphs where it must branch. */
    @Test
    void independentSetsAgreeWithEnumeration() {
        double none = Double.POSITIVE_INFINITY;
        for (int seed = 0; seed < 150 * ROUNDS; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            int nodes = 20 + random.nextInt(10);
            long heaviest = new long[] {1, 10, 1L << 40}[random.nextInt(3)];
            SparseGraph plain =
                    (SparseGraph) RandomGraphs.uniform(random, nodes, random.nextDouble(0.15, 0.4), Weights.NONE)
                            .withNodeWeights(random.longs(nodes, 1, heaviest + 1)
                                    .asDoubleStream()
                                    .toArray());
            int k = 4 + random.nextInt(8);
            int blanks = random.nextBoolean() ? k : 0;
            Task task = new Task(
                    new Scoring(plain.withBlanks(blanks, new Reservation(Host.NONE)), PairObjective.DENSEST_SUBGRAPH),
                    k,
                    Task.OPTIMISE,
                    Constraints.NONE.withEdgeLimits(0, 0, -none));
            Tuning tuning = Tunings.tiny(random).without("heuristics");
            long optimum = bestIndependent(task, new int[k], 0, 0);
            check(task, new Context(2, tuning, Statistics.NONE, Audit.NONE), optimum, "seed " + seed);
        }
    }

    /** The best score of the sets with no inner edge that have the first {@code count} nodes, and otherwise later ones. */
    private static long bestIndependent(Task task, int[] set, int count, int from) {
        if (count == set.length) {
            return task.scoring().score(set);
        }
        Graph graph = task.graph();
        long best = Finding.NO_SET;
        // Of the blanks, only the next is tried.
        for (int node = from; node < graph.nodeCount() && (node == from || !graph.isBlank(node - 1)); node++) {
            set[count] = node;
            if (Arrays.stream(set, 0, count).allMatch(other -> graph.slot(other, set[count]) < 0)) {
                best = Math.max(best, bestIndependent(task, set, count + 1, node + 1));
            }
        }
        return best;
    }

    /** As a call's sizes and ranks do. Whatever the engine keeps from one task must not bend the next. */
    @Test
    void oneEngineAnswersManyTasks() {
        Statistics statistics = new Statistics();
        for (int seed = 0; seed < 300 * ROUNDS; seed++) {
            Random random = new Random(seed);
            Graph graph = RandomTasks.graph(random, 8 + random.nextInt(6));
            Scoring scoring = new Scoring(graph, RandomTasks.objective(random));
            Constraints first = task(random, scoring, 3).constraints();
            Tuning tuning = random.nextBoolean()
                    ? Tunings.tiny(random)
                    : Tunings.tiny(random).without("heuristics");
            Engine engine = new Engine(1, tuning, statistics);
            for (int turn = 0; turn < 8; turn++) {
                int extra = random.nextInt(2 * graph.nodeCount());
                boolean excludes = extra < graph.nodeCount()
                        && Arrays.stream(first.include()).noneMatch(node -> node == extra);
                int[] exclude = IntStream.concat(
                                Arrays.stream(first.exclude()), excludes ? IntStream.of(extra) : IntStream.empty())
                        .distinct()
                        .toArray();
                int k = 3 + random.nextInt(2 + random.nextInt(3));
                List<Quota> quotas =
                        random.nextInt(3) > 0 ? first.quotas() : RandomQuotas.of(random, graph.nodeCount(), k);
                Constraints constraints = new Constraints(first.include(), exclude, random.nextInt(3) == 0, quotas);
                if (seed % 3 == 0 && random.nextBoolean()) {
                    constraints = RandomEdgeLimits.added(constraints, random, graph);
                }
                Task task = new Task(scoring, k, Task.OPTIMISE, constraints);
                if (k + exclude.length <= graph.nodeCount()) {
                    assertEquals(bestScore(task), provedScore(task, run(task, engine), "seed " + seed), "seed " + seed);
                }
            }
        }
        assertTrue(statistics.events().keySet().containsAll(List.of("presolve kept", "size bounds kept")));
    }

    /** Scores are upper limits here: each set is worth a little less, by an amount that twins share. */
    @Test
    void aRefereeThatRecountsGetsTheSetOfGreatestWorth() {
        for (int seed = 0; seed < 500 * ROUNDS; seed++) {
            Random random = new Random(seed);
            Graph graph = RandomTasks.graph(random, 5 + random.nextInt(8));
            Task plain = task(random, new Scoring(graph, RandomTasks.objective(random)), 2 + random.nextInt(3));
            Callback callback = new Callback() {
                @Override
                public boolean recounts() {
                    return true;
                }

                @Override
                public long scoreToBeat(int[] nodes, long score) {
                    return score - Arrays.stream(nodes).map(graph::degree).sum() % 4;
                }
            };
            Task task = new Task(plain.scoring(), plain.k(), Task.OPTIMISE, plain.constraints(), callback);
            Finding finding = run(task, new Engine(1, Tunings.tiny(random), Statistics.NONE));
            assertEquals(bestScore(task), provedScore(task, finding, "seed " + seed), "seed " + seed);
        }
    }

    @Test
    void shortMemoryLeavesASetAndATrueBound() {
        int unproved = 0;
        for (int seed = 0; seed < 12 * ROUNDS; seed++) {
            Random random = new Random(seed);
            Graph graph = RandomGraphs.clumped(random, 3_000, 4_000, Weights.WHOLE);
            Task task = new Task(
                    new Scoring(graph, seed % 2 == 0 ? PairObjective.MIN_CUT : PairObjective.DENSEST_SUBGRAPH),
                    6,
                    Task.OPTIMISE,
                    Constraints.NONE);
            long optimum = provedScore(task, run(task, new Engine(1)), "seed " + seed);
            AtomicInteger grants = new AtomicInteger(random.nextInt(1 + seed * seed));
            CountingHost host = new CountingHost() {
                @Override
                public boolean tryReserve(long bytes) {
                    return grants.decrementAndGet() >= 0 && super.tryReserve(bytes);
                }
            };
            try (Engine engine = new Engine(2)) {
                Finding finding = engine.run(task, Deadline.of(1e6, host));
                long score = task.scoring().score(finding.nodes());
                assertTrue(score <= optimum && optimum <= finding.bound(), "seed " + seed);
                assertTrue(score == finding.bound() || finding.shortOfMemory(), "seed " + seed);
                unproved += score < finding.bound() ? 1 : 0;
            }
            assertEquals(0, host.reserved());
        }
        assertTrue(unproved > 0);
    }

    /** The largest score to beat of any allowed set, by trying them all. */
    private static long bestScore(Task task) {
        long best = Finding.NO_SET;
        for (int set = 0; set < 1 << task.graph().nodeCount(); set++) {
            if (Integer.bitCount(set) == task.k()) {
                int[] nodes = Specimen.nodes(set);
                long scoreToBeat =
                        task.callback().scoreToBeat(nodes, task.scoring().score(nodes));
                best = scoreToBeat > best && allowed(task, nodes) ? scoreToBeat : best;
            }
        }
        return best;
    }

    private static boolean allowed(Task task, int[] nodes) {
        return BruteForce.allows(task.graph(), task.constraints(), nodes)
                && RandomQuotas.meets(task.constraints().quotas(), nodes);
    }

    private static void check(Task task, Context context, long optimum, String label) {
        assertEquals(optimum, provedScore(task, run(task, new Engine(context)), label), label);
        if (optimum == Finding.NO_SET) {
            return;
        }
        for (long target : new long[] {optimum, optimum + 1}) {
            Finding finding = run(new Task(task.scoring(), task.k(), target, task.constraints()), new Engine(context));
            assertTrue(finding.bound() >= optimum, label);
            assertEquals(optimum, target == optimum ? task.scoring().score(finding.nodes()) : finding.bound(), label);
        }
    }

    @Test
    void searchesAgreeWithEachOtherBeyondBruteForce() {
        for (int seed = 0; seed < 50 * ROUNDS; seed++) {
            Random random = new Random(seed);
            Graph graph = RandomTasks.graph(random, 20 + random.nextInt(random.nextInt(4) == 0 ? 120 : 10));
            int k = 2 + random.nextInt(graph.nodeCount() < 30 ? 10 : 3);
            Task task = task(random, new Scoring(graph, RandomTasks.objective(random)), k);
            long expected = run(task, new Engine(1)).bound();
            for (Tuning tuning : TUNINGS) {
                String label = "seed " + seed + ", " + tuning.disabled();
                assertEquals(
                        expected, provedScore(task, run(task, new Engine(1, tuning, Statistics.NONE)), label), label);
            }
        }
    }

    /** The score of an allowed set that meets the bound, or {@link Finding#NO_SET} if it is proved that there is none. */
    private static long provedScore(Task task, Finding finding, String label) {
        int[] nodes = finding.nodes();
        if (nodes == null) {
            assertEquals(Finding.NO_SET, finding.bound(), label);
        } else {
            assertEquals(task.k(), Arrays.stream(nodes).distinct().count(), label);
            assertTrue(allowed(task, nodes), label);
            assertEquals(task.callback().scoreToBeat(nodes, task.scoring().score(nodes)), finding.bound(), label);
        }
        return finding.bound();
    }

    private static Finding run(Task task, Engine engine) {
        return engine.run(task, Deadline.of(20, Host.NONE));
    }
}
