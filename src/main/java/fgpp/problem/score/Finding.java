package fgpp.problem.score;

import org.jspecify.annotations.Nullable;

/**
 * What an algorithm established about a {@link Task}. The status follows from it: a bound equal to the set's score
 * proves it optimal, and a bound below the target proves that none reaches it.
 *
 * @param nodes the best set found that meets the constraints, in any order, or null
 * @param bound no set that meets the constraints scores more; {@link #NO_SET} if it is proved that none meets them
 * @param shortOfMemory whether some of the search was given up for lack of memory
 */
@SuppressWarnings("ArrayRecordComponent")
public record Finding(int @Nullable [] nodes, long bound, boolean shortOfMemory) {
    public static final long NO_SET = Long.MIN_VALUE;

    /** The finding of a search that had all the memory that it asked for. */
    public Finding(int @Nullable [] nodes, long bound) {
        this(nodes, bound, false);
    }
}
