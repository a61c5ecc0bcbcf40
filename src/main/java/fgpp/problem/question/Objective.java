package fgpp.problem.question;

/** What makes one set better than another. The solver has one implementation of {@code Searches} for each kind. */
public interface Objective {
    boolean maximise();

    /** What the chosen nodes' own weights are multiplied by, before they are added. */
    double nodeWeightFactor();

    /** The factor that turns this objective into one to maximise. */
    default int sign() {
        return maximise() ? 1 : -1;
    }
}
