package fgpp.solver.auto.bounds;

import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Memory;

/**
 * Confines a {@link Frontier} to the nodes within two edges of its chosen set.
 *
 * <p>If at most F picks are far, a far pick has at most F - 1 far partners. Where those and its own term cannot make up
 * the member minimum, it needs edges to near candidates, so the rows of the near candidates list every possible pick.
 */
public final class TwoHops {
    private final Frontier frontier;
    private final Kernel kernel;
    private final long[] toNear;
    private final int[] listed;
    private int count;

    public TwoHops(Frontier frontier, Memory memory) {
        this.frontier = frontier;
        kernel = frontier.kernel;
        toNear = memory.longs(kernel.size());
        listed = memory.ints(kernel.size());
    }

    /** Whether every pick must lie within two hops, given that at most this many are far. */
    public boolean canConfine(int farPicks) {
        return frontier.chosenCount > 0 && (farPicks == 0 || kernel.largestNodeTerm() < lacking(farPicks));
    }

    /** What a far pick must get from its own term and from near picks. */
    private long lacking(int farPicks) {
        return frontier.goal.memberMinimum() - kernel.mostFrom(farPicks - 1L);
    }

    /** Moves the frontier's state into a subproblem on the same kernel. Only after {@link #canConfine}. */
    public void confine(int farPicks, Subproblem problem) {
        count = 0;
        for (int i = 0; i < frontier.touchedCount; i++) {
            if (frontier.isCandidate(frontier.touched[i])) {
                listed[count++] = frontier.touched[i];
            }
        }
        if (farPicks > 0) {
            listFar(lacking(farPicks));
        }
        problem.push();
        for (int i = 0; i < frontier.chosenCount; i++) {
            problem.take(frontier.chosen[i]);
        }
        problem.keepOnly(listed, count);
    }

    private void listFar(long lacking) {
        int nearCount = count;
        for (int i = 0; i < nearCount; i++) {
            for (int slot = kernel.start(listed[i]), end = kernel.end(listed[i]); slot < end; slot++) {
                int other = kernel.neighbour(slot);
                if (frontier.isFar(other) && kernel.pair(slot) > 0) {
                    if (toNear[other] == 0) {
                        listed[count++] = other;
                    }
                    toNear[other] += kernel.pair(slot);
                }
            }
            frontier.meter.charge(3L * kernel.degree(listed[i]));
        }
        int end = count;
        count = nearCount;
        for (int i = nearCount; i < end; i++) {
            int node = listed[i];
            if (kernel.nodeTerm(node) + toNear[node] >= lacking) {
                listed[count++] = node;
            }
            toNear[node] = 0;
        }
    }
}
