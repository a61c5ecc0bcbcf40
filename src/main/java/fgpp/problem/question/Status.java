package fgpp.problem.question;

/** What is known about a question. {@code OPTIMAL} and {@code INFEASIBLE} are proofs. */
public enum Status {
    /** Without p: no set is better. */
    OPTIMAL,
    /** With p: this set reaches it. Without: the best set found, which is not proved optimal. */
    FEASIBLE,
    /** No set meets the constraints, or none reaches p. */
    INFEASIBLE,
    /** The search ended with neither a set nor a proof. The group's {@link Ending} says why. */
    UNKNOWN;

    public boolean hasSet() {
        return this == OPTIMAL || this == FEASIBLE;
    }
}
