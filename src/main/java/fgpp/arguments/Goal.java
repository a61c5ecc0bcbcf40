package fgpp.arguments;

import fgpp.problem.BadInputException;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Objective;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Question;
import fgpp.problem.question.SizeChoice;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The arguments before {@code config}.
 *
 * @param objective a {@link PairObjective} or a {@link DistanceProblem}, which the projection completes
 * @param sizes the argument k, or its items; empty if it is a map
 * @param p the objective to reach, or null to ask for the optimum
 * @param choice k, if it is a map
 */
public record Goal(
        Objective objective,
        List<Long> sizes,
        @Nullable Double p,
        @Nullable SizeChoice choice) {
    /** The arguments of a named problem. */
    public static Goal parse(PairObjective objective, @Nullable Object k) {
        return inOrder("k, config", () -> new Goal(objective, sizes(new Argument("k", k)), null, choice(k, false)));
    }

    /** The arguments of a problem over distances. */
    public static Goal parse(DistanceProblem problem, @Nullable Object k) {
        boolean ofPairs = problem == DistanceProblem.MAX_MIN_DISTANCE;
        Goal goal = inOrder(
                "k, config",
                () -> new Goal(
                        problem,
                        sizes(new Argument("k", k)),
                        null,
                        k instanceof Map<?, ?> map ? SizeMap.parse(map, ofPairs ? 2 : 1, false) : null));
        if (ofPairs && goal.asksBetween(0, 1)) {
            throw new Argument("k", k)
                    .refusal("2 or more for " + problem, "Fewer nodes have no distance between them.");
        }
        if (ofPairs && goal.choice != null && goal.choice.prefer() == SizeChoice.Preference.AVERAGE) {
            throw new Argument("k.prefer", "AVERAGE")
                    .refusal(
                            "'TOTAL', 'SMALLEST' or 'LARGEST' for " + problem,
                            "Its objective is one distance, and not a sum.");
        }
        return goal;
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
                        new PairObjective(
                                alpha(new Argument("alpha1", alpha1)),
                                alpha(new Argument("alpha2", alpha2)),
                                new Argument("mode", mode)
                                        .word(List.of(true, false), maximise -> maximise ? "max" : "min")),
                        sizes(new Argument("k", k)),
                        p == null
                                ? null
                                : new Argument("p", p).number("a finite number, or null to ask for the optimum"),
                        choice(k, p != null)));
    }

    /**
     * Appends the order of the arguments to any refusal, since a refused argument is often a good one in the wrong
     * place.
     */
    private static Goal inOrder(String order, Supplier<Goal> parsing) {
        try {
            return parsing.get();
        } catch (BadInputException refusal) {
            throw new BadInputException(refusal.getMessage() + " The arguments are (" + order + ").");
        }
    }

    private static @Nullable SizeChoice choice(@Nullable Object k, boolean hasP) {
        return k instanceof Map<?, ?> map ? SizeMap.parse(map, 1, hasP) : null;
    }

    /** No group has more nodes. */
    public long largestSize() {
        return choice != null ? choice.max() : Collections.max(sizes);
    }

    /** Whether k asks for any size in this range, or leaves it to the call. */
    public boolean asksBetween(int least, int most) {
        return choice != null
                ? choice.min() <= most && choice.max() >= least
                : sizes.stream().anyMatch(k -> k >= least && k <= most);
    }

    private static List<Long> sizes(Argument k) {
        if (k.value() instanceof Map) {
            return List.of();
        }
        int count = k.items().size();
        CountLimit.SIZES.check(k);
        if (count == 0) {
            throw k.refusal(
                    "a whole number or a list of 1 to " + CountLimit.SIZES.most() + " of them, such as range(3, 8)");
        }
        return IntStream.range(0, count).mapToObj(i -> k.item(i).wholeLong(0)).toList();
    }

    /**
     * The question for the solver. No graph has as many nodes as the largest int, so any larger size is lowered to that
     * int and is still infeasible.
     */
    public Question question(Objective completed, Constraints constraints) {
        return new Question(
                completed,
                sizes.stream()
                        .map(size -> (int) Math.min(size, Integer.MAX_VALUE))
                        .toList(),
                p,
                constraints,
                choice);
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
