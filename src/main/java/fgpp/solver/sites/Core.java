package fgpp.solver.sites;

import fgpp.solver.engine.domain.Selection;
import fgpp.solver.engine.work.Memory;
import java.util.Arrays;

/**
 * The part of a table that the bound reads at one search node, packed into flat arrays: the candidates at the start of
 * each row. A row ends at its nearest chosen site, or a little past the target's price. Its <em>ceiling</em> is the cost
 * at that end, so no candidate that is left out costs the target less. For one thread.
 */
final class Core {
    /** A row reaches past the price by this share of its length, and by this many entries more. */
    private static final int AHEAD_SHARE = 4;

    private static final int AHEAD = 3;

    /** By row: its target, its first entry, and its ceiling. */
    final int[] targets;

    final int[] starts;
    final long[] ceilings;

    /** By entry. The costs are left out for a flat table, where all are 0. */
    int[] sites = new int[0];

    long[] costs = new long[0];
    int rowCount;

    /** What the targets without a row pay at least, or {@code -Grid.LEAST} if that is less. */
    long fixedCost;

    private final SiteModel model;
    private final Memory memory;
    private Memory entryMemory;

    Core(SiteModel model, Memory memory) {
        this.model = model;
        this.memory = memory;
        entryMemory = memory.part();
        targets = memory.ints(model.table.targetCount());
        starts = memory.ints(targets.length + 1);
        ceilings = memory.longs(targets.length);
    }

    int entryCount() {
        return starts[rowCount];
    }

    void gather(Selection selection, boolean[] chosen, double[] prices) {
        Table table = model.table;
        rowCount = 0;
        fixedCost = 0;
        for (int target = 0; target < targets.length; target++) {
            int[] row = table.sites[target];
            int start = starts[rowCount];
            if (start + row.length > sites.length) {
                grow(start + row.length);
            }
            if (table.flat) {
                gatherFlat(target, selection, chosen);
            } else {
                gatherSorted(target, selection, chosen, prices[target]);
            }
            if (starts[rowCount + 1] > start) {
                targets[rowCount++] = target;
            } else {
                fixedCost = Math.min(-Grid.LEAST, fixedCost + ceilings[rowCount]);
            }
        }
    }

    private void gatherFlat(int target, Selection selection, boolean[] chosen) {
        int[] row = model.table.sites[target];
        int end = starts[rowCount];
        int i = 0;
        for (; i < row.length && !chosen[row[i]]; i++) {
            sites[end] = row[i];
            end += selection.candidacy(row[i]);
        }
        ceilings[rowCount] = i < row.length ? 0 : model.cost(target, model.table.limits[target]);
        starts[rowCount + 1] = ceilings[rowCount] == 0 ? starts[rowCount] : end;
        selection.meter.charge(i / 2 + 4);
    }

    private void gatherSorted(int target, Selection selection, boolean[] chosen, double price) {
        int[] row = model.table.sites[target];
        double[] distances = model.table.rowDistances[target];
        int start = starts[rowCount];
        int end = start;
        int last = Integer.MAX_VALUE;
        int i = 0;
        for (; i < row.length && !chosen[row[i]]; i++) {
            if (selection.isCandidate(row[i])) {
                if (end >= last) {
                    break;
                }
                long cost = model.cost(target, distances[i]);
                if (cost > price && last == Integer.MAX_VALUE) {
                    last = end + (end - start) / AHEAD_SHARE + AHEAD;
                }
                sites[end] = row[i];
                costs[end++] = cost;
            }
        }
        long ceiling = model.cost(target, i < row.length ? distances[i] : model.table.limits[target]);
        while (end > start && costs[end - 1] == ceiling) {
            end--;
        }
        ceilings[rowCount] = ceiling;
        starts[rowCount + 1] = end;
        selection.meter.charge(i / 2 + 2L * (end - start) + 6);
    }

    private void grow(int needed) {
        Table table = model.table;
        int length = (int)
                Math.min(table.entries, table.flat ? table.entries : Math.max(needed, 3L * sites.length / 2 + 4096));
        Memory larger = memory.part();
        larger.reserve(4L * length);
        sites = Arrays.copyOf(sites, length);
        if (!table.flat) {
            larger.reserve(8L * length);
            costs = Arrays.copyOf(costs, length);
        }
        entryMemory.close();
        entryMemory = larger;
    }
}
