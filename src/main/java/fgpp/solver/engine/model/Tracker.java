package fgpp.solver.engine.model;

import fgpp.solver.engine.work.Memory;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** What a {@link Constraint} makes of a set that a search or a heuristic changes node by node. For one thread. */
public interface Tracker {
    void add(int node);

    /** Removes any member, not only the latest. */
    void remove(int node);

    /** For a set with room left: false only if no allowed set has its nodes and this one. Searches prune by this. */
    default boolean admits(int node) {
        return true;
    }

    /** Whether every allowed set that extends the present one has a node that {@link #invites} names. */
    default boolean guides() {
        return false;
    }

    /** See {@link #guides}. Searches branch on these nodes only, and heuristics add them first. */
    default boolean invites(int node) {
        return true;
    }

    /** Visits the nodes whose invitation may change when this one is added or removed. */
    default void forEachAffected(int node, IntConsumer visitor) {}

    /**
     * For heuristics, on a set of full size: about how many more swaps it would be from an allowed set, with the entrant in
     * the member's place. It is 0 if that set seems allowed, and infinite if a search should not pass through it.
     */
    double violationAfter(int member, int entrant);

    /**
     * For heuristics: at most a set's size of nodes to build on, in place of the seed alone; null if there is no good
     * start near it. A negative seed leaves the choice to the constraint.
     */
    default int @Nullable [] start(int seed, SplittableRandom random) {
        return seed < 0 ? new int[0] : new int[] {seed};
    }

    /** The pruning for a search whose chosen nodes this tracker follows. */
    Propagator propagator(Decisions decisions, Memory memory);
}
