package fgpp.problem.score;

import fgpp.problem.Decimals;
import fgpp.problem.Host;
import fgpp.problem.Pulse;
import fgpp.problem.Reservation;
import fgpp.problem.graph.CompleteGraph;
import fgpp.problem.graph.Components;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Members;
import fgpp.problem.graph.WeightSum;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.EdgeFigures;
import fgpp.problem.question.PairObjective;
import java.math.BigDecimal;

/** Counts a set's figures from the graph's weights, in the order in which they lie in memory. */
public final class Recount {
    private static final BigDecimal HALF = new BigDecimal("0.5");

    private static final long SUM_BYTES = 48;

    private final Graph graph;
    private final double edgeScale;
    private final Members members;
    private final double[] inner;
    private final double[] cut;
    private final WeightSum innerTwice;
    private final WeightSum cutTotal;
    private final BigDecimal objective;
    private final ChosenSet set;

    /** Takes the distinct nodes in any order. The caller registers {@link ChosenSet#bytes}. */
    public Recount(Scoring scoring, int[] given, Host host) {
        graph = scoring.graph();
        edgeScale = scoring.edgeWeights().scale();
        innerTwice = new WeightSum(edgeScale);
        cutTotal = new WeightSum(edgeScale);
        WeightSum nodeTotal = new WeightSum(scoring.nodeWeights().scale());
        try (Reservation scratch = new Reservation(host)) {
            scratch.add(Members.bytes(graph));
            members = new Members(graph, given);
            int[] nodes = members.ascending();
            inner = new double[nodes.length];
            cut = new double[nodes.length];
            Pulse pulse = new Pulse(host);
            for (int i = 0; i < nodes.length; i++) {
                pulse.beat();
                nodeTotal.add(graph.nodeWeight(nodes[i]));
                if (!graph.weighted()) {
                    countEdges(i, nodes[i]);
                } else if (!(graph instanceof CompleteGraph)) {
                    sumEdges(i, nodes[i]);
                }
            }
            if (graph instanceof CompleteGraph complete) {
                scratch.add(2 * SUM_BYTES * nodes.length);
                sumRows(complete, nodes, pulse);
            }
            BigDecimal innerWeight = innerTwice.exact().multiply(HALF);
            PairObjective factors = scoring.objective();
            objective = times(innerWeight, factors.alpha1())
                    .add(times(cutTotal.exact(), factors.alpha2()))
                    .add(times(nodeTotal.exact(), factors.nodeWeightFactor()));
            set = new ChosenSet(
                    nodes,
                    objective.doubleValue(),
                    nodeTotal.value(),
                    Components.count(graph, nodes, members, host),
                    new EdgeFigures(innerWeight.doubleValue(), cutTotal.value(), inner, cut));
        }
    }

    private static BigDecimal times(BigDecimal sum, double factor) {
        return factor == 0 || sum.signum() == 0 ? BigDecimal.ZERO : sum.multiply(Decimals.shortest(factor));
    }

    private void countEdges(int place, int node) {
        int inside = 0;
        for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
            inside += members.bit(graph.neighbour(slot));
        }
        inner[place] = inside;
        cut[place] = graph.degree(node) - inside;
        innerTwice.add(inner[place]);
        cutTotal.add(cut[place]);
    }

    private void sumEdges(int place, int node) {
        WeightSum nodeInner = new WeightSum(edgeScale);
        WeightSum nodeCut = new WeightSum(edgeScale);
        boolean directed = graph.directed();
        for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
            double inside = members.bit(graph.neighbour(slot));
            double weight = graph.cutWeight(slot);
            nodeInner.add(inside * weight);
            nodeCut.add(weight - inside * weight);
            if (directed) {
                nodeInner.add(inside * graph.reverseCutWeight(slot));
            }
        }
        record(place, nodeInner, nodeCut);
    }

    /** The same sums in the same order, but row by row: a node's weights to higher nodes lie far apart. */
    private void sumRows(CompleteGraph complete, int[] nodes, Pulse pulse) {
        WeightSum[] inners = new WeightSum[nodes.length];
        WeightSum[] cuts = new WeightSum[nodes.length];
        for (int node = 0, below = 0; node < complete.nodeCount(); node++) {
            pulse.beat();
            double[] row = complete.lowerRow(node);
            WeightSum[] sums = members.has(node) ? inners : cuts;
            for (int place = 0; place < below; place++) {
                sums[place].add(row[nodes[place]]);
            }
            if (members.has(node)) {
                WeightSum nodeInner = new WeightSum(edgeScale);
                WeightSum nodeCut = new WeightSum(edgeScale);
                for (int other = 0; other < node; other++) {
                    double inside = members.bit(other) * row[other];
                    nodeInner.add(inside);
                    nodeCut.add(row[other] - inside);
                }
                inners[below] = nodeInner;
                cuts[below++] = nodeCut;
            }
        }
        for (int place = 0; place < nodes.length; place++) {
            record(place, inners[place], cuts[place]);
        }
    }

    private void record(int place, WeightSum nodeInner, WeightSum nodeCut) {
        inner[place] = nodeInner.value();
        cut[place] = nodeCut.value();
        innerTwice.add(nodeInner);
        cutTotal.add(nodeCut);
    }

    public ChosenSet set() {
        return set;
    }

    /** Exact if the weights are short decimals. */
    BigDecimal objective() {
        return objective;
    }
}
