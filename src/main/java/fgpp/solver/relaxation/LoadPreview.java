package fgpp.solver.relaxation;

import fgpp.problem.Deadline;
import fgpp.problem.Stop;
import fgpp.problem.graph.SparseGraph;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Outlook;
import fgpp.problem.question.SizeRange;
import fgpp.problem.score.Profits;
import fgpp.problem.score.Scoring;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Bounds every size at once by loads: no k nodes yield more than the k largest. It ignores negative pair terms, and all
 * conditions but included and excluded nodes. Where none of those matters, a {@link MinimumCut} makes
 * the bound meet the best total, and a few of them meet the best average (Dinkelbach 1967).
 */
public final class LoadPreview {
    /** The level lies this far above the best average, as a share of it, so that rounding makes no set seem better. */
    private static final double SLACK = 3e-13;

    /** Fewer sizes are quicker to search one by one than to bound by evening the loads. */
    private static final int MANY_SIZES = 32;

    private static final int SWEEPS = 24;

    private final Scoring scoring;
    private final RealTerms terms;
    private final Peeling peeling;
    private final SizeRange sizes;
    private final boolean average;
    private final Outlook outlook;
    private final Memory memory;
    private final Meter meter;

    /** The picks of the best set without conditions, as far as it is known. */
    private int[] picks;

    private LoadPreview(
            Scoring scoring,
            Constraints constraints,
            SizeRange sizes,
            boolean average,
            Outlook outlook,
            Memory memory,
            Meter meter) {
        this.scoring = scoring;
        this.sizes = sizes;
        this.average = average;
        this.outlook = outlook;
        this.memory = memory;
        this.meter = meter;
        terms = new RealTerms(scoring, constraints, memory, meter);
        peeling = new Peeling(terms, memory, meter);
        picks = Arrays.copyOf(
                peeling.order,
                bestPrefix(peeling.loads, average && terms.include.length == 0 ? 1 : 0, peeling.order.length));
    }

    /** See {@code Searches.preview}. It ends early, and without harm, if time or memory runs out. */
    public static void preview(
            Scoring scoring,
            Constraints constraints,
            SizeRange sizes,
            boolean average,
            Outlook outlook,
            Deadline deadline) {
        try (Memory memory = new Memory(deadline.host())) {
            memory.makeOptional(() -> true);
            new LoadPreview(scoring, constraints, sizes, average, outlook, memory, new Meter(deadline, () -> false))
                    .run(constraints.connected());
        } catch (Stop | Memory.Refused ended) {
            // What the outlook has heard so far is true.
        }
    }

    /** Whether any pair term is positive. */
    public static boolean attracts(Scoring scoring) {
        Profits profits = scoring.profits();
        return scoring.edgeWeights()
                        .mostTimes(profits.inner() - (scoring.graph().directed() ? 1 : 2) * profits.cut())
                > 0;
    }

    private void run(boolean connected) {
        offerPrefix(peeling.order, peeling.loads);
        int size = terms.include.length + picks.length;
        boolean attracts = attracts(scoring);
        if (attracts && size / 4 <= sizes.max() && size >= sizes.min() / 4) {
            try {
                cut();
            } catch (Stop | Memory.Refused ended) {
                limit(peeling.loads, 0);
            }
        } else {
            limit(peeling.loads, 0);
        }
        if (connected && terms.graph instanceof SparseGraph && !outlook.settled()) {
            new ConnectedSets(terms, average, memory, meter).search(picks, outlook);
        }
        if (attracts && sizes.count() > MANY_SIZES && !outlook.settled()) {
            even();
        }
    }

    /** The number of first nodes, within these limits, whose loads have the best total or average. */
    private int bestPrefix(double[] loads, int fewest, int most) {
        int best = fewest;
        double bestValue = Double.NEGATIVE_INFINITY;
        double sum = terms.offset;
        for (int count = 0; count <= most; count++) {
            double value = average ? sum / (terms.include.length + count) : sum;
            if (count >= fewest && value > bestValue) {
                best = count;
                bestValue = value;
            }
            sum += count < most ? loads[count] : 0;
        }
        return best;
    }

    private void offerPrefix(int[] order, double[] loads) {
        int fixed = terms.include.length;
        outlook.offer(terms.withIncluded(order, bestPrefix(loads, sizes.min() - fixed, sizes.max() - fixed)));
    }

    /** Raises the level to the average of the nodes that stay, for as long as that is higher. For a total the level is 0. */
    private void cut() {
        double ratio = average ? ratio(Arrays.stream(peeling.loads, 0, picks.length), picks.length) : 0;
        try (Memory scratch = memory.part()) {
            Shares shares = new Shares(terms, peeling, peeling.coreAbove(ratio), scratch, meter);
            MinimumCut cut = new MinimumCut(shares, scratch, meter);
            while (true) {
                double level = ratio + SLACK * Math.abs(ratio);
                int[] stay = cut.fill(level);
                double next =
                        average ? ratio(Arrays.stream(stay).mapToDouble(node -> shares.loads[node]), stay.length) : 0;
                if (!average || next > level) {
                    picks = Arrays.stream(stay).map(node -> peeling.order[node]).toArray();
                }
                if (!(next > level)) {
                    break;
                }
                ratio = next;
            }
            cut.finish(SLACK * Math.abs(ratio));
            outlook.offer(terms.withIncluded(picks, picks.length));
            limit(shares.loads, shares.loads.length);
        }
    }

    private double ratio(DoubleStream loads, int count) {
        return (terms.offset + loads.sum()) / (terms.include.length + count);
    }

    /** Even loads are close to the best bound for every size, and their order gives good sets. */
    private void even() {
        Shares shares = new Shares(terms, peeling, peeling.order.length, memory, meter);
        for (int sweep = 0; sweep < SWEEPS; sweep++) {
            shares.even();
        }
        int[] order = Ranking.all(shares.loads.length, memory);
        shares.recount(order);
        limit(shares.loads, shares.loads.length);
        IntArrays.unstableSort(order, (a, b) -> Double.compare(shares.loads[b], shares.loads[a]));
        double[] loads = memory.doubles(order.length);
        Arrays.setAll(loads, place -> shares.loads[order[place]]);
        Arrays.setAll(order, place -> peeling.order[order[place]]);
        offerPrefix(order, loads);
    }

    /** Bounds each size by these loads for the first {@code count} places, and by the peeling's for the others. */
    private void limit(double[] loads, int count) {
        try (Memory scratch = memory.part()) {
            double[] sorted = scratch.doubles(peeling.loads.length);
            Arrays.setAll(sorted, place -> place < count ? loads[place] : peeling.loads[place]);
            Arrays.sort(sorted);
            double[] profits = scratch.doubles(sorted.length + 1);
            UpperSum sum = new UpperSum();
            sum.add(terms.offset);
            for (int taken = 0; taken <= sorted.length; taken++) {
                profits[taken] = sum.value();
                sum.add(taken < sorted.length ? sorted[sorted.length - 1 - taken] : 0);
            }
            outlook.limit(k -> scoring.objectiveWithin(profits[k - terms.include.length]));
        }
    }
}
