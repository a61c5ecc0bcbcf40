package fgpp.solver.engine.heuristics;

import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.Origin;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * A model whose nodes stand for clusters of another's. A cluster's term is the value of its nodes, and a pair term is the
 * sum of those between two clusters, so a set of clusters is worth what its nodes are. Rows are in no order.
 */
final class Level {
    private static final int ALONE = -1;

    final Model model;

    /** Nodes join only if their labels are equal, and the cluster has that label too. */
    final int[] labels;

    /** For each node of the level below, its cluster. Empty on the finest level. */
    final int[] clusterOf;

    /** Empty on the finest level. */
    private final int[] sizes;

    /** The finest level. */
    Level(Model model, int[] labels) {
        this(model, labels, new int[0], new int[0]);
    }

    private Level(Model model, int[] labels, int[] clusterOf, int[] sizes) {
        this.model = model;
        this.labels = labels;
        this.clusterOf = clusterOf;
        this.sizes = sizes;
    }

    /** The nodes of the finest level that this one stands for. */
    int size(int node) {
        return sizes.length == 0 ? 1 : sizes[node];
    }

    /**
     * The next level, or null if it would be hardly smaller. In random order, each node that is still alone joins the
     * neighbour with the heaviest pair term for its cluster's size. That is mostly a matching, but it shrinks stars too.
     */
    @Nullable
    Level coarsen(int largestCluster, SplittableRandom random, Memory memory, Meter meter) {
        int n = model.size();
        try (Memory scratch = memory.part()) {
            int[] clusters = memory.ints(n);
            Arrays.fill(clusters, ALONE);
            int[] clusterSizes = scratch.ints(n);
            int[] order = Ranking.all(n, scratch);
            int count = 0;
            for (int i = 0; i < n; i++) {
                // Shuffling within a window keeps the nodes' numbering, and with it the cache's help.
                IntArrays.swap(order, i, i + random.nextInt(Math.min(n - i, 4096)));
                int node = order[i];
                if (clusters[node] == ALONE) {
                    int partner = partnerOf(node, clusters, clusterSizes, largestCluster, random);
                    if (clusters[partner] == ALONE) {
                        clusters[partner] = count;
                        clusterSizes[count++] = size(partner);
                    }
                    clusters[node] = clusters[partner];
                    clusterSizes[clusters[node]] += partner == node ? 0 : size(node);
                }
                meter.charge(2L * model.degree(node) + 8);
            }
            return count > 0.9 * n ? null : contract(clusters, count, memory, meter);
        }
    }

    /** The node itself if it can join none. */
    private int partnerOf(int node, int[] clusters, int[] clusterSizes, int largestCluster, SplittableRandom random) {
        int best = node;
        double bestRating = 0;
        for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
            int other = model.neighbour(slot);
            int size = clusters[other] == ALONE ? size(other) : clusterSizes[clusters[other]];
            double rating = (double) model.pair(slot) / size;
            if (1.5 * rating > bestRating && labels[other] == labels[node] && size + size(node) <= largestCluster) {
                rating *= 1 + random.nextDouble() / 2;
                best = rating > bestRating ? other : best;
                bestRating = Math.max(bestRating, rating);
            }
        }
        return best;
    }

    private Level contract(int[] clusters, int count, Memory memory, Meter meter) {
        try (Memory scratch = memory.part()) {
            int[] first = scratch.ints(count);
            int[] next = scratch.ints(model.size());
            Arrays.fill(first, ALONE);
            long[] terms = memory.longs(count);
            int[] newSizes = memory.ints(count);
            int[] newLabels = memory.ints(count);
            for (int node = 0; node < model.size(); node++) {
                int cluster = clusters[node];
                next[node] = first[cluster];
                first[cluster] = node;
                terms[cluster] += model.nodeTerm(node);
                newSizes[cluster] += size(node);
                newLabels[cluster] = labels[node];
                meter.charge(4);
            }
            int[] slotOf = scratch.ints(count);
            int[] starts = rowStarts(clusters, first, next, slotOf, memory, meter);
            int[] neighbours = memory.ints(starts[count]);
            long[] pairs = memory.longs(starts[count]);
            Arrays.fill(slotOf, -1);
            for (int cluster = 0, at = 0; cluster < count; cluster++) {
                for (int node = first[cluster]; node != ALONE; node = next[node]) {
                    for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
                        int other = clusters[model.neighbour(slot)];
                        if (other == cluster) {
                            terms[cluster] += model.neighbour(slot) < node ? model.pair(slot) : 0;
                            continue;
                        }
                        if (slotOf[other] < starts[cluster]) {
                            slotOf[other] = at;
                            neighbours[at++] = other;
                        }
                        pairs[slotOf[other]] += model.pair(slot);
                    }
                    meter.charge(3L * model.degree(node) + 2);
                }
            }
            Model coarse = new Model(new Adjacency(starts, neighbours), terms, pairs, Origin.PLAIN);
            return new Level(coarse, newLabels, clusters, newSizes);
        }
    }

    /** Counts each cluster's neighbours. Its nodes are a list that begins in {@code first} and goes on in {@code next}. */
    private int[] rowStarts(int[] clusters, int[] first, int[] next, int[] seenBy, Memory memory, Meter meter) {
        int[] starts = memory.ints(first.length + 1);
        Arrays.fill(seenBy, ALONE);
        for (int cluster = 0, slots = 0; cluster < first.length; cluster++) {
            seenBy[cluster] = cluster;
            for (int node = first[cluster]; node != ALONE; node = next[node]) {
                for (int slot = model.start(node), end = model.end(node); slot < end; slot++) {
                    int other = clusters[model.neighbour(slot)];
                    slots += seenBy[other] == cluster ? 0 : 1;
                    seenBy[other] = cluster;
                }
                meter.charge(model.degree(node) + 2);
            }
            starts[cluster + 1] = slots;
        }
        return starts;
    }
}
