package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Simulated annealing by {@link Swaps}, for calls with a budget. Tabu search looks at the entrants of largest gain, which the
 * budget seldom allows. A random swap may break a quota at a price, which is steered so that half the sets on the way are allowed.
 */
final class SwapAnnealing {
    /** The first temperature, as a share of a member's mean gain in a good set, lies between these. */
    private static final double MILDEST = 0.03;

    private static final double HOTTEST = 0.2;

    /** The last temperature, as a share of the first. */
    private static final double COLDEST = 0.1;

    private static final double PRICE_STEP = 1.05;

    /** The price stays within this factor of the temperature. */
    private static final double PRICE_RANGE = 1e9;

    /** So that the other workers get a turn. */
    private static final int MOST_TRIALS = 2_000_000;

    private SwapAnnealing() {}

    /** Cools an allowed set in up to this many sweeps. A sweep offers each outsider one random place. */
    static void run(Swaps set, long bestKnown, int mostSweeps, SplittableRandom random, Memory memory, Meter meter) {
        int[] members = set.members;
        int sweeps = Math.min(mostSweeps, 1 + MOST_TRIALS / set.gain.length);
        boolean[] chosen = memory.booleans(set.gain.length);
        Arrays.stream(members).forEach(node -> chosen[node] = true);
        double gains = Arrays.stream(members)
                .mapToDouble(node -> Math.abs(set.gain[node]))
                .sum();
        // A cheap start has far smaller gains than the sets worth finding.
        double price = 1 + Math.max(gains, 2 * Math.abs((double) bestKnown)) / members.length;
        double temperature = price * MILDEST * Math.pow(HOTTEST / MILDEST, random.nextDouble());
        double cooling = Math.pow(COLDEST, 1.0 / sweeps);
        double violation = 0;
        for (int sweep = 0; sweep < sweeps && !set.unbeatable(); sweep++, temperature *= cooling) {
            for (int node = 0; node < chosen.length; node++) {
                if (chosen[node]) {
                    continue;
                }
                int place = random.nextInt(members.length);
                // What the price of the violation after the swap must stay below.
                double slack = set.delta(place, node) + price * violation + temperature * random.nextExponential();
                double after = slack > 0 ? set.trackers.violationAfter(members[place], node) : Double.POSITIVE_INFINITY;
                if (price * after < slack) {
                    chosen[members[place]] = false;
                    chosen[node] = true;
                    violation = after;
                    set.swap(place, node, after == 0);
                }
            }
            meter.charge(5L * chosen.length);
            price *= violation > 0 ? PRICE_STEP : 1 / PRICE_STEP;
            price = Math.max(temperature / PRICE_RANGE, Math.min(temperature * PRICE_RANGE, price));
        }
    }
}
