package fgpp.problem.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.BadInputException;
import fgpp.problem.Host;
import fgpp.problem.graph.CompleteGraph.Curvature;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class VectorGraphsTest {
    private static final MathContext DIGITS = new MathContext(60);

    @ParameterizedTest
    @EnumSource(names = {"COSINE", "PEARSON", "DOT", "EUCLIDEAN"})
    void weightsAreWithinTheStatedErrorOfExactArithmeticAtAnyScale(Metric metric) {
        double[] scales = metric == Metric.DOT ? new double[] {1, 1e-140, 1e140} : new double[] {1, 1e-310, 1e295};
        for (int seed = 0; seed < 30; seed++) {
            Random random = new Random(seed);
            double scale = scales[seed % 3];
            double offset = seed % 2 == 0 ? 0 : 1e9;
            double[][] vectors = new double[5][2 + random.nextInt(8)];
            for (double[] vector : vectors) {
                Arrays.setAll(vector, i -> scale * (offset + random.nextGaussian()));
            }
            vectors[4] = vectors[0];
            CompleteGraph graph = VectorGraphs.of(vectors, metric, Host.NONE);
            Curvature curvature = Objects.requireNonNull(graph.curvature());
            assertEquals(metric == Metric.EUCLIDEAN ? -1 : 1, curvature.sign());
            for (int a = 0; a < vectors.length; a++) {
                for (int b = 0; b <= a; b++) {
                    double weight = a == b ? curvature.selfWeights()[a] : graph.lowerRow(a)[b];
                    double exact = exact(metric, vectors[a], vectors[b]);
                    assertEquals(exact, weight, curvature.error(), "seed " + seed);
                    if (metric == Metric.EUCLIDEAN) {
                        assertEquals(exact, weight, 8 * Math.ulp(exact), "seed " + seed);
                    }
                }
            }
        }
    }

    private static double exact(Metric metric, double[] a, double[] b) {
        BigDecimal[] x = decimals(a, metric == Metric.PEARSON);
        BigDecimal[] y = decimals(b, metric == Metric.PEARSON);
        BigDecimal product = dot(x, y);
        return switch (metric) {
            case DOT -> product.doubleValue();
            case EUCLIDEAN ->
                dot(x, x)
                        .add(dot(y, y))
                        .subtract(product.add(product))
                        .round(DIGITS)
                        .sqrt(DIGITS)
                        .doubleValue();
            default ->
                product.divide(dot(x, x).multiply(dot(y, y), DIGITS).sqrt(DIGITS), DIGITS)
                        .doubleValue();
        };
    }

    private static BigDecimal[] decimals(double[] vector, boolean centred) {
        BigDecimal[] exact =
                Arrays.stream(vector).mapToObj(x -> new BigDecimal(x, DIGITS)).toArray(BigDecimal[]::new);
        BigDecimal mean = Arrays.stream(exact)
                .reduce(BigDecimal.ZERO, BigDecimal::add)
                .divide(BigDecimal.valueOf(exact.length), DIGITS);
        return centred ? Arrays.stream(exact).map(x -> x.subtract(mean)).toArray(BigDecimal[]::new) : exact;
    }

    private static BigDecimal dot(BigDecimal[] x, BigDecimal[] y) {
        BigDecimal sum = BigDecimal.ZERO;
        for (int i = 0; i < x.length; i++) {
            sum = sum.add(x[i].multiply(y[i]));
        }
        return sum;
    }

    @Test
    void everyPairIsFilledAcrossBlocks() {
        double[][] vectors = new double[600][];
        Arrays.setAll(vectors, node -> new double[] {node, 1, node % 7});
        CompleteGraph graph = VectorGraphs.of(vectors, Metric.DOT, Host.NONE);
        for (int a = 0; a < vectors.length; a++) {
            for (int b = 0; b < a; b++) {
                assertEquals(a * b + 1 + (a % 7) * (b % 7), graph.weight(graph.slot(b, a)));
            }
        }
    }

    @Test
    void arcsAlongTheEquatorAndAMeridianAreWithinTheStatedError() {
        for (int axis = 0; axis < 2; axis++) {
            double[][] points = new double[721][2];
            for (int node = 0; node < points.length; node++) {
                points[node][axis] = node / 4.0 - 90;
            }
            CompleteGraph graph = VectorGraphs.of(points, Metric.GEOGRAPHIC, Host.NONE);
            double error = Objects.requireNonNull(graph.curvature()).error();
            for (int a = 0; a < points.length; a++) {
                for (int b = 0; b < a; b++) {
                    assertEquals(6_378_140 * Math.PI * (a - b) / 720, graph.lowerRow(a)[b], error / 2);
                }
            }
        }
    }

    @Test
    void heightsCountAndPromiseNoCurvature() {
        CompleteGraph graph = VectorGraphs.of(new double[][] {{5, 5, 0}, {5, 5, 30}}, Metric.GEOGRAPHIC, Host.NONE);
        assertEquals(30, graph.weight(0));
        assertNull(graph.curvature());
    }

    @Test
    void tooManyNodesAreRefusedBeforeAnyVectorIsRead() {
        double[][] unread = new double[CompleteGraph.MOST_NODES + 1][];
        BadInputException refusal =
                assertThrows(BadInputException.class, () -> VectorGraphs.of(unread, Metric.COSINE, Host.NONE));
        assertTrue(String.valueOf(refusal.getMessage()).contains("at most 20000 nodes"));
    }
}
