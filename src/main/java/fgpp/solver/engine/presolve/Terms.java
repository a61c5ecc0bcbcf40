package fgpp.solver.engine.presolve;

import fgpp.problem.graph.CompleteGraph;
import fgpp.problem.graph.Graph;
import fgpp.problem.score.Scoring;
import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.FreeNodes;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;

/**
 * A model's terms while presolve rewrites them. For a set of k nodes whose terms sum to v, the score is always offset +
 * shift k (k - 1) / 2 + divisor v / granularity.
 */
final class Terms {
    /** Terms are scaled up by at most this power of two, so that bounds can split them finely in whole numbers. */
    private static final int FRACTION_BITS = 20;

    /** Mirroring a complete graph goes by squares of this side, which fit the processor's cache. */
    private static final int TILE = 64;

    final long[] nodeTerms;
    Adjacency edges;

    /** One per slot, or a single one for all. */
    long[] pairTerms;

    long offset;

    /** What came off every pair, as a score. A set of k nodes gets it back once for each of its pairs. */
    long shift;

    long divisor = 1;
    long granularity = 1;

    private final Memory memory;
    private final Meter meter;

    /** Reads the terms of the free nodes. */
    Terms(Scoring scoring, FreeNodes free, Memory memory, Meter meter) {
        this.memory = memory;
        this.meter = meter;
        edges = free.edges();
        nodeTerms = memory.longs(free.size());
        Graph graph = free.graph();
        for (int node = 0; node < nodeTerms.length; node++) {
            nodeTerms[node] = scoring.node(free.graphNode(node));
        }
        meter.charge(4L * nodeTerms.length);
        pairTerms = scoring.uniform() ? new long[] {scoring.pair(0)} : memory.longs(edges.slots());
        if (graph instanceof CompleteGraph complete && !scoring.uniform()) {
            readPairs(complete, scoring, free);
        } else if (!scoring.uniform()) {
            readPairs(graph, scoring, free);
        }
        foldIncluded(graph, scoring, free);
    }

    private void readPairs(Graph graph, Scoring scoring, FreeNodes free) {
        for (int node = 0; node < nodeTerms.length; node++) {
            // The free neighbours are among the graph's, in the same order.
            int slot = graph.start(free.graphNode(node));
            for (int at = edges.start(node); at < edges.end(node); at++) {
                for (int other = free.graphNode(edges.neighbour(at)); graph.neighbour(slot) != other; ) {
                    slot++;
                }
                pairTerms[at] = scoring.pair(slot);
            }
            meter.charge(2L * edges.degree(node));
        }
    }

    private void readPairs(CompleteGraph graph, Scoring scoring, FreeNodes free) {
        int n = nodeTerms.length;
        for (int node = 0; node < n; node++) {
            double[] weights = graph.lowerRow(free.graphNode(node));
            for (int other = 0, start = edges.start(node); other < node; other++) {
                pairTerms[start + other] = scoring.pairOfWeight(weights[free.graphNode(other)]);
            }
            meter.charge(2L * node);
        }
        for (int first = 0; first < n; first += TILE) {
            for (int other = 0; other < Math.min(n, first + TILE); other++) {
                for (int node = Math.max(first, other + 1); node < Math.min(n, first + TILE); node++) {
                    pairTerms[other * (n - 1) + node - 1] = pairTerms[node * (n - 1) + other];
                }
            }
            meter.charge((long) TILE * first);
        }
    }

    /** An edge to an included node counts exactly when its other end is chosen, so it joins that node's term. */
    private void foldIncluded(Graph graph, Scoring scoring, FreeNodes free) {
        offset = scoring.score(free.include());
        for (int included : free.include()) {
            for (int slot = graph.start(included); slot < graph.end(included); slot++) {
                int node = free.fromGraph(graph.neighbour(slot));
                if (node >= 0) {
                    nodeTerms[node] += scoring.pair(slot);
                }
            }
            meter.charge(10L * graph.degree(included));
        }
    }

    static long pairsOf(int nodes) {
        return nodes * (nodes - 1L) / 2;
    }

    private long pair(int slot) {
        return pairTerms[pairTerms.length == 1 ? 0 : slot];
    }

    /**
     * Turns to the nodes to leave out. Leaving one out loses its term and all its edges' terms; an edge with both ends left
     * out is lost twice that way, so its pair term gives it back once.
     */
    void complement() {
        long bothEnds = 0;
        for (int node = 0; node < nodeTerms.length; node++) {
            long pairs = pairTerms.length == 1 ? pairTerms[0] * edges.degree(node) : 0;
            for (int slot = edges.start(node); pairTerms.length > 1 && slot < edges.end(node); slot++) {
                pairs += pairTerms[slot];
            }
            offset += nodeTerms[node];
            bothEnds += pairs;
            nodeTerms[node] = -nodeTerms[node] - pairs;
            meter.charge(edges.degree(node));
        }
        offset += bothEnds / 2;
    }

    /**
     * Every set has the same number of pairs, so taking the lightest term off every pair, adjacent or not, changes no set's
     * rank. No term is then negative, which suits the strongest bounds.
     */
    void shift() {
        int n = nodeTerms.length;
        boolean complete = edges.slots() == 2 * pairsOf(n);
        long lightest = complete ? Long.MAX_VALUE : 0;
        for (long pair : pairTerms) {
            lightest = Math.min(lightest, pair);
        }
        if (n < 2 || lightest == 0 || Math.abs((double) lightest * pairsOf(n)) > 0x1p57) {
            return;
        }
        shift = lightest;
        long edgeless = complete
                ? Arrays.stream(pairTerms).filter(pair -> pair == shift).count()
                : 0;
        if (complete && 16 * edgeless < pairTerms.length) {
            // Few edges would go, so a second copy of the others is not worth its memory.
            Arrays.setAll(pairTerms, slot -> pairTerms[slot] - shift);
            return;
        }
        int[] starts = memory.ints(n + 1);
        int[] neighbours = memory.ints(n * (n - 1));
        long[] shifted = memory.longs(neighbours.length);
        int at = 0;
        for (int node = 0; node < n; node++) {
            for (int other = 0, slot = edges.start(node); other < n; other++) {
                long pair = slot < edges.end(node) && edges.neighbour(slot) == other ? pair(slot++) : 0;
                if (other != node && pair != lightest) {
                    neighbours[at] = other;
                    shifted[at++] = pair - lightest;
                }
            }
            starts[node + 1] = at;
            meter.charge(n);
        }
        edges = new Adjacency(starts, neighbours);
        pairTerms = Arrays.copyOf(shifted, at);
    }

    /**
     * Divides all terms by their greatest common divisor, if {@code divides}, and multiplies them by the granularity. The
     * values of two sets then differ by a multiple of the granularity, so every bound can be rounded down to one.
     */
    void rescale(boolean divides) {
        double total = 0;
        divisor = divides ? 0 : 1;
        for (long[] terms : new long[][] {nodeTerms, pairTerms}) {
            long sum = 0;
            for (int i = 0; i < terms.length && divisor != 1; i++) {
                // Small terms repeat, and those equal to the divisor or to 0 leave it as it is.
                divisor = terms[i] == 0 || Math.abs(terms[i]) == divisor ? divisor : gcd(divisor, terms[i]);
            }
            for (long term : terms) {
                sum += Math.abs(term);
            }
            total += (double) sum * (terms == nodeTerms ? 2 : terms.length == 1 ? edges.slots() + 2.0 : 1) / 2;
            meter.charge(terms.length);
        }
        divisor = Math.max(1, divisor);
        granularity = 1L << Math.max(0, Math.min(FRACTION_BITS, 56 - Math.getExponent(total / divisor)));
        for (long[] terms : new long[][] {nodeTerms, pairTerms}) {
            for (int i = 0; divisor > 1 && i < terms.length; i++) {
                terms[i] /= divisor;
            }
            int bits = Long.numberOfTrailingZeros(granularity);
            for (int i = 0; i < terms.length; i++) {
                terms[i] <<= bits;
            }
        }
    }

    private static long gcd(long a, long b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }
}
