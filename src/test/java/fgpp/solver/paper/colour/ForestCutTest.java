package fgpp.solver.paper.colour;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.graph.Graph;
import fgpp.problem.question.PairObjective;
import fgpp.problem.score.Task;
import fgpp.solver.paper.Calls;
import fgpp.solver.paper.run.Instance;
import fgpp.solver.paper.run.PaperIncumbent;
import fgpp.testing.RandomGraphs;
import fgpp.testing.RandomGraphs.Weights;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ForestCutTest {
    @Test
    void cutsAsManyEdgesAsTheSmallerSideHasNodesThatAreNotIsolated() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            int n = random.nextInt(40);
            Graph graph = RandomGraphs.clumped(random, n, random.nextInt(30), Weights.NONE);
            int isolated = (int) IntStream.range(0, n)
                    .filter(node -> graph.degree(node) == 0)
                    .count();
            for (int k = 0; k <= n; k++) {
                Task task = Calls.task(graph, PairObjective.MAX_CUT, k);
                Instance instance = new Instance(task, Calls.meter());
                PaperIncumbent incumbent = new PaperIncumbent(task, instance, Long.MAX_VALUE, Calls.meter());
                incumbent.offer(instance, ForestCut.of(instance, Calls.meter()));
                int[] nodes = incumbent.finding().nodes();
                int promised = IntStream.rangeClosed(Math.max(0, k - isolated), Math.min(k, n - isolated))
                        .map(active -> Math.min(active, n - isolated - active))
                        .max()
                        .orElseThrow();
                assertEquals(k, Arrays.stream(nodes).distinct().count(), "seed " + seed);
                assertTrue(task.scoring().score(nodes) >= promised, "seed " + seed + ", k " + k);
            }
        }
    }
}
