package fgpp.solver.engine.dispersion;

import fgpp.problem.Host;
import fgpp.problem.Reservation;
import fgpp.problem.graph.Components;
import fgpp.problem.graph.Distances;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Members;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Dispersion;
import fgpp.problem.question.Figures;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.model.Choice;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.proof.Aim;
import fgpp.solver.proof.Checker;
import fgpp.solver.proof.Search;
import fgpp.solver.proof.Searches;

/** Starts the searches of one call for a {@link Dispersion}, and recounts their sets. */
public final class DispersionSearches implements Searches {
    /** The share by which a set may miss p, where distances are rounded. Sets are compared with each other exactly. */
    private static final double MARGIN = 4e-13;

    final Context context;
    final double tolerance;

    private final Graph graph;
    private final Distances distances;
    private final Host host;
    private final RowCache cache;

    /** No two nodes that can be chosen are farther apart. It is negative until it is first needed. */
    private double diameter = -1;

    private final Constraints given;

    /** The constraints are the question's. */
    public DispersionSearches(
            Graph graph, Dispersion objective, Constraints given, double tolerance, Context context, Host host) {
        this.graph = graph;
        this.given = given;
        this.tolerance = tolerance;
        this.context = context;
        this.host = host;
        distances = objective.distances();
        cache = new RowCache(distances, host);
    }

    @Override
    public Graph graph() {
        return graph;
    }

    @Override
    public Host host() {
        return host;
    }

    @Override
    public Search start(int k, Constraints constraints, Aim aim, Checker checker) {
        return new DispersionSearch(this, new Choice(graph, k, constraints), aim, checker);
    }

    Places places(Choice choice, Memory memory, Meter meter) {
        return new Places(choice, distances, cache, host, memory, meter);
    }

    @Override
    public double roughBound(int k) {
        if (diameter < 0) {
            try (Reservation scratch = new Reservation(host);
                    Distances.Reader reader = distances.reader(host)) {
                scratch.add(Members.bytes(graph));
                Members excluded = new Members(graph, given.exclude());
                int centre = 0;
                while (centre < graph.nodeCount() && excluded.has(centre)) {
                    centre++;
                }
                double radius = 0;
                for (int i = centre < graph.nodeCount() ? reader.within(centre, Double.POSITIVE_INFINITY) : 0;
                        i > 0;
                        i--) {
                    radius = excluded.has(reader.node(i - 1)) ? radius : Math.max(radius, reader.distance(i - 1));
                }
                diameter = distances.across(radius);
            }
        }
        return diameter;
    }

    @Override
    public ChosenSet recount(int[] nodes) {
        try (Reservation scratch = new Reservation(host);
                Distances.Reader reader = distances.reader(host)) {
            scratch.add(Members.bytes(graph));
            Members members = new Members(graph, nodes);
            int[] ascending = members.ascending();
            int pieces = Components.count(graph, ascending, members, host);
            return new ChosenSet(ascending, reader.least(ascending), 0, pieces, Figures.NONE);
        }
    }

    double relativeMargin() {
        return distances.scale() > 0 ? 0 : MARGIN;
    }

    @Override
    public double margin(ChosenSet set) {
        return 2 * relativeMargin() * set.objective();
    }

    @Override
    public Trend trend() {
        return Trend.NEVER_BETTER;
    }

    @Override
    public void close() {
        cache.close();
    }
}
