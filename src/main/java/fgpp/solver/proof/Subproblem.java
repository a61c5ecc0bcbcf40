package fgpp.solver.proof;

import fgpp.problem.Heap;
import fgpp.problem.question.Constraints;
import java.util.Arrays;

/** A part of the allowed sets, with a limit on their profits that only falls. */
final class Subproblem {
    private Constraints constraints;
    private double limit;

    Subproblem(Constraints constraints, double limit) {
        this.constraints = constraints;
        this.limit = limit;
    }

    Constraints constraints() {
        return constraints;
    }

    double limit() {
        return limit;
    }

    void lower(double newLimit) {
        limit = Math.min(limit, newLimit);
    }

    /** Sets the excluded nodes, which must contain those excluded so far. */
    void narrow(int[] exclude) {
        constraints = constraints.with(constraints.include(), exclude);
    }

    /** The sets that have this free node. */
    Subproblem including(int node) {
        return new Subproblem(constraints.with(plus(constraints.include(), node), constraints.exclude()), limit);
    }

    /** The sets that lack this free node. */
    Subproblem excluding(int node) {
        return new Subproblem(constraints.with(constraints.include(), plus(constraints.exclude(), node)), limit);
    }

    private static int[] plus(int[] nodes, int node) {
        int[] more = Arrays.copyOf(nodes, nodes.length + 1);
        more[nodes.length] = node;
        return more;
    }

    long bytes() {
        return Heap.arrayBytes((long) Integer.BYTES * constraints.include().length)
                + Heap.arrayBytes((long) Integer.BYTES * constraints.exclude().length);
    }
}
