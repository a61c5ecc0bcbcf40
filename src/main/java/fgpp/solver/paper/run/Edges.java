package fgpp.solver.paper.run;

import fgpp.problem.graph.Graph;
import fgpp.problem.score.Scoring;

/**
 * The edges of an {@link Instance} with their pair terms, in compressed rows: one <em>slot</em> at either end.
 *
 * <p>The engine's {@code Adjacency} has the same accessors. The paper's algorithms import nothing from the engine on
 * purpose, so that they are an independent check of its answers.
 */
public final class Edges {
    private final int[] starts;
    private final int[] neighbours;
    /** One term per slot, or one for all if the graph has no weights. */
    private final long[] pairs;

    private final int pairMask;
    private int maxDegree;
    private long maxPair;
    private long lightestCut = Long.MAX_VALUE;
    private long lightestInner = Long.MAX_VALUE;

    /**
     * @param originals for each node of the instance, its node in the graph
     * @param numbers the reverse, negative for the nodes that are gone
     */
    Edges(Scoring scoring, int[] originals, int[] numbers, int slots, PaperMeter meter) {
        Graph graph = scoring.graph();
        starts = meter.ints(originals.length + 1);
        neighbours = meter.ints(slots);
        pairs = meter.longs(graph.weighted() ? slots : 1);
        pairMask = graph.weighted() ? -1 : 0;
        int next = 0;
        for (int node = 0; node < originals.length; node++) {
            meter.tick(1);
            for (int slot = graph.start(originals[node]); slot < graph.end(originals[node]); slot++) {
                meter.tick(2);
                int other = numbers[graph.neighbour(slot)];
                long pair = scoring.pair(slot);
                if (other >= 0 && pair != 0) {
                    neighbours[next] = other;
                    pairs[next++ & pairMask] = pair;
                    maxPair = Math.max(maxPair, pair);
                    lightestCut = Math.min(lightestCut, Math.abs(scoring.cut(slot)));
                    lightestInner = Math.min(lightestInner, Math.abs(scoring.inner(slot)));
                }
            }
            starts[node + 1] = next;
            maxDegree = Math.max(maxDegree, degree(node));
        }
    }

    public int count() {
        return neighbours.length / 2;
    }

    public int start(int node) {
        return starts[node];
    }

    public int end(int node) {
        return starts[node + 1];
    }

    public int degree(int node) {
        return starts[node + 1] - starts[node];
    }

    public int neighbour(int slot) {
        return neighbours[slot];
    }

    public long pair(int slot) {
        return pairs[slot & pairMask];
    }

    /** The largest pair term, or 0 if none is positive: then the instance is degrading. */
    public long maxPair() {
        return maxPair;
    }

    /** The least that an edge scores when it is cut, without its sign; 0 if there is no edge. */
    public long lightestCut() {
        return count() == 0 ? 0 : lightestCut;
    }

    /** The least that an edge scores inside the set, without its sign; 0 if there is no edge. */
    public long lightestInner() {
        return count() == 0 ? 0 : lightestInner;
    }

    /** No set of this size has more edges leaving it. */
    public int mostCutEdges(int size) {
        return (int) Math.min(count(), (long) size * maxDegree);
    }

    public long pairSum(int node, PaperMeter meter) {
        meter.tick(1L + degree(node));
        long sum = 0;
        for (int slot = start(node); slot < end(node); slot++) {
            sum += pair(slot);
        }
        return sum;
    }

    /** Updates the neighbours' marginal gains as {@code node} joins the set (sign 1) or leaves it (sign -1). */
    public void shiftGains(long[] gains, int node, int sign) {
        for (int slot = start(node); slot < end(node); slot++) {
            gains[neighbours[slot]] += sign * pair(slot);
        }
    }
}
