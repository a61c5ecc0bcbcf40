package fgpp.bench.run;

import fgpp.bench.cases.Case;
import fgpp.problem.question.Status;

/** One case, answered by this build and by a peer. */
public record Race(Outcome ours, Outcome theirs) {
    public Case asked() {
        return ours.asked();
    }

    boolean lost() {
        return theirs.proved() && !ours.proved();
    }

    public boolean bothProved() {
        return theirs.proved() && ours.proved();
    }

    /** Whether either has a set that the other's proof or bound rules out. */
    public boolean disagrees() {
        return refutes(ours, theirs) || refutes(theirs, ours);
    }

    private static boolean refutes(Outcome finder, Outcome prover) {
        return finder.status().hasSet()
                && (prover.status() == Status.INFEASIBLE
                        || Checker.beats(finder.asked(), finder.objective(), prover.bound()));
    }
}
