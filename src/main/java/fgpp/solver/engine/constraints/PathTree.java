package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.PairDecisions;
import fgpp.solver.engine.work.Memory;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The paths from the root on which {@link DualAscent} has left least. Its best subtree is usually a very good set, which
 * blanks can fill up to the size. No proof rests on it.
 */
final class PathTree {
    static final int ROOT = -1;

    /** Each node follows its parent. */
    private final IntArrayList nodes = new IntArrayList();

    private final int[] parents;

    /** What a node's branch adds, with the edge to its parent. It is infinite if the branch holds a chosen node. */
    private final double[] branches;

    /** The prizes of each node and those below it. */
    private final double[] prizes;

    PathTree(int size, Memory memory) {
        prizes = memory.doubles(size);
        parents = memory.ints(size);
        branches = memory.doubles(size);
        memory.reserve(12L * size);
    }

    void clear() {
        nodes.clear();
    }

    /** Gives a node a parent, by an edge with this pair term. */
    void hang(int node, int parent, long pair) {
        parents[node] = parent;
        branches[node] = (double) pair;
    }

    /** Adds a node whose parent is final. */
    void add(int node, long prize) {
        nodes.add(node);
        prizes[node] = (double) prize;
    }

    void sumPrizes() {
        for (int i = nodes.size() - 1; i >= 0; i--) {
            int node = nodes.getInt(i);
            if (parents[node] != ROOT) {
                prizes[parents[node]] += prizes[node];
            }
        }
    }

    double below(int node) {
        return prizes[node];
    }

    void offerBestSubtree(Connectivity constraint, PairDecisions decisions, boolean[] chosen) {
        for (int i = nodes.size() - 1; i >= 0; i--) {
            int node = nodes.getInt(i);
            branches[node] += chosen[node] ? Double.POSITIVE_INFINITY : (double) decisions.gain(node);
            if (parents[node] != ROOT) {
                branches[parents[node]] += Math.max(0, branches[node]);
            }
        }
        IntArrayList picks = new IntArrayList();
        for (int i = 0; i < nodes.size(); i++) {
            int node = nodes.getInt(i);
            if (parents[node] != ROOT && branches[parents[node]] <= 0) {
                branches[node] = 0;
            } else if (branches[node] > 0 && !chosen[node]) {
                picks.add(node);
            }
        }
        for (int i = 0; i < decisions.count() && picks.size() < decisions.picksLeft(); i++) {
            if (constraint.isBlank(decisions.candidate(i))) {
                picks.add(decisions.candidate(i));
            }
        }
        if (picks.size() == decisions.picksLeft()) {
            decisions.tryInOrder(picks.elements(), picks.size());
        }
    }
}
