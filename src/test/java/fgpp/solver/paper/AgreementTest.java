package fgpp.solver.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Group;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Question;
import fgpp.problem.question.Status;
import fgpp.problem.score.Finding;
import fgpp.problem.score.Method;
import fgpp.problem.score.Scoring;
import fgpp.problem.score.Task;
import fgpp.solver.Settings;
import fgpp.solver.Solver;
import fgpp.solver.paper.run.Shortcuts;
import fgpp.testing.BruteForce;
import fgpp.testing.RandomGraphs;
import fgpp.testing.RandomGraphs.Weights;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Each algorithm against brute force, and against the auto engine where brute force gives out. */
class AgreementTest {
    private static final String NAMED = "fgpp.solver.paper.Calls#NAMED";
    private static final int ROUNDS = Integer.getInteger("fgpp.rounds", 150);
    private static final Weights[] WEIGHTS = {
        Weights.NONE, Weights.NONE, Weights.WHOLE, Weights.DECIMAL, Weights.LONG_FRACTIONS
    };

    @ParameterizedTest
    @FieldSource(NAMED)
    void agreesWithBruteForceForEveryK(Algorithm algorithm) {
        for (int seed = 0; seed < ROUNDS; seed++) {
            Random random = new Random(seed);
            Graph graph = smallGraph(algorithm, random);
            Scoring scoring = new Scoring(graph, Calls.objectiveFor(algorithm, random));
            Constraints constraints = seed % 3 == 0 ? someConstraints(graph, random) : Constraints.NONE;
            for (int k = constraints.include().length; k <= graph.nodeCount() - constraints.exclude().length; k++) {
                for (Shortcuts shortcuts : Shortcuts.values()) {
                    Task task = new Task(scoring, k, Task.OPTIMISE, constraints);
                    check(
                            Classifier.create(algorithm, shortcuts),
                            task,
                            "seed " + seed + ", k " + k + ", " + shortcuts);
                }
            }
        }
    }

    /** The optimum is found and proved, it is reached when asked for, and one more is refuted. */
    private static void check(Method method, Task task, String label) {
        Scoring scoring = task.scoring();
        Finding best = method.run(task, Calls.ample());
        BigDecimal optimum = BruteForce.optimum(task.graph(), scoring.objective(), task.k(), task.constraints());
        assertValid(task, best.nodes(), label);
        BigDecimal value = BruteForce.value(task.graph(), scoring.objective(), best.nodes());
        assertEquals(optimum.doubleValue(), value.doubleValue(), 1e-9, label);
        long score = scoring.score(best.nodes());
        assertEquals(score, best.bound(), label);

        Finding yes = method.run(new Task(scoring, task.k(), score, task.constraints()), Calls.ample());
        assertValid(task, yes.nodes(), label);
        assertEquals(score, scoring.score(yes.nodes()), label);
        assertTrue(yes.bound() >= score, label);
        Finding no = method.run(new Task(scoring, task.k(), score + 1, task.constraints()), Calls.ample());
        assertEquals(score, no.bound(), label);
    }

    private static void assertValid(Task task, int[] nodes, String label) {
        assertEquals(task.k(), nodes.length, label);
        assertEquals(task.k(), Arrays.stream(nodes).distinct().count(), label);
        assertTrue(BruteForce.allows(task.graph(), task.constraints(), nodes), label);
    }

    @ParameterizedTest
    @FieldSource(NAMED)
    void eachRankIsBestAmongTheNodesLeft(Algorithm algorithm) {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            Graph graph = RandomGraphs.uniform(random, 8, 0.3, Weights.WHOLE);
            PairObjective objective = Calls.objectiveFor(algorithm, random);
            List<Group> groups = Solver.solve(
                    graph, Question.best(objective, 2), new Settings(algorithm, 5, Calls.AMPLE_SECONDS, 1), Host.NONE);
            assertEquals(4, groups.size(), "seed " + seed);
            int[] used = {};
            for (Group group : groups) {
                BigDecimal optimum = BruteForce.optimum(graph, objective, 2, new Constraints(new int[0], used, false));
                assertEquals(Status.OPTIMAL, group.status(), "seed " + seed);
                assertEquals(optimum.doubleValue(), group.chosen().objective(), 1e-9, "seed " + seed);
                used = IntStream.concat(
                                Arrays.stream(used),
                                Arrays.stream(group.chosen().nodes()))
                        .toArray();
            }
        }
    }

    /** Large enough that the colourings are hashed and that Decrease drops most pieces. */
    @ParameterizedTest
    @CsvSource({
        "DEG_ALG,     0, 1, true,  80,  90, 5, WHOLE",
        "DEG_ALG,     1, 1, true,  80,  90, 5, NONE",
        "DEG_ALG,     3, 1, false, 40, 120, 5, DECIMAL",
        "FGPP_ALG,    1, 0, true,  80,  50, 6, DECIMAL",
        "FGPP_ALG,    1, 0, true,  80,  50, 7, NONE",
        "FGPP_ALG,    0, 1, false, 50,  90, 5, NONE",
        "FGPP_ALG,    1, 1, false, 50,  90, 5, WHOLE",
        "MAX_CUT_ALG, 0, 1, true, 150,  50, 2, NONE",
        "MAX_CUT_ALG, 0, 1, true,  40,  25, 3, WHOLE",
        "P_ALG,       0, 1, false, 150, 330, 3, NONE",
        "P_ALG,       3, 1, false, 60, 130, 3, NONE",
        "FAST_P_ALG,  1, 1, false, 100, 170, 3, NONE",
        "FAST_P_ALG,  1, 2, false, 100, 170, 3, NONE"
    })
    void agreesWithAutoOnMidSizedGraphs(
            Algorithm algorithm,
            double alpha1,
            double alpha2,
            boolean max,
            int n,
            int cliques,
            int k,
            Weights weights) {
        PairObjective objective = new PairObjective(alpha1, alpha2, max);
        for (int seed = 0; seed < 3; seed++) {
            Graph graph = RandomGraphs.clumped(new Random(seed), n, cliques, weights);
            Group auto = Calls.solve(Algorithm.AUTO, graph, Question.best(objective, k));
            assertEquals(Status.OPTIMAL, auto.status(), "seed " + seed);
            Task task = Calls.task(graph, objective, k);
            long optimum = task.scoring().score(auto.chosen().nodes());
            for (Shortcuts shortcuts : Shortcuts.values()) {
                Finding finding = Classifier.create(algorithm, shortcuts).run(task, Calls.ample());
                assertEquals(optimum, task.scoring().score(finding.nodes()), "seed " + seed + ", " + shortcuts);
                assertEquals(optimum, finding.bound(), "seed " + seed + ", " + shortcuts);
            }
        }
    }

    /** FastPAlg may have to try every subset of the edges, so it gets fewer. */
    private static Graph smallGraph(Algorithm algorithm, Random random) {
        while (true) {
            int nodes = random.nextInt(11);
            Weights weights = WEIGHTS[random.nextInt(WEIGHTS.length)];
            Graph graph = random.nextBoolean()
                    ? RandomGraphs.uniform(random, nodes, random.nextDouble(), weights)
                    : RandomGraphs.clumped(random, nodes, random.nextInt(8), weights);
            if (algorithm != Algorithm.FAST_P_ALG || graph.edgeCount() <= 11) {
                return graph;
            }
        }
    }

    private static Constraints someConstraints(Graph graph, Random random) {
        List<Integer> nodes =
                new ArrayList<>(IntStream.range(0, graph.nodeCount()).boxed().toList());
        Collections.shuffle(nodes, random);
        int included = random.nextInt(3);
        return new Constraints(
                nodes.stream().limit(included).mapToInt(node -> node).toArray(),
                nodes.stream()
                        .skip(included)
                        .limit(random.nextInt(3))
                        .mapToInt(node -> node)
                        .toArray(),
                false);
    }
}
