package fgpp.problem.question;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A linear condition on the chosen set: the amounts of its members among {@code nodes} sum to at least {@code min} and
 * at most {@code max}. Amounts and limits count as their shortest decimals, and the comparison is exact.
 *
 * @param nodes distinct and ascending
 * @param amounts one number within {@link #LARGEST_AMOUNT} of 0 for each of {@code nodes}, or null if each counts 1
 * @param min negative infinity for no lower limit
 * @param max positive infinity for no upper limit
 */
@SuppressWarnings("ArrayRecordComponent")
public record Quota(int[] nodes, double @Nullable [] amounts, double min, double max) {
    /** Keeps every sum of amounts far below 1e300, so that a search may lower a larger limit to that. */
    public static final double LARGEST_AMOUNT = 1e200;

    public Quota(int[] nodes, double @Nullable [] amounts, double min, double max) {
        boolean valid = !Double.isNaN(min) && !Double.isNaN(max) && (amounts == null || amounts.length == nodes.length);
        for (int place = 0; valid && place < nodes.length; place++) {
            valid = (place == 0 || nodes[place - 1] < nodes[place])
                    && (amounts == null || Math.abs(amounts[place]) <= LARGEST_AMOUNT);
        }
        if (!valid) {
            throw new IllegalArgumentException("a quota needs ascending nodes, and an amount in range for each");
        }
        this.nodes = nodes;
        this.amounts = amounts;
        this.min = min;
        this.max = max;
    }

    /** Compares the arrays by their contents. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Quota quota
                && Double.compare(min, quota.min) == 0
                && Double.compare(max, quota.max) == 0
                && Arrays.equals(nodes, quota.nodes)
                && Arrays.equals(amounts, quota.amounts);
    }

    @Override
    public int hashCode() {
        return Objects.hash(Arrays.hashCode(nodes), Arrays.hashCode(amounts), min, max);
    }

    public boolean hasNegativeAmount() {
        return amounts != null && Arrays.stream(amounts).anyMatch(amount -> amount < 0);
    }

    /** The amount of the node at this place of {@link #nodes}. */
    public double amount(int place) {
        return amounts == null ? 1 : amounts[place];
    }
}
