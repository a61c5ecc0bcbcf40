package fgpp.arguments;

import fgpp.problem.BadInputException;
import fgpp.problem.Objective;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The arguments before {@code config}.
 *
 * @param p the objective to reach, or null to ask for the optimum
 */
public record Goal(Objective objective, int k, @Nullable Double p) {

    /** The arguments of a named problem. */
    public static Goal parse(Objective objective, @Nullable Object k) {
        return inOrder("k, config", () -> new Goal(objective, size(k), null));
    }

    /** The arguments of {@code fgpp.solve}. */
    public static Goal parse(
            @Nullable Object alpha1,
            @Nullable Object alpha2,
            @Nullable Object mode,
            @Nullable Object k,
            @Nullable Object p) {
        return inOrder(
                "alpha1, alpha2, mode, k, p, config",
                () -> new Goal(
                        new Objective(
                                alpha(new Argument("alpha1", alpha1)),
                                alpha(new Argument("alpha2", alpha2)),
                                new Argument("mode", mode)
                                        .word(List.of(true, false), maximise -> maximise ? "max" : "min")),
                        size(k),
                        p == null
                                ? null
                                : new Argument("p", p).number("a finite number, or null to ask for the optimum")));
    }

    /** A refused argument is often a good one in the wrong place, so each refusal ends with the order. */
    private static Goal inOrder(String order, Supplier<Goal> parsing) {
        try {
            return parsing.get();
        } catch (BadInputException refusal) {
            throw new BadInputException(refusal.getMessage() + " The arguments are (" + order + ").");
        }
    }

    private static int size(@Nullable Object k) {
        return new Argument("k", k).wholeNumber(0);
    }

    private static double alpha(Argument argument) {
        double alpha = argument.number("a finite number");
        double size = Math.abs(alpha);
        if (size != 0 && (size < Limits.SMALLEST_FACTOR || size > Limits.LARGEST_FACTOR)) {
            throw argument.refusal(
                    "0 or of a size from 1e-100 to 1e100", "Scaling both alphas alike keeps the best set the same.");
        }
        return alpha;
    }
}
