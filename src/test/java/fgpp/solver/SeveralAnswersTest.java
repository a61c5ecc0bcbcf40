package fgpp.solver;

import static fgpp.solver.RandomCalls.AMPLE_SECONDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Metric;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Ending;
import fgpp.problem.question.Group;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Question;
import fgpp.problem.question.Status;
import fgpp.problem.score.Finding;
import fgpp.problem.score.Scoring;
import fgpp.solver.engine.Engine;
import fgpp.testing.RandomGraphs;
import fgpp.testing.RandomGraphs.Weights;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Lists of sizes, overlapping groups and the tolerance. {@link MixedKeysTest} mixes them with the other keys. */
class SeveralAnswersTest {
    private static final Graph HARD = RandomGraphs.uniform(new Random(1), 300, 0.5, Weights.NONE);

    private static Question densest(Integer... sizes) {
        return new Question(PairObjective.DENSEST_SUBGRAPH, List.of(sizes), null, Constraints.NONE);
    }

    @ParameterizedTest
    @EnumSource(names = {"AUTO", "FPT"})
    void everySizeGetsItsRowEvenWithNoTime(Algorithm algorithm) {
        List<Group> groups =
                Solver.solve(HARD, densest(70, 301, 50, 70, 60), new Settings(algorithm, 1, 0, 1), Host.NONE);
        assertEquals(List.of(70, 301, 50, 70, 60), groups.stream().map(Group::k).toList());
        assertEquals(Status.INFEASIBLE, groups.get(1).status());
        for (Group group : groups) {
            // Half of all pairs are edges, so an average set has about this many.
            assertTrue(group.k() == 301 || group.bound() > group.k() * (group.k() - 1) / 4.0, group.toString());
        }
    }

    /** The algorithm takes no time, so each size is offered its share of the whole limit. */
    @Test
    void aQuickSizePassesItsTimeOn() {
        List<Long> offered = new ArrayList<>();
        Scripted instant = (task, deadline) -> {
            offered.add(Math.round(deadline.secondsLeft() / 1_000));
            int[] set = IntStream.range(0, task.k()).toArray();
            return new Finding(set, task.scoring().score(set));
        };
        Solver.solve(HARD, densest(5, 3, 4), new Settings(Algorithm.AUTO, 1, 6_000, 1), Host.NONE, instant);
        assertEquals(List.of(2L, 3L, 6L), offered);
    }

    @Test
    void anOpenSizeIsTakenUpAgainWithTheTimeThatOthersLeft() {
        Graph graph = RandomGraphs.uniform(new Random(1), 12, 0.5, Weights.DECIMAL);
        Engine engine = new Engine(1);
        List<Integer> sizes = new ArrayList<>();
        Scripted slowAtFirst = (task, deadline) -> {
            sizes.add(task.k());
            return sizes.size() == 1 ? new Finding(new int[] {0, 1, 2}, Scoring.CAPACITY) : engine.run(task, deadline);
        };
        Settings settings = new Settings(Algorithm.AUTO, 2, 6_000, 1);
        List<Group> groups = Solver.solve(graph, densest(3, 4), settings, Host.NONE, slowAtFirst);
        new Contract(graph, densest(3, 4), settings, "").check(groups);
        assertEquals(
                Collections.nCopies(4, Status.OPTIMAL),
                groups.stream().map(Group::status).toList());
        assertEquals(List.of(3, 3, 4, 4, 3, 3), sizes);
    }

    @ParameterizedTest
    @EnumSource(names = {"DECIMAL", "LONG_FRACTIONS"})
    void fromKLessOneTheGroupsAreTheTrueRanking(Weights weights) {
        Graph graph = RandomGraphs.uniform(new Random(1), 7, 0.7, weights);
        Settings settings = new Settings(Algorithm.AUTO, 100, AMPLE_SECONDS, 1, 2, 0);
        assertEquals(
                35,
                new Contract(graph, densest(3), settings, "").solveAndCheck().size());
    }

    @ParameterizedTest
    @EnumSource(names = {"NONE", "LONG_FRACTIONS"})
    void aToleranceEndsASearchThatNoProofWould(Weights weights) {
        Graph graph = RandomGraphs.uniform(new Random(1), 300, 0.5, weights);
        for (Algorithm algorithm : List.of(Algorithm.AUTO, Algorithm.FPT)) {
            Settings settings = new Settings(algorithm, 1, AMPLE_SECONDS, 1, 0, 0.3);
            Group group = Solver.solve(graph, Question.best(PairObjective.MAX_CUT, 60), settings, Host.NONE)
                    .get(0);
            assertEquals(List.of(Status.FEASIBLE, Ending.SETTLED), List.of(group.status(), group.ending()));
            assertTrue(group.gap() > 0 && group.gap() <= 0.3, group.toString());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"FPT", "DEG_ALG", "FGPP_ALG"})
    void thePapersAlgorithmsTakeSizesCandidatesAndVectors(Algorithm algorithm) {
        for (int seed = 0; seed < 100; seed++) {
            Random random = RandomCalls.seeded(seed);
            Graph graph = RandomCalls.vectors(random, 9, Metric.EUCLIDEAN);
            Constraints candidates =
                    new Constraints(new int[0], random.ints(3, 0, 9).distinct().toArray(), false);
            PairObjective objective = seed % 2 == 0 ? PairObjective.SPARSEST_SUBGRAPH : PairObjective.MAX_CUT;
            Question question = new Question(objective, List.of(4, 0, 2, 9), null, candidates);
            new Contract(graph, question, new Settings(algorithm, 2, AMPLE_SECONDS, 1), "seed " + seed).solveAndCheck();
        }
    }
}
