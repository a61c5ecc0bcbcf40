package fgpp.solver.engine.constraints;

import fgpp.solver.engine.model.Adjacency;
import fgpp.solver.engine.model.Decisions;
import fgpp.solver.engine.model.Model;
import fgpp.solver.engine.model.PairDecisions;
import fgpp.solver.engine.model.Propagator;
import fgpp.solver.engine.work.Memory;
import fgpp.solver.engine.work.Meter;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Prunes by an {@link InnerDegree}, in a few passes over the candidates' links. */
final class DegreePropagator implements Propagator {
    private static final int PRICING_STEPS = 5;

    private final DegreeTracker tracker;
    private final Adjacency links;
    private final Decisions decisions;
    private final Meter meter;
    private final Peeling peeling;
    private final Knapsack knapsack;

    /** The members and anchors that lack a link. */
    private final IntArrayList lacking = new IntArrayList();

    /** By node, for {@link #dropUnfit}; 0 between calls. */
    private final int[] served;

    DegreePropagator(DegreeTracker tracker, Decisions decisions, Memory memory, Meter meter) {
        this.tracker = tracker;
        this.decisions = decisions;
        this.meter = meter;
        links = tracker.constraint.links;
        peeling = new Peeling(links, memory, meter);
        knapsack = new Knapsack(memory, meter);
        served = memory.ints(links.size());
    }

    @Override
    public boolean propagate() {
        listLacking();
        if (!dropUnfit()) {
            return false;
        }
        // What a pick lacks must come from other picks.
        peeling.peel(decisions, tracker::lack);
        int picks = decisions.picksLeft();
        if (decisions.count() < picks
                || !dropUnhelpful()
                || !lacking.intStream().allMatch(this::supply)) {
            return false;
        }
        suggest();
        return decisions.picksLeft() < picks || decisions.count() <= picks || limitByCosts();
    }

    private void listLacking() {
        lacking.clear();
        int chosen = decisions.chosenCount();
        for (int i = 0; tracker.guides() && i < chosen + links.size() - decisions.size(); i++) {
            int member = i < chosen ? decisions.chosen(i) : decisions.size() + i - chosen;
            if (tracker.lack(member) > 0) {
                lacking.add(member);
            }
        }
        meter.charge(chosen);
    }

    /** Drops the candidates that are not admitted. A member that lacks r links needs one from every pick. */
    private boolean dropUnfit() {
        int picks = decisions.picksLeft();
        if (lacking.intStream().anyMatch(member -> tracker.lack(member) > picks)) {
            return false;
        }
        int needy = serve(picks, 1);
        for (int i = decisions.count() - 1; i >= 0; i--) {
            int node = decisions.candidate(i);
            if (served[node] < needy || !tracker.admits(node)) {
                decisions.drop(node);
            }
        }
        serve(picks, -1);
        meter.charge(3L * decisions.count());
        return true;
    }

    /** Counts the members that lack this many links, in all and at each of their neighbours. */
    private int serve(int lack, int sign) {
        int count = 0;
        for (int i = 0; i < lacking.size(); i++) {
            int member = lacking.getInt(i);
            if (tracker.lack(member) == lack) {
                count++;
                for (int slot = links.start(member), end = links.end(member); slot < end; slot++) {
                    served[links.neighbour(slot)] += sign;
                }
                meter.charge(links.degree(member));
            }
        }
        return count;
    }

    /**
     * The picks must supply all the links that the members lack. A candidate is dropped if its links to those members,
     * plus those of the r - 1 best candidates, are too few.
     */
    private boolean dropUnhelpful() {
        if (lacking.isEmpty()) {
            return true;
        }
        fillKnapsack();
        long largest = knapsack.largestThatFits(decisions.picksLeft(), -tracker.shortfall());
        for (int i = decisions.count() - 1; i >= 0; i--) {
            if (knapsack.amount(i) > largest) {
                decisions.drop(decisions.candidate(i));
            }
        }
        return decisions.count() >= decisions.picksLeft();
    }

    private void fillKnapsack() {
        knapsack.clear(decisions.count());
        for (int i = 0; i < decisions.count(); i++) {
            knapsack.add(decisions.loads()[decisions.candidate(i)], -tracker.relief(decisions.candidate(i)));
        }
    }

    /** Tells whether a member has enough candidates among its neighbours, and takes them if it can spare none. */
    private boolean supply(int member) {
        int lack = tracker.lack(member);
        int found = 0;
        int slot = links.start(member);
        for (int end = links.end(member); slot < end && found <= lack; slot++) {
            found += isCandidate(links.neighbour(slot)) ? 1 : 0;
        }
        meter.charge(2L * (slot - links.start(member)));
        if (found < lack || lack > decisions.picksLeft()) {
            return false;
        }
        for (slot = links.start(member); found == lack && slot < links.end(member); slot++) {
            if (isCandidate(links.neighbour(slot))) {
                decisions.take(links.neighbour(slot));
            }
        }
        return true;
    }

    /** Fails early: branches on the most helpful neighbour of the lacking member that has the fewest to spare. */
    private void suggest() {
        int leastSpare = Integer.MAX_VALUE;
        for (int i = 0; i < lacking.size(); i++) {
            int member = lacking.getInt(i);
            int spare = -tracker.lack(member);
            int best = -1;
            for (int slot = links.start(member); slot < links.end(member) && spare < leastSpare; slot++) {
                int node = links.neighbour(slot);
                if (isCandidate(node)) {
                    spare++;
                    best = best < 0 || help(node) > help(best) ? node : best;
                }
            }
            meter.charge(links.degree(member));
            if (best >= 0 && spare < leastSpare) {
                leastSpare = spare;
                decisions.suggest(best);
            }
        }
    }

    private int help(int node) {
        return tracker.relief(node) - tracker.lack(node);
    }

    private boolean isCandidate(int node) {
        return node < decisions.size() && decisions.isCandidate(node);
    }

    /**
     * Where no edge earns, a pick pays for the links that it lacks. Each costs at least as much as its cheapest link to a
     * candidate, and each end is charged half. The row "the reliefs sum to at least the shortfall" is then priced into
     * these loads by a {@link Knapsack} multiplier.
     */
    private boolean limitByCosts() {
        if (!(decisions instanceof PairDecisions pairs) || pairs.model().heaviestPair() > 0) {
            return true;
        }
        Model model = pairs.model();
        long[] loads = decisions.loads();
        for (int i = 0; i < decisions.count(); i++) {
            int node = decisions.candidate(i);
            int lack = tracker.lack(node);
            long cost = lack == 0 ? 0 : cheapestLinks(model, node, lack);
            loads[node] = pairs.gain(node) + (cost + 1 >> 1);
        }
        fillKnapsack();
        long room = -tracker.shortfall();
        double multiplier = knapsack.multiplier(decisions.picksLeft(), room, false, 0, PRICING_STEPS, LARGEST_PRICE);
        for (int i = 0; multiplier > 0 && i < decisions.count(); i++) {
            loads[decisions.candidate(i)] -= Knapsack.roundedDown(multiplier, knapsack.amount(i));
        }
        return decisions.limitByLoads(-Knapsack.roundedDown(multiplier, -room));
    }

    /** The most that this many of a node's links to candidates add, or 0 if it has too few. */
    private long cheapestLinks(Model model, int node, int count) {
        long cheapest = Long.MIN_VALUE;
        int found = 0;
        int slot = links.start(node);
        for (; slot < links.end(node) && (found < count || cheapest < model.heaviestPair()); slot++) {
            if (isCandidate(links.neighbour(slot))) {
                found++;
                cheapest = Math.max(
                        cheapest,
                        links == model.adjacency() ? model.pair(slot) : model.pairOf(node, links.neighbour(slot)));
            }
        }
        meter.charge(4L * (slot - links.start(node)));
        return found < count ? 0 : count * cheapest;
    }
}
