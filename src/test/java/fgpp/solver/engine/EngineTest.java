package fgpp.solver.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Constraints;
import fgpp.problem.Deadline;
import fgpp.problem.Finding;
import fgpp.problem.Graph;
import fgpp.problem.Host;
import fgpp.problem.Objective;
import fgpp.problem.Task;
import fgpp.problem.Units;
import fgpp.solver.engine.portfolio.Tactic;
import fgpp.testing.BruteForce;
import fgpp.testing.RandomGraphs;
import fgpp.testing.RandomGraphs.Weights;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

/** The whole engine, and each search alone with no heuristics to hide a wrong prune. */
class EngineTest {
    private static final int ROUNDS = Integer.getInteger("fgpp.rounds", 1);
    private static final List<Set<Tactic>> TACTICS = List.of(
            EnumSet.allOf(Tactic.class),
            EnumSet.complementOf(EnumSet.of(Tactic.GUESSING)),
            EnumSet.of(Tactic.SCAN),
            EnumSet.of(Tactic.SCAN, Tactic.LADDER, Tactic.DESCENT),
            EnumSet.of(Tactic.GROWTH),
            EnumSet.of(Tactic.SCAN, Tactic.LOOSE_PARTS),
            EnumSet.of(Tactic.GROWTH, Tactic.LADDER),
            EnumSet.of(Tactic.SEMIDEFINITE));

    @Test
    void agreesWithBruteForceForEveryK() {
        for (int seed = 0; seed < 300 * ROUNDS; seed++) {
            Random random = new Random(seed);
            Graph graph = RandomTasks.graph(random, random.nextInt(15));
            Units units = new Units(graph, RandomTasks.objective(random));
            for (int k = 0; k <= graph.nodeCount(); k++) {
                Constraints constraints = RandomTasks.constraints(random, graph.nodeCount(), k);
                BigDecimal optimum = BruteForce.optimum(graph, units.objective(), k, constraints);
                for (Set<Tactic> tactics : TACTICS) {
                    String label = "seed " + seed + ", k " + k + ", " + tactics;
                    check(new Task(units, k, Task.OPTIMISE, constraints), tactics, optimum, label);
                }
            }
        }
    }

    private static void check(Task task, Set<Tactic> tactics, BigDecimal optimum, String label) {
        Finding finding = run(task, tactics);
        if (optimum == null) {
            assertNull(finding.nodes(), label);
            assertEquals(Finding.NO_SET, finding.bound(), label);
            return;
        }
        long best = provedScore(task, finding, label);
        assertTrue(BruteForce.allows(task.graph(), task.constraints(), finding.nodes()), label);
        Objective objective = task.units().objective();
        BigDecimal value = BruteForce.value(task.graph(), objective, finding.nodes());
        assertEquals(optimum.doubleValue(), value.doubleValue(), 1e-12, label);

        Finding yes = run(new Task(task.units(), task.k(), best, task.constraints()), tactics);
        assertNotNull(yes.nodes(), label);
        assertEquals(best, task.units().score(yes.nodes()), label);
        assertTrue(yes.bound() >= best, label);
        Finding no = run(new Task(task.units(), task.k(), best + 1, task.constraints()), tactics);
        assertEquals(best, no.bound(), label);
    }

    @Test
    void searchesAgreeWithEachOtherBeyondBruteForce() {
        for (int seed = 0; seed < 150 * ROUNDS; seed++) {
            Random random = new Random(seed);
            Graph graph = RandomTasks.graph(random, 20 + random.nextInt(random.nextInt(4) == 0 ? 120 : 10));
            int k = 2 + random.nextInt(graph.nodeCount() < 30 ? 10 : 3);
            Constraints constraints = RandomTasks.constraints(random, graph.nodeCount(), k);
            Task task = new Task(new Units(graph, RandomTasks.objective(random)), k, Task.OPTIMISE, constraints);
            long expected = run(task, TACTICS.get(0)).bound();
            for (Set<Tactic> tactics : TACTICS) {
                Finding finding = run(task, tactics);
                String label = "seed " + seed + ", " + tactics;
                assertEquals(
                        expected, finding.nodes() == null ? finding.bound() : provedScore(task, finding, label), label);
            }
        }
    }

    /** Large enough for growth to hand small parts of the model to the scan. */
    @Test
    void growthAgreesWithTheScanOnLargeSparseGraphs() {
        for (int seed = 0; seed < 40 * ROUNDS; seed++) {
            Random random = new Random(seed);
            int n = 300 + random.nextInt(700);
            Weights weights = random.nextBoolean() ? Weights.NONE : Weights.WHOLE;
            Graph graph = RandomGraphs.clumped(random, n, n / 2 + random.nextInt(n), weights);
            Objective objective = random.nextInt(3) > 0 ? Objective.DENSEST_SUBGRAPH : Objective.MIN_CUT;
            Constraints constraints = new Constraints(new int[0], new int[0], random.nextBoolean());
            Task task = new Task(new Units(graph, objective), 4 + random.nextInt(4), Task.OPTIMISE, constraints);
            String label = "seed " + seed;
            long expected = provedScore(task, run(task, EnumSet.of(Tactic.SCAN, Tactic.LADDER)), label);
            assertEquals(
                    expected, provedScore(task, run(task, EnumSet.of(Tactic.GROWTH, Tactic.LADDER)), label), label);
        }
    }

    private static long provedScore(Task task, Finding finding, String label) {
        assertNotNull(finding.nodes(), label);
        assertEquals(task.k(), Arrays.stream(finding.nodes()).distinct().count(), label);
        assertEquals(task.units().score(finding.nodes()), finding.bound(), label);
        return finding.bound();
    }

    private static Finding run(Task task, Set<Tactic> tactics) {
        return new Engine(1, tactics).run(task, Deadline.of(20, Host.NONE));
    }
}
