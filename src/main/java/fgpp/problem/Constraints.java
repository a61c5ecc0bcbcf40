package fgpp.problem;

import java.util.HashSet;
import java.util.List;

/**
 * Conditions on the chosen set. Both arrays hold distinct nodes of the graph, and share none.
 *
 * @param include nodes that must be chosen, no more of them than the largest k asked for
 * @param exclude nodes that cannot be chosen; their edges still count as cut
 * @param connected whether the set must be one connected piece, as the empty set is taken to be
 * @param quotas they may overlap, and included nodes count
 */
@SuppressWarnings("ArrayRecordComponent")
public record Constraints(int[] include, int[] exclude, boolean connected, List<Quota> quotas) {
    public static final Constraints NONE = new Constraints(new int[0], new int[0], false);

    /**
     * Whether these constraints have every quota of {@code others}, and ask for a connected set if those do. Included
     * and excluded nodes are not compared.
     */
    public boolean impliesConditionsOf(Constraints others) {
        return (connected || !others.connected) && new HashSet<>(quotas).containsAll(others.quotas);
    }

    /** Conditions with no quota. */
    public Constraints(int[] include, int[] exclude, boolean connected) {
        this(include, exclude, connected, List.of());
    }

    /** The same conditions with other included and excluded nodes. */
    public Constraints with(int[] newInclude, int[] newExclude) {
        return new Constraints(newInclude, newExclude, connected, quotas);
    }
}
