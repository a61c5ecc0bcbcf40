package fgpp.solver.paper.run;

import fgpp.problem.Heap;
import fgpp.problem.graph.Graph;
import fgpp.problem.score.Scoring;
import fgpp.problem.score.Task;
import java.util.Arrays;

/**
 * A task without its constraints: choose k nodes so that {@code base + their terms + their edges' pair terms} is
 * largest.
 *
 * <p>Included and excluded nodes are gone. What the included ones score is in the base, and what an edge to one of them
 * adds is in the other end's term. Edges with a pair term of 0 are gone too, so all that remain share one sign. Nodes
 * with no edge and a term of 0 are <em>idle</em> and come last; the others are <em>active</em>.
 */
public final class Instance {
    private static final int INCLUDED = -1;
    private static final int EXCLUDED = -2;

    private final Edges edges;
    private final int[] include;
    private final int[] originals;
    private final int activeCount;
    private final long[] terms;
    private final long base;
    private final int k;
    /** Whether the chosen nodes are those that the task's set leaves out. */
    private final boolean complemented;

    /** Takes linear time. The task's {@code connected} is not looked at. */
    public Instance(Task task, PaperMeter meter) {
        Graph graph = task.graph();
        include = task.constraints().include();
        k = task.k() - include.length;
        complemented = false;
        int[] numbers = meter.ints(graph.nodeCount());
        Arrays.stream(include).forEach(node -> numbers[node] = INCLUDED);
        Arrays.stream(task.constraints().exclude()).forEach(node -> numbers[node] = EXCLUDED);
        originals = meter.ints(
                graph.nodeCount() - include.length - task.constraints().exclude().length);
        terms = meter.longs(originals.length);

        Scoring scoring = task.scoring();
        long includedScore = 0;
        int active = 0;
        int firstIdle = originals.length;
        int slots = 0;
        for (int node = 0; node < graph.nodeCount(); node++) {
            meter.tick(1);
            long pairsToIncluded = 0;
            int degree = 0;
            for (int slot = graph.start(node); slot < graph.end(node) && numbers[node] != EXCLUDED; slot++) {
                meter.tick(2);
                int other = graph.neighbour(slot);
                if (numbers[other] >= 0) {
                    degree += scoring.pair(slot) == 0 ? 0 : 1;
                } else if (numbers[other] == INCLUDED && (numbers[node] >= 0 || other < node)) {
                    pairsToIncluded += scoring.pair(slot);
                }
            }
            long term = numbers[node] == EXCLUDED ? 0 : scoring.node(node) + pairsToIncluded;
            if (numbers[node] < 0) {
                includedScore += term;
            } else {
                numbers[node] = degree == 0 && term == 0 ? --firstIdle : active++;
                originals[numbers[node]] = node;
                terms[numbers[node]] = term;
                slots += degree;
            }
        }
        base = includedScore;
        activeCount = active;
        edges = new Edges(scoring, originals, numbers, slots, meter);
    }

    private Instance(Instance other, long[] terms, long base) {
        this.edges = other.edges;
        this.include = other.include;
        this.originals = other.originals;
        this.activeCount = other.activeCount;
        this.terms = terms;
        this.base = base;
        this.k = other.nodeCount() - other.k;
        this.complemented = !other.complemented;
    }

    /**
     * The same problem, asked as "which n - k nodes to leave out?". The base becomes the score of all nodes. Leaving a
     * node out loses its term and all its pair terms. An edge with both ends left out is lost twice that way, so its
     * pair term gives it back once.
     */
    public Instance complement(PaperMeter meter) {
        long[] losses = meter.longs(nodeCount());
        long allTerms = 0;
        long allPairsTwice = 0;
        for (int node = 0; node < nodeCount(); node++) {
            long pairs = edges.pairSum(node, meter);
            losses[node] = -terms[node] - pairs;
            allTerms += terms[node];
            allPairsTwice += pairs;
        }
        return new Instance(this, losses, base + allTerms + allPairsTwice / 2);
    }

    /** This instance or its complement, whichever chooses fewer nodes. */
    public Instance smallerSide(PaperMeter meter) {
        return k <= nodeCount() - k ? this : complement(meter);
    }

    public Edges edges() {
        return edges;
    }

    public int nodeCount() {
        return originals.length;
    }

    public int activeCount() {
        return activeCount;
    }

    public int k() {
        return k;
    }

    public long base() {
        return base;
    }

    public long term(int node) {
        return terms[node];
    }

    /** A copy of the terms: what each node adds to the empty set. */
    public long[] gains(PaperMeter meter) {
        meter.reserve(Heap.arrayBytes((long) Long.BYTES * terms.length));
        return terms.clone();
    }

    /** The fewest active nodes in a k-set. */
    public int fewestActive() {
        return Math.max(0, k - (nodeCount() - activeCount));
    }

    /** Fills the first k places of {@code set}, of which {@code size} hold active nodes, with idle ones. */
    public void pad(int[] set, int size) {
        for (int i = size; i < k; i++) {
            set[i] = activeCount + i - size;
        }
    }

    /** The task's set that the first k of {@code set} stand for. */
    int[] restore(int[] set) {
        boolean[] listed = new boolean[nodeCount()];
        for (int i = 0; i < k; i++) {
            listed[set[i]] = true;
        }
        int size = include.length;
        int[] nodes = Arrays.copyOf(include, size + (complemented ? nodeCount() - k : k));
        for (int node = 0; node < nodeCount(); node++) {
            if (listed[node] != complemented) {
                nodes[size++] = originals[node];
            }
        }
        return nodes;
    }
}
