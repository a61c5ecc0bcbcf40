package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Trackers;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.NodeSet;
import fgpp.solver.engine.work.Ranking;
import fgpp.solver.engine.work.Tuning;
import java.util.Arrays;
import java.util.stream.IntStream;

/** A set in one pass over the nodes, so that even a call with no time has an answer, and core reduction has a cutoff. */
public final class InitialSolution {
    private InitialSolution() {}

    /**
     * Builds greedily among the few nodes whose terms are largest, with or without half of their reach. Under constraints
     * that seldom gives a large set, so one is built by a {@link Flood}.
     */
    public static void offer(Model root, Incumbent incumbent, Tuning tuning, Memory memory, Meter meter) {
        if (incumbent.constrained() && incumbent.size() > tuning.largestDoll()) {
            flood(root, incumbent, memory, meter);
            return;
        }
        boolean rising = root.heaviestPair() > 0;
        if (rising) {
            offer(root, incumbent, true, tuning, memory, meter);
        }
        if (!rising || root.leastNodeTerm() < 0) {
            offer(root, incumbent, false, tuning, memory, meter);
        }
    }

    private static void offer(
            Model root, Incumbent incumbent, boolean byReach, Tuning tuning, Memory memory, Meter meter) {
        int k = incumbent.size();
        boolean rising = root.heaviestPair() > 0;
        try (Memory scratch = memory.part()) {
            long[] promise = promise(root, byReach, scratch);
            scratch.reserve(12L * root.size());
            long shortlist = rising ? 3L * k + 16 : 2L * k + 8;
            int size = (int) Math.min(root.size(), k > tuning.largestSorted() ? k : shortlist);
            int[] nodes = Ranking.best(promise, size);
            if (size == k) {
                incumbent.offer(root, nodes, root.value(nodes), meter);
                return;
            }
            Model few = root.restrict(nodes, scratch, meter);
            long[] tieBreaks = scratch.longs(size);
            Arrays.setAll(tieBreaks, node -> rising ? few.reach(node) : -few.degree(node));
            Greedy greedy = new Greedy(
                    few, k, tieBreaks, new Trackers(incumbent.constraintsOn(few), k, scratch, meter), scratch, meter);
            greedy.build(new int[0], Greedy.BEST, meter);
            incumbent.offer(few, greedy.members, greedy.value(), meter);
        }
    }

    private static long[] promise(Model root, boolean byReach, Memory memory) {
        long[] promise = memory.longs(root.size());
        if (byReach && !root.uniform()) {
            for (int node = 0; node < promise.length; node++) {
                promise[node] = root.nodeTerm(node) + root.reach(node) / 2;
            }
        } else {
            long perEdge = byReach ? root.heaviestPair() / 2 : root.lightestPair() < 0 ? -1 : 0;
            for (int node = 0; node < promise.length; node++) {
                promise[node] = root.nodeTerm(node) + perEdge * root.degree(node);
            }
        }
        return promise;
    }

    /** A node's promise is what it would add to a random set of this size. */
    private static void flood(Model root, Incumbent incumbent, Memory memory, Meter meter) {
        int k = incumbent.size();
        try (Memory scratch = memory.part()) {
            long[] promise = scratch.longs(root.size());
            for (int node = 0; node < promise.length; node++) {
                long pairs = root.uniform() ? root.pair(0) * root.degree(node) : 0;
                for (int slot = root.start(node); !root.uniform() && slot < root.end(node); slot++) {
                    pairs += root.pair(slot);
                }
                promise[node] = root.nodeTerm(node) + (long) ((double) pairs * k / root.size());
                meter.charge(root.uniform() ? 1 : root.degree(node) + 1);
            }
            scratch.reserve(12L * root.size());
            int[] promising = Ranking.best(promise, k);
            meter.charge(4L * root.size());
            Trackers trackers = new Trackers(incumbent.constraintsOn(root), k, scratch, meter);
            int[] set = Flood.build(root.size(), promising, trackers, scratch, meter);
            if (set != null) {
                // In ascending order, every later recount reads the rows as they lie in memory.
                NodeSet members = new NodeSet(set, root.size());
                int[] ascending = IntStream.range(0, root.size())
                        .filter(members::contains)
                        .toArray();
                incumbent.offer(root, ascending, root.value(ascending, meter), meter);
            }
        }
    }
}
