package fgpp.solver.sites;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fgpp.problem.BadInputException;
import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Distances;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.graph.Metric;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Ending;
import fgpp.problem.question.Group;
import fgpp.problem.question.Question;
import fgpp.problem.question.SiteObjective;
import fgpp.problem.question.Status;
import fgpp.solver.Settings;
import fgpp.solver.Solver;
import fgpp.solver.engine.Engine;
import fgpp.solver.engine.RandomEdgeLimits;
import fgpp.solver.engine.RandomQuotas;
import fgpp.solver.engine.RandomTasks;
import fgpp.solver.engine.Tunings;
import fgpp.solver.engine.domain.Audit;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.work.Statistics;
import fgpp.solver.engine.work.Tuning;
import fgpp.solver.proof.Aim;
import fgpp.solver.proof.Checker;
import fgpp.solver.proof.Search;
import fgpp.solver.proof.Verdict;
import fgpp.solver.sites.RandomSites.Sum;
import fgpp.testing.BruteForce;
import fgpp.testing.CountingHost;
import fgpp.testing.FrugalHost;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** Coverage and medoids against brute force. */
class SiteSearchTest {
    private static final int ROUNDS = Integer.getInteger("fgpp.rounds", 1);
    private static final double SECONDS = 60;

    private final Statistics statistics = new Statistics();

    private static void forSeeds(int count, Consumer<Random> check) {
        for (int seed = 0; seed < count * ROUNDS; seed++) {
            try {
                check.accept(new Random(seed * 0x9E3779B97F4A7C15L));
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("seed " + seed, failure);
            }
        }
    }

    /** One search with all that brute force says of it. */
    private final class Trial {
        final RandomSites call;
        final int min;
        final int max;
        final Constraints constraints;
        final List<Sum> allowed;
        final @Nullable Sum best;
        final Context context;

        Trial(Random random, RandomSites call, int k, boolean anySize) {
            this.call = call;
            int nodes = call.graph.nodeCount();
            max = k;
            constraints = constraints(random, call.graph, k);
            min = anySize ? Math.max(constraints.include().length, random.nextInt(k + 1)) : k;
            allowed = call.all(min, max).stream()
                    .filter(sum -> BruteForce.allows(call.graph, constraints, sum.nodes()))
                    .toList();
            best = allowed.stream().max(Comparator.comparing(Sum::gain)).orElse(null);
            Tuning tuning = random.nextBoolean() && nodes < 14 ? Tunings.tiny(random) : Tuning.DEFAULT;
            context = new Context(
                    1 + random.nextInt(2),
                    random.nextBoolean() ? tuning : tuning.without(Goal.HEURISTICS),
                    statistics,
                    Audit.NONE);
        }

        /** Advances the search once for each of the time limits, and checks every verdict. Null if it does not apply. */
        @Nullable
        Verdict run(Aim aim, double tolerance, CountingHost host, double... limits) {
            Question question = new Question(call.objective, max, aim.p(), constraints);
            Checker checker = new Checker(call.graph, question, min, max, List.of(), 0, host);
            Verdict verdict = null;
            try (SiteSearches searches =
                    new SiteSearches(call.graph, call.objective, constraints, tolerance, context, host)) {
                Search search = min == max
                        ? searches.start(max, constraints, aim, checker)
                        : searches.startAnySize(min, max, constraints, aim, checker);
                for (int i = 0; search != null && i < limits.length; i++) {
                    verdict = search.advance(Deadline.of(limits[i], host));
                    check(verdict, aim);
                }
                if (best != null) {
                    assertNoBetter(best, gain(searches.roughBound(best.nodes().length)), margin(best));
                }
            }
            assertThat(host.reserved()).isZero();
            return verdict;
        }

        private void check(Verdict verdict, Aim aim) {
            ChosenSet chosen = verdict.chosen();
            Double bound = verdict.bound();
            if (bound == null) {
                assertThat(verdict.status()).isEqualTo(Status.INFEASIBLE);
                assertThat(best).isNull();
                return;
            }
            Sum found = chosen == null ? null : Objects.requireNonNull(call.sum(chosen.nodes()));
            if (best != null) {
                assertNoBetter(best, gain(bound), margin(found == null ? best : found));
            }
            if (found != null) {
                assertThat(BruteForce.allows(call.graph, constraints, found.nodes()))
                        .isTrue();
                assertThat(Math.abs(call.objective.sign() * chosen.objective()
                                - found.gain().doubleValue()))
                        .isLessThanOrEqualTo(margin(found) / 100);
            }
            if (verdict.status() == Status.OPTIMAL) {
                assertThat(bound).isEqualTo(Objects.requireNonNull(chosen).objective());
            }
            if (verdict.status() == Status.INFEASIBLE && best != null) {
                Double p = aim.p();
                if (p == null) {
                    assertNoBetter(best, gain(Objects.requireNonNull(aim.toBeat())), margin(best));
                } else {
                    assertThat(best.gain()).isLessThan(gain(p).add(BigDecimal.valueOf(margin(best) / 100)));
                }
            }
        }

        double margin(Sum set) {
            return call.exact ? 0 : 1e-12 * set.size();
        }

        BigDecimal gain(double objective) {
            return BigDecimal.valueOf(call.objective.sign() * objective);
        }

        void assertProved(@Nullable Verdict verdict) {
            if (verdict != null) {
                assertThat(verdict.status()).isEqualTo(best == null ? Status.INFEASIBLE : Status.OPTIMAL);
            }
        }
    }

    private static void assertNoBetter(Sum set, BigDecimal gain, double margin) {
        assertThat(set.gain()).isLessThanOrEqualTo(gain.add(BigDecimal.valueOf(margin)));
    }

    private static Constraints constraints(Random random, Graph graph, int k) {
        int nodes = graph.nodeCount();
        Constraints drawn = random.nextBoolean() ? Constraints.NONE : RandomTasks.constraints(random, nodes, k);
        if (graph.edgeCount() == 0) {
            drawn = Constraints.NONE.with(drawn.include(), drawn.exclude());
        }
        if (graph.edgeCount() > 0 && random.nextInt(5) == 0) {
            drawn = RandomEdgeLimits.added(drawn, random, graph);
        }
        if (random.nextInt(6) == 0) {
            int[] include = drawn.include();
            int[] exclude = random.ints(0, nodes)
                    .distinct()
                    .limit(nodes)
                    .filter(node -> Arrays.stream(include).noneMatch(other -> other == node))
                    .limit(Math.max(0, nodes - k - 2))
                    .toArray();
            drawn = drawn.with(include, exclude);
        }
        return random.nextInt(3) == 0 ? RandomQuotas.added(drawn, random, nodes, k) : drawn;
    }

    private Trial small(Random random, boolean anySize) {
        int nodes = 1 + random.nextInt(anySize ? 9 : 11);
        return new Trial(random, new RandomSites(random, nodes, 4), random.nextInt(nodes + 1), anySize);
    }

    private Trial larger(Random random) {
        int k = 3 + random.nextInt(3);
        return new Trial(random, new RandomSites(random, 36 - 4 * k, random.nextBoolean() ? 1 : 4), k, false);
    }

    @Test
    void provesTheBestSetWithNumbersOfEverySort() {
        forSeeds(2_000, random -> {
            Trial trial = small(random, false);
            trial.assertProved(trial.run(Aim.BEST, 0, new CountingHost(), SECONDS));
        });
    }

    @Test
    void provesTheBestSetOfAnySize() {
        forSeeds(1_000, random -> {
            Trial trial = small(random, true);
            trial.assertProved(trial.run(Aim.BEST, 0, new CountingHost(), SECONDS));
        });
    }

    @Test
    void provesTheBestSetWhereItMustPruneFixAndBranch() {
        forSeeds(300, random -> {
            Trial trial = larger(random);
            trial.assertProved(trial.run(Aim.BEST, 0, new CountingHost(), SECONDS));
        });
        Statistics.Row prices = statistics.bounds().get(0);
        assertThat(prices.prunes()).isGreaterThan(50);
        assertThat(prices.fixings()).isGreaterThan(500);
        assertThat(statistics.nodes()).isGreaterThan(50);
        assertThat(statistics.events().get("restart")).isGreaterThan(50);
    }

    @Test
    void provesTheSameMedoidsWithCutRowsAsWithWholeOnes() {
        Tuning usual = Tuning.DEFAULT;
        Tuning cutting =
                new Tuning(0, usual.shortestSlice(), usual.longestSlice(), 0, 0, 0, 0, 0, 0, 2_000, 0, 0, Set.of());
        forSeeds(6, random -> {
            double[][] points = new double[150][];
            Arrays.setAll(points, node -> random.doubles(2).toArray());
            Graph graph = new GraphBuilder(Aggregation.SINGLE, Host.NONE).build(points.length);
            Distances distances = Distances.betweenVectors(points, Metric.EUCLIDEAN, Host.NONE);
            SiteObjective medoids = new SiteObjective(
                    false, distances, random.doubles(points.length).toArray(), Double.POSITIVE_INFINITY, 0);
            Question question = Question.best(medoids, 6 + random.nextInt(6));
            Settings settings = new Settings(Algorithm.AUTO, 1, SECONDS, 1);
            Group whole = Solver.solve(graph, question, settings, Host.NONE).get(0);
            Engine engine =
                    new Engine(1, random.nextBoolean() ? cutting : cutting.without(Goal.HEURISTICS), Statistics.NONE);
            Group cut =
                    Solver.solve(graph, question, settings, Host.NONE, engine).get(0);
            assertThat(List.of(whole.status(), cut.status())).containsOnly(Status.OPTIMAL);
            assertThat(cut.bound()).isCloseTo(whole.bound(), within(1e-10));
        });
    }

    @Test
    void reachesOrBeatsAGivenObjectiveJustIfSomeSetDoes() {
        forSeeds(1_000, random -> {
            Trial trial = small(random, random.nextBoolean());
            Sum best = trial.best;
            Sum some = best == null || random.nextBoolean()
                    ? best
                    : trial.allowed.get(random.nextInt(trial.allowed.size()));
            double given = trial.call.objective.sign()
                    * (some == null
                            ? 1
                            : some.gain()
                                    .add(BigDecimal.valueOf(random.nextInt(4) / 3, 1))
                                    .doubleValue());
            boolean beats = random.nextBoolean();
            Verdict verdict =
                    trial.run(beats ? new Aim(null, given) : new Aim(given, null), 0, new CountingHost(), SECONDS);
            if (verdict != null && verdict.status() != Status.INFEASIBLE) {
                assertThat(verdict.status()).isEqualTo(beats ? Status.OPTIMAL : Status.FEASIBLE);
                Sum found = Objects.requireNonNull(
                        trial.call.sum(Objects.requireNonNull(verdict.chosen()).nodes()));
                BigDecimal reached = found.gain().add(BigDecimal.valueOf(trial.margin(found)));
                assertThat(reached.compareTo(trial.gain(given)))
                        .isGreaterThanOrEqualTo(beats && trial.call.exact ? 1 : 0);
            }
        });
    }

    /** In doubles, the two weights sum to a little less than p. As the decimals that they stand for, they reach it. */
    @Test
    void aRoundedSumRulesOutNoSetThatReachesP() {
        Graph graph = new GraphBuilder(Aggregation.SINGLE, Host.NONE).build(2);
        double[] weights = {0.3333333333333333, 0.6542058762094423};
        SiteObjective coverage = new SiteObjective(true, Distances.alongEdges(graph, Host.NONE), weights, 1, 0);
        Question question = new Question(coverage, 2, 0.9875392095427756, Constraints.NONE);
        assertThat(Solver.solve(graph, question, new Settings(Algorithm.AUTO, 1, SECONDS, 1), Host.NONE)
                        .get(0)
                        .status())
                .isEqualTo(Status.FEASIBLE);
    }

    @Test
    void keepsATrueBoundWhenTimeRunsOutAndGoesOnLater() {
        forSeeds(600, random -> {
            Trial trial = small(random, random.nextBoolean());
            trial.assertProved(trial.run(Aim.BEST, 0, new CountingHost(), 0, 1e-4, SECONDS));
        });
    }

    @Test
    void endsWithinTheToleranceOrForLackOfMemory() {
        forSeeds(100, random -> {
            Trial trial = larger(random);
            Verdict verdict = Objects.requireNonNull(trial.run(Aim.BEST, 0.1, new CountingHost(), SECONDS));
            assertThat(verdict.ending()).isEqualTo(Ending.SETTLED);
            assertThat(Objects.requireNonNullElse(verdict.group(1, 1, "").gap(), 0.0))
                    .isLessThanOrEqualTo(0.1);
            verdict = Objects.requireNonNull(trial.run(Aim.BEST, 0, new FrugalHost(), SECONDS));
            assertThat(verdict.ending()).isIn(Ending.SETTLED, Ending.MEMORY);
        });
    }

    @Test
    void ranksGroupsThatOverlapNoMoreThanAllowed() {
        forSeeds(400, random -> {
            Trial trial = small(random, false);
            int maxOverlap = random.nextInt(3);
            Question question = new Question(trial.call.objective, trial.max, null, trial.constraints);
            List<Sum> left = new ArrayList<>(trial.allowed);
            List<Group> groups = Solver.solve(
                    trial.call.graph, question, new Settings(Algorithm.AUTO, 3, SECONDS, 1, maxOverlap, 0), Host.NONE);
            for (Group group : groups) {
                assertThat(group.status()).isEqualTo(left.isEmpty() ? Status.INFEASIBLE : Status.OPTIMAL);
                ChosenSet chosen = group.chosen();
                if (chosen != null) {
                    Sum found = Objects.requireNonNull(trial.call.sum(chosen.nodes()));
                    left.forEach(other -> assertNoBetter(other, found.gain(), trial.margin(found)));
                    long most = Math.min(trial.max - 1, maxOverlap + trial.constraints.include().length);
                    left.removeIf(other -> Arrays.stream(other.nodes())
                                    .filter(node -> Arrays.binarySearch(chosen.nodes(), node) >= 0)
                                    .count()
                            > most);
                }
            }
            assertThat(groups.size() == 3 || left.isEmpty()).isTrue();
        });
    }

    @Test
    void fewerMedoidsThanPiecesAreRuledOutWithNoSearch() {
        GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        for (int node = 7; node < 700; node++) {
            builder.add(node - 7, node, 1);
        }
        Graph paths = builder.build(701);
        double[] weights = new double[701];
        Arrays.fill(weights, 0, 700, 1);
        SiteObjective objective =
                new SiteObjective(false, Distances.alongEdges(paths, Host.NONE), weights, Double.POSITIVE_INFINITY, 1);
        for (int k : new int[] {6, 7}) {
            Settings settings = new Settings(Algorithm.AUTO, 1, k == 6 ? 1e-9 : SECONDS, 1);
            Engine engine = new Engine(1, Tuning.DEFAULT, Statistics.NONE);
            Group group = Solver.solve(paths, Question.best(objective, k), settings, Host.NONE, engine)
                    .get(0);
            assertThat(group.status()).isEqualTo(k == 6 ? Status.INFEASIBLE : Status.OPTIMAL);
        }
    }

    @Test
    void refusesMoreDistancesThanTheLimitBeforeMeasuringThem() {
        double[][] points = new double[40_000][];
        Arrays.setAll(points, node -> new double[] {node % 200, node / 200.0});
        double[] weights = new double[points.length];
        Arrays.fill(weights, 1);
        Graph graph = new GraphBuilder(Aggregation.SINGLE, Host.NONE).build(points.length);
        Distances distances = Distances.betweenVectors(points, Metric.EUCLIDEAN, Host.NONE);
        Settings settings = new Settings(Algorithm.AUTO, 1, SECONDS, 1);
        CountingHost host = new CountingHost();
        assertThatThrownBy(() -> Solver.solve(
                        graph,
                        Question.best(new SiteObjective(false, distances, weights, Double.POSITIVE_INFINITY, 1), 5),
                        settings,
                        host))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("1,600,000,000 distances", "1,000,000,000", "set `radius`");
        assertThatThrownBy(() -> Solver.solve(
                        graph, Question.best(new SiteObjective(true, distances, weights, 60, 1), 5), settings, host))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("100,000,000", "lower `radius`");
        assertThat(host.reserved()).isZero();
    }
}
