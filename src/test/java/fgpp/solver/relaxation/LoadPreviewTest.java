package fgpp.solver.relaxation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Outlook;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.SizeRange;
import fgpp.problem.score.Scoring;
import fgpp.solver.engine.RandomTasks;
import fgpp.testing.BruteForce;
import fgpp.testing.RandomGraphs;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LoadPreviewTest {
    /** Keeps all that it hears. It is never settled, so every step runs. */
    private static final class Heard implements Outlook {
        final List<int[]> sets = new ArrayList<>();
        final List<double[]> bounds = new ArrayList<>();
        final SizeRange sizes;

        Heard(Graph graph, PairObjective objective, Constraints constraints, boolean average) {
            sizes = new SizeRange(1, graph.nodeCount()).narrowed(graph, constraints, Host.NONE);
            LoadPreview.preview(
                    new Scoring(graph, objective), constraints, sizes, average, this, Deadline.of(60, Host.NONE));
        }

        @Override
        public void offer(int[] nodes) {
            sets.add(nodes);
        }

        @Override
        public void limit(IntToDoubleFunction bySize) {
            bounds.add(IntStream.rangeClosed(0, sizes.max())
                    .mapToDouble(k -> k < sizes.min() ? Double.NaN : bySize.applyAsDouble(k))
                    .toArray());
        }

        @Override
        public boolean settled() {
            return false;
        }
    }

    /** Above 32 sizes the loads are evened too, and only the smallest and largest sizes can be listed. */
    @Test
    void noSetBeatsABound() {
        for (int seed = 0; seed < 600; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            int nodes = seed % 30 == 0 ? 40 : 4 + random.nextInt(7);
            int spread = 1 + random.nextInt(3) * random.nextInt(20);
            DoubleSupplier weights = () -> (random.nextInt(9) - 2) * Math.pow(10, -random.nextInt(spread));
            Graph graph = RandomGraphs.uniform(random, nodes, random.nextDouble(), random.nextInt(4) == 0, weights)
                    .withNodeWeights(DoubleStream.generate(() -> -weights.getAsDouble())
                            .limit(nodes)
                            .toArray());
            PairObjective objective =
                    random.nextBoolean() ? PairObjective.DENSEST_SUBGRAPH : RandomTasks.objective(random);
            Constraints some = RandomTasks.constraints(random, nodes, 2);
            Constraints constraints = new Constraints(some.include(), some.exclude(), false);
            Heard heard = new Heard(graph, objective, constraints, random.nextBoolean());
            assertEquals(
                    nodes == 40 && LoadPreview.attracts(new Scoring(graph, objective)) ? 2 : 1, heard.bounds.size());
            for (int k = heard.sizes.min(); k <= (nodes == 40 ? 3 : heard.sizes.max()); k++) {
                double optimum =
                        BruteForce.optimum(graph, objective, k, constraints).doubleValue();
                for (double[] bounds : heard.bounds) {
                    assertTrue(objective.sign() * (bounds[k] - optimum) >= 0, "seed " + seed + ", k " + k);
                }
            }
        }
    }

    /** On graphs too large to list, a set that meets a true bound is its own proof. */
    @Test
    void withNoNegativePairTermTheBoundMeetsASet() {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            int nodes = 20 + random.nextInt(400);
            RandomGraphs.Weights weights = List.of(
                            RandomGraphs.Weights.NONE,
                            RandomGraphs.Weights.DECIMAL,
                            RandomGraphs.Weights.LONG_FRACTIONS)
                    .get(seed % 3);
            boolean average = random.nextBoolean();
            Graph graph = RandomGraphs.clumped(random, nodes, nodes, weights)
                    .withNodeWeights(DoubleStream.generate(() -> (average ? -0.5 : -1.5) * weights.next(random))
                            .limit(nodes)
                            .toArray());
            Constraints some = RandomTasks.constraints(random, nodes, 3);
            Heard heard = new Heard(
                    graph,
                    PairObjective.DENSEST_SUBGRAPH,
                    new Constraints(some.include(), some.exclude(), false),
                    average);
            double best = heard.sets.stream()
                    .mapToDouble(set -> BruteForce.value(graph, PairObjective.DENSEST_SUBGRAPH, set)
                                    .doubleValue()
                            / (average ? set.length : 1))
                    .max()
                    .orElseThrow();
            double bound = IntStream.rangeClosed(heard.sizes.min(), heard.sizes.max())
                    .mapToDouble(k -> heard.bounds.get(0)[k] / (average ? k : 1))
                    .max()
                    .orElseThrow();
            assertEquals(best, bound, 0.9e-12 * (average ? Math.abs(best) : nodes), "seed " + seed);
        }
    }
}
