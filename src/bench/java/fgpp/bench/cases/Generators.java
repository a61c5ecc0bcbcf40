package fgpp.bench.cases;

import fgpp.problem.BadInputException;
import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeSet;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToDoubleBiFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Synthetic graphs, named KIND-NODES. The seed is fixed, so a name always gives the same graph. */
public final class Generators {
    public static final List<String> DEFAULTS = List.of("power-law-1000", "cliques-2000", "roads-2500");

    private static final Pattern NAME = Pattern.compile("(.+)-([1-9]\\d{0,7})");
    private static final Map<String, IntFunction<Graph>> KINDS = Map.of(
            "power-law",
            nodes -> powerLaw(nodes, 10),
            "thin-power-law",
            nodes -> powerLaw(nodes, 4),
            "signed",
            Generators::signed,
            "cliques",
            nodes -> cliques(nodes, 30),
            "scattered",
            nodes -> cliques(nodes, Math.max(30, nodes)),
            "roads",
            Generators::roads,
            "points",
            nodes -> complete(points(nodes), (a, b) -> Math.hypot(a[0] - b[0], a[1] - b[1])),
            "series",
            nodes -> complete(series(nodes), (a, b) -> dot(a, b) / Math.sqrt(dot(a, a) * dot(b, b))));
    private static final Map<String, IntFunction<double[][]>> VECTOR_KINDS =
            Map.of("points", Generators::points, "series", Generators::series);
    private static final long SEED = 1;

    private Generators() {}

    public static Supplier<Graph> recipe(String name) {
        return recipe(name, KINDS);
    }

    /** The vectors behind the complete graph of the same name. */
    static double[][] vectors(String name) {
        return recipe(name, VECTOR_KINDS).get();
    }

    private static <T> Supplier<T> recipe(String name, Map<String, IntFunction<T>> kinds) {
        Matcher parts = NAME.matcher(name);
        IntFunction<T> kind = parts.matches() ? kinds.get(parts.group(1)) : null;
        if (kind == null) {
            throw new BadInputException("there is no graph '" + name + "'; give its folder with --graphs, or name a "
                    + "generated graph as KIND-NODES, with a kind from " + new TreeSet<>(kinds.keySet()));
        }
        int nodes = Integer.parseInt(parts.group(2));
        return () -> kind.apply(nodes);
    }

    /** Preferential attachment: each new node draws earlier ones, in proportion to their degrees. */
    private static Graph powerLaw(int nodes, int draws) {
        Random random = new Random(SEED);
        GraphBuilder builder = builder();
        int[] targets = new int[nodes * draws];
        for (int edge = draws; edge < targets.length; edge++) {
            int node = edge / draws;
            int earlier = random.nextInt(node * draws);
            targets[edge] = random.nextBoolean() ? earlier / draws : targets[earlier];
            builder.add(node, targets[edge], 1);
        }
        return builder.build(nodes);
    }

    /** Cliques of 2 to 5 nodes, each drawn from a stretch of a ring, until the mean degree is about 3. */
    private static Graph cliques(int nodes, int stretch) {
        int[] sizes = {2, 2, 2, 2, 3, 3, 3, 4, 4, 5};
        Random random = new Random(SEED);
        GraphBuilder builder = builder();
        while (builder.size() < 1.55 * (nodes - 1)) {
            int first = random.nextInt(nodes);
            int[] members = random.ints(0, stretch)
                    .distinct()
                    .limit(sizes[random.nextInt(sizes.length)])
                    .map(offset -> (first + offset) % nodes)
                    .toArray();
            for (int i = 0; i < members.length; i++) {
                for (int j = 0; j < i; j++) {
                    builder.add(members[i], members[j], 1);
                }
            }
        }
        return builder.build(nodes);
    }

    /** A square grid that keeps 70% of its streets and has a diagonal in 5% of its blocks. */
    private static Graph roads(int nodes) {
        int width = (int) Math.ceil(Math.sqrt(nodes));
        Random random = new Random(SEED);
        GraphBuilder builder = builder();
        for (int node = 0; node < nodes; node++) {
            boolean east = (node + 1) % width != 0;
            if (east && node + 1 < nodes && random.nextDouble() < 0.7) {
                builder.add(node, node + 1, 1);
            }
            if (node + width < nodes && random.nextDouble() < 0.7) {
                builder.add(node, node + width, 1);
            }
            if (east && node + width + 1 < nodes && random.nextDouble() < 0.05) {
                builder.add(node, node + width + 1, 1);
            }
        }
        return builder.build(nodes);
    }

    /** Every pair, with a whole weight from -100 to 100. */
    private static Graph signed(int nodes) {
        Random random = new Random(SEED);
        return complete(new double[nodes][0], (a, b) -> random.nextInt(-100, 101));
    }

    /** Random points of the unit square. */
    private static double[][] points(int nodes) {
        Random random = new Random(SEED);
        return Stream.generate(() -> random.doubles(2).toArray()).limit(nodes).toArray(double[][]::new);
    }

    /** Series of 250 steps that follow three shared factors, with or against. Each has mean 0. */
    private static double[][] series(int nodes) {
        int steps = 250;
        Random random = new Random(SEED);
        List<double[]> factors =
                Stream.generate(() -> noise(random, steps)).limit(3).toList();
        Supplier<double[]> next = () -> {
            double[] series = noise(random, steps);
            for (double[] factor : factors) {
                double loading = 0.6 * random.nextGaussian();
                Arrays.setAll(series, step -> series[step] + loading * factor[step]);
            }
            double mean = Arrays.stream(series).sum() / steps;
            Arrays.setAll(series, step -> series[step] - mean);
            return series;
        };
        return Stream.generate(next).limit(nodes).toArray(double[][]::new);
    }

    private static double[] noise(Random random, int length) {
        double[] noise = new double[length];
        Arrays.setAll(noise, step -> random.nextGaussian());
        return noise;
    }

    private static double dot(double[] a, double[] b) {
        double sum = 0;
        for (int i = 0; i < a.length; i++) {
            sum += a[i] * b[i];
        }
        return sum;
    }

    private static Graph complete(double[][] items, ToDoubleBiFunction<double[], double[]> weight) {
        int nodes = items.length;
        GraphBuilder builder = builder();
        for (int i = 0; i < nodes; i++) {
            for (int j = 0; j < i; j++) {
                builder.add(i, j, weight.applyAsDouble(items[i], items[j]));
            }
        }
        return builder.build(nodes);
    }

    private static GraphBuilder builder() {
        return new GraphBuilder(Aggregation.SINGLE, Host.NONE);
    }
}
