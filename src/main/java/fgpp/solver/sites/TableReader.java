package fgpp.solver.sites;

import fgpp.problem.BadInputException;
import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.graph.Distances;
import fgpp.problem.question.SiteObjective;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.work.Driver;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.NodeSet;
import fgpp.solver.engine.work.Ranking;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Locale;
import java.util.Queue;
import java.util.Random;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Measures the distances of one call, once for all its searches. It works line by line, from the targets or from the
 * sites, and can go on later if time runs out.
 *
 * <p>Where all entries would take too much memory, a row is <em>cut</em>: it keeps its nearest sites, and its limit
 * is the distance of the next. A row that is not yet read has the limit 0. Either way a target can only seem nearer than
 * it is, so bounds stay true. That does not hold for a column that is not yet read.
 */
final class TableReader {
    /** The stated limits: the distances to measure, and the entries of a table whose rows cannot be cut. */
    static final long MOST_MEASURED = 1_000_000_000;

    static final long MOST_COVERING = 100_000_000;

    /** Rows are cut to this many times {@code Tuning.hugeExtent} entries in all, or to fewer if memory is short. */
    private static final int ENTRIES_PER_EXTENT = 4;

    /** With fewer pairs than this, the radius is not worth a sample. */
    private static final long FEW_PAIRS = 20_000_000;

    /** What an entry takes in a row, in a column, and on average in the copies that a search makes. */
    private static final long ENTRY_BYTES = 36;

    private static final int SHORTEST_CUT = 16;
    private static final int SAMPLED_LINES = 64;
    private static final int BATCH = 8;

    /** However short the time is, it reads for one thread delay plus the work of this many whole rows. */
    private static final int UNTIMED_ROWS = 6;

    /** The share of the time left that reading may take. */
    private static final double TIME_SHARE = 0.7;

    /** The nodes that are not excluded, ascending. A table numbers its sites by their places here. */
    final int[] sites;

    private final Terms terms;
    private final SiteObjective objective;
    private final Context context;
    private final Memory memory;
    private final Host host;
    private final boolean byTarget;
    private final Distances distances;

    /** The node at the start of each line, and by node its place at the other end or -1. */
    private final int[] sources;

    private final int[] ends;
    private final int endCount;

    /** The order of reading. It is random where time may run out, so that what is read is a fair sample. */
    private final int[] order;

    private final Memory lineMemory;
    private final Table.Lines lines;
    private final double[] limits;
    private final double fullLimit;
    private final AtomicInteger claimed = new AtomicInteger();
    private final AtomicLong entries = new AtomicLong();
    private final long expected;
    private final int longestRow;
    private Memory tableMemory;
    private @Nullable Table table;
    private volatile boolean cut;

    /** Refuses a call that is past a limit. */
    TableReader(Terms terms, int[] exclude, Context context, Memory memory, Host host) {
        this.terms = terms;
        this.context = context;
        this.memory = memory;
        this.host = host;
        objective = terms.objective;
        int nodeCount = terms.graph.nodeCount();
        NodeSet excluded = new NodeSet(exclude, nodeCount);
        memory.reserve(4L * nodeCount);
        sites = IntStream.range(0, nodeCount)
                .filter(node -> !excluded.contains(node))
                .toArray();
        Distances forward = objective.distances();
        int targetCount = terms.targets.length;
        // A path of long decimals may lie within the radius from one end and not from the other.
        boolean reversible = !objective.covers() || forward.scale() > 0 || terms.graph.edgeCount() == 0;
        byTarget = reversible && targetCount <= 2L * sites.length;
        distances = byTarget ? forward.reversed() : forward;
        sources = byTarget ? terms.targets : sites;
        int[] others = byTarget ? sites : terms.targets;
        endCount = others.length;
        ends = memory.ints(nodeCount);
        Arrays.fill(ends, -1);
        for (int i = 0; i < others.length; i++) {
            ends[others[i]] = i;
        }
        expected = checkSize();
        long room =
                ENTRIES_PER_EXTENT * Math.min(MOST_MEASURED, context.tuning().hugeExtent());
        while (byTarget
                && !objective.covers()
                && room > (long) SHORTEST_CUT * targetCount
                && !fits(Math.min(room, expected))) {
            room = Math.min(room, expected) * 3 / 4;
        }
        longestRow =
                objective.covers() || !byTarget || expected <= room ? endCount : (int) Math.max(2, room / targetCount);
        order = Ranking.all(sources.length, memory);
        if (expected > context.tuning().threadDelay() || !distances.searchesLocally()) {
            IntArrays.shuffle(order, new Random(1));
        }
        lineMemory = memory.part();
        lines = Table.Lines.empty(sources.length, objective.covers(), lineMemory);
        fullLimit = objective.covers() ? 1 : objective.radius();
        limits = memory.doubles(targetCount);
        Arrays.fill(limits, byTarget ? 0 : fullLimit);
        tableMemory = memory.part();
    }

    private boolean fits(long entryCount) {
        boolean granted = host.tryReserve(ENTRY_BYTES * entryCount);
        if (granted) {
            host.release(ENTRY_BYTES * entryCount);
        }
        return granted;
    }

    /** Returns about how many entries there are. Where that matters and depends on the radius, it reads a few lines. */
    private long checkSize() {
        double measured = (double) sources.length * ends.length;
        double listed = (double) sources.length * endCount;
        if (measured > FEW_PAIRS
                && Double.isFinite(objective.radius())
                && (distances.searchesLocally() || measured <= MOST_MEASURED)) {
            int sampled = Math.min(SAMPLED_LINES, sources.length);
            long[] found = new long[sampled];
            long[] kept = new long[sampled];
            Random random = new Random(1);
            try (Distances.Reader reader = distances.reader(host)) {
                for (int i = 0; i < sampled; i++) {
                    found[i] = reader.within(sources[random.nextInt(sources.length)], objective.radius());
                    kept[i] = IntStream.range(0, (int) found[i])
                            .filter(at -> ends[reader.node(at)] >= 0)
                            .count();
                }
            }
            measured = distances.searchesLocally() ? typical(found) * sources.length : measured;
            listed = typical(kept) * sources.length;
        }
        refuseAbove(measured, MOST_MEASURED, "distances to measure");
        if (objective.covers() || !byTarget) {
            refuseAbove(listed, MOST_COVERING, "pairs of a candidate and a target to keep");
        }
        return (long) listed;
    }

    /** The mean without the largest, so that one hub in the sample refuses no call. */
    private static double typical(long[] counts) {
        long largest = Arrays.stream(counts).max().orElse(0);
        return counts.length < 2 ? largest : (Arrays.stream(counts).sum() - largest) / (counts.length - 1.0);
    }

    private void refuseAbove(double count, long limit, String what) {
        if (count > limit) {
            throw new BadInputException(String.format(
                    Locale.ROOT,
                    "With %,d candidates and %,d targets among %,d nodes, there are about %,.0f %s, and the limit is %,d."
                            + " Project fewer nodes, name fewer candidates or targets%s.",
                    sites.length,
                    terms.targets.length,
                    ends.length,
                    count,
                    what,
                    limit,
                    !distances.searchesLocally() && limit == MOST_MEASURED
                            ? ""
                            : Double.isFinite(objective.radius()) ? ", or lower `radius`" : ", or set `radius`"));
        }
    }

    boolean finished() {
        return claimed.get() >= sources.length;
    }

    /** Whether a bound on the table holds for the call. It does not while a column is unread. */
    boolean bounds() {
        return byTarget || finished();
    }

    /** Whether the table gives every set its true distances. */
    boolean whole() {
        return finished() && !cut;
    }

    /** Whether lines are missing, or rows are cut so short that the nearest of k sites may often lie beyond them. */
    boolean misjudges(int k) {
        return !finished() || (cut && (long) k * longestRow < 5L * sites.length);
    }

    /** The table of all that is read by the time that its share of the deadline is up. */
    Table read(Deadline deadline) {
        if (table != null && finished()) {
            return table;
        }
        table = null;
        tableMemory.close();
        tableMemory = memory.part();
        Meter untimed = Meter.untimed(deadline);
        Deadline share = deadline.share(TIME_SHARE);
        Queue<Hand> hands = new ConcurrentLinkedQueue<>();
        try (Memory scratch = memory.part()) {
            Hand first = new Hand(scratch);
            hands.add(first);
            long allowance =
                    claimed.get() > 0 ? 0 : context.tuning().threadDelay() + UNTIMED_ROWS * distances.rowWork();
            while (!finished() && untimed.work() <= allowance) {
                untimed.charge(first.readBatch());
            }
            new Driver(
                            (meter, work) -> readBatch(hands, scratch, meter),
                            this::finished,
                            () -> host.progress("measuring distances", Double.NaN, Double.NaN),
                            context.threads(),
                            context.tuning(),
                            share)
                    .complete();
            table = new Table(byTarget ? lines : rows(scratch, untimed), limits, sites.length, tableMemory, untimed);
            return table;
        } finally {
            hands.forEach(hand -> hand.reader.close());
        }
    }

    private boolean readBatch(Queue<Hand> hands, Memory scratch, Meter meter) {
        Hand idle = hands.poll();
        Hand hand = idle == null ? new Hand(scratch) : idle;
        try {
            meter.charge(hand.readBatch());
        } finally {
            hands.add(hand);
        }
        return true;
    }

    /** Turns the columns that were read into sorted rows. */
    private Table.Lines rows(Memory scratch, Meter meter) {
        Table.Lines rows = lines.transposed(endCount, tableMemory, meter);
        if (finished()) {
            Arrays.fill(lines.others(), new int[0]);
            Arrays.fill(lines.distances(), new double[0]);
            lineMemory.close();
        }
        RowSorter sorter = new RowSorter(sites.length, scratch);
        for (int target = 0; !rows.flat() && target < endCount; target++) {
            sorter.sort(rows.others()[target], rows.distances()[target], rows.others()[target].length);
            meter.charge(5L * rows.others()[target].length);
        }
        return rows;
    }

    /** The reader and the buffers of one thread. */
    private final class Hand {
        final Distances.Reader reader;
        private final int[] found;
        private final double[] foundDistances;
        private final RowSorter sorter;

        /** Whole rows of distances, which are quicker to measure several at a time. Empty if searches are local. */
        private final double[][] band;

        private final int[] bandSources = new int[BATCH];
        private final double[] sample = new double[128];
        private int count;

        Hand(Memory scratch) {
            found = scratch.ints(endCount);
            foundDistances = scratch.doubles(endCount);
            sorter = new RowSorter(lines.flat() ? 0 : endCount, scratch);
            band = new double[distances.searchesLocally() ? 0 : BATCH][];
            Arrays.setAll(band, i -> scratch.doubles(ends.length));
            reader = distances.reader(host);
        }

        /** Reads the next few lines to their end, and returns the work that this took. */
        long readBatch() {
            int batch = band.length > 0 || expected < 1000L * sources.length ? BATCH : 1;
            int from = claimed.getAndUpdate(at -> Math.min(sources.length, at + batch));
            int length = Math.min(batch, sources.length - from);
            Arrays.setAll(bandSources, i -> i < length ? sources[order[from + i]] : 0);
            if (band.length > 0) {
                reader.rows(bandSources, 0, length, band);
            }
            long work = 1;
            for (int i = 0; i < length; i++) {
                count = 0;
                int reached = band.length > 0 ? ends.length : reader.within(bandSources[i], objective.radius());
                for (int at = 0; at < reached; at++) {
                    note(band.length > 0 ? at : reader.node(at), band.length > 0 ? band[i][at] : reader.distance(at));
                }
                store(order[from + i]);
                work += (lines.flat() ? 1L : 5L) * reached;
            }
            return work + reader.takeWork();
        }

        private void note(int node, double distance) {
            if (ends[node] >= 0 && (lines.flat() ? distance <= objective.radius() : distance < objective.radius())) {
                found[count] = ends[node];
                foundDistances[count++] = distance;
            }
        }

        /**
         * Estimates from a sample where a long row will be cut, and drops the entries beyond that before they are
         * sorted.
         */
        private void thin(int line) {
            Arrays.setAll(sample, i -> foundDistances[(int) ((long) i * count / sample.length)]);
            Arrays.sort(sample);
            double limit = sample[(int) ((long) sample.length * longestRow / count) + sample.length / 32];
            int kept = 0;
            for (int i = 0; i < count; i++) {
                double distance = foundDistances[i];
                found[kept] = found[i];
                foundDistances[kept] = distance;
                kept += distance < limit ? 1 : 0;
            }
            cut = true;
            limits[line] = limit;
            count = kept;
        }

        private void store(int line) {
            if (byTarget) {
                limits[line] = fullLimit;
                if (count > 2L * longestRow && count >= sample.length) {
                    thin(line);
                }
                if (!lines.flat()) {
                    sorter.sort(found, foundDistances, count);
                }
                if (count > longestRow) {
                    cut = true;
                    limits[line] = foundDistances[longestRow];
                    count = longestRow;
                    while (count > 0 && foundDistances[count - 1] == limits[line]) {
                        count--;
                    }
                }
            }
            long total = entries.addAndGet(count);
            if (total > MOST_COVERING && (lines.flat() || !byTarget)) {
                refuseAbove(
                        (double) total * sources.length / claimed.get(),
                        MOST_COVERING,
                        "pairs of a candidate and a target to keep");
            }
            lines.allocate(line, count, lineMemory);
            System.arraycopy(found, 0, lines.others()[line], 0, count);
            System.arraycopy(foundDistances, 0, lines.distances()[line], 0, lines.flat() ? 0 : count);
        }
    }

    /** Whether measuring the distances from this many nodes afresh could take a noticeable time. */
    boolean slowToMeasure(int count) {
        return count * distances.rowWork() > context.tuning().threadDelay();
    }

    /**
     * Writes each target's true distance from a set of the graph's nodes, as a table would have it. It asks the table
     * only if {@code quickly}, and only if that has the answer.
     */
    void nearest(int[] nodes, boolean quickly, double[] nearest, Meter meter) {
        Table known = table;
        if (quickly && known != null && finished()) {
            int[] set = Arrays.stream(nodes)
                    .map(node -> Arrays.binarySearch(sites, node))
                    .toArray();
            if (Arrays.stream(set).allMatch(site -> site >= 0)) {
                meter.charge(known.nearest(set, nearest));
                if (!cut
                        || IntStream.range(0, limits.length)
                                .allMatch(j -> nearest[j] < limits[j] || limits[j] == fullLimit)) {
                    return;
                }
            }
        }
        try (Memory scratch = memory.part();
                Distances.Reader reader = objective.distances().reader(host)) {
            double[] byNode = scratch.doubles(ends.length);
            Arrays.fill(byNode, Double.POSITIVE_INFINITY);
            reader.serve(nodes, terms.targets, objective.radius(), byNode);
            meter.charge(reader.takeWork());
            for (int target = 0; target < nearest.length; target++) {
                double distance = byNode[terms.targets[target]];
                nearest[target] = Double.isInfinite(distance) ? fullLimit : objective.covers() ? 0 : distance;
            }
        }
    }
}
