package fgpp.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Quota;
import fgpp.problem.score.Finding;
import fgpp.problem.score.Scoring;
import fgpp.problem.score.Task;
import fgpp.solver.engine.domain.Audit;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.presolve.PairTwins;
import fgpp.solver.engine.presolve.Twins;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Statistics;
import fgpp.solver.engine.work.Tuning;
import fgpp.testing.BruteForce;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/**
 * Checks every prune, fixing and reduction against a known best set, on graphs far beyond brute force and with no heuristics.
 *
 * <p>Each graph is a union of small parts, so its optimum comes from trying every subset of each part and combining the sizes.
 * The parts' nodes are shuffled together, and the engine has no rule for separate parts that would make this easy.
 */
class PlantedOptimumTest {
    private static final int ROUNDS = Integer.getInteger("fgpp.rounds", 1);
    private static final int PART = 10;

    /**
     * Follows the planted set, and for a search of a smaller size its first nodes. A step must keep such a set if it reaches the
     * cutoff. Twins are dropped by branching and not by a step, so a region that has lost the set to its twin is not watched.
     */
    private static final class Watcher implements Audit {
        final Scoring scoring;
        final int[] planted;
        final Set<String> steps = ConcurrentHashMap.newKeySet();

        Watcher(Scoring scoring, int[] planted) {
            this.scoring = scoring;
            this.planted = planted;
        }

        /** The set in a model's nodes, or null if the model has lost some. */
        int[] set(Model model, Cutoff cutoff) {
            int[] set = Arrays.stream(planted, 0, cutoff.size())
                    .map(model::fromRoot)
                    .toArray();
            return Arrays.stream(set).allMatch(node -> node >= 0) && !dominated(model, set) ? set : null;
        }

        /** Presolve may bar a planted node for one that is as good. The engine must still reach the planted value. */
        private static boolean dominated(Model model, int[] set) {
            return model.edgeCount() == 0
                    && model.constraints().size() == 1
                    && model.constraints().get(0).name().equals("conflicts")
                    && !model.constraints().get(0).accepts(set, new Meter(work -> {}));
        }

        @Override
        public boolean watches(Region region) {
            int[] set = set(region.model(), region.cutoff());
            if (set == null
                    || !Arrays.stream(set).allMatch(node -> region.isCandidate(node) || region.isChosen(node))) {
                return false;
            }
            watchedValue.set(region.model().value(set));
            return IntStream.range(0, region.model().size())
                            .filter(region::isChosen)
                            .count()
                    == Arrays.stream(set).filter(region::isChosen).count();
        }

        final ThreadLocal<Long> watchedValue = new ThreadLocal<>();

        @Override
        public void check(String step, Cutoff cutoff, Region left, long bound) {
            long value = watchedValue.get();
            assertTrue(value <= cutoff.sizeBounds().of(cutoff.size()), "size bound " + cutoff.size());
            if (value >= cutoff.value()) {
                assertTrue(left != null && watches(left) && value <= bound, step + " lost the planted set");
                steps.add(step);
            }
        }

        @Override
        public void checkReduction(String step, Model model, Cutoff cutoff, int[] survivors) {
            int[] set = set(model, cutoff);
            if (set != null && model.value(set) >= cutoff.value()) {
                assertTrue(
                        Arrays.stream(set).allMatch(node -> Arrays.binarySearch(survivors, node) >= 0),
                        step + " lost the planted set");
                steps.add(step);
                checkTwins(model, set);
            }
        }

        private void checkTwins(Model model, int[] set) {
            Twins twins = PairTwins.of(model, new Memory(Host.NONE), new Meter(work -> {}));
            for (int i = 0; i < set.length; i++) {
                int twin = twins.previous(set[i]);
                if (twin != Twins.NO_TWIN && Arrays.stream(set).noneMatch(node -> node == twin)) {
                    int[] swapped = set.clone();
                    swapped[i] = twin;
                    assertEquals(model.value(set), model.value(swapped), "a twin stands in at no loss");
                    steps.add("twins");
                }
            }
        }
    }

    @Test
    void noStepLosesThePlantedSet() {
        Set<String> steps = new TreeSet<>();
        for (int seed = 0; seed < 80 * ROUNDS; seed++) {
            Random random = new Random(seed);
            int n = PART * (20 + random.nextInt(30));
            int k = 4 + random.nextInt(6);
            int[] nodes = random.ints(0, n).distinct().limit(n).toArray();
            PairObjective objective = random.nextBoolean()
                    ? PairObjective.DENSEST_SUBGRAPH
                    : random.nextBoolean() ? PairObjective.MIN_CUT : RandomTasks.objective(random);
            Scoring scoring = new Scoring(unionOfParts(nodes, random), objective);
            List<Quota> quotas = seed % 80 < 60 ? List.of() : quotaOnEachPart(nodes, seed % 2 == 0, random);
            boolean connected = seed % 3 == 0 && quotas.isEmpty();
            Watcher watcher = new Watcher(
                    scoring,
                    bestSet(
                            scoring,
                            nodes,
                            k,
                            connected,
                            set -> connected
                                    ? isConnected(scoring.graph(), set)
                                    : RandomQuotas.meets(
                                            quotas.stream()
                                                    .filter(quota -> touches(quota, set))
                                                    .toList(),
                                            set)));
            long optimum = scoring.score(watcher.planted);
            // With the optimum as the target, the cutoff is as tight as it can be from the first step on.
            for (long target : new long[] {Task.OPTIMISE, optimum}) {
                Tuning tuning = (seed % 5 == 4
                                ? Tunings.only("semidefinite")
                                : seed % 4 == 2
                                        ? Tunings.eager()
                                        : seed % 2 == 0 ? Tuning.DEFAULT : Tunings.only("scan", "Russian dolls"))
                        .without("heuristics");
                Engine engine = new Engine(new Context(Tunings.THREADS, tuning, Statistics.NONE, watcher));
                Task task = new Task(scoring, k, target, new Constraints(new int[0], new int[0], connected, quotas));
                if (target == optimum || seed % 5 != 4) {
                    assertEquals(
                            optimum,
                            scoring.score(
                                    engine.run(task, Deadline.of(60, Host.NONE)).nodes()),
                            "seed " + seed);
                }
                if (objective.equals(PairObjective.MIN_CUT) && target == optimum) {
                    Engine packing =
                            new Engine(new Context(1, Tunings.besideScan("packing"), Statistics.NONE, watcher));
                    assertEquals(
                            optimum,
                            scoring.score(packing.run(task, Deadline.of(60, Host.NONE))
                                    .nodes()),
                            "seed " + seed);
                }
                if (objective.equals(PairObjective.DENSEST_SUBGRAPH) && quotas.isEmpty()) {
                    Engine large =
                            new Engine(new Context(1, Tunings.large().without("heuristics"), Statistics.NONE, watcher));
                    assertEquals(
                            optimum,
                            scoring.score(
                                    large.run(task, Deadline.of(60, Host.NONE)).nodes()),
                            "seed " + seed);
                }
            }
            steps.addAll(watcher.steps);
        }
        assertTrue(
                steps.containsAll(List.of(
                        "core reduction",
                        "triangle reduction",
                        "root fixing",
                        "twins",
                        "gain",
                        "doll",
                        "member",
                        "colouring",
                        "balancing",
                        "frontier",
                        "packing",
                        "semidefinite",
                        "connectivity",
                        "categories",
                        "linear rows")),
                steps.toString());
    }

    /** A least degree, a greatest and a least pair weight, and quotas on pairs take turns. Each holds part by part. */
    @Test
    void noLimitOnEdgesLosesThePlantedSet() {
        double none = Double.POSITIVE_INFINITY;
        Set<String> steps = new TreeSet<>();
        for (int seed = 0; seed < 40 * ROUNDS; seed++) {
            Random random = new Random(seed);
            int n = PART * (15 + random.nextInt(15));
            int k = seed % 4 == 2 ? 3 + random.nextInt(2) : 4 + random.nextInt(4);
            int[] nodes = random.ints(0, n).distinct().limit(n).toArray();
            Graph graph = unionOfParts(nodes, random)
                    .withNodeWeights(random.ints(n, 0, 1 + 4 * random.nextInt(3))
                            .asDoubleStream()
                            .toArray());
            double weight = graph.weight(random.nextInt(2 * graph.edgeCount()));
            Constraints limits = seed % 4 == 0
                    ? Constraints.NONE.withEdgeLimits(2 + random.nextInt(2), none, -none)
                    : Constraints.NONE.withEdgeLimits(0, seed % 4 == 2 ? none : weight - 1, seed % 4 == 2 ? 1 : -none);
            Scoring scoring = new Scoring(
                    graph, random.nextBoolean() ? PairObjective.DENSEST_SUBGRAPH : RandomTasks.objective(random));
            Watcher watcher = new Watcher(
                    scoring,
                    bestSet(scoring, nodes, k, limits.joinsPairs(), set -> BruteForce.allows(graph, limits, set)));
            long optimum = scoring.score(watcher.planted);
            Constraints asked = seed % 4 == 3 ? Constraints.NONE.withQuotas(heavyPairs(graph, weight)) : limits;
            for (long target : new long[] {Task.OPTIMISE, optimum}) {
                Tuning tuning = (random.nextBoolean() ? Tunings.eager() : Tunings.only("scan", "Russian dolls"))
                        .without("heuristics");
                Finding finding = new Engine(new Context(2, tuning, Statistics.NONE, watcher))
                        .run(new Task(scoring, k, target, asked), Deadline.of(60, Host.NONE));
                assertEquals(optimum, scoring.score(finding.nodes()), "seed " + seed);
            }
            steps.addAll(watcher.steps);
        }
        assertTrue(steps.containsAll(List.of("core reduction", "conflicts", "inner degree")), steps.toString());
    }

    /** A quota of at most one for the ends of each edge that weighs this much or more. */
    private static List<Quota> heavyPairs(Graph graph, double weight) {
        List<Quota> quotas = new ArrayList<>();
        for (int node = 0; node < graph.nodeCount(); node++) {
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                if (node < graph.neighbour(slot) && graph.weight(slot) >= weight) {
                    quotas.add(new Quota(new int[] {node, graph.neighbour(slot)}, null, 0, 1));
                }
            }
        }
        return quotas;
    }

    /** Every part has a path through it, so each has connected sets of every size. */
    private static Graph unionOfParts(int[] nodes, Random random) {
        GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        int heaviest = new int[] {1, 5, 1_000_000}[random.nextInt(3)];
        for (int first = 0; first < nodes.length; first += PART) {
            double density = 0.1 + 0.6 * random.nextDouble();
            for (int u = first; u < first + PART; u++) {
                for (int v = first; v < u; v++) {
                    if (v == u - 1 || random.nextDouble() < density) {
                        builder.add(nodes[u], nodes[v], Math.ceil(Math.pow(heaviest, random.nextDouble())));
                    }
                }
            }
        }
        return builder.build(nodes.length);
    }

    /** A cap on some nodes of each part, or on their costs. Each lies within its part, so the parts stay independent. */
    private static List<Quota> quotaOnEachPart(int[] nodes, boolean sums, Random random) {
        List<Quota> quotas = new ArrayList<>();
        for (int first = 0; first < nodes.length; first += PART) {
            int[] members = Arrays.stream(nodes, first, first + 5 + random.nextInt(6))
                    .sorted()
                    .toArray();
            double[] costs = sums
                    ? random.ints(members.length, 1, 10)
                            .mapToDouble(tenths -> tenths / 10.0)
                            .toArray()
                    : null;
            quotas.add(new Quota(members, costs, Double.NEGATIVE_INFINITY, sums ? 1.5 : 2 + random.nextInt(3)));
        }
        return quotas;
    }

    private static boolean touches(Quota quota, int[] set) {
        for (int node : set) {
            if (Arrays.binarySearch(quota.nodes(), node) >= 0) {
                return true;
            }
        }
        return false;
    }

    private static int[] bestSet(Scoring scoring, int[] nodes, int k, boolean inOnePart, Predicate<int[]> allowed) {
        int[][] best = new int[k + 1][];
        best[0] = new int[0];
        for (int first = 0; first < nodes.length; first += PART) {
            int[][] inPart = bestInPart(scoring, Arrays.copyOfRange(nodes, first, first + PART), allowed);
            for (int size = k; size > 0; size--) {
                for (int taken = inOnePart ? size : 1; taken <= size; taken++) {
                    if (best[size - taken] != null && inPart[taken] != null) {
                        int[] union = IntStream.concat(Arrays.stream(best[size - taken]), Arrays.stream(inPart[taken]))
                                .toArray();
                        best[size] = better(scoring, best[size], union);
                    }
                }
            }
        }
        return best[k];
    }

    private static int[][] bestInPart(Scoring scoring, int[] part, Predicate<int[]> allowed) {
        int[][] best = new int[PART + 1][];
        long[] scores = new long[PART + 1];
        for (int mask = 1; mask < 1 << PART; mask++) {
            int[] set = new int[Integer.bitCount(mask)];
            for (int rest = mask, at = 0; rest != 0; rest &= rest - 1) {
                set[at++] = part[Integer.numberOfTrailingZeros(rest)];
            }
            long score = scoring.score(set);
            if ((best[set.length] == null || score > scores[set.length]) && allowed.test(set)) {
                best[set.length] = set;
                scores[set.length] = score;
            }
        }
        return best;
    }

    private static boolean isConnected(Graph graph, int[] set) {
        List<Integer> reached = new ArrayList<>(List.of(set[0]));
        for (int i = 0; i < reached.size(); i++) {
            for (int node : set) {
                if (!reached.contains(node) && graph.slot(reached.get(i), node) >= 0) {
                    reached.add(node);
                }
            }
        }
        return reached.size() == set.length;
    }

    private static int[] better(Scoring scoring, int[] known, int[] other) {
        return known == null || scoring.score(other) > scoring.score(known) ? other : known;
    }
}
