package fgpp.bench.run;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.Instance;
import fgpp.bench.cases.Known;
import fgpp.problem.question.Group;
import fgpp.problem.question.Status;
import java.util.List;

/**
 * One timed and checked call. Objective, bound and gap are those of rank 1.
 *
 * @param peakBytes the most that the solver had registered with its host at once
 * @param faults what is wrong with the answer; empty if nothing
 */
public record Outcome(Case asked, List<Answer> answers, double seconds, long peakBytes, List<String> faults) {
    public static Outcome checked(Instance instance, List<Answer> answers, double seconds, long peakBytes) {
        return new Outcome(instance.asked(), answers, seconds, peakBytes, Checker.faults(instance, answers));
    }

    public boolean wrong() {
        return !faults.isEmpty();
    }

    /** The status of the first group that is not optimal, if there is one. */
    public Status status() {
        return answers.stream()
                .map(Answer::status)
                .filter(status -> status != Status.OPTIMAL)
                .findFirst()
                .orElse(Status.OPTIMAL);
    }

    public boolean proved() {
        return answers.stream()
                .allMatch(answer -> answer.status() == Status.OPTIMAL || answer.status() == Status.INFEASIBLE);
    }

    public double objective() {
        return answers.get(0).objective();
    }

    public double bound() {
        return answers.get(0).bound();
    }

    /** As the column {@code gap} has it, but 1 where a call ends with no set. */
    public double gap() {
        if (proved()) {
            return 0;
        }
        return Double.isNaN(objective()) ? 1 : Group.gap(objective(), bound());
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
