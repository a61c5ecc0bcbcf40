package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.domain.LiveEdges;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Many small trees, and the terms that they give for the sets with at most {@link #most} of their nodes.
 *
 * <p>A tree of most + d nodes has d or more outside such a set. So by {@link TreeRouting}, the traffic on the cut edges is at
 * least d / most for each of the set's nodes in the tree. Summed over the trees, that is a node's <em>cover</em>. No such set
 * loses value if it is credited for the traffic on its cut edges and charged for its cover, at any common rate. A credit for a
 * cut edge is one for each end, with twice as much off the pair term. Raising a negative term to 0 is valid too.
 */
final class Packing {
    /** Each node is reached by about this many trials for a tree. Half as many lose proofs, and more take too long. */
    private static final int TRIALS_PER_NODE = 100;

    /** For each unit of the model's extent. Only a graph with hubs gets there, since nearly every trial reads their rows. */
    private static final int MOST_WORK = 5_000;

    /** The first trials only find the bottlenecks, and their traffic is forgotten. */
    private static final double WARM_UP = 0.25;

    /** The share of the traffic that may lie on edges whose term it uses up. */
    private static final double CONGESTED = 0.02;

    /** A tree is kept if it is cheaper than the mean of about this many before it. */
    private static final int REMEMBERED = 20;

    final int most;
    final Memory memory;

    private final Domain domain;

    /** In units of 1 / most. */
    private final long[] cover;

    private final long[] nodeTerms;
    private final long[] gains;
    private final Model pairs;
    private final LiveEdges edges;
    private final BalancingBound balancing;

    /** The trees avoid the chosen nodes. */
    Packing(Domain domain, int most) {
        this.domain = domain;
        this.most = most;
        Model model = domain.model;
        memory = domain.memory.part();
        cover = memory.longs(model.size());
        nodeTerms = memory.longs(model.size());
        gains = memory.longs(model.size());
        long[] rest = memory.longs(model.adjacency().slots());
        try (Memory scratch = memory.part()) {
            TreeRouting routing = new TreeRouting(model, scratch, domain.meter);
            pack(routing);
            double total = 1 + Arrays.stream(routing.traffic).sum() / 2.0;
            // The second limit keeps the new terms within what the bounds can sum.
            double rate = Math.min(routing.rate(CONGESTED * total, domain.meter) / 2, 0x1p58 / total);
            for (int node = 0; node < model.size(); node++) {
                // Charges are rounded down, by more than the error of any product here, and credits up.
                nodeTerms[node] = model.nodeTerm(node) - (long) (rate * cover[node] / most * (1 - 1e-12));
                for (int slot = model.start(node); slot < model.end(node); slot++) {
                    long credit = (long) Math.ceil(rate * routing.traffic[slot]);
                    nodeTerms[node] += credit;
                    rest[slot] = Math.max(0, model.pair(slot) - 2 * credit);
                }
            }
        }
        pairs = model.withPairTerms(model.adjacency(), rest);
        edges = new LiveEdges(domain, pairs, memory);
        balancing = new BalancingBound(domain, edges, node -> gains[node]);
    }

    /** Each trial takes the nodes nearest to a random one, and as many of them as give the most cover for their distances. */
    private void pack(TreeRouting routing) {
        for (int i = 0; i < domain.chosenCount(); i++) {
            routing.avoid(domain.chosen(i));
        }
        SplittableRandom random = new SplittableRandom(most);
        long trials = (long) TRIALS_PER_NODE * cover.length / (2L * most);
        double usual = Double.NaN;
        long start = domain.meter.work();
        double mostWork = (double) MOST_WORK * domain.model.extent();
        boolean warm = false;
        for (long trial = 0; trial < trials && domain.meter.work() - start < mostWork; trial++) {
            if (!warm && (trial >= (long) (trials * WARM_UP) || domain.meter.work() - start >= WARM_UP * mostWork)) {
                warm = true;
                Arrays.fill(routing.traffic, 0);
                Arrays.fill(cover, 0);
            }
            int reached = routing.grow(random.nextInt(cover.length), 2 * most, domain.meter);
            int size = 0;
            double least = Double.POSITIVE_INFINITY;
            double length = 0;
            for (int count = 1; count <= reached; count++) {
                length += routing.distance(routing.order[count - 1]);
                if (count > most && length / count / (count - most) < least) {
                    size = count;
                    least = length / count / (count - most);
                }
            }
            if (size > 0) {
                double cost = routing.logarithm(least);
                usual = Double.isNaN(usual) ? cost : usual + (cost - usual) / REMEMBERED;
                if (cost <= usual) {
                    routing.route(size, size - most, most, domain.meter);
                    for (int i = 0; i < size; i++) {
                        cover[routing.order[i]] += size - most;
                    }
                }
            }
        }
    }

    /** Whether every set of the present search node has few enough of the trees' nodes. */
    boolean holds() {
        int inside = domain.picksLeft();
        for (int i = 0; i < domain.chosenCount(); i++) {
            inside += cover[domain.chosen(i)] > 0 ? 1 : 0;
        }
        return inside <= most;
    }

    /** Applies the balancing bound to the new terms, if this {@link #holds}. */
    boolean tighten() {
        System.arraycopy(nodeTerms, 0, gains, 0, gains.length);
        long value = 0;
        for (int i = 0; i < domain.chosenCount(); i++) {
            int node = domain.chosen(i);
            value += gains[node];
            for (int slot = pairs.start(node); slot < pairs.end(node); slot++) {
                gains[pairs.neighbour(slot)] += pairs.pair(slot);
            }
        }
        edges.restore(LiveEdges.ALL);
        return balancing.tighten(value - domain.value());
    }
}
