package fgpp.solver.sites;

import fgpp.solver.engine.domain.Selection;
import fgpp.solver.engine.model.LinearRow;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Propagator;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import java.util.Arrays;
import java.util.List;

/**
 * The Lagrangian bound, in whole numbers. Give each target j any <em>price</em> u(j) up to its row's ceiling. Whichever
 * picks are made, the target pays at least u(j) less the sum, over those picks i, of max(0, u(j) - cost(i, j)). So the
 * picks add at most
 *
 * <pre>top(c(i) + the sum over j of max(0, u(j) - cost(i, j))) - the sum of all u(j).</pre>
 *
 * <p>An allowed set meets each side row, so any multiplier from 0 times the row's slack may be added too. At the best
 * prices and multipliers this is the bound of the linear relaxation. It takes one pass over the core.
 */
final class PriceBound {
    static final String NAME = "prices";

    /** No sum of prices passes this, so no load passes it by much. */
    private static final double MOST_PRICES = Model.RANGE;

    /** The r largest loads are summed only if they come to less than this in size. */
    private static final double MOST_LOADS = 2.0 * Model.RANGE;

    private final SiteModel model;
    private final Selection selection;
    private final Core core;
    private final List<LinearRow> sideRows;
    private final long[] ranked;

    PriceBound(SiteModel model, Selection selection, Core core, List<LinearRow> sideRows) {
        this.model = model;
        this.selection = selection;
        this.core = core;
        this.sideRows = sideRows;
        ranked = selection.memory.longs(model.size());
    }

    /**
     * The bound for k picks at prices that need no solving: each target's cost at a given distance, up to its limit. It
     * ignores the constraints, and takes one pass over the columns.
     */
    static long atDistances(SiteModel model, int k, double[] distances, Memory memory, Meter meter) {
        try (Memory scratch = memory.part()) {
            long[] prices = scratch.longs(distances.length);
            Arrays.setAll(prices, target -> model.cost(target, distances[target]));
            if (Arrays.stream(prices).asDoubleStream().sum() > MOST_PRICES) {
                return Long.MAX_VALUE;
            }
            long[] loads = scratch.longs(model.size());
            for (int site = 0; site < loads.length; site++) {
                int[] column = model.table.targets(site);
                double[] lengths = model.table.columnDistances(site);
                long load = model.nodeTerms[site];
                for (int i = 0; i < column.length; i++) {
                    if (lengths[i] < distances[column[i]]) {
                        load += prices[column[i]] - (lengths[i] == 0 ? 0 : model.cost(column[i], lengths[i]));
                    }
                }
                loads[site] = load;
                meter.charge(column.length + 2L);
            }
            Ranking.selectLargest(loads, loads.length, k);
            boolean fits = Math.abs(Arrays.stream(loads, 0, k).asDoubleStream().sum()) < MOST_LOADS;
            return fits
                    ? model.offset
                            - Arrays.stream(prices).sum()
                            + Arrays.stream(loads, 0, k).sum()
                    : Long.MAX_VALUE;
        }
    }

    /** The sum of the chosen sites' terms, or {@link Grid#LEAST} if that is more. */
    long chosenTerms() {
        long sum = 0;
        for (int i = 0; i < selection.chosenCount(); i++) {
            sum = Math.max(Grid.LEAST, sum + model.nodeTerms[selection.chosen(i)]);
        }
        return sum;
    }

    /** Applies the bound at a point, and tells whether it leaves room for the cutoff. The core must be up to date. */
    boolean tighten(Relaxation.Point point, boolean[] chosen) {
        long[] loads = selection.loads();
        for (int i = 0; i < selection.count(); i++) {
            loads[selection.candidate(i)] = model.nodeTerms[selection.candidate(i)];
        }
        long constant = Math.max(Grid.LEAST, model.offset + chosenTerms() - core.fixedCost);
        constant += priceTargets(point.prices(), loads) + priceSideRows(point.multipliers(), chosen, loads);
        for (int i = 0; i < selection.count(); i++) {
            ranked[i] = loads[selection.candidate(i)];
        }
        Ranking.selectLargest(ranked, selection.count(), selection.picksLeft());
        double top = 0;
        for (int i = 0; i < selection.picksLeft(); i++) {
            top += ranked[i];
        }
        selection.meter.charge(core.entryCount() + 4L * selection.count());
        return Math.abs(top) < MOST_LOADS ? selection.limitByLoads(constant) : top > 0;
    }

    private long priceTargets(double[] prices, long[] loads) {
        double total = 0;
        for (int row = 0; row < core.rowCount; row++) {
            total += prices[core.targets[row]];
        }
        double factor = Math.min(1, MOST_PRICES / total);
        int[] sites = core.sites;
        long sum = 0;
        for (int row = 0; row < core.rowCount; row++) {
            long price = Math.max(0, Math.min(core.ceilings[row], (long) (factor * prices[core.targets[row]])));
            sum += price;
            int end = core.starts[row + 1];
            if (model.table.flat) {
                for (int at = core.starts[row]; at < end; at++) {
                    loads[sites[at]] += price;
                }
            } else {
                for (int at = core.starts[row]; at < end && core.costs[at] < price; at++) {
                    loads[sites[at]] += price - core.costs[at];
                }
            }
        }
        return -sum;
    }

    /** Amounts are below 2^53, so a product errs by less than its last bit, and is moved by that to the safe side. */
    private long priceSideRows(double[] multipliers, boolean[] chosen, long[] loads) {
        long constant = 0;
        double spare = 4 * Propagator.LARGEST_PRICE;
        for (int row = 0; row < multipliers.length; row++) {
            LinearRow side = sideRows.get(row);
            if (!(multipliers[row] > 0)) {
                continue;
            }
            long room = side.limit();
            long largest = 0;
            for (int at = 0; at < side.nodes().length; at++) {
                room -= chosen[side.nodes()[at]] ? side.amounts()[at] : 0;
                largest = Math.max(largest, Math.abs(side.amounts()[at]));
            }
            double size = Math.max(1, Math.max(largest, Math.abs(room)));
            double multiplier = Math.min(multipliers[row], Math.max(0, spare) / size);
            spare -= multiplier * size;
            constant += room == 0 ? 0 : (long) Math.ceil(Math.nextUp(multiplier * room));
            for (int at = 0; at < side.nodes().length; at++) {
                if (selection.isCandidate(side.nodes()[at])) {
                    loads[side.nodes()[at]] -= (long) Math.floor(Math.nextDown(multiplier * side.amounts()[at]));
                }
            }
            selection.meter.charge(4L * side.nodes().length);
        }
        return constant;
    }
}
