package fgpp.problem.question;

import java.util.List;

/**
 * Conditions on the chosen set. Both arrays hold distinct nodes of the graph, and share none.
 *
 * @param include nodes that must be chosen, no more of them than the largest k asked for
 * @param exclude nodes that cannot be chosen; their edges still count as cut
 * @param connected whether the set must be one connected piece, as the empty set is taken to be
 * @param quotas they may overlap, and included nodes count
 * @param minInnerDegree the fewest neighbours that a member has in the set, by edges of positive weight
 * @param maxPairWeight no edge between two members weighs more; positive infinity for no limit
 * @param minPairWeight every two members are joined by an edge that weighs at least this; negative infinity if they
 *     need no edge
 */
@SuppressWarnings("ArrayRecordComponent")
public record Constraints(
        int[] include,
        int[] exclude,
        boolean connected,
        List<Quota> quotas,
        int minInnerDegree,
        double maxPairWeight,
        double minPairWeight) {
    public static final Constraints NONE = new Constraints(new int[0], new int[0], false);

    /** Conditions with no limit on degrees or pairs. */
    public Constraints(int[] include, int[] exclude, boolean connected, List<Quota> quotas) {
        this(include, exclude, connected, quotas, 0, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
    }

    /** Conditions with no quota either. */
    public Constraints(int[] include, int[] exclude, boolean connected) {
        this(include, exclude, connected, List.of());
    }

    /**
     * Whether every set that meets these constraints plainly meets {@code others}, whose quotas must be the first of
     * these. Included and excluded nodes are not compared.
     */
    public boolean impliesConditionsOf(Constraints others) {
        return (connected || !others.connected)
                && minInnerDegree >= others.minInnerDegree
                && maxPairWeight <= others.maxPairWeight
                && minPairWeight >= others.minPairWeight
                && quotas.size() >= others.quotas.size()
                && quotas.subList(0, others.quotas.size()).equals(others.quotas);
    }

    /** Whether there is a {@link #maxPairWeight} or a {@link #minPairWeight}. */
    public boolean limitsPairs() {
        return maxPairWeight < Double.POSITIVE_INFINITY || joinsPairs();
    }

    /** Whether there is a {@link #minPairWeight}, so that two nodes with no edge cannot both be chosen. */
    public boolean joinsPairs() {
        return minPairWeight > Double.NEGATIVE_INFINITY;
    }

    /** Whether an edge of this weight may join two members. Doubles compare as their shortest decimals do. */
    public boolean allowsEdge(double weight) {
        return minPairWeight <= weight && weight <= maxPairWeight;
    }

    /** The same conditions with other included and excluded nodes. */
    public Constraints with(int[] newInclude, int[] newExclude) {
        return new Constraints(newInclude, newExclude, connected, quotas, minInnerDegree, maxPairWeight, minPairWeight);
    }

    /** The same conditions with other quotas. */
    public Constraints withQuotas(List<Quota> newQuotas) {
        return new Constraints(include, exclude, connected, newQuotas, minInnerDegree, maxPairWeight, minPairWeight);
    }

    /** The same conditions with other limits on degrees and pairs. */
    public Constraints withEdgeLimits(int minDegree, double maxPair, double minPair) {
        return new Constraints(include, exclude, connected, quotas, minDegree, maxPair, minPair);
    }
}
