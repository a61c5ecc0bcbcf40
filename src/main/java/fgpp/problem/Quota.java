package fgpp.problem;

import org.jspecify.annotations.Nullable;

/**
 * A linear condition on the chosen set: the amounts of its members among {@code nodes} sum to at least {@code min} and
 * at most {@code max}. Amounts and limits count as their shortest decimals, and the comparison is exact.
 *
 * @param nodes distinct and ascending
 * @param amounts one finite number for each of {@code nodes}, or null if each counts 1
 * @param min negative infinity for no lower limit
 * @param max positive infinity for no upper limit
 */
@SuppressWarnings("ArrayRecordComponent")
public record Quota(int[] nodes, double @Nullable [] amounts, double min, double max) {
    /** The amount of the node at this place of {@link #nodes}. */
    public double amount(int place) {
        return amounts == null ? 1 : amounts[place];
    }
}
