package fgpp.solver.engine.search;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.domain.Frontier;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;

/**
 * Confines a {@link Frontier} to the nodes within two edges of its chosen set.
 *
 * <p>Suppose that at most F picks are far. A far pick has no edge to the chosen set, and its edges to the other far
 * picks add at most F - 1 times the heaviest pair term. If that plus the largest node term is below the member minimum,
 * it must get the rest from edges to near picks. Every possible pick is then a near candidate or a neighbour of one,
 * and a far candidate is kept only if its term and its edges to near candidates make up that rest.
 */
public final class TwoHops {
    private final Frontier frontier;
    private final Model model;
    private final long[] toNear;
    private final int[] listed;
    private int count;

    public TwoHops(Frontier frontier, Memory memory) {
        this.frontier = frontier;
        model = frontier.model;
        toNear = memory.longs(model.size());
        listed = memory.ints(model.size());
    }

    /** Whether every pick must lie within two hops, given that at most this many are far. */
    public boolean canConfine(int farPicks) {
        return frontier.chosenCount > 0 && (farPicks == 0 || model.largestNodeTerm() < lacking(farPicks));
    }

    /** What a far pick must get from its own term and from near picks. */
    private long lacking(int farPicks) {
        return frontier.cutoff.memberMinimum() - model.mostFrom(farPicks - 1L);
    }

    /** Moves the frontier's state into a domain on the same model. Only after {@link #canConfine}. */
    public void confine(int farPicks, Domain domain) {
        count = 0;
        for (int i = 0; i < frontier.touchedCount; i++) {
            if (frontier.isCandidate(frontier.touched[i])) {
                listed[count++] = frontier.touched[i];
            }
        }
        if (farPicks > 0) {
            listFar(lacking(farPicks));
        }
        domain.push();
        for (int i = 0; i < frontier.chosenCount; i++) {
            domain.take(frontier.chosen[i]);
        }
        domain.keepOnly(listed, count);
    }

    private void listFar(long lacking) {
        int nearCount = count;
        for (int i = 0; i < nearCount; i++) {
            for (int slot = model.start(listed[i]), end = model.end(listed[i]); slot < end; slot++) {
                int other = model.neighbour(slot);
                if (frontier.isFar(other) && model.pair(slot) > 0) {
                    if (toNear[other] == 0) {
                        listed[count++] = other;
                    }
                    toNear[other] += model.pair(slot);
                }
            }
            frontier.meter.charge(3L * model.degree(listed[i]));
        }
        int end = count;
        count = nearCount;
        for (int i = nearCount; i < end; i++) {
            int node = listed[i];
            if (model.nodeTerm(node) + toNear[node] >= lacking) {
                listed[count++] = node;
            }
            toNear[node] = 0;
        }
    }
}
