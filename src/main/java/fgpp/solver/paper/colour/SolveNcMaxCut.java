package fgpp.solver.paper.colour;

import fgpp.solver.paper.run.Edges;
import fgpp.solver.paper.run.Instance;
import fgpp.solver.paper.run.Largest;
import fgpp.solver.paper.run.PaperIncumbent;
import fgpp.solver.paper.run.PaperMeter;

/**
 * Procedure SolveNCMaxCut of section 3.2: the red nodes with the most weight towards blue ones. Those edges are cut
 * whichever red nodes are chosen, so the sum never overstates the cut. Takes O(n log k + m).
 */
public final class SolveNcMaxCut {
    private final Instance instance;
    private final PaperIncumbent incumbent;
    private final PaperMeter meter;
    private final Largest best;

    public SolveNcMaxCut(Instance instance, PaperIncumbent incumbent, PaperMeter meter) {
        this.instance = instance;
        this.incumbent = incumbent;
        this.meter = meter;
        best = new Largest(instance.k(), meter);
    }

    /** Offers the incumbent the best {@code size} red nodes, with idle ones to make up k. */
    public void solve(boolean[] red, int size) {
        best.reset(size);
        for (int node = 0; node < red.length; node++) {
            meter.tick(1);
            // Red neighbours only lower a node's term.
            if (red[node] && best.admits(instance.term(node))) {
                best.offer(node, towardsBlue(red, node));
            }
        }
        if (best.full() && instance.base() + best.sum() > incumbent.best()) {
            instance.pad(best.nodes(), size);
            incumbent.offer(instance, best.nodes());
        }
    }

    /**
     * What a node's edges to blue nodes score. Its term counts all its edges as cut, and a pair term is minus twice an
     * edge's cut term, so adding half of it for each red neighbour takes that edge out.
     */
    private long towardsBlue(boolean[] red, int node) {
        Edges edges = instance.edges();
        meter.tick(4L + edges.degree(node));
        long redPairs = 0;
        for (int slot = edges.start(node); slot < edges.end(node); slot++) {
            redPairs += red[edges.neighbour(slot)] ? edges.pair(slot) : 0;
        }
        return instance.term(node) + redPairs / 2;
    }
}
