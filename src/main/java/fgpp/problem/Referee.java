package fgpp.problem;

/** What a search asks of its caller while it runs. Any of the call's threads may ask. */
public interface Referee {
    /** Wants the best set, and takes every score at face value. */
    Referee NONE = new Referee() {};

    /** The least score worth finding from the start. An algorithm may ignore it. */
    default long cutoff() {
        return Finding.NO_SET;
    }

    /** A bound for all sets, from that of a search that started from the {@link #cutoff} and skipped those below it. */
    default long boundForAll(long bound) {
        return cutoff() == Finding.NO_SET ? bound : Math.max(bound, cutoff() - 1);
    }

    /**
     * Whether scores are only upper limits on the objective. A search may then ask for each good set's {@link #worth},
     * and if it does, may treat two nodes as twins only if {@link Graph#interchangeable} says so.
     */
    default boolean recounts() {
        return false;
    }

    /**
     * The score that another set must exceed to matter beside this allowed one. It may lie above or below the set's own
     * score. A search that asks keeps the set of greatest worth, uses that worth as its incumbent's score, and reports a
     * bound that holds for the worth of the sets that it asked about and for the score of all others.
     */
    default long worth(int[] nodes, long score) {
        return score;
    }

    /** Whether a search may end with a set of score {@code best} and this bound, although they differ. */
    default boolean satisfied(long best, long bound) {
        return false;
    }
}
