package fgpp.solver.paper.colour;

import fgpp.solver.paper.run.Instance;
import fgpp.solver.paper.run.PaperIncumbent;
import fgpp.solver.paper.run.PaperMeter;

/**
 * Procedure SolveNCP of section 4.2: the best k-set that is a union of components of the red nodes. No edge joins two of
 * them, so their scores just add up. Takes O(n k + m).
 */
public final class SolveNcp extends RedComponents {
    public SolveNcp(Instance instance, PaperIncumbent incumbent, PaperMeter meter) {
        super(instance, incumbent, meter);
    }

    /** Idle nodes have no colour: they neither cost nor connect anything. */
    @Override
    boolean usable(boolean[] red, int node) {
        return node >= red.length || red[node];
    }

    @Override
    boolean joins(boolean[] red, int slot) {
        return red[edges.neighbour(slot)];
    }
}
