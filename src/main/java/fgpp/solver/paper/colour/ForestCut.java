package fgpp.solver.paper.colour;

import fgpp.solver.paper.run.Edges;
import fgpp.solver.paper.run.Instance;
import fgpp.solver.paper.run.PaperMeter;

/**
 * Step 1 of MaxCutAlg, made constructive: with no isolated nodes, a k-set that cuts at least s = min(k, n - k) edges, in
 * linear time.
 *
 * <p>Two-colour a spanning forest. The larger class has s nodes or more, and each has a neighbour in the other class. So
 * any s of them cut s edges, and so does their complement. Isolated nodes fill the set in the number that leaves the
 * largest s among the others.
 */
public final class ForestCut {
    private static final int UNSEEN = 0;

    private ForestCut() {}

    /** A k-set of a max cut instance. Under include or exclude it is still a k-set, with no promise about its cut. */
    public static int[] of(Instance instance, PaperMeter meter) {
        int active = instance.activeCount();
        int[] sides = twoColourForest(instance, meter);
        int balance = 0;
        for (int side : sides) {
            meter.tick(1);
            balance += side;
        }
        int largerSide = balance >= 0 ? 1 : -1;
        int chosen = Math.max(instance.fewestActive(), Math.min(instance.k(), active / 2));
        boolean complement = chosen > active - chosen;
        int toMark = Math.min(chosen, active - chosen);
        int[] set = meter.ints(instance.k());
        int size = 0;
        for (int node = 0; node < active; node++) {
            meter.tick(1);
            boolean marked = sides[node] == largerSide && toMark-- > 0;
            if (marked != complement) {
                set[size++] = node;
            }
        }
        instance.pad(set, size);
        return set;
    }

    /** Each active node's side, 1 or -1. */
    private static int[] twoColourForest(Instance instance, PaperMeter meter) {
        Edges edges = instance.edges();
        int[] sides = meter.ints(instance.activeCount());
        int[] queue = meter.ints(sides.length);
        int head = 0;
        int tail = 0;
        for (int root = 0; root < sides.length; root++) {
            meter.tick(1);
            if (sides[root] == UNSEEN) {
                sides[root] = 1;
                queue[tail++] = root;
            }
            for (; head < tail; head++) {
                int node = queue[head];
                meter.tick(1L + edges.degree(node));
                for (int slot = edges.start(node); slot < edges.end(node); slot++) {
                    int neighbour = edges.neighbour(slot);
                    if (sides[neighbour] == UNSEEN) {
                        sides[neighbour] = -sides[node];
                        queue[tail++] = neighbour;
                    }
                }
            }
        }
        return sides;
    }
}
