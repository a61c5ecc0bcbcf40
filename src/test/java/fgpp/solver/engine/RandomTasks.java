package fgpp.solver.engine;

import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.PairObjective;
import fgpp.testing.RandomGraphs;
import fgpp.testing.RandomGraphs.Weights;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Seeded ingredients of a call. */
public final class RandomTasks {
    private static final double[] ALPHAS = {0, 0, 1, 1, 1, -1, 2, 3, 0.1, -0.3, 2.5, 1.0 / 3};

    private RandomTasks() {}

    public static Graph graph(Random random, int nodes) {
        Weights weights = random.nextBoolean() ? Weights.NONE : Weights.values()[random.nextInt(5)];
        return random.nextBoolean()
                ? RandomGraphs.clumped(random, nodes, random.nextInt(nodes + 1), weights)
                : RandomGraphs.uniform(random, nodes, Math.pow(random.nextDouble(), 1.5) * 1.1, weights);
    }

    /** Two sides of any sizes, with small whole weights. */
    public static Graph bipartite(Random random, int nodes) {
        GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        double share = random.nextDouble();
        double density = 0.3 + random.nextDouble();
        int[] sides = random.doubles(nodes)
                .mapToInt(draw -> draw < 0.2 + 0.6 * share ? 0 : 1)
                .toArray();
        for (int u = 0; u < nodes; u++) {
            for (int v = 0; v < u; v++) {
                if (sides[u] != sides[v] && random.nextDouble() < density) {
                    builder.add(u, v, 1 + random.nextInt(5));
                }
            }
        }
        return builder.build(nodes);
    }

    public static PairObjective objective(Random random) {
        return new PairObjective(
                ALPHAS[random.nextInt(ALPHAS.length)], ALPHAS[random.nextInt(ALPHAS.length)], random.nextBoolean());
    }

    /** Leaves at least k nodes available. */
    public static Constraints constraints(Random random, int nodes, int k) {
        List<Integer> order = new ArrayList<>();
        for (int node = 0; node < nodes; node++) {
            order.add(node);
        }
        Collections.shuffle(order, random);
        int included = random.nextInt(3) > 0 ? 0 : random.nextInt(Math.min(k, 3) + 1);
        int excluded = random.nextInt(3) > 0 ? 0 : random.nextInt(Math.min(nodes - k, 3) + 1);
        return new Constraints(
                order.stream().limit(included).mapToInt(node -> node).toArray(),
                order.stream()
                        .skip(included)
                        .limit(excluded)
                        .mapToInt(node -> node)
                        .toArray(),
                random.nextInt(3) == 0);
    }
}
