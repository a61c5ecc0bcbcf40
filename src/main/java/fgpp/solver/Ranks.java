package fgpp.solver;

import fgpp.problem.ChosenSet;
import fgpp.problem.Constraints;
import fgpp.problem.Deadline;
import fgpp.problem.Ending;
import fgpp.problem.Group;
import fgpp.problem.Host;
import fgpp.problem.Question;
import fgpp.problem.Reservation;
import fgpp.problem.Status;
import fgpp.solver.proof.Aim;
import fgpp.solver.proof.Checker;
import fgpp.solver.proof.Search;
import fgpp.solver.proof.Searches;
import fgpp.solver.proof.Verdict;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The groups of one size, found one rank after another. */
final class Ranks {
    private final Searches searches;
    private final Question question;
    private final Settings settings;
    private final int k;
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
        algorithm = searches.algorithm(k);
        overlap = new Overlap(searches.graph(), question.constraints(), k, settings.maxOverlap());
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
        List<ChosenSet> sets = new ArrayList<>();
        groups.forEach(group -> sets.add(group.chosen()));
        for (int place = groups.size(); place < wanted(); place++) {
            if (place > 0 && deadline.expired()) {
                // Fewer sets are allowed at this rank than at the last, so the last one's bound holds for it too.
                record(start(sets), Verdict.unsearched(groups.get(place - 1).bound()), place);
                return;
            }
            register(place + 1, deadline.host());
            try (Reservation memory = new Reservation(deadline.host())) {
                memory.add(overlap.bytes(place));
                Search search = start(sets);
                Verdict verdict = search.advance(deadline.share(timeShare(place)));
                record(search, verdict, place);
                if (verdict.chosen() == null) {
                    return;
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

    private int wanted() {
        return Math.min(settings.topN(), overlap.mostGroups());
    }

    private Search start(List<ChosenSet> earlier) {
        Constraints constraints = overlap.after(earlier);
        Checker checker = new Checker(
                searches.graph(), question, k, k, List.copyOf(earlier), settings.maxOverlap(), searches.host());
        return searches.start(k, constraints, new Aim(question.p(), null), checker);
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
                && unfinishedMemory.tryAdd(overlap.bytes(place) + search.idleBytes())) {
            unfinished = search;
            unfinishedPlace = place;
        }
    }

    private Group group(Verdict verdict, int place) {
        return verdict.group(k, place + 1, algorithm);
    }

    private void register(int sets, Host host) {
        if (sets > registeredSets) {
            host.reserve(ChosenSet.bytes(k));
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
