package fgpp.solver.paper;

import fgpp.problem.question.Algorithm;
import fgpp.solver.paper.run.Instance;
import fgpp.solver.paper.run.PaperIncumbent;
import fgpp.solver.paper.run.PaperMeter;
import fgpp.solver.paper.run.Shortcuts;

/** The algorithm of Bonnet et al. for degrading problems, cited in section 2.3. Takes O*((D + 1)^k). */
public final class DegAlg extends PaperMethod {
    public DegAlg(Shortcuts shortcuts) {
        super(Algorithm.DEG_ALG, shortcuts);
    }

    @Override
    void search(Instance instance, PaperIncumbent incumbent, PaperMeter meter) {
        meter.phase("branching");
        Instance side = shortcuts == Shortcuts.ON ? instance.smallerSide(meter) : instance;
        new GreedyBranching(side, incumbent, shortcuts, meter).search();
    }
}
