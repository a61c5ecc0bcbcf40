package fgpp.solver.engine.presolve;

import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.model.EvenSplit;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Ranking;
import java.util.stream.IntStream;

/**
 * Removes the sparse regions of a model, once the smaller sizes have tight bounds.
 *
 * <p>Suppose that every positive pair term with an end in some region is credited to the region's nodes, and that no node's
 * term and credits come to more than L. A set with j nodes of the region is then worth at most opt(k - j) + j L. If that is
 * below the cutoff for every j from 1 to k, the whole region goes. An {@link EvenSplit} finds a large region for that L.
 *
 * <p>{@link CoreReduction} credits each term to both of its ends. So it keeps a clique whose nodes have L neighbours, while
 * this removes one whose nodes have 2 L.
 */
public final class DensityReduction {
    public static final String NAME = "density reduction";

    private DensityReduction() {}

    /** Whether this may remove more than core reduction does: L is over half of the member minimum, node terms aside. */
    public static boolean promising(Model model, Cutoff cutoff) {
        return model.heaviestPair() > 0
                && 2.0 * limit(cutoff) > (double) cutoff.memberMinimum() + (double) model.leastNodeTerm();
    }

    /** The largest L for which opt(k - j) + j L is below the cutoff, for every j from 1 to k. */
    private static long limit(Cutoff cutoff) {
        long limit = Long.MAX_VALUE;
        for (int j = 1; j <= cutoff.size(); j++) {
            limit = Math.min(
                    limit,
                    Math.floorDiv(cutoff.value() - 1 - cutoff.sizeBounds().of(cutoff.size() - j), j));
        }
        return limit;
    }

    /** The nodes that can be in a set worth finding, ascending. */
    public static int[] survivors(Model model, Cutoff cutoff, Memory memory, Meter meter) {
        try (Memory scratch = memory.part()) {
            EvenSplit split = new EvenSplit(model, Ranking.all(model.size(), scratch), node -> true, scratch, meter);
            boolean[] dense = split.above(limit(cutoff), scratch);
            return IntStream.range(0, model.size()).filter(node -> dense[node]).toArray();
        }
    }
}
