package fgpp.solver.proof;

import fgpp.problem.Host;
import fgpp.problem.Pulse;
import fgpp.problem.graph.CompleteGraph;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Members;
import fgpp.problem.graph.WeightSum;
import fgpp.problem.score.Profits;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** Counts the true profits of sets from the graph's weights. Any thread may use it. */
final class Appraiser {
    /** A difference of two sums is accurate enough while it keeps this share of their magnitude. */
    private static final double LEAST_REST = 1.0 / 16;

    private final Graph graph;
    private final Profits profits;
    private final Host host;
    private @Nullable Tally allEdges;

    /** Weights, summed with and without their signs. */
    private static final class Tally {
        private final WeightSum sum = new WeightSum();
        private double magnitude;

        void add(double weight) {
            sum.add(weight);
            magnitude += Math.abs(weight);
        }
    }

    Appraiser(Graph graph, Profits profits, Host host) {
        this.graph = graph;
        this.profits = profits;
        this.host = host;
    }

    /** Counts a set's profit and magnitude. The result keeps the array, so the caller must not change it. */
    Appraisal appraise(int[] nodes) {
        Members members = new Members(graph, nodes);
        Appraisal fromOutside = 4L * nodes.length > 3L * graph.nodeCount() ? fromOutside(nodes, members) : null;
        if (fromOutside != null) {
            return fromOutside;
        }
        Tally inner = new Tally();
        Tally cut = new Tally();
        Pulse pulse = new Pulse(host);
        if (graph instanceof CompleteGraph complete) {
            tallyRows(complete, nodes, members, inner, cut, pulse);
            return appraisal(nodes, 2 * inner.sum.value(), 2 * inner.magnitude, cut);
        }
        for (int node : nodes) {
            pulse.beat();
            for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
                int inside = members.bit(graph.neighbour(slot));
                inner.add(inside * graph.weight(slot));
                cut.add((1 - inside) * graph.cutWeight(slot));
            }
        }
        return appraisal(nodes, inner.sum.value(), inner.magnitude, cut);
    }

    /** Reads the weights row by row, as they lie in memory. It leaves out the cut edges unless they count. */
    private void tallyRows(CompleteGraph complete, int[] nodes, Members members, Tally inner, Tally cut, Pulse pulse) {
        int[] ascending = nodes.clone();
        Arrays.sort(ascending);
        boolean cuts = profits.cut() != 0;
        for (int below = 0; below < ascending.length; below++) {
            pulse.beat();
            double[] row = complete.lowerRow(ascending[below]);
            for (int place = 0; place < below; place++) {
                inner.add(row[ascending[place]]);
            }
            for (int other = 0; cuts && other < row.length; other++) {
                cut.add((1 - members.bit(other)) * row[other]);
            }
            int next = below + 1 < ascending.length ? ascending[below + 1] : complete.nodeCount();
            for (int outsider = ascending[below] + 1; cuts && outsider < next; outsider++) {
                double[] outsiders = complete.lowerRow(outsider);
                for (int place = 0; place <= below; place++) {
                    cut.add(outsiders[ascending[place]]);
                }
            }
        }
    }

    /**
     * Appraises a set of most of the nodes by visiting only those left out: its inner edges are all edges less those at
     * such a node. Returns null if the inner edges are so small a part of all that the difference would lose digits.
     */
    private @Nullable Appraisal fromOutside(int[] nodes, Members members) {
        Tally lost = new Tally();
        Tally cut = new Tally();
        Pulse pulse = new Pulse(host);
        for (int node = 0; node < graph.nodeCount(); node++) {
            if (members.has(node)) {
                continue;
            }
            pulse.beat();
            for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
                int inside = members.bit(graph.neighbour(slot));
                lost.add((1 + inside) * graph.weight(slot));
                cut.add(inside * graph.reverseCutWeight(slot));
            }
        }
        if (profits.inner() == 0) {
            return appraisal(nodes, 0, 0, cut);
        }
        Tally all = allEdges();
        double magnitude = all.magnitude - lost.magnitude;
        return magnitude < LEAST_REST * all.magnitude
                ? null
                : appraisal(nodes, all.sum.value() - lost.sum.value(), magnitude, cut);
    }

    /** The members that add about nothing or less. First come those that still do so once the ones before them have gone. */
    int[] spareMembers(int[] nodes) {
        BitSet members = new BitSet();
        Arrays.stream(nodes).forEach(members::set);
        int[] spare =
                Arrays.stream(nodes).filter(node -> addsNothing(node, members)).toArray();
        for (int i = 0, gone = 0; i < spare.length; i++) {
            if (addsNothing(spare[i], members)) {
                members.clear(spare[i]);
                IntArrays.swap(spare, i, gone++);
            }
        }
        return spare;
    }

    private boolean addsNothing(int node, BitSet members) {
        Host.poll(host, node);
        Tally added = new Tally();
        added.add(profits.node() * graph.nodeWeight(node));
        for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
            if (members.get(graph.neighbour(slot))) {
                added.add(profits.inner() * graph.weight(slot));
                added.add(-profits.cut() * graph.reverseCutWeight(slot));
            } else {
                added.add(profits.cut() * graph.cutWeight(slot));
            }
        }
        return added.sum.value() <= 0x1p-49 * added.magnitude;
    }

    /** Every edge, once from each end. */
    private synchronized Tally allEdges() {
        if (allEdges == null) {
            Tally all = new Tally();
            if (graph instanceof CompleteGraph complete) {
                for (int node = 0; node < graph.nodeCount(); node++) {
                    host.checkCancelled();
                    for (double weight : complete.lowerRow(node)) {
                        all.add(2 * weight);
                    }
                }
            } else if (graph.weighted()) {
                for (int slot = 0, slots = 2 * graph.edgeCount(); slot < slots; slot++) {
                    Host.poll(host, slot);
                    all.add(graph.weight(slot));
                }
            } else {
                all.add(2.0 * graph.edgeCount());
            }
            allEdges = all;
        }
        return allEdges;
    }

    /** The inner figures count each edge from both ends. */
    private Appraisal appraisal(int[] nodes, double innerTwice, double innerMagnitudeTwice, Tally cut) {
        Tally own = new Tally();
        for (int i = 0; graph.hasNodeWeights() && i < nodes.length; i++) {
            own.add(graph.nodeWeight(nodes[i]));
        }
        return new Appraisal(
                nodes,
                profits.inner() * innerTwice / 2 + profits.cut() * cut.sum.value() + profits.node() * own.sum.value(),
                Math.abs(profits.inner()) * innerMagnitudeTwice / 2
                        + Math.abs(profits.cut()) * cut.magnitude
                        + Math.abs(profits.node()) * own.magnitude);
    }
}
