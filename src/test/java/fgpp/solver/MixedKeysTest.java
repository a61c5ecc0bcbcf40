package fgpp.solver;

import static fgpp.solver.RandomCalls.ROUNDS;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Metric;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Status;
import fgpp.solver.engine.RandomTasks;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Random mixes of every key, against brute force. */
class MixedKeysTest {
    @Test
    void onPlainNumbers() {
        Set<Status> seen = new HashSet<>();
        for (int seed = 0; seed < 1_000 * ROUNDS; seed++) {
            Random random = RandomCalls.seeded(seed);
            Graph graph = RandomCalls.graph(
                    random, random.nextInt(11), RandomCalls.plainNumbers(random), RandomCalls.plainNumbers(random));
            RandomCalls.call(random, graph, objective(random), "seed " + seed)
                    .solveAndCheck()
                    .forEach(group -> seen.add(group.status()));
        }
        assertTrue(seen.containsAll(List.of(Status.OPTIMAL, Status.FEASIBLE, Status.INFEASIBLE)));
    }

    @Test
    void onNumbersOfAnySize() {
        for (int seed = 0; seed < 1_000 * ROUNDS; seed++) {
            Random random = RandomCalls.seeded(seed);
            Graph graph = RandomCalls.graph(
                    random,
                    random.nextInt(11),
                    RandomCalls.wideNumbers(random, true),
                    RandomCalls.wideNumbers(random, true));
            RandomCalls.call(random, graph, RandomCalls.wideObjective(random), "seed " + seed)
                    .solveAndCheck();
        }
    }

    @ParameterizedTest
    @EnumSource
    void onVectorsWithDuplicatePoints(Metric metric) {
        for (int seed = 0; seed < 250 * ROUNDS; seed++) {
            Random random = RandomCalls.seeded(seed);
            Graph points = RandomCalls.vectors(random, random.nextInt(11), metric);
            Graph graph = RandomCalls.withNodeWeights(random, points, RandomCalls.plainNumbers(random));
            RandomCalls.call(random, graph, objective(random), "seed " + seed).solveAndCheck();
        }
    }

    private static PairObjective objective(Random random) {
        PairObjective edges = RandomTasks.objective(random);
        double factor = RandomTasks.objective(random).alpha1();
        return new PairObjective(edges.alpha1(), edges.alpha2(), edges.maximise(), factor);
    }
}
