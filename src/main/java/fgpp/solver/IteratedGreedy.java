package fgpp.solver;

import fgpp.problem.Deadline;
import fgpp.problem.graph.CompleteGraph;
import fgpp.problem.score.Scoring;
import fgpp.problem.score.Task;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Builds a set greedily, then again and again drops a few members at random and refills it. It reads a complete graph's
 * weights where they lie, so it needs no set-up, and each step takes one pass over the nodes. It knows no conditions.
 */
final class IteratedGreedy {
    private static final int MOST_DROPPED = 4;

    /** The first picks are greedy however short the time is. */
    private static final int UNTIMED_PICKS = 50;

    private final Task task;
    private final Scoring scoring;
    private final CompleteGraph graph;
    private final SplittableRandom random;

    /** The free nodes, with the {@link #size} chosen ones first. */
    private final int[] nodes;

    /** For each of the graph's nodes, what it adds to the score of the other chosen ones. */
    private final long[] gains;

    private int size;
    private long score;

    /** Reorders {@code free}. */
    IteratedGreedy(Task task, CompleteGraph graph, int[] free, SplittableRandom random) {
        this.task = task;
        this.scoring = task.scoring();
        this.graph = graph;
        this.random = random;
        nodes = free;
        gains = new long[graph.nodeCount()];
        score = scoring.score(task.constraints().include());
    }

    /** The best set found by the deadline, or the first that reaches the task's target. */
    int[] search(Deadline deadline) {
        int[] include = task.constraints().include();
        int picks = task.k() - include.length;
        if (picks == 0 || picks == nodes.length) {
            return set(picks);
        }
        for (int node : nodes) {
            deadline.host().checkCancelled();
            gains[node] = scoring.node(node);
            for (int included : include) {
                gains[node] += scoring.pair(graph.slot(node, included));
            }
        }
        while (size < picks) {
            if (deadline.expired() && size >= UNTIMED_PICKS) {
                IntArrays.quickSort(nodes, size, nodes.length, (a, b) -> Long.compare(gains[b], gains[a]));
                return set(picks);
            }
            addBest();
        }
        int[] best = set(picks);
        for (long bestScore = score; bestScore < task.target() && !deadline.expired(); ) {
            for (int dropped = random.nextInt(Math.min(picks, MOST_DROPPED)); dropped >= 0; dropped--) {
                move(random.nextInt(size), --size, -1);
            }
            while (size < picks) {
                addBest();
            }
            if (score > bestScore) {
                bestScore = score;
                best = set(picks);
            }
        }
        return best;
    }

    private void addBest() {
        int best = size;
        for (int place = size + 1; place < nodes.length; place++) {
            best = gains[nodes[place]] > gains[nodes[best]] ? place : best;
        }
        move(best, size++, 1);
    }

    /** Swaps a node to another place, and counts it into the set if {@code sign} is 1, or out of it if that is -1. */
    private void move(int from, int to, int sign) {
        int node = nodes[from];
        IntArrays.swap(nodes, from, to);
        score += sign * gains[node];
        double[] row = graph.lowerRow(node);
        for (int other = 0; other < node; other++) {
            gains[other] += sign * scoring.pairOfWeight(row[other]);
        }
        for (int other = node + 1; other < gains.length; other++) {
            gains[other] += sign * scoring.pairOfWeight(graph.lowerRow(other)[node]);
        }
    }

    private int[] set(int picks) {
        return IntStream.concat(Arrays.stream(task.constraints().include()), Arrays.stream(nodes, 0, picks))
                .toArray();
    }
}
