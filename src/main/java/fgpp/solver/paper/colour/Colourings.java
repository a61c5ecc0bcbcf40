package fgpp.solver.paper.colour;

import fgpp.solver.paper.run.Instance;
import fgpp.solver.paper.run.PaperMeter;
import fgpp.solver.paper.run.Shortcuts;
import java.util.SplittableRandom;
import java.util.function.Consumer;

/**
 * Procedures ColorNodes and ColorEdges: the coloured copies of an instance, one at a time.
 *
 * <p>With shortcuts, seeded random colourings are slipped in between those of the universal set. They can find a set
 * long before a large universal set would. No proof rests on them.
 */
public final class Colourings {
    private static final int COLOURINGS_PER_RANDOM_ONE = 16;

    private final int items;
    private final PaperMeter meter;
    private final UniversalSet universalSet;
    private final boolean guesses;
    private final boolean[] guess;
    private final SplittableRandom random = new SplittableRandom(0);
    private long count;

    private Colourings(int items, Shortcuts shortcuts, PaperMeter meter) {
        this.items = items;
        this.meter = meter;
        universalSet = new UniversalSet(items, meter);
        guesses = shortcuts == Shortcuts.ON;
        guess = meter.booleans(items);
    }

    /** Colours the active nodes. */
    public static Colourings colorNodes(Instance instance, Shortcuts shortcuts, PaperMeter meter) {
        return new Colourings(instance.activeCount(), shortcuts, meter);
    }

    /** Colours the edges, numbered as {@link SolveEcp} numbers them. */
    public static Colourings colorEdges(Instance instance, Shortcuts shortcuts, PaperMeter meter) {
        return new Colourings(instance.edges().count(), shortcuts, meter);
    }

    int items() {
        return items;
    }

    /**
     * Hands {@code solver} colourings, true for red, among which any {@code reds} items are red while any {@code blues}
     * others are blue. Returns how many blues they were good for: as many as wanted or as there are, or more.
     */
    public int sweep(int reds, int blues, Consumer<boolean[]> solver) {
        return universalSet.forEach(reds, blues, red -> {
            meter.tick(1);
            solver.accept(red);
            if (guesses && ++count % COLOURINGS_PER_RANDOM_ONE == 0) {
                solver.accept(randomColouring());
            }
        });
    }

    /** With the share of red itself uniform, a reds and b blues come up once in (a + b + 1) C(a + b, a) tries. */
    private boolean[] randomColouring() {
        int share = random.nextInt();
        for (int item = 0; item < items; item++) {
            meter.tick(2);
            guess[item] = random.nextInt() < share;
        }
        return guess;
    }
}
