package fgpp.problem;

import java.math.BigDecimal;

/** Counts a set's figures from the graph's weights, in the order in which they lie in memory. */
public final class Recount {
    private static final BigDecimal HALF = new BigDecimal("0.5");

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
    public Recount(Units units, int[] given, Host host) {
        graph = units.graph();
        edgeScale = units.edgeWeights().scale();
        innerTwice = new WeightSum(edgeScale);
        cutTotal = new WeightSum(edgeScale);
        WeightSum nodeTotal = new WeightSum(units.nodeWeights().scale());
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
                if (graph.weighted()) {
                    sumEdges(i, nodes[i]);
                } else {
                    countEdges(i, nodes[i]);
                }
            }
            BigDecimal innerWeight = innerTwice.exact().multiply(HALF);
            PairObjective factors = units.objective();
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
