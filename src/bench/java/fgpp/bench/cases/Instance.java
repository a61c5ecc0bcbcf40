package fgpp.bench.cases;

import fgpp.problem.Constraints;
import fgpp.problem.Graph;
import fgpp.problem.PairObjective;

/** A case with all that a solver needs to answer it. */
public record Instance(Case asked, Graph graph, PairObjective objective, Constraints constraints) {
    /** The case as it stands: its problem's objective, and no constraint but {@code connected}. */
    public static Instance of(Graph graph, Case asked) {
        return of(graph, asked, new Constraints(new int[0], new int[0], asked.connected()));
    }

    public static Instance of(Graph graph, Case asked, Constraints constraints) {
        return new Instance(asked, graph, asked.problem().objective(), constraints);
    }

    public int k() {
        return asked.k();
    }

    @Override
    public String toString() {
        return asked.toString();
    }
}
