package fgpp.rows;

import fgpp.arguments.Request;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Ending;
import fgpp.problem.question.Group;
import fgpp.problem.question.Objective;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.SizeChoice;
import fgpp.projection.Projection;
import java.util.List;
import java.util.stream.IntStream;

/** The warnings about the way in which a call gave {@code k}. */
final class SizeWarnings {
    private SizeWarnings() {}

    static List<String> of(Request request, Projection projection, List<Group> groups) {
        SizeChoice choice = request.goal().choice();
        if (choice == null) {
            long open = groups.stream()
                    .filter(group -> group.rank() == 1 && group.ending() != Ending.SETTLED)
                    .count();
            return open == 0
                            || groups.stream()
                                    .allMatch(
                                            group -> group.k() == groups.get(0).k())
                    ? List.of()
                    : List.of(
                            "Of the sizes in k, " + open + (open == 1 ? " is" : " are") + " still open, so the best row"
                                    + " is not proved the best of all sizes. For one answer across sizes, give k as a map such as"
                                    + " {min: 5, max: 50}.");
        }
        boolean unlimited = choice.prefer() == SizeChoice.Preference.TOTAL
                && choice.max() == Integer.MAX_VALUE
                && request.goal().p() == null;
        return unlimited && takesEverything(request.goal().objective(), projection)
                ? List.of(
                        "Nothing limits the size, and one more node never lowers the total, so the set takes in every edge."
                                + " Set k.max, a quota or a cost for each node, or another k.prefer, such as 'AVERAGE'.")
                : List.of();
    }

    private static boolean takesEverything(Objective objective, Projection projection) {
        Graph graph = projection.graph();
        Constraints constraints = projection.constraints();
        return objective instanceof PairObjective pairs
                && pairs.maximise()
                && pairs.alpha1() > 0
                && pairs.alpha1() >= pairs.alpha2()
                && pairs.alpha2() >= 0
                && !graph.hasNodeWeights()
                && constraints.quotas().isEmpty()
                && constraints.minInnerDegree() == 0
                && !constraints.limitsPairs()
                && !constraints.connected()
                && IntStream.range(0, 2 * graph.edgeCount()).allMatch(slot -> graph.weight(slot) >= 0);
    }
}
