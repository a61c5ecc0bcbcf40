package fgpp.solver.relaxation;

import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Members;
import fgpp.problem.question.Constraints;
import fgpp.problem.score.Profits;
import fgpp.problem.score.Scoring;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The node terms c and the pair terms q of the free nodes, as {@link Profits} in doubles, with the included nodes folded
 * in. Each is raised by more than its rounding error, so no set yields more than the sum of its terms.
 */
final class RealTerms {
    /** Covers a weight and a factor against their decimals, their product and a compensated sum, relative to the sizes. */
    static final double ERROR = 0x1p-49;

    final Graph graph;
    final int[] include;

    /** The free nodes, ascending. */
    final int[] free;

    /** The node terms, of the free nodes only. */
    final double[] own;

    /** What the included nodes yield by themselves. */
    final double offset;

    private final Profits profits;
    private final Members included;
    private final Members excluded;
    private final boolean weighted;
    private final double uniformPair;

    RealTerms(Scoring scoring, Constraints constraints, Memory memory, Meter meter) {
        graph = scoring.graph();
        profits = scoring.profits();
        include = constraints.include();
        memory.reserve(2 * Members.bytes(graph) + 4L * graph.nodeCount());
        included = new Members(graph, include);
        excluded = new Members(graph, constraints.exclude());
        weighted = graph.weighted();
        uniformPair = pairOf(1, 0);
        free = IntStream.range(0, graph.nodeCount()).filter(this::isFree).toArray();
        own = memory.doubles(graph.nodeCount());
        for (int node : free) {
            own[node] = alone(node, meter);
        }
        UpperSum sum = new UpperSum();
        for (int node : include) {
            sum.add(alone(node, meter));
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                int other = graph.neighbour(slot);
                if (isFree(other)) {
                    own[other] = Math.nextUp(own[other] + pair(slot));
                } else if (other < node && included.has(other)) {
                    sum.add(pair(slot));
                }
            }
        }
        offset = sum.value();
    }

    boolean isFree(int node) {
        return (included.bit(node) | excluded.bit(node)) == 0;
    }

    private double alone(int node, Meter meter) {
        UpperSum sum = new UpperSum();
        sum.add(profits.node() * graph.nodeWeight(node));
        if (!weighted) {
            sum.add(profits.cut() * graph.degree(node));
        } else if (profits.cut() != 0) {
            for (int slot = graph.start(node), end = graph.end(node); slot < end; slot++) {
                sum.add(profits.cut() * graph.cutWeight(slot));
            }
            meter.charge(graph.degree(node));
        }
        meter.charge(2);
        return sum.value();
    }

    /** Whether all edges have the same pair term. */
    boolean uniform() {
        return !weighted;
    }

    /** It is the same at both of an edge's slots. */
    double pair(int slot) {
        return weighted
                ? pairOf(graph.cutWeight(slot), graph.directed() ? graph.reverseCutWeight(slot) : 0)
                : uniformPair;
    }

    /** An undirected edge passes 0 for the way back, and is cut from either end. */
    private double pairOf(double weight, double back) {
        double cut = (graph.directed() ? 1 : 2) * profits.cut();
        return (profits.inner() - cut) * (weight + back)
                + ERROR * (Math.abs(profits.inner()) + Math.abs(cut)) * (Math.abs(weight) + Math.abs(back));
    }

    /** A new array of the included nodes and the first {@code count} of these. */
    int[] withIncluded(int[] picks, int count) {
        int[] nodes = Arrays.copyOf(include, include.length + count);
        System.arraycopy(picks, 0, nodes, include.length, count);
        return nodes;
    }
}
