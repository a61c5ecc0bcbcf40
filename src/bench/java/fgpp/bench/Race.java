package fgpp.bench;

import fgpp.problem.Status;

/** One case, answered by this build and by a peer. */
record Race(Outcome ours, Outcome theirs) {
    Case asked() {
        return ours.asked();
    }

    boolean lost() {
        return theirs.proved() && !ours.proved();
    }

    boolean bothProved() {
        return theirs.proved() && ours.proved();
    }

    /** Whether either has a set that the other's proof or bound rules out. */
    boolean disagrees() {
        return refutes(ours, theirs) || refutes(theirs, ours);
    }

    private static boolean refutes(Outcome finder, Outcome prover) {
        return finder.status().hasSet()
                && (prover.status() == Status.INFEASIBLE
                        || Checker.beats(finder.asked(), finder.objective(), prover.bound()));
    }
}
