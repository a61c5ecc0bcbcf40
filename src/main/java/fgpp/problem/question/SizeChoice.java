package fgpp.problem.question;

import org.jspecify.annotations.Nullable;

/**
 * Leaves the size to the call.
 *
 * @param min at least 0, and at least 1 for {@link Preference#AVERAGE}
 * @param max at least {@code min}; it may be more than there are nodes
 * @param reaching only sets whose objective reaches this count. It goes with a preferred size, and not with a p
 */
public record SizeChoice(
        int min, int max, Preference prefer, @Nullable Double reaching) {
    /** The values of the key {@code prefer}. */
    public enum Preference {
        /** The best objective. */
        TOTAL,
        /** The best objective for each chosen node. */
        AVERAGE,
        /** The fewest nodes, and then the best objective. */
        SMALLEST,
        /** The most nodes, and then the best objective. */
        LARGEST;

        /** Whether the size matters before the objective does. */
        public boolean sizeFirst() {
            return this == SMALLEST || this == LARGEST;
        }
    }

    /** Any size from 1. */
    public static SizeChoice any(Preference prefer) {
        return new SizeChoice(1, Integer.MAX_VALUE, prefer, null);
    }
}
