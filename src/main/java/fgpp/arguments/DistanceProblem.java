package fgpp.arguments;

import fgpp.problem.question.Objective;

/** An objective over distances, as a procedure's name gives it. The projection adds the distances and the targets. */
public enum DistanceProblem implements Objective {
    MAX_COVERAGE("maxCoverage"),
    K_MEDOIDS("kMedoids"),
    MAX_MIN_DISTANCE("maxMinDistance");

    private final String word;

    DistanceProblem(String word) {
        this.word = word;
    }

    @Override
    public boolean maximise() {
        return this != K_MEDOIDS;
    }

    @Override
    public double nodeWeightFactor() {
        return hasTargets() ? 1 : 0;
    }

    boolean hasTargets() {
        return this != MAX_MIN_DISTANCE;
    }

    /** The procedure's name. */
    @Override
    public String toString() {
        return word;
    }
}
