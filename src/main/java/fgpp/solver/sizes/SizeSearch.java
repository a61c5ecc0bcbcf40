package fgpp.solver.sizes;

import fgpp.problem.Deadline;
import fgpp.problem.Reservation;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Question;
import fgpp.problem.question.SizeChoice;
import fgpp.problem.question.SizeRange;
import fgpp.solver.proof.Checker;
import fgpp.solver.proof.Search;
import fgpp.solver.proof.Searches;
import fgpp.solver.proof.Verdict;
import org.jspecify.annotations.Nullable;

/** The search for one group whose size the call chooses. It starts afresh each time that it advances. */
public final class SizeSearch implements Search {
    private final Request request;
    private final SizeChoice choice;
    private final @Nullable Double p;

    /** {@code constraints} are the question's, and those that keep the group apart from earlier ones. */
    public SizeSearch(
            Searches searches,
            Question question,
            SizeChoice choice,
            Constraints constraints,
            double tolerance,
            Checker checker) {
        request = new Request(searches, question.objective().sign(), constraints, tolerance, checker);
        this.choice = choice;
        p = question.p();
    }

    @Override
    public Verdict advance(Deadline deadline) {
        SizeRange sizes = new SizeRange(choice.min(), choice.max())
                .narrowed(request.searches().graph(), request.constraints(), deadline.host());
        if (sizes.isEmpty()) {
            return Verdict.NO_SET;
        }
        try (Reservation memory = new Reservation(deadline.host())) {
            // For the best set, a rival and a trial.
            memory.add(3 * ChosenSet.bytes(sizes.max()));
            SizeLimits limits = new SizeLimits(request, sizes, memory);
            if (choice.prefer().sizeFirst()) {
                return new FirstSize(request, choice, sizes, p, limits).complete(deadline);
            }
            boolean average = choice.prefer() == SizeChoice.Preference.AVERAGE;
            BestOfSizes search = new BestOfSizes(request, sizes, average, p, limits);
            search.preview(deadline);
            search.complete(deadline);
            if (!average) {
                search.trim(deadline);
            }
            return search.verdict();
        }
    }
}
