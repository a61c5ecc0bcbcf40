package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/** Finds few nodes that join a seed and all anchors, by adding the shortest path to the nearest anchor in turn. */
final class AnchorPaths {
    private static final int UNSEEN = -1;

    private final Adjacency links;
    private final int anchorStart;
    private final int[] from;
    private final int[] queue;

    AnchorPaths(Adjacency links, int anchorStart, Memory memory) {
        this.links = links;
        this.anchorStart = anchorStart;
        from = memory.ints(links.size());
        queue = memory.ints(links.size());
        Arrays.fill(from, UNSEEN);
    }

    /**
     * The nodes of a tree that joins the seed and all anchors, without the anchors; null if it finds none with at most
     * k such nodes. The seed may be an anchor itself.
     */
    int @Nullable [] join(int seed, int k, SplittableRandom random, Meter meter) {
        IntArrayList tree = IntArrayList.of(seed);
        int anchors = seed < anchorStart ? 0 : 1;
        for (; anchors < links.size() - anchorStart && tree.size() - anchors <= k; anchors++) {
            if (!extend(tree, random, meter)) {
                return null;
            }
        }
        return tree.size() - anchors > k
                ? null
                : tree.intStream().filter(node -> node < anchorStart).toArray();
    }

    private boolean extend(IntArrayList tree, SplittableRandom random, Meter meter) {
        int tail = 0;
        for (int i = 0; i < tree.size(); i++) {
            queue[tail++] = tree.getInt(i);
            from[tree.getInt(i)] = tree.getInt(i);
        }
        int found = UNSEEN;
        for (int head = 0; head < tail && found == UNSEEN; head++) {
            int node = queue[head];
            int degree = links.degree(node);
            for (int i = 0, turn = random.nextInt(degree + 1); i < degree; i++) {
                int other = links.neighbour(links.start(node) + (i + turn) % degree);
                if (from[other] == UNSEEN) {
                    from[other] = node;
                    queue[tail++] = other;
                    found = other >= anchorStart ? other : found;
                }
            }
            meter.charge(4L * degree + 4);
        }
        for (int node = found; node != UNSEEN && from[node] != node; node = from[node]) {
            tree.add(node);
        }
        for (int i = 0; i < tail; i++) {
            from[queue[i]] = UNSEEN;
        }
        return found != UNSEEN;
    }
}
