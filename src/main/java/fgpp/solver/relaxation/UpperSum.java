package fgpp.solver.relaxation;

import fgpp.problem.graph.WeightSum;

/** A sum that is never below the exact one, even if each term is off by a few units in its last place. */
final class UpperSum {
    private final WeightSum sum = new WeightSum();
    private double magnitude;

    void add(double term) {
        sum.add(term);
        magnitude += Math.abs(term);
    }

    double value() {
        return sum.value() + RealTerms.ERROR * magnitude;
    }
}
