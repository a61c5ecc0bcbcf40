package fgpp.solver.engine.work;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.atomic.LongAdder;

/** Counts what the engine did, over any number of calls and threads. */
public final class Statistics {
    /** Counts nothing, and so costs nothing. */
    public static final Statistics NONE = new Statistics(false);

    private final boolean counts;
    private final Tally nodes;
    private final Map<String, Tally> bounds = new ConcurrentSkipListMap<>();
    private final Map<String, Tally> workers = new ConcurrentSkipListMap<>();
    private final Map<String, LongAdder> events = new ConcurrentSkipListMap<>();

    /**
     * The counts for one bound or worker.
     *
     * @param prunes the search nodes that a bound closed, or the slices in which a worker lowered the call's bound
     * @param fixings the candidates that a bound took or dropped
     * @param solutions the slices in which a worker found a better set
     * @param proofs the searches that a worker's slice settled
     */
    public record Row(String name, long calls, long work, long prunes, long fixings, long solutions, long proofs) {}

    /** The running counts behind a {@link Row}. */
    public static final class Tally {
        private final boolean counts;
        private final LongAdder calls = new LongAdder();
        private final LongAdder work = new LongAdder();
        private final LongAdder prunes = new LongAdder();
        private final LongAdder fixings = new LongAdder();
        private final LongAdder solutions = new LongAdder();
        private final LongAdder proofs = new LongAdder();

        private Tally(boolean counts) {
            this.counts = counts;
        }

        /** Counts one call. */
        public void add(long steps, boolean pruned, int fixed) {
            if (counts) {
                calls.increment();
                work.add(steps);
                prunes.add(pruned ? 1 : 0);
                fixings.add(fixed);
            }
        }

        public void addResult(boolean solution, boolean proof) {
            if (counts) {
                solutions.add(solution ? 1 : 0);
                proofs.add(proof ? 1 : 0);
            }
        }
    }

    public Statistics() {
        this(true);
    }

    private Statistics(boolean counts) {
        this.counts = counts;
        nodes = new Tally(counts);
    }

    public Tally bound(String name) {
        return counts ? bounds.computeIfAbsent(name, first -> new Tally(true)) : nodes;
    }

    public Tally worker(String name) {
        return counts ? workers.computeIfAbsent(name, first -> new Tally(true)) : nodes;
    }

    public void countNode() {
        nodes.add(0, false, 0);
    }

    /** Counts a turn that the engine took, such as a restart. */
    public void count(String event) {
        if (counts) {
            events.computeIfAbsent(event, first -> new LongAdder()).increment();
        }
    }

    /** The search nodes examined. */
    public long nodes() {
        return nodes.calls.sum();
    }

    public List<Row> bounds() {
        return rows(bounds);
    }

    public List<Row> workers() {
        return rows(workers);
    }

    /** How often each event happened, by name. */
    public Map<String, Long> events() {
        Map<String, Long> sums = new TreeMap<>();
        events.forEach((name, count) -> sums.put(name, count.sum()));
        return sums;
    }

    private static List<Row> rows(Map<String, Tally> tallies) {
        List<Row> rows = new ArrayList<>();
        tallies.forEach((name, tally) -> rows.add(new Row(
                name,
                tally.calls.sum(),
                tally.work.sum(),
                tally.prunes.sum(),
                tally.fixings.sum(),
                tally.solutions.sum(),
                tally.proofs.sum())));
        return rows;
    }
}
