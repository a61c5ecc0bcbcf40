package fgpp.solver.paper;

import fgpp.problem.question.Algorithm;
import fgpp.solver.paper.colour.Colourings;
import fgpp.solver.paper.colour.CostLadder;
import fgpp.solver.paper.colour.SolveEcp;
import fgpp.solver.paper.run.Edges;
import fgpp.solver.paper.run.Instance;
import fgpp.solver.paper.run.PaperIncumbent;
import fgpp.solver.paper.run.PaperMeter;
import fgpp.solver.paper.run.Shortcuts;

/**
 * Algorithm 4, for minimising with 0 &le; alpha1 &le; 2 alpha2. With a spanning forest of a set red and its cut edges
 * blue, the set is a union of red components. The forest has r &lt; k edges, and with b cut edges the set costs at least
 * alpha1 r + alpha2 b. Only such pairs (r, b) are coloured for; the paper's x is the largest r + b among them.
 */
public final class FastPAlg extends PaperMethod {
    public FastPAlg(Shortcuts shortcuts) {
        super(Algorithm.FAST_P_ALG, shortcuts);
    }

    @Override
    void search(Instance instance, PaperIncumbent incumbent, PaperMeter meter) {
        meter.phase("colouring edges");
        Edges edges = instance.edges();
        Colourings colourings = Colourings.colorEdges(instance, shortcuts, meter);
        int mostReds = Math.min(Math.max(0, instance.k() - 1), edges.count());
        CostLadder.Prices prices = new CostLadder.Prices(edges.lightestInner(), edges.lightestCut());
        new CostLadder(colourings, 0, mostReds, edges.mostCutEdges(instance.k()), meter)
                .climb(prices, new SolveEcp(instance, incumbent, meter)::solve, incumbent);
    }
}
