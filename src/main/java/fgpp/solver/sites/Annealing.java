package fgpp.solver.sites;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Looks for good sets by simulated annealing over {@link Swaps}, in runs that grow longer. A run starts from the
 * incumbent or from a rounding of the relaxation's shares, and ends at a set that no swap improves. For one thread.
 */
final class Annealing {
    /** A run starts at about this share of a member's typical loss, and cools to this share of that. */
    private static final double HOT = 0.03;

    private static final double COLD = 0.1;

    /** Each run is this many times as long as the last. */
    private static final double GROWTH = 1.3;

    /** The share of the tries that go to <em>favourites</em>, the sites with a share in the relaxation. */
    private static final double FAVOUR = 0.5;

    final SiteModel model;

    private final Goal goal;
    private final Supplier<double[]> shares;
    private final Memory memory;
    private final Meter meter;
    private final Swaps swaps;
    private final SplittableRandom random;
    private final double[] nearest;
    private final long[] keys;
    private final int[] best;
    private int[] favourites = new int[0];
    private int runs;

    /** The tries of the present run: those that are made, and those that are to be made while it is warm. */
    private long tries;

    private long warmTries;
    private double hottest;
    private double penalty;
    private double typicalLoss;
    private double bestValue;
    private boolean unoffered;
    private int cursor;
    private int sinceSwap;

    /** {@code earlierRuns} were made on larger models of the same search. */
    Annealing(SiteModel model, Goal goal, Supplier<double[]> shares, int earlierRuns, Memory memory, Meter meter) {
        this.model = model;
        this.goal = goal;
        this.shares = shares;
        this.memory = memory;
        this.meter = meter;
        runs = earlierRuns;
        random = new SplittableRandom(earlierRuns);
        swaps = new Swaps(model, goal.incumbent.size(), memory, meter);
        nearest = memory.doubles(model.table.targetCount());
        keys = memory.longs(model.size());
        best = memory.ints(goal.incumbent.size());
        sinceSwap = model.size();
    }

    int runs() {
        return runs;
    }

    /** Works for about that many steps. */
    void advance(long work) {
        for (long end = meter.work() + work; meter.work() < end; ) {
            if (tries < warmTries) {
                boolean favoured = favourites.length > 0 && random.nextDouble() < FAVOUR;
                int site = favoured ? favourites[random.nextInt(favourites.length)] : random.nextInt(model.size());
                double temperature = hottest * (1 - (1 - COLD) * tries++ / warmTries);
                trySite(site, temperature * Math.log(random.nextDouble()));
            } else if (sinceSwap < model.size()) {
                cursor = (cursor + 1) % model.size();
                // The tries are limited, since rounding errors or a falling penalty could make swaps seem to gain for
                // ever.
                boolean swapped = trySite(cursor, 1e-13 * model.grid.cap);
                sinceSwap = swapped && tries++ < warmTries + 20L * best.length ? 0 : sinceSwap + 1;
            } else {
                offer();
                startRun();
            }
        }
        offer();
    }

    private void offer() {
        if (unoffered) {
            unoffered = false;
            goal.offer(model, best, nearest, meter);
        }
    }

    private boolean trySite(int site, double least) {
        meter.charge(8);
        if (swaps.has(site)) {
            return false;
        }
        if (swaps.violation() > 0) {
            penalty = Math.min(penalty * (1 + 4.0 / model.size()), 1e30);
        }
        if (!(swaps.tryOut(site, penalty) > least)) {
            return false;
        }
        swaps.swapIn(site);
        if (swaps.violation() == 0) {
            penalty = Math.max(typicalLoss / 16, penalty * 0.98);
        }
        noteSet();
        return true;
    }

    private void noteSet() {
        if (swaps.violation() == 0 && swaps.value() > bestValue) {
            bestValue = swaps.value();
            System.arraycopy(swaps.members, 0, best, 0, best.length);
            meter.charge(best.length / 8);
            unoffered = bestValue + 1e-9 * model.grid.cap > goal.incumbent.value();
        }
    }

    private void startRun() {
        double[] guide = shares.get();
        favourites =
                IntStream.range(0, guide.length).filter(site -> guide[site] > 0).toArray();
        int[] incumbent = goal.incumbent.nodes();
        int[] start = incumbent != null && runs % 4 == 0
                ? Arrays.stream(incumbent)
                        .map(model::fromRoot)
                        .filter(site -> site >= 0)
                        .toArray()
                : rounded(guide);
        int[] set = Greedy.build(model, best.length, start, () -> false, memory, meter);
        swaps.reset(set, model.allows(set, meter));
        typicalLoss = swaps.typicalLoss();
        penalty = typicalLoss;
        hottest = HOT * typicalLoss * Math.pow(4, 2 * random.nextDouble() - 1);
        tries = 0;
        warmTries =
                runs < 2 ? 0 : (long) (Math.min(model.size(), 4.0 * favourites.length + 100) * Math.pow(GROWTH, runs));
        sinceSwap = 0;
        bestValue = Double.NEGATIVE_INFINITY;
        runs++;
        noteSet();
        meter.charge(4L * model.size());
    }

    /** Up to k sites, drawn by their shares. With no shares yet, it is any one site. */
    private int[] rounded(double[] guide) {
        if (favourites.length == 0) {
            return new int[] {random.nextInt(model.size())};
        }
        for (int site : favourites) {
            keys[site] = (long)
                    (0x1p40 * (guide[site] + 0.5 * random.nextDouble() * Math.min(guide[site], 1 - guide[site])));
        }
        return model.rounded(favourites, guide, keys, best.length);
    }
}
