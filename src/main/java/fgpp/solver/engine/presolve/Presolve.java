package fgpp.solver.engine.presolve;

import fgpp.problem.Constraints;
import fgpp.problem.Graph;
import fgpp.problem.SparseGraph;
import fgpp.problem.Task;
import fgpp.problem.Units;
import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites a task as a {@link Model}, and translates values and sets back. Every step keeps the order of all sets:
 * score = offset + divisor * value / step.
 */
public final class Presolve {
    /** From this share of all pairs on, a graph is treated as complete. */
    private static final double NEARLY_COMPLETE = 0.6;
    /** Terms are scaled up by at most this power of two, so that bounds can split them finely in whole numbers. */
    private static final int FRACTION_BITS = 20;

    private final Units units;
    private final Graph graph;
    private final Memory memory;
    private final Meter meter;
    private final int[] include;
    private final boolean connected;
    /** The graph's node for each of the model's; null where they are the same. */
    private final int @Nullable [] candidates;

    private final long[] nodeTerms;
    private final boolean complemented;
    private final Model model;
    private Adjacency rows;
    private long[] pairTerms;
    private int k;
    private long offset;
    private long divisor;
    private long step;

    public Presolve(Task task, Memory memory, Meter meter) {
        this.memory = memory;
        this.meter = meter;
        units = task.units();
        graph = task.graph();
        Constraints constraints = task.constraints();
        include = constraints.include();
        connected = constraints.connected() && task.k() > 1 && graph.edgeCount() < pairsOf(graph.nodeCount());
        k = task.k() - include.length;
        Adjacency whole = new Adjacency(((SparseGraph) graph).sharedStarts(), ((SparseGraph) graph).sharedNeighbours());
        boolean[] gone = memory.booleans(graph.nodeCount());
        candidates = candidates(constraints, gone);
        rows = candidates == null ? whole : whole.induce(candidates, memory, meter);
        nodeTerms = memory.longs(rows.size());
        pairTerms = graph.weighted() ? memory.longs(rows.slots()) : new long[] {units.pair(0)};
        readTerms(gone);
        foldIncluded();
        complemented = !connected && 2 * k > rows.size();
        if (complemented) {
            complement();
        }
        if (!connected && k > 1 && rows.slots() / 2.0 >= NEARLY_COMPLETE * pairsOf(rows.size())) {
            shift();
        }
        rescale();
        model = new Model(rows, nodeTerms, pairTerms, links(whole));
    }

    private static long pairsOf(int nodes) {
        return nodes * (nodes - 1L) / 2;
    }

    private int @Nullable [] candidates(Constraints constraints, boolean[] gone) {
        int goneCount = include.length + constraints.exclude().length;
        if (goneCount == 0) {
            return null;
        }
        Arrays.stream(include).forEach(node -> gone[node] = true);
        Arrays.stream(constraints.exclude()).forEach(node -> gone[node] = true);
        int[] left = memory.ints(graph.nodeCount() - goneCount);
        for (int node = 0, count = 0; node < graph.nodeCount(); node++) {
            if (!gone[node]) {
                left[count++] = node;
            }
        }
        return left;
    }

    private int graphNode(int node) {
        return candidates == null ? node : candidates[node];
    }

    private void readTerms(boolean[] gone) {
        long cut = graph.weighted() ? 0 : units.cut(0);
        for (int i = 0, at = 0; i < nodeTerms.length; i++) {
            int node = graphNode(i);
            if (!graph.weighted()) {
                nodeTerms[i] = cut * graph.degree(node);
                continue;
            }
            nodeTerms[i] = units.node(node);
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                if (!gone[graph.neighbour(slot)]) {
                    pairTerms[at++] = units.pair(slot);
                }
            }
            meter.charge(graph.degree(node));
        }
    }

    /** An edge to an included node counts exactly when its other end is chosen, so it joins that node's term. */
    private void foldIncluded() {
        if (candidates == null) {
            return;
        }
        offset += units.score(include);
        for (int node : include) {
            for (int slot = graph.start(node); slot < graph.end(node); slot++) {
                int candidate = Arrays.binarySearch(candidates, graph.neighbour(slot));
                if (candidate >= 0) {
                    nodeTerms[candidate] += units.pair(slot);
                }
            }
            meter.charge(10L * graph.degree(node));
        }
    }

    private long pair(int slot) {
        return pairTerms[pairTerms.length == 1 ? 0 : slot];
    }

    /**
     * Chooses the nodes to leave out. Leaving one out loses its term and all its edges' terms; an edge with both ends
     * left out is lost twice that way, so its pair term gives it back once.
     */
    private void complement() {
        long bothEnds = 0;
        for (int node = 0; node < rows.size(); node++) {
            long pairs = 0;
            for (int slot = rows.start(node); slot < rows.end(node); slot++) {
                pairs += pair(slot);
            }
            offset += nodeTerms[node];
            bothEnds += pairs;
            nodeTerms[node] = -nodeTerms[node] - pairs;
            meter.charge(rows.degree(node));
        }
        offset += bothEnds / 2;
        k = rows.size() - k;
    }

    /**
     * Every set has the same number of pairs, so taking the lightest term off every pair, adjacent or not, moves only
     * the offset. No term is then negative, which suits the strongest bounds.
     */
    private void shift() {
        int n = rows.size();
        long lightest = rows.slots() < 2 * pairsOf(n) ? 0 : Long.MAX_VALUE;
        for (long pair : pairTerms) {
            lightest = Math.min(lightest, pair);
        }
        if (lightest == 0 || Math.abs((double) lightest * pairsOf(n)) > 0x1p57) {
            return;
        }
        int[] starts = memory.ints(n + 1);
        int[] neighbours = memory.ints(n * (n - 1));
        long[] shifted = memory.longs(neighbours.length);
        int at = 0;
        for (int node = 0; node < n; node++) {
            for (int other = 0, slot = rows.start(node); other < n; other++) {
                long pair = slot < rows.end(node) && rows.neighbour(slot) == other ? pair(slot++) : 0;
                if (other != node && pair != lightest) {
                    neighbours[at] = other;
                    shifted[at++] = pair - lightest;
                }
            }
            starts[node + 1] = at;
            meter.charge(n);
        }
        rows = new Adjacency(starts, neighbours);
        pairTerms = Arrays.copyOf(shifted, at);
        offset += lightest * pairsOf(k);
    }

    /** Divides all terms by their common divisor, which makes the step as large as it can be, then scales them up. */
    private void rescale() {
        double total = 0;
        for (long term : nodeTerms) {
            divisor = divisor == 1 ? 1 : gcd(divisor, term);
            total += Math.abs(term);
        }
        for (long term : pairTerms) {
            divisor = divisor == 1 ? 1 : gcd(divisor, term);
            total += Math.abs(term) * (pairTerms.length == 1 ? rows.slots() + 2.0 : 1) / 2;
        }
        divisor = Math.max(1, divisor);
        step = 1L << Math.max(0, Math.min(FRACTION_BITS, 56 - Math.getExponent(total / divisor)));
        for (long[] terms : new long[][] {nodeTerms, pairTerms}) {
            for (int i = 0; i < terms.length; i++) {
                terms[i] = (divisor == 1 ? terms[i] : terms[i] / divisor) * step;
            }
            meter.charge(terms.length);
        }
    }

    private static long gcd(long a, long b) {
        return b == 0 ? Math.abs(a) : gcd(b, a % b);
    }

    private Adjacency links(Adjacency whole) {
        if (!connected || candidates == null || include.length == 0) {
            return rows;
        }
        int[] linked = Arrays.copyOf(candidates, candidates.length + include.length);
        System.arraycopy(include, 0, linked, candidates.length, include.length);
        return whole.induce(linked, memory, meter);
    }

    public Model model() {
        return model;
    }

    /** How many of the model's nodes to choose. */
    public int k() {
        return k;
    }

    /** Whether the set must be connected, unless every set is. */
    public boolean connected() {
        return connected;
    }

    public long step() {
        return step;
    }

    /** The score for a value, rounded down and held within the range of scores. */
    public long scoreOf(long value) {
        long steps = Math.floorDiv(value, step);
        double rough = offset + (double) divisor * steps;
        return Math.abs(rough) > 4.0 * Units.CAPACITY
                ? (long) Math.copySign(4.0 * Units.CAPACITY, rough)
                : offset + divisor * steps;
    }

    /** The least value that reaches a score, held just outside the range of values. */
    public long valueReaching(long score) {
        long steps = -Math.floorDiv(offset - score, divisor);
        long limit = Model.RANGE / step;
        return Math.max(-limit, Math.min(limit, steps)) * step;
    }

    /** The graph's nodes for a set of the model's. */
    public int[] nodesOf(int[] set) {
        int[] nodes = Arrays.copyOf(include, include.length + (complemented ? model.size() - k : k));
        boolean[] listed = memory.booleans(model.size());
        for (int node : set) {
            listed[node] = true;
        }
        for (int node = 0, at = include.length; node < listed.length; node++) {
            if (listed[node] != complemented) {
                nodes[at++] = graphNode(node);
            }
        }
        return nodes;
    }
}
