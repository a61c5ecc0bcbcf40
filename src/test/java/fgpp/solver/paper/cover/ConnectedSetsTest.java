package fgpp.solver.paper.cover;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.PairObjective;
import fgpp.problem.score.Scoring;
import fgpp.solver.paper.Calls;
import fgpp.solver.paper.run.Instance;
import fgpp.solver.paper.run.Shortcuts;
import fgpp.testing.BruteForce;
import fgpp.testing.RandomGraphs;
import fgpp.testing.RandomGraphs.Weights;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ConnectedSetsTest {
    private static final Constraints CONNECTED = new Constraints(new int[0], new int[0], true);

    @ParameterizedTest
    @EnumSource
    void eachConnectedSetAboveItsFloorAppearsOnceWithItsScore(Shortcuts shortcuts) {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            int n = 2 + random.nextInt(9);
            int k = random.nextInt(n + 1);
            Graph graph = RandomGraphs.uniform(
                    random, n, random.nextDouble(), seed % 3 == 0 ? Weights.DECIMAL : Weights.NONE);
            PairObjective objective = random.nextBoolean() ? PairObjective.DENSEST_SUBGRAPH : PairObjective.MIN_CUT;
            Instance instance = Calls.instance(graph, objective, k);
            if (instance.activeCount() < n) {
                // Isolated nodes are renumbered.
                continue;
            }
            Scoring scoring = new Scoring(graph, objective);
            long[] toBeat = new long[k + 1];
            for (int size = 1; size <= k; size++) {
                toBeat[size] = seed % 2 == 0 ? Long.MIN_VALUE : scoring.score(Masks.nodes((1 << size) - 1));
            }
            Map<Integer, Long> expected = new HashMap<>();
            for (int mask = 1; mask < 1 << n; mask++) {
                int[] set = Masks.nodes(mask);
                if (set.length <= k
                        && BruteForce.allows(graph, CONNECTED, set)
                        && scoring.score(set) > toBeat[set.length]) {
                    expected.put(mask, scoring.score(set));
                }
            }
            Map<Integer, Long> found = new HashMap<>();
            String label = "seed " + seed;
            new ConnectedSets(instance, shortcuts, Calls.meter())
                    .enumerate(
                            size -> toBeat[size],
                            (nodes, size, weight) -> assertNull(found.put(Masks.of(nodes, size), weight), label));
            assertEquals(expected, found, label);
        }
    }
}
