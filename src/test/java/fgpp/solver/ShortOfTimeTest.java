package fgpp.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Metric;
import fgpp.problem.graph.VectorGraphs;
import fgpp.problem.question.Constraints;
import fgpp.problem.score.Finding;
import fgpp.problem.score.Scoring;
import fgpp.problem.score.Task;
import fgpp.solver.engine.Engine;
import fgpp.solver.engine.RandomQuotas;
import fgpp.solver.engine.RandomTasks;
import fgpp.testing.BruteForce;
import fgpp.testing.CountingHost;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** With no grace and no time left in the call, even a tiny complete graph is short of time. */
class ShortOfTimeTest {
    @Test
    void aSetIsAllowedAndTheBoundIsTrue() {
        int standIns = 0;
        int optimal = 0;
        int conditional = 0;
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            int nodes = 8 + random.nextInt(10);
            int k = random.nextInt(nodes + 1);
            double[][] points = Stream.generate(() -> random.doubles(3, -1, 1).toArray())
                    .limit(nodes)
                    .toArray(double[][]::new);
            Graph graph = VectorGraphs.of(points, Metric.NAMED.get(seed % 4), Host.NONE);
            Constraints plain = RandomTasks.constraints(random, nodes, k);
            Constraints constraints = seed % 3 == 0 ? RandomQuotas.added(plain, random, nodes, k) : plain;
            Task task = new Task(new Scoring(graph, RandomTasks.objective(random)), k, Task.OPTIMISE, constraints);
            long optimum = new Engine(1).run(task, Deadline.of(60, Host.NONE)).bound();

            CountingHost host = new CountingHost();
            Finding finding;
            try (Engine engine = new Engine(1)) {
                finding = new ShortOfTime(engine, Deadline.of(0, host), 0).run(task, Deadline.of(0.005, host));
            }
            assertEquals(0, host.reserved());
            assertTrue(finding.bound() >= optimum, "seed " + seed);
            int[] set = finding.nodes();
            assertTrue(set != null || !constraints.quotas().isEmpty(), "seed " + seed);
            if (set != null) {
                assertEquals(k, Arrays.stream(set).distinct().count(), "seed " + seed);
                assertTrue(BruteForce.allows(graph, constraints, set), "seed " + seed);
                assertTrue(RandomQuotas.meets(constraints.quotas(), set), "seed " + seed);
                if (finding.bound() == Scoring.BEYOND) {
                    standIns++;
                    optimal += task.scoring().score(set) == optimum ? 1 : 0;
                    conditional += constraints.quotas().isEmpty() ? 0 : 1;
                }
            }
        }
        assertTrue(conditional > 5 && optimal > standIns / 2, standIns + ", " + optimal + ", " + conditional);
    }
}
