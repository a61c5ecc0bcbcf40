package fgpp.bench;

import fgpp.problem.Group;
import fgpp.problem.Status;
import java.util.List;

/**
 * One timed and checked call. Objective, bound and gap are those of rank 1.
 *
 * @param peakBytes the most that the solver had registered with its host at once
 * @param faults what is wrong with the answer; empty if nothing
 */
record Outcome(Case asked, List<Answer> answers, double seconds, long peakBytes, List<String> faults) {
    static Outcome checked(Instance instance, List<Answer> answers, double seconds, long peakBytes) {
        return new Outcome(instance.asked(), answers, seconds, peakBytes, Checker.faults(instance, answers));
    }

    boolean wrong() {
        return !faults.isEmpty();
    }

    /** The status of the first group that is not optimal, if there is one. */
    Status status() {
        return answers.stream()
                .map(Answer::status)
                .filter(status -> status != Status.OPTIMAL)
                .findFirst()
                .orElse(Status.OPTIMAL);
    }

    boolean proved() {
        return answers.stream()
                .allMatch(answer -> answer.status() == Status.OPTIMAL || answer.status() == Status.INFEASIBLE);
    }

    double objective() {
        return answers.get(0).objective();
    }

    double bound() {
        return answers.get(0).bound();
    }

    /** As the column {@code gap} has it, but 1 where a call ends with no set. */
    double gap() {
        if (proved()) {
            return 0;
        }
        return Double.isNaN(objective()) ? 1 : Group.gap(objective(), bound());
    }

    /** Whether the answer misses the table's value. */
    boolean worse() {
        return asked.known() != Known.NONE
                && (Double.isNaN(objective()) || Checker.beats(asked, asked.value(), objective()));
    }

    /** Whether the answer beats the table's value. */
    boolean better() {
        return Checker.beats(asked, objective(), asked.value());
    }
}
