package fgpp.solver.engine;

import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Quota;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** Seeded limits on inner degrees and pair weights, and quotas that amount to conflicts. */
public final class RandomEdgeLimits {
    private static final double NONE = Double.POSITIVE_INFINITY;

    private RandomEdgeLimits() {}

    /** The same conditions with a least degree, or conflicts, or both. */
    public static Constraints added(Constraints constraints, Random random, Graph graph) {
        int kinds = 1 + random.nextInt(5) % 3;
        Constraints limited = (kinds & 1) == 0 ? constraints : withConflicts(constraints, random, graph);
        return (kinds & 2) == 0 ? limited : withDegree(limited, random);
    }

    public static Constraints withDegree(Constraints constraints, Random random) {
        return constraints.withEdgeLimits(
                1 + random.nextInt(1 + random.nextInt(4)), constraints.maxPairWeight(), constraints.minPairWeight());
    }

    /** Each limit is the weight of an edge, or the double next to it. */
    public static Constraints withConflicts(Constraints constraints, Random random, Graph graph) {
        int kinds = random.nextBoolean() ? 1 << random.nextInt(3) : 1 + random.nextInt(7);
        double[] weights = {weight(random, graph), weight(random, graph)};
        Arrays.sort(weights);
        double max = random.nextInt(3) == 0 ? Math.nextDown(weights[1]) : weights[1];
        double min = random.nextInt(8) == 0 ? Math.nextUp(weights[0]) : weights[0];
        List<Quota> quotas = new ArrayList<>(constraints.quotas());
        int nodes = graph.nodeCount() - graph.blankCount();
        for (int count = (kinds & 4) == 0 || nodes < 4 ? 0 : random.nextInt(2 * nodes); count > 0; count--) {
            int size = random.nextInt(4) == 0 ? 3 + random.nextInt(2) : 2;
            quotas.add(new Quota(
                    random.ints(0, nodes).distinct().limit(size).sorted().toArray(), null, -NONE, 1));
        }
        return constraints
                .withQuotas(quotas)
                .withEdgeLimits(
                        constraints.minInnerDegree(), (kinds & 1) == 0 ? NONE : max, (kinds & 2) == 0 ? -NONE : min);
    }

    private static double weight(Random random, Graph graph) {
        return graph.edgeCount() == 0 ? 0 : graph.weight(random.nextInt(2 * graph.edgeCount()));
    }
}
