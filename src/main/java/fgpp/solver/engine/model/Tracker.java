package fgpp.solver.engine.model;

import fgpp.solver.engine.work.Memory;
import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** A {@link Constraint}'s state for a set that a search or a heuristic changes node by node. For one thread. */
public interface Tracker {
    void add(int node);

    /** Removes any member, not only the latest. */
    void remove(int node);

    /**
     * Whether the node may join the set, which is not full yet. Searches prune by this, so it may be false only if no
     * allowed set holds both the present members and this node.
     */
    default boolean admits(int node) {
        return true;
    }

    /**
     * Whether the tracker knows where the set must grow: every allowed set that extends the present one adds at least
     * one node that it {@link #invites}.
     */
    default boolean guides() {
        return false;
    }

    /**
     * While it {@link #guides}: whether this is such a node. Searches branch on these only, and heuristics add them
     * first.
     */
    default boolean invites(int node) {
        return true;
    }

    /** Visits the nodes whose invitation may change when this one is added or removed. */
    default void forEachAffected(int node, IntConsumer visitor) {}

    /**
     * For heuristics: how far a full set would be from an allowed one after swapping the member for the entrant, as a
     * rough number of further swaps. It is 0 if the new set seems allowed, and infinite if the swap should not be made
     * at all.
     */
    double violationAfter(int member, int entrant);

    /**
     * For heuristics: the nodes from which to build a set near the seed, no more than the set's size; null if there is
     * no good start near it. A negative seed leaves the choice to the constraint.
     */
    default int @Nullable [] start(int seed, SplittableRandom random) {
        return seed < 0 ? new int[0] : new int[] {seed};
    }

    /** Whether its {@link #start} is worth a turn even where another constraint comes first. */
    default boolean sharesStarts() {
        return false;
    }

    /** The pruning for a search whose chosen nodes this tracker follows. */
    Propagator propagator(Decisions decisions, Memory memory);
}
