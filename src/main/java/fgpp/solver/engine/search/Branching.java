package fgpp.solver.engine.search;

import fgpp.solver.engine.domain.Cutoff;
import fgpp.solver.engine.model.Model;

/** Where a search begins. */
public final class Branching {
    private static final double CLIQUE_LIKE = 0.25;

    private Branching() {}

    /**
     * Whether to decide first on the nodes with the fewest ties rather than on the best ones. If every member must be
     * tied to a good part of the set, a node with few neighbours leaves little choice, and by the time that the hubs
     * have their turn most of their neighbours are gone.
     */
    public static boolean fromTheRim(Model model, Cutoff cutoff) {
        return cutoff.memberMinimum() >= CLIQUE_LIKE * model.mostFrom(cutoff.size() - 1);
    }

    /** Whether, once something is chosen, the member rule is still strong enough to favour candidates with few ties. */
    static boolean peelsInSearch(Model model, Cutoff cutoff) {
        return cutoff.memberMinimum() >= CLIQUE_LIKE / 2 * model.mostFrom(cutoff.size() - 1);
    }
}
