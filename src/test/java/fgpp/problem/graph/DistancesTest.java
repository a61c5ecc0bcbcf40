package fgpp.problem.graph;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import fgpp.problem.Host;
import fgpp.testing.CountingHost;
import java.util.Arrays;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DistancesTest {
    private static final double NO_PATH = Double.POSITIVE_INFINITY;

    /** The reference adds whole hundredths. Every third graph has a huge edge, so that no one scale fits all lengths. */
    @Test
    void pathsAreExactSumsOfDecimalsAndFollowOnlyTheDirectionsThatExist() {
        for (int seed = 0; seed < 300; seed++) {
            Random random = new Random(seed);
            int n = 2 + random.nextInt(25);
            boolean directed = random.nextBoolean();
            boolean weighted = seed % 4 != 0;
            GraphBuilder builder = new GraphBuilder(Aggregation.MIN, directed, Host.NONE);
            double[][] hundredths = new double[n][n];
            for (int v = 0; v < n; v++) {
                Arrays.fill(hundredths[v], NO_PATH);
                hundredths[v][v] = 0;
            }
            for (int edge = random.nextInt(3 * n); edge > 0; edge--) {
                int a = random.nextInt(n);
                int b = random.nextInt(n);
                int length = weighted ? random.nextInt(5) * (seed % 2 == 0 ? 100 : 1 + random.nextInt(30)) : 100;
                builder.add(a, b, length == 0 && random.nextBoolean() ? -0.0 : length / 100.0);
                hundredths[a][b] = Math.min(hundredths[a][b], length);
                hundredths[b][a] = directed ? hundredths[b][a] : hundredths[a][b];
            }
            if (seed % 3 == 0) {
                builder.add(n, n + 1, 1e40);
            }
            for (int via = 0; via < n; via++) {
                for (double[] row : hundredths) {
                    for (int b = 0; b < n; b++) {
                        row[b] = Math.min(row[b], row[via] + hundredths[via][b]);
                    }
                }
            }
            Distances distances = Distances.alongEdges(builder.build(n + 2), Host.NONE);
            double[][] rows = consistentRows(distances, random);
            double[][] reversed = consistentRows(distances.reversed(), random);
            assertEquals(seed % 3 == 0, distances.scale() == 0, "seed " + seed);
            for (int a = 0; a < n; a++) {
                for (int b = 0; b < n; b++) {
                    assertEquals(hundredths[a][b] / 100, rows[a][b], "seed " + seed);
                    assertEquals(rows[a][b], reversed[b][a], "seed " + seed);
                }
            }
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"COSINE", "PEARSON", "EUCLIDEAN", "GEOGRAPHIC"})
    void vectorsAreAsFarApartAsTheirCompleteGraphSays(Metric metric) {
        for (int seed = 0; seed < 24; seed++) {
            Random random = new Random(seed);
            boolean geographic = metric == Metric.GEOGRAPHIC;
            double scale = geographic ? (seed % 3 == 0 ? 90 : 0.01) : new double[] {1, 1e-200, 1e200}[seed % 3];
            double[][] vectors = new double[seed < 2 ? 400 : 60]
                    [seed == 0 && !geographic ? 9 : 2 + random.nextInt(geographic ? 2 : 8)];
            for (double[] vector : vectors) {
                do {
                    Arrays.setAll(vector, i -> scale * (random.nextInt(21) - 10) / 10);
                } while (!metric.accepts(vector));
            }
            vectors[1] = vectors[0].clone();
            CompleteGraph graph = VectorGraphs.of(vectors, metric, Host.NONE);
            double[][] rows = consistentRows(Distances.betweenVectors(vectors, metric, Host.NONE), random);
            assertEquals(0, rows[0][1]);
            boolean similarity = metric == Metric.COSINE || metric == Metric.PEARSON;
            for (int a = 0; a < vectors.length; a++) {
                assertEquals(0, rows[a][a]);
                for (int b = 0; b < a; b++) {
                    double weight = graph.lowerRow(a)[b];
                    assertEquals(similarity ? 1 - weight : weight, rows[a][b], similarity ? 1e-14 : 0, "seed " + seed);
                    assertEquals(rows[a][b], rows[b][a], "seed " + seed);
                }
            }
        }
    }

    @Test
    void aMultipleOfAVectorIsAtCosineDistanceZeroAndANearCopyIsNot() {
        double[][] vectors = {{0.1, 0.2, 0.7}, {0.3, 0.6, 2.1}, {1, 0, 0}, {1, 1e-9, 0}, {0, 3, 5}};
        try (Distances.Reader reader =
                Distances.betweenVectors(vectors, Metric.COSINE, Host.NONE).reader(Host.NONE)) {
            assertEquals(0, reader.between(0, 1));
            assertEquals(5e-19, reader.between(2, 3), 1e-31);
            assertEquals(1, reader.between(2, 4));
        }
    }

    @Test
    void aSearchAmongPointsReadsOnlyTheSurroundings() {
        Random random = new Random(1);
        double[][] points = new double[20_000][];
        Arrays.setAll(points, i -> new double[] {random.nextDouble(), 50 + random.nextDouble()});
        Distances distances = Distances.betweenVectors(points, Metric.GEOGRAPHIC, Host.NONE);
        try (Distances.Reader reader = distances.reader(Host.NONE)) {
            assertTrue(reader.within(0, 2000) > 1);
            assertTrue(reader.takeWork() < distances.rowWork() / 50);
        }
    }

    @Test
    void aReaderRegistersItsMemoryAndCanBeCancelled() {
        CountingHost host = new CountingHost() {
            @Override
            public void checkCancelled() {
                throw new CancellationException();
            }
        };
        Graph graph = new GraphBuilder(Aggregation.MIN, Host.NONE).build(1000);
        for (Distances distances : new Distances[] {
            Distances.alongEdges(graph, Host.NONE),
            Distances.betweenVectors(new double[1000][2], Metric.EUCLIDEAN, Host.NONE)
        }) {
            try (Distances.Reader reader = distances.reader(host)) {
                assertTrue(host.reserved() >= 12_000);
                assertThrows(CancellationException.class, () -> reader.within(0, 1));
                assertThrows(CancellationException.class, () -> reader.row(0, new double[1000]));
            }
            assertEquals(0, host.reserved());
        }
    }

    /** All rows, after checking that every other way to ask gives the same doubles, with radii that are just met. */
    private static double[][] consistentRows(Distances distances, Random random) {
        int n = distances.nodeCount();
        double[][] rows = new double[n][n];
        try (Distances.Reader reader = distances.reader(Host.NONE)) {
            reader.rows(IntStream.range(0, n).toArray(), 0, n, rows);
            for (int size = 2; size <= n && distances.reversed() == distances; size += 1 + size / 2) {
                // From the end, since the first two vectors are copies.
                int[] set = IntStream.range(n - size, n).toArray();
                double least = Arrays.stream(set)
                        .mapToDouble(a -> Arrays.stream(set)
                                .filter(b -> b != a)
                                .mapToDouble(b -> rows[a][b])
                                .min()
                                .orElseThrow())
                        .min()
                        .orElseThrow();
                assertEquals(least, reader.least(set));
            }
            double[] nearest = new double[n];
            Arrays.fill(nearest, NO_PATH);
            for (int source = 0; source < n; source++) {
                double[] lowered = nearest.clone();
                double[] fromSource = rows[source];
                Arrays.setAll(lowered, node -> Math.min(lowered[node], fromSource[node]));
                reader.approach(source, NO_PATH, nearest);
                assertArrayEquals(lowered, nearest);
                double[] row = new double[n];
                reader.row(source, row);
                assertArrayEquals(rows[source], row);
                int other = random.nextInt(n);
                assertEquals(row[other], reader.between(source, other));
                double near = Arrays.stream(row).sorted().toArray()[random.nextInt(Math.min(n, 6))];
                for (double radius : new double[] {0, near, row[other], NO_PATH}) {
                    double[] found = new double[n];
                    Arrays.fill(found, NO_PATH);
                    int count = reader.within(source, radius);
                    for (int i = 0; i < count; i++) {
                        found[reader.node(i)] = reader.distance(i);
                    }
                    double[] expected = Arrays.stream(row)
                            .map(distance -> distance <= radius ? distance : NO_PATH)
                            .toArray();
                    assertArrayEquals(expected, found);
                    assertEquals(count, reader.around(source, radius));
                    for (int i = 0; i < count; i++) {
                        double distance = row[reader.node(i)];
                        assertTrue(reader.distance(i) == distance
                                || (distance < reader.distance(i) && reader.distance(i) <= 0.99 * radius));
                    }
                    assertEquals(
                            Arrays.stream(expected).filter(Double::isFinite).count(), count);
                }
            }
        }
        return rows;
    }
}
