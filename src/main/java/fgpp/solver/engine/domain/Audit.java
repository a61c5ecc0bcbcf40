package fgpp.solver.engine.domain;

import fgpp.solver.engine.model.Model;
import org.jspecify.annotations.Nullable;

/** Lets a test check every prune, fixing and reduction against sets that it knows. Any thread may call it. */
public interface Audit {
    Audit NONE = new Audit() {};

    /** The sets that agree with some decisions. */
    interface Region {
        Model model();

        Cutoff cutoff();

        boolean isChosen(int node);

        boolean isCandidate(int node);
    }

    /** Before a step: whether the region holds a known set. */
    default boolean watches(Region region) {
        return false;
    }

    /**
     * Checks a step that was taken on a region that it {@link #watches}.
     *
     * @param left what the step left of the region, or null if it closed it
     * @param bound the bound that the step proved
     */
    default void check(String step, Cutoff cutoff, @Nullable Region left, long bound) {}

    /** After a reduction of a whole model to some of its nodes, which ascend. */
    default void checkReduction(String step, Model model, Cutoff cutoff, int[] survivors) {}
}
