package fgpp.problem;

import org.jspecify.annotations.Nullable;

/**
 * What the user asks of a graph.
 *
 * @param k how many nodes to choose: not negative, but possibly more than there are
 * @param p the finite objective to reach, or null to ask for the optimum
 */
public record Question(Objective objective, int k, @Nullable Double p, Constraints constraints) {
    /** Asks for the best k nodes, with no conditions. */
    public static Question best(Objective objective, int k) {
        return new Question(objective, k, null, Constraints.NONE);
    }
}
