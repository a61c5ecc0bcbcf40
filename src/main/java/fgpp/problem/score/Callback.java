package fgpp.problem.score;

import fgpp.problem.graph.Graph;

/** What a search asks of its caller while it runs. Any of the call's threads may ask. */
public interface Callback {
    /** Sets no cutoff, treats scores as exact, and never ends a search before its proof. */
    Callback NONE = new Callback() {};

    /** The least score worth finding from the start. An algorithm may ignore it. */
    default long cutoff() {
        return Finding.NO_SET;
    }

    /**
     * Turns a search's bound into one for all sets. The search may have skipped the sets below the {@link #cutoff}, and
     * those score at most cutoff - 1.
     */
    default long boundForAll(long bound) {
        return cutoff() == Finding.NO_SET ? bound : Math.max(bound, cutoff() - 1);
    }

    /**
     * Whether scores are only upper limits on the objective. A search may then ask for each good set's {@link #scoreToBeat},
     * and if it does, may treat two nodes as twins only if {@link Graph#interchangeable} says so.
     */
    default boolean recounts() {
        return false;
    }

    /**
     * The <em>score to beat</em> of a set that meets the constraints: the score that another set must exceed before it can be
     * better by more than a proof's margin. It may lie above or below the set's own score.
     *
     * <p>A search that calls this must keep the set of greatest score to beat, and use that as its incumbent's score. The
     * bound that it reports must be at least the score to beat of each set that it asked about, and at least the score of every
     * other set.
     */
    default long scoreToBeat(int[] nodes, long score) {
        return score;
    }

    /** Whether a search may end with a set of score {@code best} and this bound, although they differ. */
    default boolean satisfied(long best, long bound) {
        return false;
    }
}
