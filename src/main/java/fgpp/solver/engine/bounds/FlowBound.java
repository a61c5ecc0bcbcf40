package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.SizeBounds;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import fgpp.solver.engine.work.Worker;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A multicommodity flow along spanning trees, which shows that every large set cuts many edges. All pair terms must be
 * positive. Each step adds one tree, and costs one search for shortest paths.
 *
 * <p>A set is worth its node terms and half of all its nodes' pair terms, less half of those on the edges that leave it. Suppose
 * that the set and the rest each have at least d nodes in the largest component. By {@link TreeRouting}, T spanning trees put a
 * traffic of at least Td on the cut edges. Hence, at any rate r &ge; 0, the cut's pair terms sum to at least rTd less the sum
 * over all edges of max(0, r traffic - pair term).
 */
public final class FlowBound implements Worker {
    public static final BoundKind KIND = new BoundKind.Stepwise("flow", FlowBound::suits, FlowBound::new);

    private static final int LEAST_K = 32;

    /** It takes dozens of trees to beat the other bounds, which a larger model has no time for. */
    private static final long LARGEST_EXTENT = 4_000_000;

    /** The bound must rise by this share each time the trees double, from {@link #FEWEST_TREES} on. */
    private static final double LEAST_PROGRESS = 0.01;

    private static final int FEWEST_TREES = 512;

    /** Far above the relative error of the sums below, which have at most eight million terms. */
    private static final double MARGIN = 1e-8;

    private final Model model;
    private final int k;
    private final SizeBounds sizeBounds;
    private final SplittableRandom random = new SplittableRandom(1);
    private final TreeRouting routing;

    /** Twice the most that k nodes are worth if no edge leaves them. */
    private final long doubledShares;

    private final int demand;
    private int reached;
    private int trees;
    private int nextReview = 1;
    private double cut;
    private double cutAtDoubling;
    private boolean done;

    FlowBound(Model model, int k, SizeBounds sizeBounds, Memory memory, Meter meter) {
        this.model = model;
        this.k = k;
        this.sizeBounds = sizeBounds;
        int n = model.size();
        routing = new TreeRouting(model, memory, meter);
        long[] doubled = memory.longs(n);
        Arrays.setAll(doubled, node -> 2 * model.nodeTerm(node) + model.reach(node));
        Ranking.selectLargest(doubled, n, k);
        doubledShares = Arrays.stream(doubled, 0, k).sum();
        meter.charge(6L * n);
        growLargestTree(memory.booleans(n), meter);
        demand = Math.min(k - (n - reached), reached - k);
        done = demand <= 0;
    }

    private static boolean suits(Model model, int k) {
        return model.resemblesACut() && k >= LEAST_K && model.extent() <= LARGEST_EXTENT;
    }

    private void growLargestTree(boolean[] seen, Meter meter) {
        int root = 0;
        for (int node = 0; node < seen.length; node++) {
            int size = seen[node] ? 0 : routing.grow(node, seen.length, meter);
            for (int i = 0; i < size; i++) {
                seen[routing.order[i]] = true;
            }
            root = size > reached ? node : root;
            reached = Math.max(reached, size);
        }
        routing.grow(root, reached, meter);
    }

    /** Adds one tree, and now and then lowers the size bound of k. */
    @Override
    public boolean advance(Meter meter, long work) {
        if (done) {
            return false;
        }
        routing.grow(routing.order[random.nextInt(reached)], reached, meter);
        routing.route(reached, demand, demand, meter);
        boolean doubled = Integer.bitCount(++trees) == 1;
        if (trees >= nextReview || doubled) {
            nextReview = trees + 1 + trees / 16;
            cut = Math.max(cut, leastCut(meter));
            sizeBounds.lower(k, doubledShares - (long) cut >> 1);
        }
        if (doubled) {
            done = trees >= FEWEST_TREES && cut <= cutAtDoubling * (1 + LEAST_PROGRESS);
            cutAtDoubling = cut;
        }
        return true;
    }

    /** The bound on the cut's pair terms. The best rate is the one at which the congested edges carry just Td. */
    private double leastCut(Meter meter) {
        double total = (double) trees * demand;
        double rate = routing.rate(total, meter);
        double congestion = 0;
        for (int slot = 0; slot < routing.traffic.length; slot++) {
            congestion += Math.max(0, rate * routing.traffic[slot] - model.pair(slot)) / 2;
        }
        return rate * total * (1 - MARGIN) - congestion;
    }
}
