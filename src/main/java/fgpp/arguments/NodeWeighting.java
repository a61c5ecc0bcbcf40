package fgpp.arguments;

import org.jspecify.annotations.Nullable;

/**
 * Where node weights come from. At most one of {@code property} and {@code list} is given.
 *
 * @param defaultWeight for a node that has none, or null if that is an error
 */
public record NodeWeighting(
        @Nullable String property,
        @Nullable NodeWeightList list,
        @Nullable Double defaultWeight,
        double factor) {
    public boolean given() {
        return property != null || list != null;
    }
}
