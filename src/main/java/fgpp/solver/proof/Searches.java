package fgpp.solver.proof;

import fgpp.problem.Constraints;
import fgpp.problem.Graph;
import fgpp.problem.Grid;
import fgpp.problem.Group;
import fgpp.problem.Host;
import fgpp.problem.Method;
import fgpp.problem.Question;
import fgpp.problem.Reservation;
import fgpp.problem.Units;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/**
 * Starts the searches of one call, and holds what they share. Above all that is one {@link Units}, for which an
 * algorithm can keep its work from one size or rank to the next.
 */
public final class Searches implements AutoCloseable {
    /** Keeps the reported gap within the tolerance, although it is computed from other figures. */
    private static final double SHORT_OF_TOLERANCE = 1 - 1e-9;

    private final @Nullable Double p;
    private final double tolerance;
    private final Host host;
    private final Reservation memory;
    private final Units units;
    private final SetLimits limits;
    private final Appraiser appraiser;

    public Searches(Graph graph, Question question, double tolerance, Host host) {
        this.p = question.p();
        this.tolerance = tolerance * SHORT_OF_TOLERANCE;
        this.host = host;
        memory = new Reservation(host);
        memory.add(Units.bytes(graph));
        Units plain = new Units(graph, question.objective(), host);
        limits = new SetLimits(plain, memory, host);
        appraiser = new Appraiser(graph, plain.gains(), host);
        Grid grid = plain.grid();
        Grid fitted = grid == null || question.sizes().isEmpty()
                ? null
                : GridFit.toGraph(plain, grid, limits, Collections.max(question.sizes()));
        units = fitted == null ? plain : plain.on(fitted, null, host);
    }

    /** The search for a k-set under these constraints, which leave at least k nodes and include at most k. */
    public Search start(int k, Constraints constraints, Method method, Checker checker) {
        Grid grid = units.grid();
        return grid == null
                ? new ExactSearch(this, k, constraints, method, checker)
                : new RoundedSearch(this, grid, k, constraints, method, checker);
    }

    /** A bound on every k-set that needs no search. */
    public double roughBound(int k) {
        return units.gains().objectiveOf(limits.rewards(k));
    }

    public Units units() {
        return units;
    }

    @Nullable
    Double p() {
        return p;
    }

    public Host host() {
        return host;
    }

    SetLimits limits() {
        return limits;
    }

    Appraiser appraiser() {
        return appraiser;
    }

    /** Whether a set and a bound, both as scores or both as gains, are close enough for a search to end. */
    boolean tolerates(double best, double bound) {
        return tolerance > 0 && p == null && Group.gap(best, bound) <= tolerance;
    }

    @Override
    public void close() {
        memory.close();
    }
}
