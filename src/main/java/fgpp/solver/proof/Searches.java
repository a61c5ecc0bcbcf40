package fgpp.solver.proof;

import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Outlook;
import fgpp.problem.question.SizeRange;
import org.jspecify.annotations.Nullable;

/**
 * One objective's side of a call: it starts the searches, and recounts their sets. Sizes, ranks, overlap and the sharing
 * of time are built on this, and are the same for all objectives. Most methods with a default only save time.
 */
public interface Searches extends AutoCloseable {
    /** What one more node can do to the objective of any set. */
    enum Trend {
        NEVER_WORSE,
        NEVER_BETTER,
        EITHER
    }

    Graph graph();

    Host host();

    /** What the {@code algorithm} column shows for sets of this size. */
    default String algorithm(int k) {
        return "auto";
    }

    /**
     * The search for a k-set under these constraints, which leave at least k nodes and include at most k. A call may
     * start thousands, so the work belongs in {@link Search#advance}. The checker must admit each set that it returns.
     */
    Search start(int k, Constraints constraints, Aim aim, Checker checker);

    /**
     * Tells the outlook of bounds and promising sets for a range of sizes, quickly and within the deadline.
     *
     * @param average whether sets are compared by their objective for each node. The bounds are on totals either way
     */
    default void preview(
            SizeRange sizes, boolean average, Constraints constraints, Outlook outlook, Deadline deadline) {}

    /** Like {@link #start}, for all sizes from {@code min} to {@code max} at once, or null if they must be searched one by one. */
    default @Nullable Search startAnySize(int min, int max, Constraints constraints, Aim aim, Checker checker) {
        return null;
    }

    /** A bound on every k-set that needs no search, and takes next to no time. */
    double roughBound(int k);

    /** The figures of any distinct nodes, in any order, counted from the graph. */
    ChosenSet recount(int[] nodes);

    /** By how much another set's objective may be better while this set counts as optimal. It is 0 where sums are exact. */
    double margin(ChosenSet set);

    /** Whether the objective itself forbids sets that are too small, as medoids do that leave a target unreached. */
    default boolean forbidsSmallSets() {
        return false;
    }

    default Trend trend() {
        return Trend.EITHER;
    }

    /**
     * The members that might be dropped from a set. They must include every member without which the objective is no
     * worse. Trimming is quicker if those that can be dropped together come first.
     */
    default int[] spareMembers(ChosenSet set) {
        return set.nodes();
    }

    /** Gives back all memory. */
    @Override
    void close();
}
