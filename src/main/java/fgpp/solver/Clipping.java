package fgpp.solver;

import fgpp.problem.Deadline;
import fgpp.problem.Heap;
import fgpp.problem.Reservation;
import fgpp.problem.graph.CompleteGraph;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Members;
import fgpp.problem.question.Group;
import fgpp.problem.score.Callback;
import fgpp.problem.score.Finding;
import fgpp.problem.score.Method;
import fgpp.problem.score.Scoring;
import fgpp.problem.score.Task;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Speeds the engine up where inner edges cost, and the costs span orders of magnitude. Its strongest bounds are accurate
 * only relative to the largest term, so they say nothing about a set that pays none but tiny ones.
 *
 * <p>Capping the costs lowers no set's score, so a bound under any cap is true. Sets are still judged by their full
 * scores, through {@link Callback#scoreToBeat}, so the cap only decides the speed. There is none until the search stalls. Then
 * it starts again with a cap a little above the best set's largest term, which is raised if it overrates many sets.
 */
final class Clipping implements Method {
    /** The cap, as a multiple of the best set's largest term. */
    private static final int HEADROOM = 3;

    /** A cap is worth a fresh start if it is lower by this factor. */
    private static final int MUCH_LOWER = 4;

    /** The engine polls by work done, so counting its polls keeps a call repeatable. This many take some 50 ms. */
    private static final int PATIENCE = 300;

    /** A search whose gap is under a half gets this many times the patience. */
    private static final int HOPEFUL = 5;

    private static final int MOST_OVERRATED = 64;

    /** With more edges a fresh start is dear, and the bounds that benefit from a cap are out of reach. */
    private static final int MOST_EDGES = 1_000_000;

    private final Method engine;
    private final int patience;

    Clipping(Method engine) {
        this(engine, PATIENCE);
    }

    /** The search has stalled after {@code patience} polls without a better set. */
    Clipping(Method engine, int patience) {
        this.engine = engine;
        this.patience = patience;
    }

    @Override
    public String name() {
        return engine.name();
    }

    @Override
    public Finding run(Task task, Deadline deadline) {
        return suits(task.scoring()) ? new Runs(task).complete(deadline) : engine.run(task, deadline);
    }

    /** Where cuts count, a pair's cost offsets its ends' rewards. And a cap would destroy the concavity of a metric. */
    private static boolean suits(Scoring scoring) {
        CompleteGraph.Curvature curvature = scoring.graph() instanceof CompleteGraph graph ? graph.curvature() : null;
        return scoring.profits().cut() == 0
                && !scoring.uniform()
                && scoring.graph().edgeCount() <= MOST_EDGES
                && scoring.heaviestInnerCost() >= HEADROOM * MUCH_LOWER
                && !(curvature != null && scoring.pairFactor() * curvature.sign() < 0);
    }

    /** The runs for one task, and their callback. It passes on to the task's own callback what it learns. */
    private final class Runs implements Callback {
        private final Task task;
        private final Scoring scoring;
        private final Callback callback;
        private final long uncapped;

        // These change only between runs.
        private long cap;
        private long cutoff;
        private long bound = Long.MAX_VALUE;

        /** A run ends once this differs from its cap. */
        private long nextCap;

        private long lowestCap;
        private int @Nullable [] best;
        private volatile long bestWorth = Finding.NO_SET;

        /** Both count from the start of the run, or from its last better set. */
        private long polls;

        private final IntOpenHashSet overratedHashes = new IntOpenHashSet();

        Runs(Task task) {
            this.task = task;
            scoring = task.scoring();
            callback = task.callback();
            uncapped = scoring.heaviestInnerCost();
            nextCap = uncapped;
            cutoff = callback.cutoff();
        }

        Finding complete(Deadline deadline) {
            try (Reservation memory = new Reservation(deadline.host())) {
                memory.add(Heap.arrayBytes((long) Integer.BYTES * task.k()));
                Finding finding = runOnce(deadline);
                while (nextCap != cap && !deadline.expired() && !settles(bound)) {
                    cutoff = task.optimises() ? Math.max(cutoff, bestWorth + 1) : cutoff;
                    finding = runOnce(deadline);
                }
                return new Finding(best == null ? finding.nodes() : best, bound, finding.shortOfMemory());
            }
        }

        private Finding runOnce(Deadline deadline) {
            cap = nextCap;
            startCounting();
            Scoring clipped = cap < uncapped ? scoring.clipped(cap) : scoring;
            Finding finding =
                    engine.run(new Task(clipped, task.k(), task.target(), task.constraints(), this), deadline);
            bound = Math.min(bound, boundForAll(finding.bound()));
            return finding;
        }

        private void startCounting() {
            polls = 0;
            overratedHashes.clear();
        }

        private boolean settles(long limit) {
            return bestWorth >= Math.min(limit, task.target()) || callback.satisfied(bestWorth, limit);
        }

        @Override
        public long cutoff() {
            return cutoff;
        }

        @Override
        public boolean recounts() {
            return true;
        }

        @Override
        public long scoreToBeat(int[] nodes, long clippedScore) {
            long score = cap < uncapped ? scoring.score(nodes) : clippedScore;
            long scoreToBeat = callback.recounts() && score > bestWorth ? callback.scoreToBeat(nodes, score) : score;
            synchronized (this) {
                if (scoreToBeat > bestWorth) {
                    best = nodes.clone();
                    bestWorth = scoreToBeat;
                    startCounting();
                } else if (clippedScore > Math.max(score, bestWorth) && nextCap == cap) {
                    overratedHashes.add(Arrays.stream(nodes)
                            .map(node -> HashCommon.murmurHash3(node + 1))
                            .sum());
                    if (overratedHashes.size() > MOST_OVERRATED) {
                        lowestCap = 2 * cap;
                        nextCap = lowestCap;
                    }
                }
            }
            return scoreToBeat;
        }

        @Override
        public synchronized boolean satisfied(long found, long proved) {
            long limit = Math.min(bound, boundForAll(proved));
            polls++;
            boolean stalled = polls == (long) HOPEFUL * patience
                    || (polls == patience && Group.gap((double) bestWorth, (double) limit) > 0.5);
            if (stalled && best != null && nextCap == cap) {
                long largest = largestTerm(best);
                long wanted = Math.max(lowestCap, HEADROOM * largest);
                nextCap = largest > 0 && wanted <= cap / MUCH_LOWER ? wanted : cap;
            }
            return nextCap != cap || settles(limit);
        }

        private long largestTerm(int[] nodes) {
            Graph graph = scoring.graph();
            Members members = new Members(graph, nodes);
            long largest = 0;
            for (int node : nodes) {
                largest = Math.max(largest, Math.abs(scoring.node(node)));
                for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                    largest = Math.max(largest, members.bit(graph.neighbour(slot)) * Math.abs(scoring.inner(slot)));
                }
            }
            return largest;
        }
    }
}
