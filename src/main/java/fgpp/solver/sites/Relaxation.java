package fgpp.solver.sites;

import fgpp.solver.engine.domain.Selection;
import fgpp.solver.engine.model.LinearRow;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import java.util.List;

/**
 * Solves the linear relaxation roughly, in floating point, for the prices that make {@link PriceBound} least. It proves
 * nothing. For one thread.
 *
 * <p>Each candidate has a <em>share</em> from 0 to 1, and the shares sum to r. The relaxation is a saddle point of the
 * bound's formula with the shares in place of "top". Chambolle and Pock's primal-dual method finds it: a target's price
 * rises while the shares of the sites that cost it less sum to under 1, and a share rises with its site's load.
 */
final class Relaxation {
    /** A share is measured against its value plus this, so that one at 0 can rise. */
    private static final double LEAST_SHARE = 0.15;

    /** The product of the two step sizes, as a share of the classic limit. The method converges up to 4 / 3. */
    private static final double BOLDNESS = 1.3;

    private static final double LEAST_BALANCE = 0.003;
    private static final double MOST_BALANCE = 3;
    private static final int PROJECTION_STEPS = 30;

    final Point point;

    private final SiteModel model;
    private final Selection selection;
    private final Core core;
    private final List<LinearRow> sideRows;
    private final Meter meter;
    private final int[] candidates;
    private final Point before;

    /** By site. */
    private final double[] siteSteps;

    private double[] loads;
    private double[] lastLoads;

    /** By row of the core, and by side row. */
    private final double[] rowSteps;

    private final double[] sideSteps;
    private int count;

    /** The load at which a share stays as it is. */
    private double threshold;

    /** How large the prices' steps are beside the shares'. */
    private double balance = 0.2;

    /** Prices by target, shares by site, and a multiplier for each side row. */
    @SuppressWarnings("ArrayRecordComponent")
    record Point(double[] prices, double[] shares, double[] multipliers) {
        static Point room(SiteModel model, int sideRows, Memory memory) {
            return new Point(
                    memory.doubles(model.table.targetCount()), memory.doubles(model.size()), memory.doubles(sideRows));
        }

        void copy(Point from) {
            System.arraycopy(from.prices, 0, prices, 0, prices.length);
            System.arraycopy(from.shares, 0, shares, 0, shares.length);
            System.arraycopy(
                    from.multipliers, 0, multipliers, 0, Math.min(multipliers.length, from.multipliers.length));
        }
    }

    /** {@code sideRows} are the constraints' inequalities. */
    Relaxation(SiteModel model, Selection selection, Core core, List<LinearRow> sideRows, Memory memory) {
        this.model = model;
        this.selection = selection;
        this.core = core;
        this.sideRows = sideRows;
        meter = selection.meter;
        point = Point.room(model, sideRows.size(), memory);
        before = Point.room(model, 0, memory);
        candidates = memory.ints(model.size());
        siteSteps = memory.doubles(model.size());
        loads = memory.doubles(model.size());
        lastLoads = memory.doubles(model.size());
        rowSteps = memory.doubles(model.table.targetCount());
        sideSteps = memory.doubles(sideRows.size());
    }

    /** Takes some steps on the core as it was last gathered. */
    void improve(int steps, boolean[] chosen) {
        count = 0;
        double[] shares = point.shares();
        for (int site = 0; site < shares.length; site++) {
            if (selection.isCandidate(site)) {
                candidates[count++] = site;
            } else {
                shares[site] = chosen[site] ? 1 : 0;
            }
        }
        Arrays.fill(rowSteps, 0, core.rowCount, 0);
        Arrays.fill(sideSteps, 0);
        movePrices();
        chooseSteps();
        before.copy(point);
        System.arraycopy(loads, 0, lastLoads, 0, loads.length);
        meter.charge(2L * shares.length);
        for (int step = 0; step < steps; step++) {
            moveShares();
            double[] spare = lastLoads;
            lastLoads = loads;
            loads = spare;
            movePrices();
        }
        rebalance();
    }

    /**
     * Balances the steps of prices and shares, as in Applegate and others' PDLP. Whichever of the two has moved
     * farther, relative to its step size, gets larger steps.
     */
    private void rebalance() {
        double byPrices = 0;
        for (int row = 0; row < core.rowCount; row++) {
            double moved = point.prices()[core.targets[row]] - before.prices()[core.targets[row]];
            byPrices += moved * moved / rowSteps[row];
        }
        double byShares = 0;
        for (int i = 0; i < count; i++) {
            double moved = point.shares()[candidates[i]] - before.shares()[candidates[i]];
            byShares += moved * moved / siteSteps[candidates[i]];
        }
        if (byPrices > 0 && byShares > 0) {
            balance = Math.max(LEAST_BALANCE, Math.min(MOST_BALANCE, balance * Math.pow(byPrices / byShares, 0.25)));
        }
    }

    /**
     * Pock and Chambolle's diagonal steps, with each variable measured against its own size. That is its present value
     * for a share, since most shares stay at 0, and the range of its row's costs for a price.
     */
    private void chooseSteps() {
        double[] shares = point.shares();
        double typicalLoad = 0;

        for (int i = 0; i < count; i++) {
            int site = candidates[i];
            siteSteps[site] = 0;
            typicalLoad += shares[site] * Math.min(Math.abs(loads[site]), (double) model.grid.cap);
        }
        typicalLoad = Math.max(
                typicalLoad / selection.picksLeft(),
                Math.abs((double) selection.cutoffValue()) / (16.0 * (selection.chosenCount() + selection.picksLeft()))
                        + 1);
        int[] sites = core.sites;
        for (int row = 0; row < core.rowCount; row++) {
            int start = core.starts[row];
            int end = core.starts[row + 1];
            double first = model.table.flat ? 0 : core.costs[start];
            double size = balance
                    * Math.min(
                            core.ceilings[row] - first,
                            Math.max(0, point.prices()[core.targets[row]] - first) + typicalLoad);
            double sum = 0;
            for (int at = start; at < end; at++) {
                sum += shares[sites[at]] + LEAST_SHARE;
                siteSteps[sites[at]] += size;
            }
            rowSteps[row] = size / sum;
        }
        for (int row = 0; row < sideSteps.length; row++) {
            LinearRow side = sideRows.get(row);
            double amounts = 0;
            double sum = 0;
            for (int at = 0; at < side.nodes().length; at++) {
                double weight = selection.isCandidate(side.nodes()[at]) ? shares[side.nodes()[at]] + LEAST_SHARE : 0;
                sum += weight;
                amounts += weight * Math.abs((double) side.amounts()[at]);
            }
            double size = amounts == 0 ? 0 : balance * (typicalLoad / 4 * sum / amounts + point.multipliers()[row] / 4);
            for (int at = 0; at < side.nodes().length; at++) {
                siteSteps[side.nodes()[at]] += size * Math.abs((double) side.amounts()[at]);
            }
            sideSteps[row] = amounts == 0 ? 0 : size / amounts;
        }
        for (int i = 0; i < count; i++) {
            int site = candidates[i];
            siteSteps[site] = BOLDNESS * (shares[site] + LEAST_SHARE) / Math.max(siteSteps[site], 1e-3 * typicalLoad);
        }
        meter.charge(core.entryCount() + 4L * count);
    }

    /** Moves each price and multiplier by its proximal step, and sums the new loads. */
    private void movePrices() {
        for (int i = 0; i < count; i++) {
            loads[candidates[i]] = model.nodeTerms[candidates[i]];
        }
        for (int from = 0; from < core.rowCount; from += 1024) {
            int to = Math.min(core.rowCount, from + 1024);
            if (model.table.flat) {
                moveFlatPrices(from, to);
            } else {
                moveSortedPrices(from, to);
            }
            meter.charge((core.starts[to] - core.starts[from]) / 2 + 4L * (to - from));
        }
        for (int row = 0; row < sideSteps.length; row++) {
            LinearRow side = sideRows.get(row);
            double excess = -(double) side.limit();
            for (int at = 0; at < side.nodes().length; at++) {
                excess += side.amounts()[at] * point.shares()[side.nodes()[at]];
            }
            double multiplier =
                    Math.max(0, Math.min((double) model.grid.cap, point.multipliers()[row] + sideSteps[row] * excess));
            point.multipliers()[row] = multiplier;
            for (int at = 0; multiplier > 0 && at < side.nodes().length; at++) {
                loads[side.nodes()[at]] -= multiplier * side.amounts()[at];
            }
            meter.charge(side.nodes().length + 4L);
        }
    }

    private void moveFlatPrices(int from, int to) {
        double[] prices = point.prices();
        double[] shares = point.shares();
        double[] sums = loads;
        int[] sites = core.sites;
        for (int row = from; row < to; row++) {
            int start = core.starts[row];
            int end = core.starts[row + 1];
            double served = 0;
            for (int at = start; at < end; at++) {
                served += shares[sites[at]];
            }
            double price = prices[core.targets[row]] + rowSteps[row] * (1 - served);
            price = price < 0 ? 0 : price > core.ceilings[row] ? core.ceilings[row] : price;
            prices[core.targets[row]] = price;
            if (price > 0) {
                for (int at = start; at < end; at++) {
                    sums[sites[at]] += price;
                }
            }
        }
    }

    private void moveSortedPrices(int from, int to) {
        double[] prices = point.prices();
        double[] shares = point.shares();
        double[] sums = loads;
        int[] sites = core.sites;
        long[] costs = core.costs;
        for (int row = from; row < to; row++) {
            int start = core.starts[row];
            int end = core.starts[row + 1];
            double step = rowSteps[row];
            double price = prices[core.targets[row]] + step;
            int past = start;
            for (; past < end && costs[past] < price; past++) {
                price -= step * shares[sites[past]];
            }
            double lowest = costs[Math.max(start, past - 1)];
            price = price < lowest ? lowest : price > core.ceilings[row] ? core.ceilings[row] : price;
            prices[core.targets[row]] = price;
            for (int at = start; at < past; at++) {
                sums[sites[at]] += price - costs[at];
            }
        }
    }

    /** Moves the shares along their extrapolated loads, less the threshold that makes them sum to r. */
    private void moveShares() {
        double[] shares = point.shares();
        double[] aims = lastLoads;
        for (int i = 0; i < count; i++) {
            int site = candidates[i];
            aims[site] = shares[site] + siteSteps[site] * (2 * loads[site] - lastLoads[site]);
        }
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (int step = 0; step < PROJECTION_STEPS; step++) {
            double excess = -selection.picksLeft();
            double slope = 0;
            for (int i = 0; i < count; i++) {
                int site = candidates[i];
                double share = aims[site] - siteSteps[site] * threshold;
                if (share <= 0) {
                    share = 0;
                } else if (share >= 1) {
                    share = 1;
                } else {
                    slope += siteSteps[site];
                }
                shares[site] = share;
                excess += share;
            }
            meter.charge(count);
            if (Math.abs(excess) < 1e-9) {
                return;
            }
            low = excess > 0 ? threshold : low;
            high = excess > 0 ? high : threshold;
            double next = slope > 0 ? threshold + excess / slope : nextBend(aims, excess > 0);
            threshold = next > low && next < high ? next : Double.isFinite(low + high) ? (low + high) / 2 : threshold;
        }
    }

    /** With every share at 0 or 1: a threshold a little past the next one at which some share moves. */
    private double nextBend(double[] aims, boolean rising) {
        double nearest = rising ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
        for (int i = 0; i < count; i++) {
            int site = candidates[i];
            if (point.shares()[site] == (rising ? 1 : 0)) {
                double bend = (aims[site] - 0.5) / siteSteps[site];
                nearest = rising ? Math.min(nearest, bend) : Math.max(nearest, bend);
            }
        }
        return nearest;
    }

    /**
     * About what the shares are worth, without the chosen sites' terms. Where they meet the side rows, no prices give a
     * lower bound.
     */
    double primalValue() {
        double[] shares = point.shares();
        double primalValue = (double) model.offset - core.fixedCost;
        for (int i = 0; i < count; i++) {
            primalValue += shares[candidates[i]] * model.nodeTerms[candidates[i]];
        }
        for (int row = 0; row < core.rowCount; row++) {
            double left = 1;
            for (int at = core.starts[row], end = core.starts[row + 1]; at < end && left > 0; at++) {
                double share = shares[core.sites[at]];
                if (share > 0) {
                    primalValue -= model.table.flat ? 0 : Math.min(left, share) * core.costs[at];
                    left -= share;
                }
            }
            primalValue -= left > 0 ? left * core.ceilings[row] : 0;
        }
        for (int row = 0; row < sideSteps.length; row++) {
            LinearRow side = sideRows.get(row);
            double excess = -(double) side.limit();
            for (int at = 0; at < side.nodes().length; at++) {
                excess += side.amounts()[at] * shares[side.nodes()[at]];
            }
            primalValue -= 2 * point.multipliers()[row] * Math.max(0, excess);
        }
        meter.charge(core.entryCount() / 2 + (long) count);
        return primalValue;
    }
}
