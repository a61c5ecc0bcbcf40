package fgpp.solver.paper;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.Stop;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Ending;
import fgpp.problem.question.Group;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Question;
import fgpp.problem.question.Status;
import fgpp.problem.score.Finding;
import fgpp.problem.score.Scoring;
import fgpp.problem.score.Task;
import fgpp.solver.Settings;
import fgpp.solver.Solver;
import fgpp.solver.paper.run.PaperMeter;
import fgpp.solver.paper.run.Shortcuts;
import fgpp.testing.BruteForce;
import fgpp.testing.FrugalHost;
import fgpp.testing.RandomGraphs;
import fgpp.testing.RandomGraphs.Weights;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.FieldSource;

/** Time, cancellation, memory and progress. */
class LimitsTest {
    private static final String NAMED = "fgpp.solver.paper.Calls#NAMED";
    /** No algorithm finishes on this graph with {@link #HARD_K} nodes. */
    private static final Graph HARD = RandomGraphs.uniform(new Random(1), 200, 0.3, Weights.NONE);

    private static final int HARD_K = 50;

    /** Cancels after some polls, and has a limit on memory. */
    private static final class StrictHost implements Host {
        final List<String> phases = new ArrayList<>();
        final long memory;
        int pollsLeft;
        long reserved;

        StrictHost(int polls, long memory) {
            this.pollsLeft = polls;
            this.memory = memory;
        }

        @Override
        public void checkCancelled() {
            if (pollsLeft-- == 0) {
                throw new CancellationException();
            }
        }

        @Override
        public void reserve(long bytes) {
            if (reserved + bytes > memory) {
                throw new IllegalStateException("no memory");
            }
            reserved += bytes;
        }

        @Override
        public void release(long bytes) {
            reserved -= bytes;
        }

        @Override
        public void progress(String phase, double best, double bound) {
            assertFalse(Double.isNaN(bound));
            phases.add(phase);
        }
    }

    private static PairObjective objective(Algorithm algorithm) {
        return algorithm == Algorithm.DEG_ALG || algorithm == Algorithm.MAX_CUT_ALG
                ? PairObjective.MAX_CUT
                : PairObjective.MIN_CUT;
    }

    private static Finding run(Algorithm algorithm, Task task, double seconds, Host host) {
        return Classifier.create(algorithm, Shortcuts.ON).run(task, Deadline.of(seconds, host));
    }

    /** With no time at all a run stops at its first poll, which comes at a different step on each graph. */
    @ParameterizedTest
    @FieldSource(NAMED)
    void theBoundIsTrueWhereverTimeRunsOut(Algorithm algorithm) {
        int unfinished = 0;
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Graph graph = RandomGraphs.uniform(random, 15, 0.2 + 0.7 * random.nextDouble(), Weights.WHOLE);
            PairObjective objective = seed % 2 == 0 ? objective(algorithm) : Calls.objectiveFor(algorithm, random);
            int k = 5 + random.nextInt(5);
            Task task = Calls.task(graph, objective, k);
            double optimum =
                    BruteForce.optimum(graph, objective, k, Constraints.NONE).doubleValue();
            for (Shortcuts shortcuts : Shortcuts.values()) {
                Finding finding = Classifier.create(algorithm, shortcuts).run(task, Deadline.of(0, Host.NONE));
                double slack = objective.sign() * (task.scoring().objectiveOf(finding.bound()) - optimum);
                assertTrue(slack > -1e-9, "seed " + seed);
                unfinished += slack > 1e-9 ? 1 : 0;
            }
        }
        assertTrue(unfinished >= 10, "only " + unfinished + " runs were cut short");
    }

    @ParameterizedTest
    @FieldSource(NAMED)
    void runningOutOfTimeIsNeverARefutation(Algorithm algorithm) {
        PairObjective objective = objective(algorithm);
        // Between what any set reaches and what the bounds rule out.
        double p = objective.maximise() ? 3000 : 900;
        for (double seconds : new double[] {1e-9, 0.02}) {
            Settings settings = new Settings(algorithm, 1, seconds, 1);
            assertEquals(
                    Status.UNKNOWN,
                    Solver.solve(HARD, Calls.decision(objective, HARD_K, p), settings, Host.NONE)
                            .get(0)
                            .status());
        }
    }

    @ParameterizedTest
    @FieldSource(NAMED)
    void aCancelledRunHasShownItsPhaseAndGivesBackItsMemory(Algorithm algorithm) {
        StrictHost host = new StrictHost(200, Long.MAX_VALUE);
        Task task = Calls.task(HARD, objective(algorithm), HARD_K);
        assertThrows(CancellationException.class, () -> run(algorithm, task, Calls.AMPLE_SECONDS, host));
        assertEquals(0, host.reserved);
        String phase = host.phases.get(host.phases.size() - 1);
        assertTrue(phase.matches(algorithm.word() + ": (branching|connected sets|colouring (nodes|edges))"), phase);
    }

    @ParameterizedTest
    @FieldSource(NAMED)
    void theHostCanRefuseMemory(Algorithm algorithm) {
        StrictHost host = new StrictHost(Integer.MAX_VALUE, 10_000);
        Task task = Calls.task(HARD, objective(algorithm), HARD_K);
        assertThrows(IllegalStateException.class, () -> run(algorithm, task, Calls.AMPLE_SECONDS, host));
        assertEquals(0, host.reserved);
    }

    @Test
    void growingFamiliesAreRegistered() {
        StrictHost host = new StrictHost(Integer.MAX_VALUE, 90_000);
        Task task = Calls.task(HARD, PairObjective.DENSEST_SUBGRAPH, HARD_K);
        assertThrows(IllegalStateException.class, () -> run(Algorithm.FGPP_ALG, task, Calls.AMPLE_SECONDS, host));
        assertTrue(host.phases.contains("FGPPAlg: connected sets"));
    }

    @Test
    void tablesStopGrowingWhereTheHostSetsNoLimit() {
        PaperMeter meter = Calls.meter();
        meter.growTable(1 << 20);
        assertThrows(Stop.class, () -> meter.growTable(256 << 20));
        assertTrue(meter.shortOfMemory());
    }

    @ParameterizedTest
    @EnumSource(names = {"WHOLE", "LONG_FRACTIONS"})
    void fullTablesEndTheRunWithItsSetAndATrueBound(Weights weights) {
        Graph graph = RandomGraphs.uniform(new Random(1), 20, 0.5, weights);
        Settings settings = new Settings(Algorithm.FGPP_ALG, 1, Calls.AMPLE_SECONDS, 1);
        Question question = Question.best(PairObjective.DENSEST_SUBGRAPH, 8);
        Group group = Solver.solve(graph, question, settings, new FrugalHost()).get(0);
        assertEquals(List.of(Status.FEASIBLE, Ending.MEMORY), List.of(group.status(), group.ending()));
        assertTrue(group.bound()
                >= BruteForce.optimum(graph, question.pairObjective(), 8, Constraints.NONE)
                        .doubleValue());
    }

    /** A path with a hub: deep enough to overflow any recursion, and with 2^n connected sets. */
    @ParameterizedTest
    @FieldSource(NAMED)
    void aHugeKAndDegreeEndInAValidSetOrNone(Algorithm algorithm) {
        int n = 60_000;
        GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        for (int node = 1; node < n; node++) {
            builder.add(node - 1, node, 1);
            builder.add(n - 1, node - 1, 1);
        }
        Scoring scoring = new Scoring(builder.build(n), objective(algorithm));
        for (int k : new int[] {n / 2, n - 5}) {
            Finding finding = run(algorithm, new Task(scoring, k, Task.OPTIMISE, Constraints.NONE), 0.15, Host.NONE);
            if (finding.nodes() != null) {
                assertEquals(k, Arrays.stream(finding.nodes()).distinct().count());
                assertTrue(scoring.score(finding.nodes()) <= finding.bound());
            }
            // Any run of k nodes along the path is a set, and the bound must cover it.
            assertTrue(scoring.score(IntStream.range(0, k).toArray()) <= finding.bound());
        }
    }
}
