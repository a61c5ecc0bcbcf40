package fgpp.problem.graph;

import static org.junit.jupiter.api.Assertions.assertEquals;

import fgpp.problem.Host;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GraphBuilderTest {
    @ParameterizedTest
    @EnumSource(Aggregation.class)
    void aggregatesAsAMatrixDoesWithAndWithoutDirection(Aggregation aggregation) {
        for (int seed = 0; seed < 200; seed++) {
            Random random = new Random(seed);
            boolean directed = seed % 2 == 0;
            boolean plain = seed % 3 == 0 || aggregation == Aggregation.SINGLE;
            int n = 1 + random.nextInt(9);
            int[][] counts = new int[n][n];
            double[][] weights = new double[n][n];
            GraphBuilder builder = new GraphBuilder(aggregation, directed, Host.NONE);
            for (int entries = random.nextInt(100); entries > 0; entries--) {
                int a = random.nextInt(n);
                int b = random.nextInt(n);
                double weight = plain ? 1 : random.nextInt(9) - 4;
                builder.add(a, b, weight);
                weights[a][b] = aggregated(aggregation, ++counts[a][b], weights[a][b], weight);
                if (!directed) {
                    weights[b][a] = weights[a][b];
                    counts[b][a] = counts[a][b];
                }
            }
            assertHolds(builder.build(n), counts, weights);
        }
    }

    private static double aggregated(Aggregation aggregation, int count, double old, double weight) {
        return switch (aggregation) {
            case SINGLE -> weight;
            case COUNT -> count;
            case SUM -> old + weight;
            case MIN -> count == 1 ? weight : Math.min(old, weight);
            case MAX -> count == 1 ? weight : Math.max(old, weight);
        };
    }

    private static void assertHolds(Graph graph, int[][] counts, double[][] weights) {
        for (int a = 0; a < counts.length; a++) {
            for (int b = 0; b < counts.length; b++) {
                int slot = graph.slot(a, b);
                assertEquals(a != b && counts[a][b] + counts[b][a] > 0, slot >= 0);
                if (slot >= 0) {
                    assertEquals(weights[a][b], graph.cutWeight(slot));
                    assertEquals(weights[b][a], graph.reverseCutWeight(slot));
                    assertEquals(weights[a][b] + (graph.directed() ? weights[b][a] : 0), graph.weight(slot));
                }
            }
        }
    }
}
