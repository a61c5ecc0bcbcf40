package fgpp.solver.sizes;

import fgpp.problem.Deadline;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Ending;
import fgpp.problem.question.Outlook;
import fgpp.problem.question.SizeChoice;
import fgpp.problem.question.SizeRange;
import fgpp.problem.question.Status;
import fgpp.solver.proof.Verdict;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * Finds the smallest or the largest size at which a set is allowed and reaches a goal, and then that size's best set.
 *
 * <p>Each probe asks whether any set will do among the sizes from the preferred end up to some size. A "no" rules all of
 * them out, and a "yes" gives a set. So the sizes can be bisected, although those that have a set need not be a range.
 * A <em>place</em> is a size's distance from the preferred end.
 */
final class FirstSize implements Outlook {
    /**
     * The share of the time left that a probe gets at first. It doubles whenever probes have run out of time at all
     * places left.
     */
    private static final double FIRST_SHARE = 1.0 / 8;

    /** The share of the time that is kept for the best set of the size, once there is a set. */
    private static final double LAST_SHARE = 0.2;

    private final Request request;
    private final SizeRange sizes;
    private final boolean smallest;
    private final SizeLimits limits;
    private final @Nullable Double p;
    private final @Nullable Double reaching;

    /** The objective that a set must reach, which without a goal is the worst there is. */
    private final double goal;

    /** The places before this one are ruled out. */
    private int open;

    private @Nullable ChosenSet best;

    /** The best set's place, or the number of places. */
    private int found;

    /** The first and the last place at which a probe has run out of time; -1 for none. */
    private int firstHard = -1;

    private int lastHard = -1;
    private Ending unsettled = Ending.TIME;

    FirstSize(Request request, SizeChoice choice, SizeRange sizes, @Nullable Double p, SizeLimits limits) {
        this.request = request;
        this.sizes = sizes;
        this.p = p;
        this.limits = limits;
        smallest = choice.prefer() == SizeChoice.Preference.SMALLEST;
        reaching = p == null ? choice.reaching() : p;
        goal = reaching == null ? -request.sign() * Double.MAX_VALUE : reaching;
        found = sizes.count();
    }

    private int sizeAt(int place) {
        return smallest ? sizes.min() + place : sizes.max() - place;
    }

    private int placeOf(int size) {
        return smallest ? size - sizes.min() : sizes.max() - size;
    }

    Verdict complete(Deadline deadline) {
        Deadline forSizes = deadline.share(p == null ? 1 - LAST_SHARE : 1);
        if (reaching != null) {
            request.searches().preview(sizes, false, request.constraints(), this, deadline.share(FIRST_SHARE));
        }
        double share = FIRST_SHARE;
        for (boolean first = true;
                ruleOutByLimits() && (first || !(best == null ? deadline : forSizes).expired());
                first = false) {
            int place = first ? open : nextPlace();
            if (place < 0 && share >= 1) {
                break;
            } else if (place < 0) {
                share *= 2;
                firstHard = -1;
                lastHard = -1;
            } else {
                probe(place, (best == null ? deadline : forSizes).share(found - open == 1 ? 1 : share));
            }
        }
        return best == null ? withoutSet() : withBestOfSize(best, deadline);
    }

    /** The preview's sets aim at the best total, so their sizes are of no use here. */
    @Override
    public void offer(int[] nodes) {}

    @Override
    public void limit(IntToDoubleFunction bounds) {
        limits.lower(sizes, bounds);
    }

    @Override
    public boolean settled() {
        return !ruleOutByLimits();
    }

    /** Tells whether a place is left that may have a set, and is better than the one found. */
    private boolean ruleOutByLimits() {
        while (open < found && limits.of(sizeAt(open)) < request.sign() * goal) {
            open++;
        }
        return open < found;
    }

    /**
     * The place to probe next, or -1. It avoids the range where probes ran out of time. It looks beyond that range
     * first, since a better set may be found there.
     */
    private int nextPlace() {
        if (lastHard < open || firstHard >= found) {
            return between(open, found - 1);
        }
        if (lastHard + 1 < found) {
            return between(lastHard + 1, found - 1);
        }
        return open < firstHard ? between(open, firstHard - 1) : -1;
    }

    /** The middle place, but at most twice the smaller size, since small sets are quicker to search. */
    private int between(int first, int last) {
        int low = Math.min(sizeAt(first), sizeAt(last));
        return placeOf((int) Math.min(2L * low + 1, low + (last - first) / 2));
    }

    private void probe(int place, Deadline deadline) {
        SizeRange range = new SizeRange(Math.min(sizeAt(open), sizeAt(place)), Math.max(sizeAt(open), sizeAt(place)));
        BestOfSizes search = new BestOfSizes(request, range, false, goal, limits, reaching == null);
        search.complete(deadline);
        Verdict verdict = search.verdict();
        ChosenSet set = verdict.chosen();
        if (set != null) {
            best = smallest ? new Trimming(request, sizeAt(open), deadline).trim(set) : set;
            found = placeOf(best.size());
        } else if (verdict.status() == Status.INFEASIBLE) {
            open = place + 1;
        } else {
            firstHard = lastHard < open || firstHard >= found ? place : Math.min(firstHard, place);
            lastHard = lastHard >= found ? place : Math.max(lastHard, place);
            unsettled = verdict.ending();
        }
    }

    private Verdict withoutSet() {
        return open == sizes.count()
                ? Verdict.NO_SET
                : new Verdict(Status.UNKNOWN, null, null, unsettled, sizeAt(open));
    }

    private Verdict withBestOfSize(ChosenSet known, Deadline deadline) {
        int k = known.size();
        BestOfSizes search = new BestOfSizes(request, new SizeRange(k, k), false, null, limits);
        search.offer(known.nodes());
        if (p == null) {
            search.complete(deadline);
        }
        Verdict ofSize = search.verdict();
        boolean sizeProved = open == found;
        return new Verdict(
                sizeProved && p == null ? ofSize.status() : Status.FEASIBLE,
                ofSize.chosen(),
                ofSize.bound(),
                !sizeProved ? unsettled : p == null ? ofSize.ending() : Ending.SETTLED,
                sizeAt(open));
    }
}
