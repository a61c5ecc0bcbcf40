package fgpp.solver.engine.bounds.concave;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Metric;
import fgpp.problem.graph.VectorGraphs;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.PairObjective;
import fgpp.problem.score.Scoring;
import fgpp.solver.engine.RandomTasks;
import fgpp.solver.engine.Specimen;
import fgpp.solver.engine.model.FreeNodes;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.presolve.Presolve;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Every diagonal that the bound relies on is concave in exact arithmetic. */
class ConcavityTest {
    private static final int ROUNDS = Integer.getInteger("fgpp.rounds", 1);

    private final Memory memory = new Memory(Host.NONE);
    private final Meter meter = new Meter(work -> {});

    /** Few dimensions and duplicates make the exact matrix singular, so only the margin stands between it and failure. */
    @ParameterizedTest
    @EnumSource(Metric.class)
    void aMetricsDiagonalSurvivesTheRoundingOfWeights(Metric metric) {
        for (int seed = 0; seed < 60 * ROUNDS; seed++) {
            Random random = new Random(seed);
            Model model = concaveModel(random, metric);
            double[] diagonal = model.origin().concaveDiagonal();
            assertTrue(model.uniform() || (diagonal != null && exactlyConcave(model, diagonal)), "seed " + seed);
        }
    }

    /** Bisection ends at the very last double that is accepted. */
    @Test
    void theHighestProvedDiagonalIsConcave() {
        for (int seed = 0; seed < 200 * ROUNDS; seed++) {
            Random random = new Random(seed);
            Model model = seed % 2 == 0
                    ? Specimen.any(random).model
                    : concaveModel(random, Metric.values()[random.nextInt(Metric.values().length)]);
            double scale = Math.max(1, Math.max(model.heaviestPair(), -model.lightestPair()));
            double proved = -2 * scale * model.size();
            double refused = 2 * scale;
            Block block = new Block(model, Ranking.all(model.size(), memory), meter);
            double[] diagonal = new double[model.size()];
            for (int step = 0; step < 70; step++) {
                double middle = (proved + refused) / 2;
                Arrays.fill(diagonal, middle);
                if (Concavity.proves(block, diagonal, memory, meter)) {
                    proved = middle;
                } else {
                    refused = middle;
                }
            }
            Arrays.fill(diagonal, proved);
            assertTrue(exactlyConcave(model, diagonal), "seed " + seed);
            Arrays.fill(diagonal, proved + 1e-9 * scale);
            assertTrue(!exactlyConcave(model, diagonal), "the margin is small, seed " + seed);
        }
    }

    @Test
    void storedDistancesAndCorrelationsGetADiagonal() {
        for (int seed = 0; seed < 10 * ROUNDS; seed++) {
            Metric metric = seed % 2 == 0 ? Metric.EUCLIDEAN : Metric.PEARSON;
            Random random = new Random(seed);
            double[][] vectors = new double[150][];
            Arrays.setAll(vectors, node -> random.doubles(8).toArray());
            Graph graph = RandomVectors.stored(VectorGraphs.of(vectors, metric, Host.NONE));
            Model model = model(
                    graph,
                    seed % 2 == 0 ? PairObjective.DENSEST_SUBGRAPH : PairObjective.MAX_CUT,
                    Constraints.NONE,
                    random);
            assertTrue(Concavity.plausible(model, memory, meter), "seed " + seed);
            assertNotNull(Concavity.find(model, memory, meter), "seed " + seed);
        }
    }

    /** Huge node weights make the grid coarse for the pairs. */
    private Model concaveModel(Random random, Metric metric) {
        Graph edges = RandomVectors.graph(random, metric, 8 + random.nextInt(8));
        Graph graph = random.nextBoolean() ? RandomVectors.withNodeWeights(edges, random) : edges;
        PairObjective objective = Stream.generate(() -> RandomTasks.objective(random))
                .filter(drawn -> drawn.alpha1() != 2 * drawn.alpha2() && RandomVectors.concave(metric, drawn))
                .findFirst()
                .orElseThrow();
        return model(graph, objective, RandomTasks.constraints(random, graph.nodeCount(), 2), random);
    }

    private Model model(Graph graph, PairObjective objective, Constraints constraints, Random random) {
        FreeNodes free = new FreeNodes(graph, constraints, memory, meter);
        return new Presolve(
                        new Scoring(graph, objective),
                        free,
                        random.nextBoolean(),
                        true,
                        random.nextBoolean(),
                        memory,
                        meter)
                .model();
    }

    /** Whether all leading minors of the form on the plane are positive, by Bareiss's method, which divides exactly. */
    private static boolean exactlyConcave(Model model, double[] diagonal) {
        int size = model.size();
        BigInteger[][] form = new BigInteger[size][size];
        for (int i = 1; i < size; i++) {
            for (int j = 1; j < size; j++) {
                form[i][j] = BigDecimal.valueOf(model.pairOf(i, 0) + model.pairOf(j, 0))
                        .subtract(i == j ? new BigDecimal(diagonal[i]) : BigDecimal.valueOf(model.pairOf(i, j)))
                        .subtract(new BigDecimal(diagonal[0]))
                        .multiply(new BigDecimal(0x1p128))
                        .toBigIntegerExact();
            }
        }
        BigInteger previous = BigInteger.ONE;
        for (int p = 1; p < size; p++) {
            if (form[p][p].signum() <= 0) {
                return false;
            }
            for (int i = p + 1; i < size; i++) {
                for (int j = p + 1; j < size; j++) {
                    form[i][j] = form[i][j]
                            .multiply(form[p][p])
                            .subtract(form[i][p].multiply(form[p][j]))
                            .divide(previous);
                }
            }
            previous = form[p][p];
        }
        return true;
    }
}
