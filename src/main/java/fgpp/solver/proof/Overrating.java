package fgpp.solver.proof;

import fgpp.problem.Deadline;
import fgpp.problem.Heap;
import fgpp.problem.Host;
import fgpp.problem.Reservation;
import fgpp.problem.graph.CompleteGraph;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Members;
import fgpp.problem.question.Group;
import fgpp.problem.score.Finding;
import fgpp.problem.score.Method;
import fgpp.problem.score.Scoring;
import fgpp.problem.score.Task;
import it.unimi.dsi.fastutil.HashCommon;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Keeps track of the sets that score more than they yield, and decides the cap on inner costs. A set is
 * <em>overrated</em> because its terms were rounded up, or because one of its costs was capped. Neither lowers any score,
 * so every bound stays true, and the search judges sets by their real terms. Any thread of a run may use this.
 *
 * <p>The cap serves speed alone. The engine's strongest bounds are accurate only relative to the largest term, so they
 * say nothing about a set that pays only tiny costs. There is no cap until a run stalls. The next run then has a cap a
 * little above the best set's largest term, and the cap is doubled whenever it overrates many sets.
 */
final class Overrating {
    /** The cap, as a multiple of the best set's largest term. */
    private static final int HEADROOM = 3;

    /** A cap is worth a fresh start if it is lower by this factor. */
    private static final int MUCH_LOWER = 4;

    /** A run whose gap is under a half gets this many times the patience. */
    private static final int HOPEFUL = 5;

    private static final int MOST_OVERRATED_BY_CAP = 64;

    /** With more edges a fresh start is costly, and the bounds that benefit from a cap are out of reach. */
    private static final int MOST_EDGES = 1_000_000;

    private static final long BYTES_PER_SET = 96;

    /** Two sums of different hashes of a set's nodes. Two sets have the same pair by chance about once in 2^128. */
    private record Fingerprint(long first, long second) {
        static Fingerprint of(int[] nodes) {
            long first = 0;
            long second = 0;
            for (int node : nodes) {
                long hash = HashCommon.murmurHash3(node + 1L);
                first += hash;
                second += HashCommon.murmurHash3(hash);
            }
            return new Fingerprint(first, second);
        }
    }

    private final Scoring whole;
    private final Method method;
    private final Reservation memory;

    /** The heaviest inner cost, or 0 if costs are never capped. */
    private final long uncapped;

    private long cap;
    private long nextCap;
    private long lowestCap;

    /** The overrated sets of this run, with their scores to beat. */
    private Map<Fingerprint, Long> overrated = new HashMap<>();

    private int[] best = new int[0];
    private long bestToBeat = Finding.NO_SET;

    /** Both count from the start of the run, or from its last better set. */
    private long polls;

    private int overratedByCap;

    Overrating(Scoring scoring, Method method, Host host) {
        whole = scoring;
        this.method = method;
        memory = new Reservation(host);
        uncapped = method.patience() > 0 && suitsCap(scoring) ? scoring.heaviestInnerCost() : 0;
        cap = uncapped;
        nextCap = uncapped;
    }

    /**
     * There is no cap where cuts count, since a pair's cost then only takes back its ends' rewards for the same edge.
     * Nor is there one where it would break the concavity that a metric guarantees.
     */
    private static boolean suitsCap(Scoring scoring) {
        CompleteGraph.Curvature curvature = scoring.graph() instanceof CompleteGraph graph ? graph.curvature() : null;
        return scoring.profits().cut() == 0
                && !scoring.uniform()
                && scoring.graph().edgeCount() <= MOST_EDGES
                && scoring.heaviestInnerCost() >= HEADROOM * MUCH_LOWER
                && !(curvature != null && scoring.pairFactor() * curvature.sign() < 0);
    }

    /** Whether a run may get a cap. If so, the task's callback must recount sets and pass them to {@link #note}. */
    boolean mayCap() {
        return uncapped > 0;
    }

    /** Whether the present run has a cap. */
    boolean capped() {
        return cap < uncapped;
    }

    /** Runs the algorithm once, with the cap that the last run asked for. */
    Finding run(Task task, Deadline deadline) {
        cap = nextCap;
        polls = 0;
        overratedByCap = 0;
        Scoring scoring = capped() ? whole.withCostCap(cap) : whole;
        try (memory) {
            memory.add(mayCap() ? Heap.arrayBytes((long) Integer.BYTES * task.k()) : 0);
            return method.run(
                    new Task(scoring, task.k(), task.target(), task.constraints(), task.callback()), deadline);
        } finally {
            overrated = new HashMap<>();
        }
    }

    /** The score to beat of a set that this run has found to be overrated, or null. */
    synchronized @Nullable Long known(int[] nodes) {
        return overrated.isEmpty() ? null : overrated.get(Fingerprint.of(nodes));
    }

    /** Hears of each set that was recounted. */
    synchronized void note(int[] nodes, long scoreToBeat) {
        if (mayCap() && scoreToBeat > bestToBeat) {
            bestToBeat = scoreToBeat;
            best = nodes.clone();
            polls = 0;
            overratedByCap = 0;
        }
    }

    /** Remembers an overrated set. Returns false if there are {@code most} already, or no memory for another. */
    synchronized boolean remember(int[] nodes, long scoreToBeat, long most) {
        if (capped() && !capChanges() && largestTerm(nodes) > cap && ++overratedByCap > MOST_OVERRATED_BY_CAP) {
            lowestCap = 2 * cap;
            nextCap = lowestCap;
        }
        boolean fits = overrated.size() < most && memory.tryAdd(BYTES_PER_SET);
        if (fits) {
            overrated.put(Fingerprint.of(nodes), scoreToBeat);
        }
        return fits;
    }

    /** Counts one poll of the algorithm, at this bound, and tells whether the run should end for another cap. */
    synchronized boolean poll(long bound) {
        polls++;
        boolean stalled = polls == (long) HOPEFUL * method.patience()
                || (polls == method.patience() && Group.gap((double) bestToBeat, (double) bound) > 0.5);
        if (stalled && mayCap() && !capChanges()) {
            long largest = largestTerm(best);
            long wanted = Math.max(lowestCap, HEADROOM * largest);
            nextCap = largest > 0 && wanted <= cap / MUCH_LOWER ? wanted : cap;
        }
        return capChanges();
    }

    /** Whether the next run will have another cap than the last. */
    synchronized boolean capChanges() {
        return nextCap != cap;
    }

    private long largestTerm(int[] nodes) {
        Graph graph = whole.graph();
        Members members = new Members(graph, nodes);
        long largest = 0;
        for (int node : nodes) {
            largest = Math.max(largest, Math.abs(whole.node(node)));
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                largest = Math.max(largest, members.has(graph.neighbour(slot)) ? Math.abs(whole.inner(slot)) : 0);
            }
        }
        return largest;
    }
}
