package fgpp.solver.engine.model;

import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A condition on the chosen set of a {@link GroundSet}. It answers every question that the engine has about it, so no other
 * code asks which kind it is. Included nodes are already folded into it. Immutable.
 */
public interface Constraint {
    /** What the statistics call its pruning. */
    String name();

    /** Whether a complete set of distinct nodes is allowed. This is the definition; all else only saves time. */
    boolean accepts(int[] set, Meter meter);

    /**
     * False only if no set of this size is allowed. It runs before presolve, to end an impossible call early, so it
     * must be quick.
     */
    default boolean mayAllow(int size) {
        return true;
    }

    /** For core reduction: of some ascending nodes, at least those that an allowed choice of so many of them can hold. */
    default int[] survivors(int[] nodes, int picks, Memory memory, Meter meter) {
        return nodes;
    }

    /** A root model that is easier to search. The sets that it allows keep their values, and a best one of each size stays. */
    default Model strengthen(Model root, Memory memory, Meter meter) {
        return root;
    }

    /** A sum of terms below which no allowed set of k nodes lies, so that bounds can prune before any set is known. */
    default long leastValue(Model root, int k) {
        return Long.MIN_VALUE;
    }

    /**
     * The same condition on the nodes {@code keep}, which ascend. The i-th becomes node i, and the others can't be chosen.
     *
     * @param before the edges of the present model
     * @param after the edges among {@code keep}, for a constraint that shares the model's
     */
    Constraint restrict(int[] keep, Adjacency before, Adjacency after, Memory memory, Meter meter);

    /** For a root model: the same condition on the {@code leftOut} other nodes, or null if it has no such form. */
    default @Nullable Constraint complement(int leftOut, Memory memory, Meter meter) {
        return null;
    }

    /**
     * A condition that an allowed set still meets when any {@code missing} of its members are taken away, or null if
     * there is none. Size bounds are proved under it. It must be quick to make, and treat {@link #interchangeable}
     * nodes alike.
     *
     * <p>If it returns this very constraint for 0 missing, the engine takes it that nothing is lost on subsets, and
     * uses what it proves for the whole set as a size bound too.
     */
    default @Nullable Constraint forSubsets(int missing) {
        return null;
    }

    /** Whether swapping the two nodes never changes what {@link #accepts} says. False is always safe. */
    default boolean interchangeable(int a, int b) {
        return false;
    }

    /** A hash that is equal for interchangeable nodes. */
    default long signature(int node) {
        return 0;
    }

    /** Follows a set that starts empty and is to have {@code size} nodes. */
    Tracker tracker(int size, Memory memory, Meter meter);

    /**
     * Whether the growth search, which runs no {@link Propagator}, is worth running. If so, its tracker must invite only
     * nodes that have an edge of the model to the set.
     */
    default boolean suitsGrowth() {
        return true;
    }

    /** Whether presolve may shift the pair terms, after which the model's edges are other than the graph's. */
    default boolean allowsShift() {
        return true;
    }

    /** Whether its propagator's {@link Propagator#mostFromPartners} can have any effect. */
    default boolean limitsPartners() {
        return false;
    }

    /** Inequalities that every allowed set meets, for the bounds that solve a continuous relaxation. */
    default List<LinearRow> linearRows(Memory memory) {
        return List.of();
    }
}
