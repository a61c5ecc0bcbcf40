package fgpp.solver;

import static fgpp.solver.RandomCalls.AMPLE_SECONDS;
import static fgpp.solver.RandomCalls.ROUNDS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.Ending;
import fgpp.problem.question.Group;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Question;
import fgpp.problem.score.Finding;
import fgpp.problem.score.Task;
import fgpp.solver.engine.Engine;
import fgpp.solver.engine.Tunings;
import fgpp.solver.engine.work.Statistics;
import fgpp.solver.engine.work.Tuning;
import fgpp.testing.RandomGraphs;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Capped costs change no answer. With a patience of one poll, small graphs get caps too. */
class CappedCostsTest {
    /** Notes the heaviest cost of each run. */
    private static final class Watched implements Scripted {
        final Engine engine;
        final List<Long> caps = new ArrayList<>();

        Watched(Tuning tuning) {
            engine = new Engine(1, tuning, Statistics.NONE);
        }

        @Override
        public int patience() {
            return 1;
        }

        @Override
        public Finding run(Task task, Deadline deadline) {
            caps.add(-IntStream.range(0, 2 * task.graph().edgeCount())
                    .mapToLong(task.scoring()::inner)
                    .min()
                    .orElse(0));
            return engine.run(task, deadline);
        }

        List<Group> check(Contract call) {
            List<Group> groups = Solver.solve(call.graph(), call.question(), call.settings(), Host.NONE, this);
            call.check(groups);
            groups.forEach(group -> assertEquals(Ending.SETTLED, group.ending(), call.label()));
            return groups;
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void everyKeyAgreesWithBruteForce(boolean heuristics) {
        int clipped = 0;
        for (int seed = 0; seed < 500 * ROUNDS; seed++) {
            Random random = RandomCalls.seeded(seed);
            boolean whole = random.nextBoolean();
            double rewards = random.nextBoolean() ? 0 : 3;
            DoubleSupplier costs = () -> {
                double cost =
                        Math.exp(random.nextInt(4) == 0 ? 15 * random.nextDouble() : 2 * random.nextDouble()) - rewards;
                return whole ? Math.rint(cost) : cost;
            };
            Graph edges =
                    RandomGraphs.uniform(random, 13, 0.7 + 0.4 * random.nextDouble(), random.nextInt(4) == 0, costs);
            Graph graph = RandomCalls.withNodeWeights(random, edges, RandomCalls.plainNumbers(random));
            Tuning tiny = Tunings.tiny(random);
            Watched engine = new Watched(heuristics ? tiny : tiny.without("heuristics"));
            engine.check(RandomCalls.call(random, graph, PairObjective.SPARSEST_SUBGRAPH, "seed " + seed));
            clipped += engine.caps.stream().anyMatch(cap -> 4 * cap <= engine.caps.get(0)) ? 1 : 0;
        }
        assertTrue(clipped >= 50, "only " + clipped + " calls had a cap");
    }

    /** Any two of the even nodes cost little, and each pair of nodes 4i and 4i + 2 a lot, which a low cap hides. */
    @Test
    void aCapThatOverratesManySetsIsRaised() {
        int n = 24;
        Random random = new Random(1);
        GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        for (int u = 0; u < n; u++) {
            for (int v = 0; v < u; v++) {
                boolean even = u % 2 == 0 && v % 2 == 0;
                builder.add(u, v, !even ? 90 + random.nextInt(10) : u / 4 == v / 4 ? 1_000_000 : 1);
            }
        }
        Question question = Question.best(PairObjective.SPARSEST_SUBGRAPH, 9);
        Watched engine = new Watched(Tuning.DEFAULT);
        engine.check(new Contract(builder.build(n), question, new Settings(Algorithm.AUTO, 1, AMPLE_SECONDS, 1), ""));
        List<Long> caps = engine.caps;
        assertTrue(caps.size() > 2 && caps.get(1) < 300 && caps.get(2) == 2 * caps.get(1), caps.toString());
    }
}
