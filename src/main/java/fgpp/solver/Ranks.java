package fgpp.solver;

import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.Reservation;
import fgpp.problem.question.ChosenSet;
import fgpp.problem.question.Constraints;
import fgpp.problem.question.Ending;
import fgpp.problem.question.Group;
import fgpp.problem.question.Question;
import fgpp.problem.question.SizeChoice;
import fgpp.problem.question.SizeRange;
import fgpp.problem.question.Status;
import fgpp.solver.proof.Aim;
import fgpp.solver.proof.Checker;
import fgpp.solver.proof.Search;
import fgpp.solver.proof.Searches;
import fgpp.solver.proof.Verdict;
import fgpp.solver.sizes.SizeSearch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The groups of one size, or of the sizes that the call chooses from, found one rank after another. */
final class Ranks {
    private final Searches searches;
    private final Question question;
    private final Settings settings;

    /** {@link Group#NO_SIZE} if the call chooses the size. */
    private final int k;

    private final SizeRange sizes;
    private final String algorithm;
    private final Overlap overlap;
    private final List<Group> groups = new ArrayList<>();

    /**
     * The search for the first group that ran out of time, to be resumed. {@link #unfinishedPlace} is that group's
     * index.
     */
    private @Nullable Search unfinished;

    private final Reservation unfinishedMemory;
    private int unfinishedPlace;
    private double secondsGiven;

    /** How many sets have had their memory registered with the host, which holds it until the call ends. */
    private int registeredSets;

    Ranks(Searches searches, Question question, Settings settings, int k) {
        this.searches = searches;
        this.question = question;
        this.settings = settings;
        this.k = k;
        unfinishedMemory = new Reservation(searches.host());
        SizeChoice choice = question.choice();
        sizes = choice == null ? new SizeRange(k, k) : new SizeRange(choice.min(), choice.max());
        algorithm = searches.algorithm(sizes.min());
        overlap = new Overlap(searches.graph(), question.constraints(), sizes, settings.maxOverlap());
        if (overlap.mostGroups() == 0) {
            groups.add(group(Verdict.NO_SET, 0));
        }
    }

    List<Group> groups() {
        return groups;
    }

    /** Gives up the search that could have been resumed. */
    void finish() {
        unfinished = null;
        unfinishedMemory.close();
    }

    /** Whether more time could improve the groups. */
    boolean open() {
        return groups.isEmpty() || unfinished != null;
    }

    /** Answers without a search, when no time is left for one. */
    void skip() {
        groups.add(group(Verdict.unsearched(searches.roughBound(k)), 0));
    }

    /** Finds the groups that follow those found so far. */
    void search(Deadline deadline) {
        secondsGiven = Math.max(secondsGiven, deadline.secondsLeft());
        List<ChosenSet> sets = setsBefore(groups.size());
        for (int place = groups.size(); place < wanted(); place++) {
            if (place > 0 && deadline.expired()) {
                record(start(sets), unsearchedAfter(groups.get(place - 1)), place);
                return;
            }
            register(place + 1, Math.max(0, k), deadline.host());
            try (Reservation memory = new Reservation(deadline.host())) {
                memory.add(overlap.bytes(sets));
                Search search = start(sets);
                Verdict verdict = search.advance(deadline.share(timeShare(place)));
                record(search, verdict, place);
                if (verdict.chosen() == null) {
                    return;
                }
                if (k == Group.NO_SIZE) {
                    deadline.host().reserve(ChosenSet.bytes(verdict.chosen().size()));
                }
                sets.add(verdict.chosen());
            }
        }
    }

    /**
     * Resumes the search for the first group that ran out of time, unless the new deadline gives at most half of the
     * time that it had before. If its set changes, the groups after it are found anew.
     */
    void resume(Deadline deadline) {
        Search search = unfinished;
        if (search == null || 2 * deadline.secondsLeft() <= secondsGiven) {
            return;
        }
        secondsGiven = deadline.secondsLeft();
        int place = unfinishedPlace;
        Verdict verdict = search.advance(deadline.share(timeShare(place)));
        ChosenSet before = groups.get(place).chosen();
        ChosenSet now = verdict.chosen();
        List<Group> later = new ArrayList<>(groups.subList(place + 1, groups.size()));
        groups.subList(place, groups.size()).clear();
        unfinished = null;
        unfinishedMemory.close();
        record(search, verdict, place);
        if (now == null) {
            return;
        }
        boolean same = before != null && Arrays.equals(before.nodes(), now.nodes());
        if (same && (unfinished != null || later.stream().noneMatch(group -> group.ending() == Ending.TIME))) {
            groups.addAll(later);
        } else {
            search(deadline);
        }
    }

    /** Fewer sets are allowed at a rank than at the last, so its bounds hold too, unless they are about one size. */
    private Verdict unsearchedAfter(Group last) {
        SizeChoice choice = question.choice();
        return choice != null && choice.prefer().sizeFirst()
                ? new Verdict(Status.UNKNOWN, null, null, Ending.TIME, last.kBound())
                : Verdict.unsearched(last.bound());
    }

    private List<ChosenSet> setsBefore(int place) {
        List<ChosenSet> sets = new ArrayList<>();
        groups.subList(0, place).forEach(group -> sets.add(group.chosen()));
        return sets;
    }

    private int wanted() {
        return Math.min(settings.topN(), overlap.mostGroups());
    }

    private Search start(List<ChosenSet> earlier) {
        Constraints constraints = overlap.after(earlier);
        Checker checker = new Checker(
                searches.graph(),
                question,
                sizes.min(),
                sizes.max(),
                List.copyOf(earlier),
                settings.maxOverlap(),
                searches.host());
        SizeChoice choice = question.choice();
        return choice == null
                ? searches.start(k, constraints, new Aim(question.p(), null), checker)
                : new SizeSearch(searches, question, choice, constraints, settings.tolerance(), checker);
    }

    /**
     * Adds a search's group. If a rank after the first is proved to have no set, the list just ends without a group for
     * it.
     */
    private void record(Search search, Verdict verdict, int place) {
        if (place == 0 || verdict.status() != Status.INFEASIBLE) {
            groups.add(group(verdict, place));
        }
        // A search that there is no room to keep is not resumed.
        if (unfinished == null
                && verdict.ending() == Ending.TIME
                && unfinishedMemory.tryAdd(overlap.bytes(setsBefore(place)) + search.idleBytes())) {
            unfinished = search;
            unfinishedPlace = place;
        }
    }

    private Group group(Verdict verdict, int place) {
        return verdict.group(k, place + 1, algorithm);
    }

    private void register(int sets, int size, Host host) {
        if (sets > registeredSets) {
            host.reserve(ChosenSet.bytes(size));
            registeredSets++;
        }
    }

    /**
     * Each rank may use half of the time left: earlier ranks matter more, but must leave some for the rest. With p it
     * may use all, since it stops at its first set, and no rank can follow until it has one.
     */
    private double timeShare(int place) {
        return place + 1 == wanted() || question.p() != null ? 1 : 0.5;
    }
}
