package fgpp.arguments;

import fgpp.problem.BadInputException;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Label;

/**
 * The nodes to be covered or served.
 *
 * @param labels empty for any node
 * @param nodes null for any node
 * @param weightProperty null if each weighs 1
 * @param defaultWeight for a target that lacks the property, or null if that is an error
 * @param radius infinite if none is given
 * @param returned whether the rows list each chosen node's targets
 */
public record Targets(
        List<Label> labels,
        @Nullable NodeList nodes,
        @Nullable String weightProperty,
        @Nullable Double defaultWeight,
        double radius,
        boolean returned) {
    private static final String EXPECTED = "a number from 0 to 1e100";

    /** The weight of a target whose property holds {@code stored}. Its name is built only for a refusal. */
    public double weightOf(@Nullable Object stored, Supplier<String> target) {
        if (stored instanceof Number number && Weighting.isWeight(number) && number.doubleValue() >= 0) {
            return number.doubleValue() + 0.0;
        }
        if (stored == null && defaultWeight != null) {
            return defaultWeight;
        }
        String subject = Key.TARGET_WEIGHT_PROPERTY + " " + Shown.value(weightProperty);
        if (stored == null) {
            throw new BadInputException(subject + " is missing on " + target.get() + ". Set it there, give "
                    + Key.DEFAULT_TARGET_WEIGHT + ", or narrow the targets with targetLabels or targetNodes.");
        }
        return fromZero(new Argument(subject + " of " + target.get(), stored));
    }

    static double fromZero(Argument argument) {
        double number = argument.number(EXPECTED);
        if (number < 0 || number > Limits.LARGEST_FACTOR) {
            throw argument.refusal(EXPECTED);
        }
        return number + 0.0;
    }
}
