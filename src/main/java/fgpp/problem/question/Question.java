package fgpp.problem.question;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user asks of a graph.
 *
 * @param sizes how many nodes to choose, for each answer: none is negative, but any may be more than there are
 * @param p the finite objective to reach, or null to ask for the optimum
 * @param choice how the call chooses the size, in which case {@code sizes} is empty; otherwise null
 */
public record Question(
        Objective objective,
        List<Integer> sizes,
        @Nullable Double p,
        Constraints constraints,
        @Nullable SizeChoice choice) {
    /** A question with an answer for each of these sizes. */
    public Question(Objective objective, List<Integer> sizes, @Nullable Double p, Constraints constraints) {
        this(objective, sizes, p, constraints, null);
    }

    /** A question that leaves the size to the call. */
    public Question(Objective objective, SizeChoice choice, @Nullable Double p, Constraints constraints) {
        this(objective, List.of(), p, constraints, choice);
    }

    /** A question about one size. */
    public Question(Objective objective, int k, @Nullable Double p, Constraints constraints) {
        this(objective, List.of(k), p, constraints);
    }

    /** Asks for the best k nodes, with no conditions. */
    public static Question best(Objective objective, int k) {
        return new Question(objective, k, null, Constraints.NONE);
    }

    /** No answer has more nodes. */
    public int largestSize() {
        return choice != null
                ? choice.max()
                : sizes.stream().mapToInt(k -> k).max().orElse(0);
    }

    /** The objective of a question about sums over pairs. */
    public PairObjective pairObjective() {
        return (PairObjective) objective;
    }

    /** The size of a question that has only one. */
    public int k() {
        if (sizes.size() != 1) {
            throw new IllegalStateException("the question has " + sizes.size() + " sizes");
        }
        return sizes.get(0);
    }
}
