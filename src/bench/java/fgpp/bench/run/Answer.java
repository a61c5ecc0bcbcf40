package fgpp.bench.run;

import fgpp.bench.cases.Instance;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Group;
import fgpp.problem.question.Status;
import java.util.Objects;

/**
 * One group, as any solver gives it: this build, a row from Cypher or a peer.
 *
 * @param nodes empty where the status has no set
 * @param objective NaN where the status has no set
 * @param bound NaN where no set meets the constraints
 */
@SuppressWarnings("ArrayRecordComponent")
public record Answer(Status status, int[] nodes, double objective, double bound) {
    static Answer of(Group group) {
        ChosenSet chosen = group.chosen();
        double bound = Objects.requireNonNullElse(group.bound(), Double.NaN);
        return chosen == null
                ? withoutSet(group.status(), bound)
                : new Answer(group.status(), chosen.nodes(), chosen.objective(), bound);
    }

    public static Answer withoutSet(Status status, double bound) {
        return new Answer(status, new int[0], Double.NaN, bound);
    }

    /** The bound of a solver that has proved nothing. */
    public static double noBound(Instance instance) {
        return instance.objective().sign() * Double.POSITIVE_INFINITY;
    }
}
