package fgpp.bench;

import fgpp.problem.ChosenSet;
import fgpp.problem.Group;
import fgpp.problem.Status;
import java.util.List;

/**
 * One timed and checked call. Objective, bound and gap are those of rank 1.
 *
 * @param peakBytes the most that the solver had registered with its host at once
 * @param faults what is wrong with the answer; empty if nothing
 */
public record Outcome(Case asked, List<Group> groups, double seconds, long peakBytes, List<String> faults) {
    /** The status of the first group that is not optimal, if there is one. */
    public Status status() {
        return groups.stream()
                .map(Group::status)
                .filter(status -> status != Status.OPTIMAL)
                .findFirst()
                .orElse(Status.OPTIMAL);
    }

    public boolean proved() {
        return status() == Status.OPTIMAL || status() == Status.INFEASIBLE;
    }

    public double objective() {
        ChosenSet chosen = groups.get(0).chosen();
        return chosen == null ? Double.NaN : chosen.objective();
    }

    public double bound() {
        Double bound = groups.get(0).bound();
        return bound == null ? Double.NaN : bound;
    }

    /** The distance from objective to bound, as a share of the objective; infinite if that is 0 or missing. */
    public double gap() {
        if (proved() || objective() == bound()) {
            return 0;
        }
        double gap = Math.abs((bound() - objective()) / objective());
        return Double.isNaN(gap) ? Double.POSITIVE_INFINITY : gap;
    }

    /** Whether the answer misses the table's value. */
    public boolean worse() {
        return asked.known() != Known.NONE
                && (Double.isNaN(objective()) || Checker.beats(asked, asked.value(), objective()));
    }

    /** Whether the answer beats the table's value. */
    public boolean better() {
        return Checker.beats(asked, objective(), asked.value());
    }
}
