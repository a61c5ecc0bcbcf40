package fgpp.testing;

import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import java.util.Random;
import java.util.function.DoubleSupplier;

/** Seeded graphs for property tests. */
public final class RandomGraphs {
    /** The kinds of edge weight. */
    public enum Weights {
        NONE,
        WHOLE,
        DECIMAL,
        SIGNED,
        LONG_FRACTIONS;

        public double next(Random random) {
            return switch (this) {
                case NONE -> 1;
                case WHOLE -> random.nextInt(6);
                case DECIMAL -> (1 + random.nextInt(30)) / 10.0;
                case SIGNED -> (random.nextInt(21) - 10) / 2.0;
                case LONG_FRACTIONS -> random.nextDouble();
            };
        }
    }

    private RandomGraphs() {}

    /** Each pair is an edge with the given probability. */
    public static Graph uniform(Random random, int nodes, double density, Weights weights) {
        return uniform(random, nodes, density, false, () -> weights.next(random));
    }

    /** Each pair, or with {@code directed} each ordered pair, is an edge with the given probability. */
    public static Graph uniform(Random random, int nodes, double density, boolean directed, DoubleSupplier weights) {
        GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, directed, Host.NONE);
        for (int u = 0; u < nodes; u++) {
            for (int v = 0; v < (directed ? nodes : u); v++) {
                if (random.nextDouble() < density) {
                    builder.add(u, v, weights.getAsDouble());
                }
            }
        }
        return builder.build(nodes);
    }

    /** Small cliques thrown at random: clumps, twins, leaves and isolated nodes, as real graphs have them. */
    public static Graph clumped(Random random, int nodes, int cliques, Weights weights) {
        GraphBuilder builder = new GraphBuilder(Aggregation.MAX, Host.NONE);
        for (int i = 0; i < cliques && nodes > 0; i++) {
            int[] clique = random.ints(2 + random.nextInt(1 + random.nextInt(5)), 0, nodes)
                    .toArray();
            for (int u : clique) {
                for (int v : clique) {
                    builder.add(u, v, weights.next(random));
                }
            }
        }
        return builder.build(nodes);
    }

    /** An unweighted graph from its edges' ends, two by two. */
    public static Graph of(int nodes, int... ends) {
        GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        for (int i = 0; i < ends.length; i += 2) {
            builder.add(ends[i], ends[i + 1], 1);
        }
        return builder.build(nodes);
    }
}
