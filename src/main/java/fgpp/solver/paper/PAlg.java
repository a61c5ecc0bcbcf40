package fgpp.solver.paper;

import fgpp.problem.question.Algorithm;
import fgpp.solver.paper.colour.Colourings;
import fgpp.solver.paper.colour.CostLadder;
import fgpp.solver.paper.colour.SolveNcp;
import fgpp.solver.paper.run.Edges;
import fgpp.solver.paper.run.Instance;
import fgpp.solver.paper.run.PaperIncumbent;
import fgpp.solver.paper.run.PaperMeter;
import fgpp.solver.paper.run.Shortcuts;

/**
 * Algorithm 3, for minimising with alpha1 &ge; 0 and alpha2 &gt; 0. A set that costs at most p has at most p / alpha2
 * neighbours. With the set red and those blue, it is a union of red components.
 */
public final class PAlg extends PaperMethod {
    public PAlg(Shortcuts shortcuts) {
        super(Algorithm.P_ALG, shortcuts);
    }

    @Override
    void search(Instance instance, PaperIncumbent incumbent, PaperMeter meter) {
        meter.phase("colouring nodes");
        Edges edges = instance.edges();
        Colourings colourings = Colourings.colorNodes(instance, shortcuts, meter);
        // Idle nodes have no colour, so a set has anything from none to k red ones.
        int mostReds = Math.min(instance.k(), instance.activeCount());
        CostLadder.Prices prices = new CostLadder.Prices(0, edges.lightestCut());
        new CostLadder(colourings, instance.fewestActive(), mostReds, edges.mostCutEdges(mostReds), meter)
                .climb(prices, new SolveNcp(instance, incumbent, meter)::solve, incumbent);
    }
}
