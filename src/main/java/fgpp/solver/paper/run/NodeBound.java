package fgpp.solver.paper.run;

/**
 * A bound that looks at each node alone. Give each end of an inner edge half of its pair term. In a set of size s a
 * node then gets at most its term plus half of its positive pair terms, of which at most s - 1 count; so no set scores
 * more than the s largest such shares. Takes O(n log s + m).
 */
public final class NodeBound {
    private final Instance instance;
    private final PaperMeter meter;
    private final Largest doubledShares;

    public NodeBound(Instance instance, PaperMeter meter) {
        this.instance = instance;
        this.meter = meter;
        doubledShares = new Largest(instance.k(), meter);
    }

    /** No set of {@code size} nodes, k at most, scores more. */
    public long of(int size) {
        rank(size, size - 1);
        return instance.base() + Math.floorDiv(doubledShares.sum(), 2);
    }

    /** Proves the bound for k, and offers two first guesses: the nodes that make it, and those that are best alone. */
    public void start(PaperIncumbent incumbent) {
        incumbent.prove(of(instance.k()));
        incumbent.offer(instance, doubledShares.nodes());
        if (instance.edges().maxPair() > 0) {
            rank(instance.k(), 0);
            incumbent.offer(instance, doubledShares.nodes());
        }
    }

    private void rank(int size, int partners) {
        doubledShares.reset(size);
        for (int node = 0; node < instance.nodeCount(); node++) {
            meter.tick(8);
            doubledShares.offer(node, 2 * instance.term(node) + mostPairs(node, partners));
        }
    }

    private long mostPairs(int node, int partners) {
        Edges edges = instance.edges();
        if (partners <= 0 || edges.maxPair() == 0) {
            return 0;
        }
        long largest = 0;
        for (int slot = edges.start(node); slot < edges.end(node); slot++) {
            largest = Math.max(largest, edges.pair(slot));
        }
        long all = edges.pairSum(node, meter);
        return largest > all / partners ? all : largest * partners;
    }
}
