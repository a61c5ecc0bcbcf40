package fgpp.solver.engine.dispersion;

import fgpp.problem.question.Group;
import fgpp.solver.engine.domain.Incumbent;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.proof.Aim;

/** What is known of the optimum: the best set so far, a proved bound, and the distances between them that still matter. */
final class Bracket {
    /** Below every distance: the value of no set, and a threshold at which no nodes conflict. */
    static final double NONE = -1;

    final Incumbent incumbent;

    private final Places places;
    private final boolean decides;
    private final double tolerance;

    /** Sets with this value or less do not matter, whatever is found. */
    private final double toBeat;

    private volatile double bound;

    /** A set reaches p if it falls short by no more than the share {@code margin}. */
    Bracket(Places places, Aim aim, double margin, double tolerance, double bound) {
        this.places = places;
        this.bound = bound;
        incumbent = Incumbent.ofAllowedSets(places, places.picks, Incumbent.ValueToBeat.FACE_VALUE);
        Double p = aim.p();
        Double given = aim.toBeat();
        decides = p != null;
        this.tolerance = tolerance;
        double wanted = p != null ? Math.nextDown(p * (1 - margin)) : given != null ? given : NONE;
        toBeat = wanted < 0 ? NONE : wanted;
    }

    double best() {
        long value = incumbent.value();
        return value == Incumbent.NONE ? NONE : Double.longBitsToDouble(value);
    }

    /** No allowed set has a greater value. It is {@link #NONE} if there is no allowed set. */
    double bound() {
        return bound;
    }

    synchronized void limit(double proved) {
        bound = Math.min(bound, proved);
    }

    void offer(int[] set, Places.Ruler ruler, Meter meter) {
        offer(set, ruler.least(set, meter), meter);
    }

    void offer(int[] set, double value, Meter meter) {
        incumbent.offer(places, set, Double.doubleToLongBits(value), meter);
    }

    /** Whether there is a set that reaches p, or beats what it must. */
    boolean met() {
        return best() > toBeat;
    }

    /** The threshold at which a probe that finds no set ends the search. It only rises. */
    double goal() {
        double best = best();
        return best <= toBeat ? toBeat : best / (1 - tolerance);
    }

    boolean settled() {
        double best = best();
        return best > toBeat
                ? decides || Group.gap(best, Math.max(best, bound)) <= tolerance || bound <= goal()
                : bound <= toBeat;
    }
}
