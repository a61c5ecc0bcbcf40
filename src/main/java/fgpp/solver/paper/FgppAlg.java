package fgpp.solver.paper;

import fgpp.problem.question.Algorithm;
import fgpp.solver.paper.cover.ConnectedSets;
import fgpp.solver.paper.cover.Decrease;
import fgpp.solver.paper.cover.Piece;
import fgpp.solver.paper.cover.WecAlg;
import fgpp.solver.paper.run.Instance;
import fgpp.solver.paper.run.PaperIncumbent;
import fgpp.solver.paper.run.PaperMeter;
import fgpp.solver.paper.run.Shortcuts;

/**
 * Algorithm 1, for every problem. Takes O*((3.72 D)^k + 13.1^k).
 *
 * <p>A degrading problem goes to {@link DegAlg}. Any other is an exact cover of k nodes by disjoint connected sets
 * (lemma 1). A set scores just the sum of its components' scores, so some cover weighs as much as the best set. A cover
 * by pieces that touch leaves out only the pair terms between them, which are positive, so no cover weighs more than
 * its nodes score. The heaviest cover is therefore a best set.
 */
public final class FgppAlg extends PaperMethod {
    public FgppAlg(Shortcuts shortcuts) {
        super(Algorithm.FGPP_ALG, shortcuts);
    }

    @Override
    void search(Instance instance, PaperIncumbent incumbent, PaperMeter meter) {
        if (instance.edges().maxPair() == 0) {
            new DegAlg(shortcuts).search(instance, incumbent, meter);
        } else {
            cover(shortcuts == Shortcuts.ON ? instance.smallerSide(meter) : instance, incumbent, meter);
        }
    }

    private void cover(Instance instance, PaperIncumbent incumbent, PaperMeter meter) {
        meter.phase("connected sets");
        Decrease decrease = new Decrease(instance.nodeCount(), instance.k(), meter);
        ConnectedSets.Sink sink = (nodes, size, weight) -> {
            // A connected k-set is an answer in itself, and the only kind there is if time runs out.
            if (size == instance.k() && instance.base() + weight > incumbent.best()) {
                incumbent.offer(instance, nodes);
            }
            decrease.add(nodes, size, weight);
        };
        ConnectedSets connectedSets = new ConnectedSets(instance, shortcuts, meter);
        if (shortcuts == Shortcuts.ON) {
            connectedSets.sample(decrease::toBeat, sink);
        }
        connectedSets.enumerate(decrease::toBeat, sink);
        meter.phase("exact cover");
        Piece cover = new WecAlg(instance.nodeCount(), instance.k(), meter).heaviestCover(decrease::family);
        if (cover != null) {
            incumbent.offer(instance, cover.nodes());
        }
    }
}
