package fgpp.problem.question;

import fgpp.problem.graph.Distances;

/**
 * The objective of the distance between the two closest chosen nodes, to be as large as possible. Every size must be at
 * least 2, the distances must have no direction, and they must be finite between all nodes that can be chosen.
 */
public record Dispersion(Distances distances) implements Objective {
    /** With more candidates, the pairs that are too close take too much memory, and there is no search for a proof. */
    public static final int MOST_FOR_A_PROOF = 40_000;

    @Override
    public boolean maximise() {
        return true;
    }

    @Override
    public double nodeWeightFactor() {
        return 0;
    }
}
