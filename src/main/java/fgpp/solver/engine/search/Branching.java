package fgpp.solver.engine.search;

import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Model;

/** Which node a search decides on next. */
public final class Branching {
    /** A search is <em>clique-like</em> if the member minimum is at least this share of what k - 1 edges can add. */
    private static final double CLIQUE_LIKE = 0.25;

    private Branching() {}

    /**
     * Whether to decide first on the nodes with the fewest neighbours rather than on the best ones. That pays in a
     * clique-like search, where every member needs edges to a good part of the set. A node with few neighbours then
     * leaves little choice, and by the time that the hubs have their turn most of their neighbours are gone.
     */
    public static boolean fromTheRim(Model model, Cutoff cutoff) {
        return cutoff.memberMinimum() >= CLIQUE_LIKE * model.mostFrom(cutoff.size() - 1);
    }

    /**
     * Whether the member minimum is high enough to favour candidates with low {@linkplain Domain#strength strength} below the
     * root as well. The threshold there is half that of {@link #fromTheRim}.
     */
    private static boolean peelsInSearch(Model model, Cutoff cutoff) {
        return cutoff.memberMinimum() >= CLIQUE_LIKE / 2 * model.mostFrom(cutoff.size() - 1);
    }

    /**
     * The candidate to branch on, or {@link NodeProcessor#CLOSED} if the constraints allow none.
     *
     * <p>If no pair term is positive, it is the one of largest gain. Otherwise it has a large pull and high
     * {@linkplain Domain#strength strength}, so that both branches lower the bounds. In a clique-like search it is instead the
     * one with the lowest strength among those of largest gain.
     *
     * @param costliestLeads whether the costliest bound gave the best value here, which is seldom so in a clique-like
     *     search
     */
    static int choose(Domain domain, boolean costliestLeads) {
        Model model = domain.model;
        int best = NodeProcessor.CLOSED;
        double bestKey = Double.NEGATIVE_INFINITY;
        boolean rising = model.heaviestPair() > 0;
        boolean leastStrength = domain.chosenCount() == 0
                ? fromTheRim(model, domain.cutoff)
                : !costliestLeads && peelsInSearch(model, domain.cutoff);
        for (int i = 0; i < domain.count(); i++) {
            int node = domain.candidate(i);
            double gain = domain.gain(node);
            double key;
            if (!rising) {
                key = gain - model.degree(node);
            } else if (leastStrength) {
                key = gain * 1e3 - domain.strength(node);
            } else {
                key = 4 * (gain - model.nodeTerm(node)) + domain.strength(node) + 2 * Math.max(0, model.nodeTerm(node));
            }
            if (key > bestKey && domain.mayPickNext(node)) {
                best = node;
                bestKey = key;
            }
        }
        domain.meter.charge(domain.count());
        return best;
    }
}
