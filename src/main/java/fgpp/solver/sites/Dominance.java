package fgpp.solver.sites;

import fgpp.solver.engine.presolve.Twins;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Finds the sites that others can stand in for. Both rules compare the user's own numbers and not their rounded values,
 * and need a table whose rows are whole.
 */
final class Dominance {
    /** The search for dominated sites gets one step for each entry, and this many more for each that it removes. */
    private static final int REWARD = 30;

    private Dominance() {}

    /** Sites with the same column and the same node term. */
    static Twins twins(SiteModel model, Memory memory, Meter meter) {
        Table table = model.table;
        Twins twins = new Twins(model, memory);
        try (Memory scratch = memory.part()) {
            long[] hashes = scratch.longs(model.size());
            for (int site = 0; site < hashes.length; site++) {
                int[] column = table.targets(site);
                hashes[site] = Double.hashCode(nodeTerm(model, site) + 0.0);
                for (int i = 0; i < column.length; i++) {
                    hashes[site] +=
                            HashCommon.mix(Double.doubleToLongBits(table.columnDistances(site)[i]) + column[i] + 1)
                                    * (column[i] | 1);
                }
                meter.charge(column.length + 1L);
            }
            // A forced site's column is empty only because the table has counted it in, so it is nobody's twin.
            Arrays.stream(model.forced).forEach(site -> hashes[site] = HashCommon.murmurHash3(site + 1L));
            twins.link(hashes, (a, b, payer) -> same(model, a, b, payer), scratch, meter);
        }
        return twins;
    }

    private static boolean same(SiteModel model, int a, int b, Meter meter) {
        Table table = model.table;
        int length = table.targets(a).length;
        meter.charge(length);
        return nodeTerm(model, a) == nodeTerm(model, b)
                && model.nodeTerms[a] == model.nodeTerms[b]
                && Arrays.equals(table.targets(a), table.targets(b))
                && Arrays.equals(table.columnDistances(a), 0, length, table.columnDistances(b), 0, length);
    }

    private static double nodeTerm(SiteModel model, int site) {
        return model.grid.terms.nodeTerm(model.nodes[site]);
    }

    /**
     * For coverage with no constraints: the sites that are left without the dominated ones, ascending.
     *
     * <p>Rank the sites that are not forced by node term, and then by the length of their columns. A site is
     * <em>dominated</em> if it is not among the first r, and covers nothing or only what one site of an earlier rank
     * covers too. A set that has it can swap it for that site without loss. If the set has both, then the dominated site
     * adds only its node term, and can be swapped for one of the first r that the set lacks. Each swap moves to an
     * earlier rank, so some best set has no dominated site.
     */
    static int[] survivors(SiteModel model, int k, Memory memory, Meter meter) {
        Table table = model.table;
        try (Memory scratch = memory.part()) {
            int[] order = ranked(model, scratch, meter);
            int[] ranks = scratch.ints(order.length);
            long[] sketches = scratch.longs(order.length);
            for (int rank = 0; rank < order.length; rank++) {
                ranks[order[rank]] = rank;
            }
            for (int site = 0; site < order.length; site++) {
                for (int target : table.targets(site)) {
                    sketches[site] |= 1L << target;
                }
                meter.charge(table.targets(site).length / 2 + 1);
            }
            boolean[] dominated = scratch.booleans(order.length);
            long end = meter.work() + model.extent();
            for (int rank = order.length - 1; rank >= k && meter.work() < end; rank--) {
                int site = order[rank];
                int[] column = table.targets(site);
                dominated[site] = column.length == 0;
                int[] rivals = shortestRow(table, column);
                for (int i = 0; i < rivals.length && !dominated[site]; i++) {
                    int rival = rivals[i];
                    dominated[site] = (sketches[site] & ~sketches[rival]) == 0
                            && ranks[rival] < rank
                            && holds(table.targets(rival), column, meter);
                }
                meter.charge(column.length + rivals.length / 2 + 2);
                end += dominated[site] ? REWARD * (column.length + 4L) : 0;
            }
            return IntStream.range(0, order.length)
                    .filter(site -> !dominated[site])
                    .toArray();
        }
    }

    /** The forced sites, and then the others by rank. */
    private static int[] ranked(SiteModel model, Memory scratch, Meter meter) {
        long[] keys = scratch.longs(model.size());
        Arrays.setAll(keys, site -> model.table.targets(site).length);
        int[] order = Ranking.descending(keys, scratch, meter);
        int[] byLength = scratch.ints(order.length);
        System.arraycopy(order, 0, byLength, 0, order.length);
        if (model.grid.terms.graph.hasNodeWeights()) {
            for (int i = 0; i < order.length; i++) {
                long bits = Double.doubleToLongBits(nodeTerm(model, byLength[i]) + 0.0);
                keys[i] = bits < 0 ? bits ^ Long.MAX_VALUE : bits;
            }
            order = Ranking.descending(keys, scratch, meter);
            for (int i = 0; i < order.length; i++) {
                order[i] = byLength[order[i]];
            }
        }
        boolean[] forced = scratch.booleans(order.length);
        Arrays.stream(model.forced).forEach(site -> forced[site] = true);
        System.arraycopy(model.forced, 0, byLength, 0, model.forced.length);
        for (int i = 0, at = model.forced.length; i < order.length; i++) {
            if (!forced[order[i]]) {
                byLength[at++] = order[i];
            }
        }
        return byLength;
    }

    private static int[] shortestRow(Table table, int[] column) {
        int[] shortest = IntArrays.EMPTY_ARRAY;
        for (int target : column) {
            int[] row = table.sites[target];
            shortest = shortest.length == 0 || row.length < shortest.length ? row : shortest;
        }
        return shortest;
    }

    /** Whether one ascending list holds all of another. */
    private static boolean holds(int[] larger, int[] smaller, Meter meter) {
        int at = 0;
        int matched = 0;
        while (matched < smaller.length && larger.length - at >= smaller.length - matched) {
            at = larger[at] == smaller[matched] ? at : Arrays.binarySearch(larger, at, larger.length, smaller[matched]);
            if (at++ < 0) {
                break;
            }
            matched++;
        }
        meter.charge(4L * matched + 8);
        return matched == smaller.length;
    }
}
