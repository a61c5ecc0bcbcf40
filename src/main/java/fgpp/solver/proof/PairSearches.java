package fgpp.solver.proof;

import fgpp.problem.ChosenSet;
import fgpp.problem.Constraints;
import fgpp.problem.Graph;
import fgpp.problem.Grid;
import fgpp.problem.Group;
import fgpp.problem.Host;
import fgpp.problem.Method;
import fgpp.problem.PairObjective;
import fgpp.problem.Recount;
import fgpp.problem.Reservation;
import fgpp.problem.Units;
import java.util.function.Function;
import java.util.function.IntFunction;

/**
 * The searches for a sum over nodes and pairs, and what they share. Above all that is one {@link Units}, for which an
 * algorithm can keep its work from one size or rank to the next.
 */
public final class PairSearches implements Searches {
    /** Keeps the reported gap within the tolerance, although it is computed from other figures. */
    private static final double SHORT_OF_TOLERANCE = 1 - 1e-9;

    private final IntFunction<Method> methods;
    private final double tolerance;
    private final Host host;
    private final Reservation memory;
    private final Units units;
    private final SetLimits limits;
    private final Appraiser appraiser;

    /** {@code methods} gives the algorithm for each size, once the units are known. No set has more than {@code mostNodes}. */
    public PairSearches(
            Graph graph,
            PairObjective objective,
            int mostNodes,
            double tolerance,
            Function<Units, IntFunction<Method>> methods,
            Host host) {
        this.tolerance = tolerance * SHORT_OF_TOLERANCE;
        this.host = host;
        memory = new Reservation(host);
        memory.add(Units.bytes(graph));
        Units plain = new Units(graph, objective, host);
        limits = new SetLimits(plain, memory, host);
        appraiser = new Appraiser(graph, plain.gains(), host);
        Grid grid = plain.grid();
        Grid fitted = grid == null ? null : GridFit.toGraph(plain, grid, limits, mostNodes);
        units = fitted == null ? plain : plain.on(fitted, null, host);
        this.methods = methods.apply(units);
    }

    @Override
    public Graph graph() {
        return units.graph();
    }

    @Override
    public String algorithm(int k) {
        return methods.apply(k).name();
    }

    @Override
    public ChosenSet recount(int[] nodes) {
        return new Recount(units, nodes, host).set();
    }

    @Override
    public double margin(ChosenSet set) {
        return units.grid() == null
                ? 0
                : Math.abs(units.gains()
                        .objectiveOf(Appraisal.TOLERANCE
                                * appraiser.appraise(set.nodes()).size()));
    }

    @Override
    public Search start(int k, Constraints constraints, Aim aim, Checker checker) {
        Method method = methods.apply(k);
        Grid grid = units.grid();
        return grid == null
                ? new ExactSearch(this, k, constraints, aim, method, checker)
                : new RoundedSearch(this, grid, k, constraints, aim, method, checker);
    }

    @Override
    public double roughBound(int k) {
        return units.gains().objectiveOf(limits.rewards(k));
    }

    Units units() {
        return units;
    }

    @Override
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
    boolean tolerates(Aim aim, double best, double bound) {
        return tolerance > 0 && aim.p() == null && Group.gap(best, bound) <= tolerance;
    }

    @Override
    public void close() {
        memory.close();
    }
}
