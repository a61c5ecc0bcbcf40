package fgpp.problem.question;

import org.jspecify.annotations.Nullable;

/**
 * One answer to a question.
 *
 * @param k the size asked for, or else that of the set, or {@link #NO_SIZE}
 * @param rank from 1, within its size
 * @param chosen the set, null exactly where the status has none
 * @param bound the proved limit on any available set's objective; null where no set meets the constraints at all
 * @param algorithm the name of what ran
 * @param kBound where the smallest or largest size is preferred, the first that is not ruled out; otherwise k
 */
public record Group(
        int k,
        int rank,
        Status status,
        @Nullable ChosenSet chosen,
        @Nullable Double bound,
        String algorithm,
        Ending ending,
        int kBound) {
    /** Stands for a size where the call was to choose one, and has none to give. */
    public static final int NO_SIZE = -1;

    /** The distance from the objective to the bound, as a share of the larger of the two in size; null with no set. */
    public @Nullable Double gap() {
        return chosen == null || bound == null ? null : gap(chosen.objective(), bound);
    }

    /** See {@link #gap()}. */
    public static double gap(double objective, double bound) {
        return objective == bound ? 0 : Math.abs(bound - objective) / Math.max(Math.abs(objective), Math.abs(bound));
    }
}
