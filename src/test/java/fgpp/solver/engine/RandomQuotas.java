package fgpp.solver.engine;

import fgpp.problem.question.Constraints;
import fgpp.problem.question.Quota;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Seeded quotas of every shape, most of them close to what some set can meet. */
public final class RandomQuotas {
    private static final double[] AMOUNTS = {1, 1, 2, 3, 0.1, 0.2, 0.3, 0, -1, -0.1, 1.0 / 3, 1e-30, 1e30, -1e30};

    private RandomQuotas() {}

    /** The same conditions with one to three groups of quotas. */
    public static Constraints added(Constraints constraints, Random random, int nodes, int k) {
        return constraints.withQuotas(of(random, nodes, k));
    }

    public static List<Quota> of(Random random, int nodes, int k) {
        int[] witness = nodes == 0
                ? new int[0]
                : random.ints(0, nodes).distinct().limit(Math.min(k, nodes)).toArray();
        List<Quota> quotas = new ArrayList<>();
        for (int groups = 1 + random.nextInt(1 + random.nextInt(4)); groups > 0; groups--) {
            int categories = 1 + random.nextInt(4);
            int[] categoryOf =
                    random.ints(nodes, 0, categories + random.nextInt(2)).toArray();
            boolean sums = random.nextInt(3) == 0;
            for (int category = 0; category < (sums ? 1 : categories); category++) {
                int wanted = category;
                boolean all = sums && random.nextBoolean();
                int[] members = IntStream.range(0, nodes)
                        .filter(node -> all || categoryOf[node] == wanted)
                        .toArray();
                int kinds = random.nextBoolean() ? 7 : 1 + random.nextInt(AMOUNTS.length);
                double[] amounts = sums
                        ? random.ints(members.length, 0, kinds)
                                .mapToDouble(i -> AMOUNTS[i])
                                .toArray()
                        : null;
                quotas.add(around(witness, members, amounts, random));
            }
        }
        return quotas;
    }

    private static Quota around(int[] witness, int[] members, double[] amounts, Random random) {
        double sum = sum(new Quota(members, amounts, 0, 0), witness).doubleValue();
        int sides = 1 + random.nextInt(3);
        double min = (sides & 1) == 0 ? Double.NEGATIVE_INFINITY : sum - slack(random);
        double max = (sides & 2) == 0 ? Double.POSITIVE_INFINITY : sum + slack(random);
        return new Quota(members, amounts, Math.min(min, max), max);
    }

    private static double slack(Random random) {
        return random.nextInt(30) == 0 ? -1 : random.nextInt(3) / 2;
    }

    private static BigDecimal sum(Quota quota, int[] set) {
        return Arrays.stream(set)
                .map(node -> Arrays.binarySearch(quota.nodes(), node))
                .filter(place -> place >= 0)
                .mapToObj(place -> BigDecimal.valueOf(quota.amount(place)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
    }

    public static boolean meets(List<Quota> quotas, int[] set) {
        return quotas.stream().allMatch(quota -> {
            BigDecimal sum = sum(quota, set);
            return (Double.isInfinite(quota.min()) || sum.compareTo(BigDecimal.valueOf(quota.min())) >= 0)
                    && (Double.isInfinite(quota.max()) || sum.compareTo(BigDecimal.valueOf(quota.max())) <= 0);
        });
    }
}
