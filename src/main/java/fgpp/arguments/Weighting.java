package fgpp.arguments;

import fgpp.problem.BadInputException;
import fgpp.problem.graph.Aggregation;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.neo4j.graphdb.Relationship;

/**
 * How relationships become weighted edges.
 *
 * @param property where a relationship keeps its weight, or null if each weighs 1
 * @param defaultWeight for a relationship that lacks the property, or null if that is an error
 * @param aggregationGiven false if the aggregation is the default
 * @param lengths whether the weights are the lengths of paths, and so must not be negative
 */
public record Weighting(
        @Nullable String property,
        @Nullable Double defaultWeight,
        Aggregation aggregation,
        boolean aggregationGiven,
        Orientation orientation,
        boolean lengths) {
    private static final String EXPECTED = "a number from -1e100 to 1e100";

    /** The weight of a relationship whose property holds {@code stored}. */
    public double weightOf(Relationship relationship, @Nullable Object stored) {
        if (stored != null && isWeight(stored)) {
            return ((Number) stored).doubleValue();
        }
        if (stored == null && defaultWeight != null) {
            return defaultWeight;
        }
        String subject = Key.WEIGHT_PROPERTY + " " + Shown.value(property);
        String owner = Shown.value(relationship) + " of type "
                + Shown.value(relationship.getType().name());
        if (stored == null) {
            throw new BadInputException(
                    subject + " is missing on " + owner + ". Set it there, or give " + Key.DEFAULT_WEIGHT + ".");
        }
        return weight(new Argument(subject + " of " + owner, stored));
    }

    /** The weight of an edge given as {@code [a, b]}, which has no properties. */
    public double pairWeight() {
        return defaultWeight == null ? 1 : defaultWeight;
    }

    static boolean isWeight(@Nullable Object value) {
        return value instanceof Number number && Math.abs(number.doubleValue()) <= Limits.LARGEST_FACTOR;
    }

    /** A stored weight or amount. Its name is built only for a refusal. */
    public static double weight(Object stored, Supplier<String> name) {
        return isWeight(stored) ? ((Number) stored).doubleValue() : weight(new Argument(name.get(), stored));
    }

    static double weight(Argument argument) {
        double weight = argument.number(EXPECTED);
        if (!isWeight(weight)) {
            throw argument.refusal(EXPECTED, "Scale the weights down.");
        }
        return weight;
    }
}
