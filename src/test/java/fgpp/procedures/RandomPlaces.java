package fgpp.procedures;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.neo4j.graphdb.Label;
import org.neo4j.graphdb.Node;
import org.neo4j.graphdb.Relationship;
import org.neo4j.graphdb.RelationshipType;
import org.neo4j.graphdb.Transaction;

/** Stores a few nodes with one source of distances, and works those out in decimals, with no code of the plugin. */
final class RandomPlaces {
    private static final double[] PLAIN = {1, 2, 3, 0, 0.1, 0.2, 0.3, 2.5};
    private static final double[] WILD = {1, 0, 0.1, 1.0 / 3, Math.PI, 1e-30, 1e30, 7e15, 1e-9};

    final List<Node> nodes = new ArrayList<>();
    final Map<String, Object> config = new HashMap<>();

    /** From the first node to the second; null where no path leads. */
    final BigDecimal[][] distance;

    /** The weight of the edge between two nodes, which adds up its directions; null where there is none. */
    final BigDecimal[][] pairWeight;

    final boolean alongEdges;

    /** Whether all numbers are short decimals, so that sums must be exact. */
    final boolean exact;

    boolean hops;

    private final Random random;
    private final boolean wild;

    RandomPlaces(Random random, boolean mayBeDirected, Transaction transaction) {
        this.random = random;
        int n = 2 + random.nextInt(8);
        for (int node = 0; node < n; node++) {
            nodes.add(transaction.createNode(Label.label("Place")));
        }
        config.put("nodeLabels", "Place");
        distance = new BigDecimal[n][n];
        pairWeight = new BigDecimal[n][n];
        wild = random.nextInt(3) == 0;
        alongEdges = random.nextInt(5) < 3;
        exact = alongEdges && !wild;
        if (alongEdges) {
            storeEdges(mayBeDirected);
        } else {
            storeVectors(transaction);
        }
    }

    /** A number from 0, for a length or a weight. */
    double number() {
        double[] kinds = wild ? WILD : PLAIN;
        return kinds[random.nextInt(kinds.length)];
    }

    /** One of the distances where those are exact, and otherwise a little more than one. */
    double radius() {
        BigDecimal some = distance[random.nextInt(nodes.size())][random.nextInt(nodes.size())];
        double radius = some == null ? 2 : some.doubleValue();
        return exact ? radius : 1.0137 * radius + (alongEdges ? 0 : 1e-6);
    }

    private void storeEdges(boolean mayBeDirected) {
        int n = nodes.size();
        String orientation = List.of("UNDIRECTED", "NATURAL", "REVERSE").get(mayBeDirected ? random.nextInt(3) : 0);
        config.put("orientation", orientation);
        int source = random.nextInt(4);
        hops = random.nextInt(3) == 0;
        List<Object> listed = new ArrayList<>();
        for (int edge = random.nextInt(3 * n) + (mayBeDirected ? 1 : n); edge > 0; edge--) {
            int a = random.nextInt(n);
            int b = random.nextInt(n);
            double length = hops ? 1 : number();
            Relationship stored = nodes.get(a).createRelationshipTo(nodes.get(b), RelationshipType.withName("ROAD"));
            stored.setProperty("length", length);
            listed.add(
                    source == 0
                            ? stored
                            : hops ? List.of(nodes.get(a), nodes.get(b)) : List.of(nodes.get(a), nodes.get(b), length));
            if (!orientation.equals("REVERSE")) {
                shorten(a, b, BigDecimal.valueOf(length));
            }
            if (!orientation.equals("NATURAL")) {
                shorten(b, a, BigDecimal.valueOf(length));
            }
        }
        if (source < 2) {
            config.put("relationships", listed);
        }
        if (source != 1 && !hops) {
            config.put("relationshipWeightProperty", "length");
        }
        for (int a = 0; a < n; a++) {
            for (int b = 0; b < n; b++) {
                Stream<BigDecimal> directions = orientation.equals("UNDIRECTED")
                        ? Stream.of(distance[a][b])
                        : Stream.of(distance[a][b], distance[b][a]);
                pairWeight[a][b] = a == b
                        ? null
                        : directions
                                .filter(Objects::nonNull)
                                .reduce(BigDecimal::add)
                                .orElse(null);
            }
        }
        for (int via = 0; via < n; via++) {
            distance[via][via] = BigDecimal.ZERO;
            for (int a = 0; a < n; a++) {
                for (int b = 0; b < n && distance[a][via] != null; b++) {
                    if (distance[via][b] != null) {
                        shorten(a, b, distance[a][via].add(distance[via][b]));
                    }
                }
            }
        }
    }

    private void shorten(int from, int to, BigDecimal length) {
        distance[from][to] = distance[from][to] == null ? length : distance[from][to].min(length);
    }

    private void storeVectors(Transaction transaction) {
        String kind =
                List.of("EUCLIDEAN", "COSINE", "PEARSON", "longitude", "x").get(random.nextInt(5));
        boolean points = Character.isLowerCase(kind.charAt(0));
        config.put("vectorProperty", "at");
        config.put("metric", points ? "EUCLIDEAN" : kind);
        int n = nodes.size();
        double[][] vectors = new double[n][points ? 2 : 2 + random.nextInt(8)];
        for (int node = 0; node < n; node++) {
            double[] vector = vectors[node];
            double scale = wild && kind.equals("EUCLIDEAN") && random.nextInt(4) == 0 ? 1e20 : 1;
            do {
                Arrays.setAll(vector, i -> scale * (random.nextInt(7) - 3));
            } while (vector[0] == vector[1]);
            vectors[node] = random.nextInt(5) == 0 ? vectors[random.nextInt(node + 1)] : vector;
            String other = kind.equals("x") ? "y" : "latitude";
            nodes.get(node)
                    .setProperty(
                            "at",
                            points
                                    ? evaluate(
                                            "point($a)",
                                            Map.of(kind, vectors[node][0], other, vectors[node][1]),
                                            0,
                                            transaction)
                                    : vectors[node]);
        }
        for (int a = 0; a < n; a++) {
            for (int b = 0; b <= a; b++) {
                distance[a][b] = BigDecimal.valueOf(
                        points
                                ? (Double) evaluate(
                                        "point.distance($a, $b)",
                                        nodes.get(a).getProperty("at"),
                                        nodes.get(b).getProperty("at"),
                                        transaction)
                                : between(vectors[a], vectors[b], kind));
                distance[b][a] = distance[a][b];
            }
        }
    }

    private static Object evaluate(String expression, Object a, Object b, Transaction transaction) {
        return transaction.execute("RETURN " + expression + " AS value", Map.of("a", a, "b", b)).stream()
                .toList()
                .get(0)
                .get("value");
    }

    /** The coordinates are small whole numbers, so all but the root and the last division is exact. */
    private static double between(double[] a, double[] b, String metric) {
        if (metric.equals("EUCLIDEAN")) {
            return Math.sqrt(IntStream.range(0, a.length)
                    .mapToDouble(i -> (a[i] - b[i]) * (a[i] - b[i]))
                    .sum());
        }
        boolean centred = metric.equals("PEARSON");
        double product = product(a, b, centred);
        double squares = product(a, a, centred) * product(b, b, centred);
        double norms = Math.sqrt(squares);
        return product <= 0 ? 1 - product / norms : (squares - product * product) / (norms * (norms + product));
    }

    private static double product(double[] a, double[] b, boolean centred) {
        double sum = IntStream.range(0, a.length).mapToDouble(i -> a[i] * b[i]).sum();
        return centred
                ? a.length * sum - Arrays.stream(a).sum() * Arrays.stream(b).sum()
                : sum;
    }
}
