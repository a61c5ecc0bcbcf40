package fgpp.bench.cases;

import fgpp.problem.graph.Graph;
import fgpp.problem.graph.Members;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Objective;
import fgpp.problem.question.PairObjective;
import java.util.Random;
import java.util.stream.IntStream;

/** A case with all that a solver needs to answer it. */
public record Instance(
        Case asked, Graph graph, Objective objective, Constraints constraints, PlainDistances distances) {
    public Instance(Case asked, Graph graph, PairObjective objective, Constraints constraints) {
        this(asked, graph, objective, constraints, PlainDistances.alongEdges(graph));
    }
    /** The case as it stands: its problem's objective, and the constraint that {@link Case} has a name for, if any. */
    public static Instance of(Graph graph, Case asked) {
        int[] include = asked.condition().equals(Case.ONE_INCLUDED) && graph.nodeCount() > 0
                ? new int[] {new Random(asked.graph().hashCode()).nextInt(graph.nodeCount())}
                : new int[0];
        return of(graph, asked, new Constraints(include, new int[0], asked.connected()));
    }

    public static Instance of(Graph graph, Case asked, Constraints constraints) {
        return new Instance(asked, graph, asked.problem().objective(), constraints);
    }

    public PairObjective pairObjective() {
        return (PairObjective) objective;
    }

    /** The nodes that are not excluded, ascending. */
    public int[] candidates() {
        Members excluded = new Members(graph, constraints.exclude());
        return IntStream.range(0, graph.nodeCount())
                .filter(node -> !excluded.has(node))
                .toArray();
    }

    /** The same for another size, such as the one that a call has chosen. */
    public Instance ofSize(int k) {
        return new Instance(asked.ofSize(k), graph, objective, constraints, distances);
    }

    public int k() {
        return asked.k();
    }

    @Override
    public String toString() {
        return asked.toString();
    }
}
