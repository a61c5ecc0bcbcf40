package fgpp.solver.engine.work;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * The thresholds that tests lower to reach, on tiny graphs, the paths for long searches and large models. No proof
 * depends on them. A constant that serves one part stands beside its use instead. <em>Work</em> is what a {@link Meter}
 * counts, and a model's <em>extent</em> is its nodes plus its edges.
 *
 * @param threadDelay the work before a call takes on more threads, and between two reports of its progress
 * @param shortestSlice the least work that a worker gets at a time
 * @param longestSlice the most
 * @param setUpWork scales what parts wait for, in work per unit of extent; about what one pass over a model takes
 * @param dedicatedDelay the work before a bound with a search of its own is first considered, unless it asks for less
 * @param largestDoll beyond this k, solving the smaller sizes does not get far enough to matter
 * @param largestSorted beyond this k, the steps that no time limit can skip neither sort nor build greedily
 * @param leastNodesForGrowth in a smaller model, looking at every candidate costs little more than at the near ones
 * @param largeExtent beyond this, with each node counted four times, a search has one tree with one copy of its state
 * @param hugeExtent beyond this, the searches that copy the edges are left out, as they seldom finish
 * @param mostBitRows beyond this many candidates, at most {@link #MOST_BIT_ROWS}, rows of bits are slower than lists
 * @param edgeBatch the edges that a sweep visits between two looks at the clock
 * @param disabled the names of the workers and bounds to leave out, so that each of the others can be tested alone
 */
public record Tuning(
        long threadDelay,
        long shortestSlice,
        long longestSlice,
        long setUpWork,
        long dedicatedDelay,
        int largestDoll,
        int largestSorted,
        int leastNodesForGrowth,
        long largeExtent,
        long hugeExtent,
        int mostBitRows,
        int edgeBatch,
        Set<String> disabled) {
    public static final int MOST_BIT_ROWS = 4096;

    public static final Tuning DEFAULT = new Tuning(
            /* threadDelay= */ 15_000_000,
            /* shortestSlice= */ 10_000,
            /* longestSlice= */ 2_000_000,
            /* setUpWork= */ 4,
            /* dedicatedDelay= */ 3_000_000,
            /* largestDoll= */ 200,
            /* largestSorted= */ 10_000,
            /* leastNodesForGrowth= */ 200,
            /* largeExtent= */ 800_000,
            /* hugeExtent= */ 4_000_000,
            /* mostBitRows= */ MOST_BIT_ROWS,
            /* edgeBatch= */ 1 << 16,
            /* disabled= */ Set.of());

    public Tuning {
        if (mostBitRows > MOST_BIT_ROWS) {
            throw new IllegalArgumentException("mostBitRows is " + mostBitRows + ", above " + MOST_BIT_ROWS);
        }
    }

    public boolean uses(String part) {
        return !disabled.contains(part);
    }

    /** The same policy with these parts left out as well. */
    public Tuning without(String... parts) {
        Set<String> all = new HashSet<>(disabled);
        all.addAll(List.of(parts));
        return new Tuning(
                threadDelay,
                shortestSlice,
                longestSlice,
                setUpWork,
                dedicatedDelay,
                largestDoll,
                largestSorted,
                leastNodesForGrowth,
                largeExtent,
                hugeExtent,
                mostBitRows,
                edgeBatch,
                Set.copyOf(all));
    }
}
