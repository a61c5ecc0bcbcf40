package fgpp.solver.sites;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;

/**
 * The distances between sites and targets that matter, both by row and by column. A target that no listed site serves
 * is at the distance of its <em>limit</em>, and each listed site is nearer than that. Immutable.
 *
 * <p>A table for coverage is <em>flat</em>: every listed distance is 0 and every limit is 1. Its lines then share one
 * array of zeros.
 */
final class Table {
    private static final int[] NO_TARGETS = new int[0];
    private static final double[] NO_DISTANCES = new double[0];

    final boolean flat;
    final long entries;

    /** By target: its sites and their distances, nearest first. */
    final int[][] sites;

    final double[][] rowDistances;
    final double[] limits;

    /** By site: its targets, ascending, and their distances. */
    private final int[][] targets;

    private final double[][] columnDistances;

    /** Some rows or some columns. The distances are left out if they are flat. */
    @SuppressWarnings("ArrayRecordComponent")
    record Lines(int[][] others, double[][] distances, boolean flat) {
        /** As many empty lines. */
        static Lines empty(int count, boolean flat, Memory memory) {
            memory.reserve(4L * count);
            memory.reserve(4L * count);
            Lines lines = new Lines(new int[count][], new double[count][], flat);
            Arrays.fill(lines.others, NO_TARGETS);
            Arrays.fill(lines.distances, NO_DISTANCES);
            return lines;
        }

        void allocate(int line, int length, Memory memory) {
            if (length > 0) {
                others[line] = memory.ints(length);
                distances[line] = flat ? NO_DISTANCES : memory.doubles(length);
            }
        }

        /** The same entries by their other end, of which there are {@code count}. Each new line ascends. */
        Lines transposed(int count, Memory memory, Meter meter) {
            Lines result = empty(count, flat, memory);
            try (Memory scratch = memory.part()) {
                int[] filled = scratch.ints(count);
                for (int[] line : others) {
                    for (int other : line) {
                        filled[other]++;
                    }
                    meter.charge(line.length / 2 + 1);
                }
                for (int other = 0; other < count; other++) {
                    result.allocate(other, filled[other], memory);
                    meter.charge(filled[other] / 4 + 4);
                    filled[other] = 0;
                }
                for (int line = 0; line < others.length; line++) {
                    int[] ends = others[line];
                    for (int i = 0; i < ends.length; i++) {
                        int at = filled[ends[i]]++;
                        result.others[ends[i]][at] = line;
                        if (!flat) {
                            result.distances[ends[i]][at] = distances[line][i];
                        }
                    }
                    meter.charge(2L * ends.length + 1);
                }
            }
            return result;
        }
    }

    /** Keeps the rows, which must be sorted. */
    Table(Lines rows, double[] limits, int siteCount, Memory memory, Meter meter) {
        this.limits = limits;
        flat = rows.flat();
        sites = rows.others();
        rowDistances = rows.distances();
        Lines columns = rows.transposed(siteCount, memory, meter);
        targets = columns.others();
        columnDistances = columns.distances();
        entries = Arrays.stream(sites).mapToLong(row -> row.length).sum();
        if (flat) {
            double[] zeros = memory.doubles(Math.max(siteCount, sites.length));
            Arrays.fill(rowDistances, zeros);
            Arrays.fill(columnDistances, zeros);
        }
    }

    int targetCount() {
        return sites.length;
    }

    /** Sites past the table's last serve no target. */
    int[] targets(int site) {
        return site < targets.length ? targets[site] : NO_TARGETS;
    }

    double[] columnDistances(int site) {
        return site < targets.length ? columnDistances[site] : NO_DISTANCES;
    }

    /** Lowers each target's entry in {@code nearest} to its distance from the site. */
    void serve(int site, double[] nearest) {
        int[] column = targets(site);
        double[] distances = columnDistances(site);
        for (int i = 0; i < column.length; i++) {
            if (distances[i] < nearest[column[i]]) {
                nearest[column[i]] = distances[i];
            }
        }
    }

    /** Writes each target's distance from its nearest site of the set, and returns the work that this took. */
    long nearest(int[] set, double[] nearest) {
        System.arraycopy(limits, 0, nearest, 0, limits.length);
        long work = limits.length / 4;
        for (int site : set) {
            serve(site, nearest);
            work += targets(site).length + 1;
        }
        return work;
    }
}
