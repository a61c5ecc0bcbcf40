package fgpp.solver.engine.dispersion;

import fgpp.problem.Deadline;
import fgpp.problem.graph.Distances;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Dispersion;
import fgpp.problem.question.Ending;
import fgpp.problem.question.Status;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.engine.model.Choice;
import fgpp.solver.engine.work.Driver;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import fgpp.solver.engine.work.Schedule;
import fgpp.solver.engine.work.Solo;
import fgpp.solver.proof.Aim;
import fgpp.solver.proof.Checker;
import fgpp.solver.proof.Search;
import fgpp.solver.proof.Verdict;
import org.jspecify.annotations.Nullable;

/**
 * The search for one group. {@link FarthestFirst} gives a first set and bound. Then {@link MinConflicts} and two kinds of
 * {@link Probing} narrow the {@link Bracket} until the set meets the bound.
 */
final class DispersionSearch implements Search {
    private static final double SECONDS_PER_STEP = 2e-9;

    private final DispersionSearches call;
    private final Choice choice;
    private final Aim aim;
    private final Checker checker;

    // What the earlier runs have reached. The set is given by its places.
    private int @Nullable [] best;
    private double bound = Double.MAX_VALUE;

    DispersionSearch(DispersionSearches call, Choice choice, Aim aim, Checker checker) {
        this.call = call;
        this.choice = choice;
        this.aim = aim;
        this.checker = checker;
    }

    @Override
    public Verdict advance(Deadline deadline) {
        Meter setUp = Meter.untimed(deadline);
        try (Memory memory = new Memory(deadline.host());
                Places places = call.places(choice, memory, setUp)) {
            if (!places.constraints().stream().allMatch(constraint -> constraint.mayAllow(places.picks))) {
                return Verdict.NO_SET;
            }
            Bracket bracket = new Bracket(places, aim, call.relativeMargin(), call.tolerance, bound);
            try (Memory scratch = memory.part();
                    Places.Ruler ruler = places.ruler(scratch)) {
                int[] none = new int[0];
                if (choice.constraints().include().length > 1) {
                    bracket.limit(ruler.least(none, setUp));
                }
                if (best != null || places.picks == 0) {
                    bracket.offer(best == null ? none : best, ruler, setUp);
                }
            }
            if (places.picks > 0) {
                search(places, bracket, memory, beforeRecount(places, deadline));
            } else if (bracket.best() == Bracket.NONE) {
                return Verdict.NO_SET;
            }
            best = bracket.incumbent.nodes();
            bound = bracket.bound();
            return verdict(places, bracket, memory.wasRefused() ? Ending.MEMORY : Ending.TIME);
        }
    }

    /** Sets aside up to half of the time for measuring a set twice more, where that takes all its pairs. */
    private Deadline beforeRecount(Places places, Deadline deadline) {
        Distances distances = places.distances;
        double steps = distances.searchesLocally()
                ? 0
                : (double) choice.k() * choice.k() * distances.rowWork() / distances.nodeCount();
        return steps == 0
                ? deadline
                : deadline.share(Math.max(0.5, 1 - steps * SECONDS_PER_STEP / deadline.secondsLeft()));
    }

    private void search(Places places, Bracket bracket, Memory memory, Deadline deadline) {
        Context context = call.context;
        Schedule schedule = new Schedule();
        bracket.limit(places.packingLimit());
        if (context.tuning().uses(MinConflicts.NAME)) {
            int[] start = best == null ? FarthestFirst.run(places, bracket, memory, deadline) : best;
            if (bracket.settled() || deadline.expired()) {
                return;
            }
            schedule.add(
                    0, () -> 0.3, new Solo(new MinConflicts(places, bracket, start, memory, Meter.untimed(deadline))));
        }
        if (places.size() <= Dispersion.MOST_FOR_A_PROOF) {
            // In proportion to the work that it takes to set up a probe.
            long delay = context.tuning().setUpWork() * places.size() * places.size() / 16;
            schedule.add(delay, () -> 1, new Probing(places, bracket, false, context, memory.part()));
            if (context.tuning().uses(Probing.BISECTION)) {
                schedule.add(32 * delay, () -> 0.5, new Probing(places, bracket, true, context, memory.part()));
            }
        }
        memory.makeOptional(() -> bracket.best() != Bracket.NONE);
        Runnable report = () -> deadline.host()
                .progress("searching", bracket.best() == Bracket.NONE ? Double.NaN : bracket.best(), bracket.bound());
        new Driver(schedule, bracket::settled, report, context.threads(), context.tuning(), deadline).complete();
    }

    private Verdict verdict(Places places, Bracket bracket, Ending unsettled) {
        Ending ending = bracket.settled() ? Ending.SETTLED : unsettled;
        if (best == null || !bracket.met()) {
            if (bound == Bracket.NONE) {
                return Verdict.NO_SET;
            }
            return new Verdict(bracket.settled() ? Status.INFEASIBLE : Status.UNKNOWN, null, bound, ending);
        }
        int[] nodes = places.graphNodes(best);
        checker.admit(nodes);
        ChosenSet chosen = call.recount(nodes);
        checker.withinBound(chosen.objective(), bound, 0);
        checker.reachesP(aim, chosen.objective(), call.margin(chosen));
        boolean proved = aim.p() == null && chosen.objective() == bound;
        return new Verdict(proved ? Status.OPTIMAL : Status.FEASIBLE, chosen, bound, ending);
    }
}
