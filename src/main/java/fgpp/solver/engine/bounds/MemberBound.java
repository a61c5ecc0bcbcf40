package fgpp.solver.engine.bounds;

import fgpp.solver.engine.domain.Domain;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.work.Ranking;

/**
 * Every member of a set worth finding adds at least {@code Cutoff#memberMinimum} to the rest. A
 * candidate whose gain and reach fall short of that is dropped.
 *
 * <p><b>Near and far.</b> The picks owe the chosen set a total pull: enough to lift each chosen node to the minimum,
 * and enough to close the gap that opt(r) leaves to the cutoff. Only near picks pull. If paying takes the L largest
 * pulls, at most r - L picks are far, which shortens every candidate's reach.
 *
 * <p><b>Half edges.</b> Crediting each end of an edge with half of it, the picks add at most their gains and half their
 * reaches.
 *
 * <p>One pass over the edges between candidates.
 */
public final class MemberBound implements Bound {
    public static final BoundKind KIND =
            new BoundKind.AtNodes("member", false, model -> model.heaviestPair() > 0, MemberBound::new);

    private static final int UNPAYABLE = -1;

    private final Domain domain;
    private final Reach reach;
    private final long[] loads;

    MemberBound(Domain domain) {
        this.domain = domain;
        reach = new Reach(domain);
        loads = domain.loads();
    }

    @Override
    public boolean tighten() {
        long minimum = domain.cutoff.memberMinimum();
        int nearPicks = nearPicks(minimum);
        if (nearPicks == UNPAYABLE) {
            return false;
        }
        int farPicks = domain.picksLeft() - nearPicks;
        reach.measure(farPicks);
        for (int i = domain.count() - 1; i >= 0; i--) {
            int node = domain.candidate(i);
            long most = reach.of[node];
            loads[node] = domain.gain(node) + (most + 1 >> 1);
            if (domain.gain(node) + most < minimum || (farPicks == 0 && !domain.isNear(node))) {
                domain.drop(node);
            }
        }
        return domain.count() >= domain.picksLeft() && domain.limitByLoads(0);
    }

    private int nearPicks(long minimum) {
        int picks = domain.picksLeft();
        long shortfall = 0;
        for (int i = 0; i < domain.chosenCount(); i++) {
            int member = domain.chosen(i);
            long lacking = minimum - domain.gain(member);
            if (lacking > 0 && !canGain(member, lacking)) {
                return UNPAYABLE;
            }
            shortfall += Math.max(0, lacking);
        }
        long debt = domain.cutoffValue()
                - domain.value()
                - domain.cutoff.sizeBounds().of(picks);
        if (domain.model.lightestPair() >= 0) {
            // With negative terms a pull is a net sum, which may be less than what it gives the members in want.
            debt = Math.max(debt, shortfall);
        }
        if (debt <= 0) {
            return 0;
        }
        int pulling = 0;
        for (int i = 0; i < domain.count(); i++) {
            loads[pulling] = domain.pull(domain.candidate(i));
            pulling += loads[pulling] > 0 ? 1 : 0;
        }
        Ranking.sortLargest(loads, pulling, picks);
        domain.meter.charge(domain.count() + 2L * pulling);
        int needed = 0;
        for (; debt > 0 && needed < Math.min(picks, pulling); needed++) {
            debt -= loads[needed];
        }
        return debt > 0 ? UNPAYABLE : needed;
    }

    private boolean canGain(int member, long amount) {
        Model model = domain.model;
        if (amount > model.mostFrom(domain.picksLeft())) {
            return false;
        }
        long lacking = amount;
        int slot = model.start(member);
        for (int end = model.end(member); slot < end && lacking > 0; slot++) {
            lacking -= Math.max(0, model.pair(slot)) & -domain.candidacy(model.neighbour(slot));
        }
        domain.meter.charge(slot - model.start(member));
        return lacking <= 0;
    }
}
