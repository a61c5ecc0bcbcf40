package fgpp.solver.paper;

import fgpp.problem.question.Algorithm;
import fgpp.solver.paper.colour.Colourings;
import fgpp.solver.paper.colour.ForestCut;
import fgpp.solver.paper.colour.SolveNcMaxCut;
import fgpp.solver.paper.run.Edges;
import fgpp.solver.paper.run.Instance;
import fgpp.solver.paper.run.NodeBound;
import fgpp.solver.paper.run.PaperIncumbent;
import fgpp.solver.paper.run.PaperMeter;
import fgpp.solver.paper.run.Shortcuts;

/**
 * Algorithm 2, for the largest cut. If a set cuts p edges, then at most p of its neighbours are the other ends of p of
 * those edges. In a colouring with the set red and those neighbours blue, {@link SolveNcMaxCut} finds a set that cuts
 * as many.
 *
 * <p>The paper assumes that no node is isolated. Here each possible number of {@linkplain Instance active} nodes is
 * tried, and idle ones fill the set. After step 1 the smaller side has fewer than p active nodes, which is what bounds
 * the time by p alone.
 */
public final class MaxCutAlg extends PaperMethod {
    public MaxCutAlg(Shortcuts shortcuts) {
        super(Algorithm.MAX_CUT_ALG, shortcuts);
    }

    @Override
    void search(Instance instance, PaperIncumbent incumbent, PaperMeter meter) {
        incumbent.offer(instance, ForestCut.of(instance, meter));
        meter.phase("colouring nodes");
        Colourings colourings = Colourings.colorNodes(instance, shortcuts, meter);
        int active = instance.activeCount();
        searchSide(instance, active / 2, colourings, incumbent, meter);
        // Step 2: sets with over half of the active nodes are the complements of sets with under half.
        searchSide(instance.complement(meter), Math.floorDiv(active - 1, 2), colourings, incumbent, meter);
    }

    private void searchSide(
            Instance side, int mostActive, Colourings colourings, PaperIncumbent incumbent, PaperMeter meter) {
        SolveNcMaxCut solver = new SolveNcMaxCut(side, incumbent, meter);
        NodeBound nodeBound = new NodeBound(side, meter);
        for (int size = Math.min(side.k(), mostActive); size >= side.fewestActive(); size--) {
            int reds = size;
            long bound = shortcuts == Shortcuts.ON ? nodeBound.of(reds) : Long.MAX_VALUE;
            int covered = -1;
            while (incumbent.goal() <= bound && covered < blues(side, reds, incumbent.goal())) {
                covered = colourings.sweep(reds, blues(side, reds, incumbent.goal()), red -> solver.solve(red, reds));
            }
        }
    }

    /** How many neighbours show that a set reaches the goal: each brings the lightest cut edge or more. */
    private static int blues(Instance side, int reds, long goal) {
        Edges edges = side.edges();
        int all = Math.min(side.activeCount() - reds, edges.mostCutEdges(reds));
        return edges.lightestCut() == 0 ? all : (int) Math.min(all, -Math.floorDiv(-goal, edges.lightestCut()));
    }
}
