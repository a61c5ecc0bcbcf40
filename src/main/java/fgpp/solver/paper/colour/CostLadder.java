package fgpp.solver.paper.colour;

import fgpp.solver.paper.run.PaperIncumbent;
import fgpp.solver.paper.run.PaperMeter;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * Turns PAlg and FastPAlg into optimisers, by sweeping ever larger universal sets.
 *
 * <p>A set's <em>cost</em> is its negated score. A set is found in any colouring that makes a certain r items red and b
 * items blue, and it costs at least r times the red price plus b times the blue price. So the cheapest pair (r, b) that
 * has not been swept is a lower limit on the cost of every set not found yet. That pair is swept next, until the limit
 * passes the goal.
 */
public final class CostLadder {
    /** The least that a red and a blue item add to a set's cost. Either may be 0. */
    public record Prices(long red, long blue) {
        long of(int reds, int blues) {
            return reds * red + blues * blue;
        }
    }

    private static final int NONE = -1;

    private final Colourings colourings;
    private final int fewestReds;
    private final int mostBlues;
    private final PaperMeter meter;
    /** For each number of reds, the most blues swept. */
    private final int[] swept;

    /** Every k-set has from {@code fewestReds} to {@code mostReds} red items, and at most {@code mostBlues} blue. */
    public CostLadder(Colourings colourings, int fewestReds, int mostReds, int mostBlues, PaperMeter meter) {
        this.colourings = colourings;
        this.fewestReds = fewestReds;
        this.mostBlues = mostBlues;
        this.meter = meter;
        swept = meter.ints(mostReds + 1);
        Arrays.fill(swept, NONE);
    }

    /** Sweeps until every pair (r, b) is covered. Most often the incumbent stops the run before that. */
    public void climb(Prices prices, Consumer<boolean[]> solver, PaperIncumbent incumbent) {
        for (int reds = cheapest(prices); reds != NONE; reds = cheapest(prices)) {
            incumbent.prove(-prices.of(reds, swept[reds] + 1));
            long left = -incumbent.goal() - prices.of(reds, 0);
            long affordable = prices.blue() == 0 ? mostBlues : Math.min(mostBlues, left / prices.blue());
            swept[reds] = colourings.sweep(reds, nextRung(reds, affordable), solver);
        }
    }

    /** The number of reds whose next unswept pattern costs least. */
    private int cheapest(Prices prices) {
        int cheapest = NONE;
        long least = Long.MAX_VALUE;
        for (int reds = fewestReds; reds < swept.length; reds++) {
            meter.tick(2);
            long cost = prices.of(reds, swept[reds] + 1);
            if (swept[reds] < Math.min(mostBlues, colourings.items() - reds) && cost < least) {
                cheapest = reds;
                least = cost;
            }
        }
        return cheapest;
    }

    /**
     * The number of blues for the next sweep. A universal set grows exponentially with its blues while they are the
     * rarer colour, and polynomially after. Going up by one and then by doubling keeps the earlier sweeps a small part
     * of the work.
     */
    private int nextRung(int reds, long affordable) {
        long blues = swept[reds];
        if (blues < reds) {
            return swept[reds] + 1;
        }
        return (int) (4 * blues >= affordable ? affordable : 2 * blues + 1);
    }
}
