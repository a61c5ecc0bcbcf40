package fgpp.solver.engine.bounds.sdp;

import fgpp.solver.engine.bounds.Situation;
import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.model.EvenSplit;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.NodeSet;
import fgpp.solver.engine.work.Parts;
import java.util.Arrays;

/**
 * Chooses the {@link Periphery} for a semidefinite search. A higher limit on its loads leaves a smaller centre. But if a set
 * with stand-ins reaches the cutoff, the bound can never close the search. No proof depends on the choice.
 */
final class PeripheryChoice {
    /** A node of the periphery adds at most this share of what the incumbent's weakest member adds. */
    private static final double SHARE_OF_WEAKEST = 0.8;

    /** A set of stand-ins alone must miss the cutoff by this share. */
    private static final double MARGIN = 0.05;

    /** A widened periphery may have a thinner margin, if that pays. */
    private static final double[] WIDE_MARGINS = {MARGIN, 0.02, 0.005};

    /** Widening pays if it leaves at most this share of the solver's nodes. */
    private static final double WORTH_WIDENING = 0.7;

    /** The work before widening is tried, in passes over the model. It takes about 40 of them. */
    private static final int WIDENING_PASSES = 200;

    private PeripheryChoice() {}

    /** There is a periphery only if its nodes outnumber their stand-ins. */
    static Periphery of(Situation now, Memory memory, Meter meter) {
        Model model = now.model();
        Cutoff cutoff = now.cutoff();
        int[] best = cutoff.incumbent().nodes();
        if (best != null && now.context().runs(Parts.PERIPHERY)) {
            long weakest = weakestMember(now.root(), best, meter);
            long limit = weakest
                    - Math.max(cutoff.sizeBounds().granularity(), (long) ((1 - SHARE_OF_WEAKEST) * Math.abs(weakest)));
            Periphery periphery = new Periphery(model, harmless(limit, model, cutoff), memory, meter);
            if (model.heaviestPair() > 0
                    && !now.context().large(model)
                    && periphery.centreSize() > 4L * cutoff.size()
                    && now.work() >= now.context().passes(WIDENING_PASSES, model)
                    && now.context().runs(Parts.WIDENING)) {
                periphery = widest(periphery, limit, best, now, memory, meter);
            }
            if (model.size() - periphery.centreSize() > cutoff.size()) {
                return periphery;
            }
        }
        return new Periphery(model, Long.MIN_VALUE, memory, meter);
    }

    /** Lowers a limit until a set of stand-ins alone falls well short of the cutoff. */
    private static long harmless(long limit, Model model, Cutoff cutoff) {
        double room = cutoff.value() - MARGIN * Math.abs(cutoff.value());
        for (int partners = 0; partners < cutoff.size(); partners++) {
            double even = room / (cutoff.size() - partners);
            double most = model.largestNodeTerm() + (double) model.mostFrom(partners);
            if (even < most) {
                return Math.min(limit, (long) even);
            }
            room -= most;
        }
        return limit;
    }

    /**
     * A widened periphery if it pays and there is memory for it, and else the peeled one. No known set reaches the cutoff
     * when filled up with stand-ins.
     */
    private static Periphery widest(
            Periphery peeled, long limit, int[] best, Situation now, Memory memory, Meter meter) {
        int k = best.length;
        double cutoff = (double) now.cutoff().value();
        double most = cutoff / k;
        for (int standIns = 1; standIns < k; standIns++) {
            most = Math.min(most, (cutoff - (double) now.bestKnown().applyAsLong(k - standIns)) / standIns);
        }
        // The margins are shares of what the pair terms add for each member, as the node terms may have any offset.
        double perMember =
                (cutoff - Arrays.stream(best).mapToDouble(now.root()::nodeTerm).sum()) / k;
        try (Memory scratch = memory.part()) {
            Periphery start =
                    new Periphery(now.model(), Math.min(limit, (long) (most - MARGIN * perMember)), scratch, meter);
            EvenSplit split = start.splitCentre(scratch, meter);
            Periphery chosen = peeled;
            for (double margin : WIDE_MARGINS) {
                Memory own = memory.part();
                Periphery wide = start.widened(split, Math.min(limit, (long) (most - margin * perMember)), own, meter);

                if (wide.centreSize() + k <= WORTH_WIDENING * (chosen.centreSize() + k)) {
                    chosen = wide;
                } else {
                    own.close();
                }
            }
            return chosen;
        } catch (Memory.Refused refused) {
            return peeled;
        }
    }

    private static long weakestMember(Model root, int[] set, Meter meter) {
        NodeSet members = new NodeSet(set, root.size());
        long weakest = Long.MAX_VALUE;
        for (int node : set) {
            long adds = root.nodeTerm(node);
            for (int slot = root.start(node); slot < root.end(node); slot++) {
                adds += members.contains(root.neighbour(slot)) ? root.pair(slot) : 0;
            }
            weakest = Math.min(weakest, adds);
            meter.charge(4L * root.degree(node) + 4);
        }
        return weakest;
    }
}
