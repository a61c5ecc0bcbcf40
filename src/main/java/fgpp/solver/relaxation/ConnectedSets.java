package fgpp.solver.relaxation;

import fgpp.problem.graph.Graph;
import fgpp.problem.question.Outlook;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.doubles.DoubleHeapIndirectPriorityQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Looks for good connected sets of any size. A round gives each node a prize, joins the nodes with a positive prize into
 * a tree by shortest paths, nearest first (Takahashi and Matsuyama 1980), and keeps the best subtree. Later rounds make
 * the best set's nodes cheaper and all costs a little random. No proof rests on it.
 */
final class ConnectedSets {
    private static final int MOST_ROUNDS = 400;

    /** The search ends after this much work, or this many rounds, without a better set. */
    private static final long PATIENCE = 60_000_000;

    private static final int IDLE_ROUNDS = 100;
    private static final int NONE = -1;

    private final RealTerms terms;
    private final Graph graph;
    private final boolean average;
    private final Meter meter;
    private final SplittableRandom random = new SplittableRandom(1);
    private final boolean[] included;

    /** The set whose pair terms count in the prizes. */
    private final boolean[] member;

    private final boolean[] joined;
    private final double[] prizes;
    private final double[] tolls;
    private final double[] distances;
    private final int[] parents;

    /** By node: the cost of the edge to its parent. */
    private final double[] edgeCosts;

    private final DoubleHeapIndirectPriorityQueue queue;

    /** Each node follows its parent. */
    private final IntArrayList tree = new IntArrayList();

    ConnectedSets(RealTerms terms, boolean average, Memory memory, Meter meter) {
        this.terms = terms;
        this.average = average;
        this.meter = meter;
        graph = terms.graph;
        int n = graph.nodeCount();
        included = memory.booleans(n);
        Arrays.stream(terms.include).forEach(node -> included[node] = true);
        member = memory.booleans(n);
        joined = memory.booleans(n);
        prizes = memory.doubles(n);
        tolls = memory.doubles(n);
        distances = memory.doubles(n);
        edgeCosts = memory.doubles(n);
        parents = memory.ints(n);
        memory.reserve(24L * n);
        queue = new DoubleHeapIndirectPriorityQueue(distances, n);
    }

    /** Starts from some picks that need not be connected, and offers each better set. */
    void search(int[] start, Outlook outlook) {
        int[] best = start;
        double bestValue = Double.NEGATIVE_INFINITY;
        long workAtFind = meter.work();
        for (int round = 0, idle = 0;
                round < MOST_ROUNDS && idle < IDLE_ROUNDS && meter.work() - workAtFind < PATIENCE;
                round++, idle++) {
            double level = average ? valueOf(best) * (bestValue == Double.NEGATIVE_INFINITY ? 0.99 : 1) : 0;
            int root = price(best, level, round);
            if (root == NONE || !grow(root)) {
                return;
            }
            int[] picks = bestSubtree();
            double value = valueOf(picks);
            if (value > bestValue) {
                best = picks;
                bestValue = value;
                idle = 0;
                workAtFind = meter.work();
                outlook.offer(terms.withIncluded(picks, picks.length));
                if (outlook.settled()) {
                    return;
                }
            }
        }
    }

    private void mark(int[] picks) {
        Arrays.fill(member, false);
        Arrays.stream(picks).forEach(node -> member[node] = true);
    }

    private double valueOf(int[] picks) {
        mark(picks);
        double profit = terms.offset;
        for (int node : picks) {
            profit += terms.own[node];
            for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                profit += member[graph.neighbour(slot)] ? terms.pair(slot) : 0;
            }
        }
        return average ? profit / Math.max(1, terms.include.length + picks.length) : profit;
    }

    /** Sets the prizes and tolls, and returns the root: an included node, or else one with a large prize. */
    private int price(int[] picks, double level, int round) {
        mark(picks);
        Arrays.stream(terms.free).forEach(node -> prizes[node] = terms.own[node] - level);
        for (int node : picks) {
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                int other = graph.neighbour(slot);
                prizes[other] += included[other] ? 0 : Math.max(0, terms.pair(slot)) * (member[other] ? 0.5 : 1);
            }
        }
        double noise = round == 0 ? 0 : random.nextDouble();
        double discount = 1 - noise * random.nextDouble();
        int root = NONE;
        double rootKey = Double.NEGATIVE_INFINITY;
        for (int node : terms.free) {
            double luck = 1 + noise * random.nextDouble();
            tolls[node] = Math.max(0, -prizes[node]) * luck * (member[node] ? discount : 1);
            if (prizes[node] * luck > rootKey) {
                root = node;
                rootKey = prizes[node] * luck;
            }
        }
        meter.charge(8L * graph.nodeCount());
        return terms.include.length > 0 ? terms.include[random.nextInt(terms.include.length)] : root;
    }

    /** Builds the tree, and tells whether it has all included nodes. */
    private boolean grow(int root) {
        Arrays.fill(distances, Double.POSITIVE_INFINITY);
        Arrays.fill(joined, false);
        tree.clear();
        parents[root] = NONE;
        join(root);
        while (!queue.isEmpty()) {
            int node = queue.dequeue();
            if (!joined[node] && (included[node] || prizes[node] > 0)) {
                join(node);
                continue;
            }
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                int other = graph.neighbour(slot);
                double edge = included[node] || included[other] ? 0 : Math.max(0, -terms.pair(slot));
                double distance = distances[node] + edge + tolls[other];
                if (distance < distances[other] && (included[other] || terms.isFree(other))) {
                    parents[other] = node;
                    edgeCosts[other] = edge;
                    reach(other, distance);
                }
            }
            meter.charge(3L * graph.degree(node) + 20);
        }
        return Arrays.stream(terms.include).allMatch(node -> joined[node]);
    }

    private void reach(int node, double distance) {
        distances[node] = distance;
        if (queue.contains(node)) {
            queue.changed(node);
        } else {
            queue.enqueue(node);
        }
    }

    /** Adds a node and its path to the tree. */
    private void join(int last) {
        int from = tree.size();
        for (int node = last; node != NONE && !joined[node]; node = parents[node]) {
            joined[node] = true;
            tree.add(node);
            reach(node, 0);
        }
        IntArrays.reverse(tree.elements(), from, tree.size());
    }

    /** Sums the prizes from the leaves up, and cuts off each branch that does not pay for its edge. */
    private int[] bestSubtree() {
        Arrays.stream(terms.include).forEach(node -> prizes[node] = Double.POSITIVE_INFINITY);
        int top = tree.getInt(0);
        for (int i = tree.size() - 1; i > 0; i--) {
            int node = tree.getInt(i);
            prizes[parents[node]] += Math.max(0, prizes[node] - edgeCosts[node]);
        }
        for (int i = 1; i < tree.size(); i++) {
            top = prizes[tree.getInt(i)] > prizes[top] ? tree.getInt(i) : top;
        }
        for (int i = 0; i < tree.size(); i++) {
            int node = tree.getInt(i);
            joined[node] = node == top || (i > 0 && joined[parents[node]] && prizes[node] > edgeCosts[node]);
        }
        Arrays.stream(terms.include).forEach(node -> prizes[node] = 0);
        return tree.intStream().filter(node -> joined[node] && !included[node]).toArray();
    }
}
