package fgpp.solver.paper.colour;

import fgpp.solver.paper.run.Instance;
import fgpp.solver.paper.run.PaperIncumbent;
import fgpp.solver.paper.run.PaperMeter;

/**
 * Procedure SolveECP of appendix B: the best k-set that is a union of components of the red edges. Takes O(n k + m).
 *
 * <p>A node with no red edge is a component too, and a blue edge within a component is an inner edge, once. A blue edge
 * between two chosen components counts as cut twice; as alpha1 &le; 2 alpha2, that never flatters a set.
 */
public final class SolveEcp extends RedComponents {
    private final int[] edgeOfSlot;

    /** Numbers the edges by their lower end, then their higher. */
    public SolveEcp(Instance instance, PaperIncumbent incumbent, PaperMeter meter) {
        super(instance, incumbent, meter);
        edgeOfSlot = meter.ints(2 * edges.count());
        // Rows are ascending, so a node's slots towards lower nodes come first, in the order in which they are met.
        int[] numbered = meter.ints(instance.activeCount());
        int edge = 0;
        for (int node = 0; node < numbered.length; node++) {
            meter.tick(1L + 2L * edges.degree(node));
            for (int slot = edges.start(node) + numbered[node]; slot < edges.end(node); slot++) {
                int higher = edges.neighbour(slot);
                edgeOfSlot[slot] = edge;
                edgeOfSlot[edges.start(higher) + numbered[higher]++] = edge++;
            }
        }
    }

    @Override
    boolean usable(boolean[] red, int node) {
        return true;
    }

    @Override
    boolean joins(boolean[] red, int slot) {
        return red[edgeOfSlot[slot]];
    }
}
