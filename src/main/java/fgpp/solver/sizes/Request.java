package fgpp.solver.sizes;

import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Constraints;
import fgpp.solver.proof.Aim;
import fgpp.solver.proof.Checker;
import fgpp.solver.proof.Search;
import fgpp.solver.proof.Searches;
import fgpp.solver.proof.Verdict;

/**
 * What all the steps of one {@link SizeSearch} share. In this package a <em>value</em> is an objective times the sign, so
 * that more is always better.
 */
record Request(Searches searches, int sign, Constraints constraints, double tolerance, Checker checker) {
    /** The search for one size. */
    Search start(int k, Aim aim) {
        return searches.start(k, constraints, aim, checker.forSizes(k, k));
    }

    double valueOf(ChosenSet set) {
        return sign * set.objective();
    }

    /** The objective for a value. It is never a negative zero. */
    double objectiveOf(double value) {
        return sign * value + 0.0;
    }

    /** The limit on values that a verdict proves. */
    double limitOf(Verdict verdict) {
        Double bound = verdict.bound();
        return bound == null ? Double.NEGATIVE_INFINITY : sign * bound;
    }
}
