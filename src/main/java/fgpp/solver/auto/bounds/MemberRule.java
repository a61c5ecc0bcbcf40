package fgpp.solver.auto.bounds;

import fgpp.solver.auto.kernel.Kernel;
import fgpp.solver.auto.kernel.Ranking;

/**
 * Every member of a set worth finding adds at least {@link fgpp.solver.auto.kernel.Goal#memberMinimum} to the rest. A
 * candidate whose gain and reach fall short of that is dropped.
 *
 * <p><b>Near and far.</b> The picks owe the chosen set a total pull: enough to lift each chosen node to the minimum,
 * and enough to close the gap that opt(r) leaves to the need. Only near picks pull. If paying takes the L largest
 * pulls, at most r - L picks are far, which shortens every candidate's reach.
 *
 * <p><b>Half edges.</b> Crediting each end of an edge with half of it, the picks add at most their gains and half their
 * reaches.
 *
 * <p>One pass over the edges between candidates.
 */
public final class MemberRule implements Rule {
    private static final int UNPAYABLE = -1;

    private final Subproblem problem;
    private final Reach reach;
    private final long[] loads;

    public MemberRule(Subproblem problem, Reach reach) {
        this.problem = problem;
        this.reach = reach;
        loads = problem.memory.longs(problem.kernel.size());
    }

    @Override
    public boolean tighten() {
        long minimum = problem.goal.memberMinimum();
        int nearPicks = nearPicks(minimum);
        if (nearPicks == UNPAYABLE) {
            return false;
        }
        int farPicks = problem.picksLeft() - nearPicks;
        reach.measure(farPicks);
        for (int i = problem.count() - 1; i >= 0; i--) {
            int node = problem.candidates[i];
            loads[node] = problem.gain[node] + (reach.of[node] + 1 >> 1);
            if (problem.gain[node] + reach.of[node] < minimum || (farPicks == 0 && !problem.isNear(node))) {
                problem.drop(node);
            }
        }
        return problem.count() >= problem.picksLeft() && problem.limitByLoads(loads, 0);
    }

    private int nearPicks(long minimum) {
        int picks = problem.picksLeft();
        long shortfall = 0;
        for (int i = 0; i < problem.chosenCount(); i++) {
            int member = problem.chosen[i];
            long lacking = minimum - problem.gain[member];
            if (lacking > 0 && !canGain(member, lacking)) {
                return UNPAYABLE;
            }
            shortfall += Math.max(0, lacking);
        }
        long debt = problem.need() - problem.value() - problem.goal.ceilings().of(picks);
        if (problem.kernel.lightestPair() >= 0) {
            // With negative terms a pull is a net sum, which may be less than what it gives the members in want.
            debt = Math.max(debt, shortfall);
        }
        if (debt <= 0) {
            return 0;
        }
        int pulling = 0;
        for (int i = 0; i < problem.count(); i++) {
            loads[pulling] = problem.pull(problem.candidates[i]);
            pulling += loads[pulling] > 0 ? 1 : 0;
        }
        Ranking.sortLargest(loads, pulling, picks);
        problem.meter.charge(problem.count() + 2L * pulling);
        int needed = 0;
        for (; debt > 0 && needed < Math.min(picks, pulling); needed++) {
            debt -= loads[needed];
        }
        return debt > 0 ? UNPAYABLE : needed;
    }

    private boolean canGain(int member, long amount) {
        Kernel kernel = problem.kernel;
        if (amount > kernel.mostFrom(problem.picksLeft())) {
            return false;
        }
        long lacking = amount;
        int slot = kernel.start(member);
        for (int end = kernel.end(member); slot < end && lacking > 0; slot++) {
            lacking -= Math.max(0, kernel.pair(slot)) & -problem.candidacy(kernel.neighbour(slot));
        }
        problem.meter.charge(slot - kernel.start(member));
        return lacking <= 0;
    }
}
