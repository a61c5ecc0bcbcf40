package fgpp.arguments;

import fgpp.problem.Objective;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The arguments before {@code config}.
 *
 * @param p the objective to reach, or null to ask for the optimum
 */
public record Goal(Objective objective, int k, @Nullable Double p) {

    /** The arguments of a named problem. */
    public static Goal parse(Objective objective, @Nullable Object k) {
        return new Goal(objective, new Argument("k", k).wholeNumber(0), null);
    }

    /** The arguments of {@code fgpp.solve}. */
    public static Goal parse(
            @Nullable Object alpha1,
            @Nullable Object alpha2,
            @Nullable Object mode,
            @Nullable Object k,
            @Nullable Object p) {
        Objective objective = new Objective(
                alpha(new Argument("alpha1", alpha1)),
                alpha(new Argument("alpha2", alpha2)),
                new Argument("mode", mode).word(List.of(true, false), maximise -> maximise ? "max" : "min"));
        return new Goal(
                objective,
                parse(objective, k).k(),
                p == null ? null : new Argument("p", p).number("a finite number, or null to ask for the optimum"));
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
