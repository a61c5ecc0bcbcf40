package fgpp.solver;

import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Metric;
import fgpp.problem.graph.VectorGraphs;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Question;
import fgpp.solver.engine.RandomEdgeLimits;
import fgpp.solver.engine.RandomQuotas;
import fgpp.solver.engine.RandomTasks;
import fgpp.testing.BruteForce;
import fgpp.testing.RandomGraphs;
import fgpp.testing.RandomGraphs.Weights;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** Seeded calls that mix every key, and numbers of very different sizes. */
final class RandomCalls {
    static final int ROUNDS = Integer.getInteger("fgpp.rounds", 1);
    static final double AMPLE_SECONDS = 60;

    private RandomCalls() {}

    /** A generator whose first numbers differ well between neighbouring seeds, which those of {@link Random} do not. */
    static Random seeded(int seed) {
        return new Random(new SplittableRandom(seed).nextLong());
    }

    /** Numbers from 1e-40 to 1e40 in size: spread evenly, or on a few levels where they tie and cancel. */
    static DoubleSupplier wideNumbers(Random random, boolean signed) {
        double[] levels = random.ints(1 + random.nextInt(4), -40, 40)
                .mapToDouble(exponent -> Double.parseDouble("1e" + exponent))
                .toArray();
        double rare = random.nextDouble() * random.nextDouble();
        DoubleSupplier level = () -> levels[random.nextDouble() < rare ? random.nextInt(levels.length) : 0];
        DoubleSupplier size = switch (random.nextInt(5)) {
            case 0 -> () -> Math.pow(10, random.nextDouble(-40, 40));
            case 1 -> level;
            case 2 -> () -> level.getAsDouble() * random.nextInt(4);
            case 3 -> () -> level.getAsDouble() * (1 + random.nextInt(8) * Math.pow(10, -random.nextInt(17)));
            default -> () -> random.nextDouble() < rare ? level.getAsDouble() : random.nextInt(1000) / 100.0;
        };
        double negative = signed ? random.nextDouble() : 0;
        return () -> (random.nextDouble() < negative ? -1 : 1) * size.getAsDouble();
    }

    /** Half are plain, and the others have factors of any size. */
    static PairObjective wideObjective(Random random) {
        if (random.nextBoolean()) {
            return RandomTasks.objective(random);
        }
        DoubleSupplier numbers = wideNumbers(random, true);
        DoubleSupplier factors = () -> random.nextInt(5) == 0 ? 0 : numbers.getAsDouble();
        return new PairObjective(
                factors.getAsDouble(), factors.getAsDouble(), random.nextBoolean(), factors.getAsDouble());
    }

    static DoubleSupplier plainNumbers(Random random) {
        Weights weights = Weights.values()[random.nextInt(Weights.values().length)];
        return () -> weights.next(random);
    }

    /** A third have directed edges, and half have node weights. */
    static Graph graph(Random random, int nodes, DoubleSupplier edgeWeights, DoubleSupplier nodeWeights) {
        Graph graph =
                RandomGraphs.uniform(random, nodes, 1.1 * random.nextDouble(), random.nextInt(3) == 0, edgeWeights);
        return withNodeWeights(random, graph, nodeWeights);
    }

    static Graph withNodeWeights(Random random, Graph graph, DoubleSupplier weights) {
        return random.nextBoolean()
                ? graph
                : graph.withNodeWeights(
                        DoubleStream.generate(weights).limit(graph.nodeCount()).toArray());
    }

    /** Some of the points are the same, and some all but the same. */
    static Graph vectors(Random random, int nodes, Metric metric) {
        int length = metric == Metric.GEOGRAPHIC ? 2 : 2 + random.nextInt(4);
        DoubleSupplier coordinates = random.nextBoolean() ? () -> random.nextInt(-2, 3) : random::nextGaussian;
        double[][] points = new double[nodes][];
        for (int node = 0; node < nodes; node++) {
            do {
                boolean copies = node > 0 && random.nextInt(3) == 0;
                points[node] = copies
                        ? points[random.nextInt(node)].clone()
                        : DoubleStream.generate(coordinates).limit(length).toArray();
                points[node][0] += random.nextInt(8) == 0 ? Math.pow(10, -random.nextInt(16)) : 0;
            } while (!metric.accepts(points[node]));
        }
        return VectorGraphs.of(points, metric, Host.NONE);
    }

    /** None half of the time. Else close to the optimum on either side, or at it, or some way off. */
    static Double p(Random random, Graph graph, PairObjective objective, int k, Constraints constraints) {
        BigDecimal optimum = random.nextBoolean() ? null : BruteForce.optimum(graph, objective, k, constraints);
        if (optimum == null) {
            return null;
        }
        double off = random.nextInt(-1, 2) * Math.pow(10, -random.nextInt(16));
        return random.nextInt(10) == 0 ? 0 : optimum.doubleValue() * (1 + off);
    }

    /** A call to 'auto' with any mix of conditions, sizes, ranks, p and tolerance. */
    static Contract call(Random random, Graph graph, PairObjective objective, String label) {
        int nodes = graph.nodeCount();
        int k = random.nextInt(nodes + 1);
        Constraints constraints = RandomTasks.constraints(random, nodes, k);
        if (random.nextBoolean()) {
            constraints = RandomQuotas.added(constraints, random, nodes, k);
        }
        if (random.nextInt(4) == 0) {
            constraints = RandomEdgeLimits.added(constraints, random, graph);
        }
        List<Integer> sizes = new ArrayList<>(List.of(k));
        random.ints(random.nextInt(3) == 0 ? 3 : 0, 0, nodes + 2).forEach(sizes::add);
        Collections.shuffle(sizes, random);
        Question question = new Question(objective, sizes, p(random, graph, objective, k, constraints), constraints);
        Settings settings = new Settings(
                Algorithm.AUTO,
                random.nextBoolean() ? 1 : 2 + random.nextInt(3),
                AMPLE_SECONDS,
                1,
                random.nextBoolean() ? 0 : random.nextInt(k + 2),
                random.nextInt(4) == 0 ? Math.pow(random.nextDouble(), 3) : 0);
        return new Contract(graph, question, settings, label);
    }
}
