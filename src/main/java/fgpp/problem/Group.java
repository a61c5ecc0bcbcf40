package fgpp.problem;

import org.jspecify.annotations.Nullable;

/**
 * One answer to a question.
 *
 * @param chosen the set, null exactly where the status has none
 * @param bound the proved limit on any available set's objective; null where no set meets the constraints at all
 * @param algorithm the name of what ran
 */
public record Group(
        Status status, @Nullable ChosenSet chosen, @Nullable Double bound, String algorithm) {}
