package fgpp.solver;

import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Algorithm;
import fgpp.problem.question.Dispersion;
import fgpp.problem.question.Group;
import fgpp.problem.question.PairObjective;
import fgpp.problem.question.Question;
import fgpp.problem.question.SiteObjective;
import fgpp.problem.score.Method;
import fgpp.problem.score.Scoring;
import fgpp.solver.engine.Engine;
import fgpp.solver.engine.dispersion.DispersionSearches;
import fgpp.solver.engine.domain.Context;
import fgpp.solver.paper.Classifier;
import fgpp.solver.proof.PairSearches;
import fgpp.solver.proof.Searches;
import fgpp.solver.sites.SiteSearches;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;

/** The one entry to all algorithms. It shares the time limit among the sizes. */
public final class Solver {
    /**
     * About how long it takes to check and recount a set, for each edge at a member, in a graph too large for the
     * caches.
     */
    private static final double RECOUNT_SECONDS_PER_SLOT = 1.5e-8;

    /** How often the sizes that are still open are visited again. Each round takes most of the time that is left. */
    private static final int MOST_REVISITS = 4;

    /** The bytes of a group's own objects, and of its places in lists. */
    private static final long GROUP_BYTES = 200;

    /** Keeps the reported gap within the tolerance, although a search computes its own from other figures. */
    private static final double SHORT_OF_TOLERANCE = 1 - 1e-9;

    private Solver() {}

    /**
     * Answers a question with up to {@code topN} groups for each size, by size in the list's order and then by rank.
     * Every size has a group: if there is no set at rank 1, or time ends its list, its last group says so.
     */
    public static List<Group> solve(Graph graph, Question question, Settings settings, Host host) {
        return solve(graph, question, settings, host, new Engine(settings.concurrency()));
    }

    /** The same, with {@code engine} as the algorithm 'auto'. It serves the whole call, and is closed at its end. */
    public static List<Group> solve(Graph graph, Question question, Settings settings, Host host, Method engine) {
        Deadline deadline = Deadline.of(searchSeconds(graph, question, settings), host);
        try (engine;
                Searches searches = searches(graph, question, settings, deadline, engine)) {
            if (question.choice() != null) {
                Ranks ranks = new Ranks(searches, question, settings, Group.NO_SIZE);
                shareTime(List.of(ranks), deadline);
                return ranks.groups();
            }
            SortedMap<Integer, Ranks> sizes = new TreeMap<>();
            for (int k : question.sizes()) {
                sizes.computeIfAbsent(k, size -> new Ranks(searches, question, settings, size));
            }
            shareTime(sizes.values(), deadline);
            sizes.values().forEach(Ranks::finish);
            // A size that is listed twice has its groups twice.
            host.reserve(GROUP_BYTES
                    * question.sizes().stream()
                            .mapToLong(k -> Objects.requireNonNull(sizes.get(k))
                                            .groups()
                                            .size()
                                    - 1)
                            .sum());
            List<Group> groups = new ArrayList<>();
            question.sizes()
                    .forEach(k ->
                            groups.addAll(Objects.requireNonNull(sizes.get(k)).groups()));
            return groups;
        }
    }

    /** Where the objectives plug in. */
    private static Searches searches(
            Graph graph, Question question, Settings settings, Deadline deadline, Method engine) {
        Host host = deadline.host();
        double tolerance = settings.tolerance() * SHORT_OF_TOLERANCE;
        if (question.objective() instanceof PairObjective pairs) {
            Method inTime = new ShortOfTime(engine, deadline);
            Function<Scoring, IntFunction<Method>> methods = scoring -> settings.algorithm() == Algorithm.AUTO
                    ? k -> inTime
                    : new Classifier(settings.algorithm(), scoring, question, settings.maxOverlap(), host)::choose;
            return new PairSearches(
                    graph, pairs, Math.min(graph.nodeCount(), question.largestSize()), tolerance, methods, host);
        }
        Context context = engine instanceof Engine tuned ? tuned.context() : Context.PLAIN;
        if (question.objective() instanceof Dispersion dispersion) {
            return new DispersionSearches(graph, dispersion, question.constraints(), tolerance, context, host);
        }
        if (question.objective() instanceof SiteObjective sites) {
            return new SiteSearches(graph, sites, question.constraints(), tolerance, context, host);
        }
        throw new IllegalArgumentException("no solver for " + question.objective());
    }

    /** The time limit, less what the recount of the answers will take, which matters only for huge sets. */
    private static double searchSeconds(Graph graph, Question question, Settings settings) {
        // Earlier sets are recounted while the clock runs, so only the last one needs time set aside.
        int largest = question.largestSize();
        double shareChosen = Math.min(1, (double) largest / Math.max(1, graph.nodeCount()));
        double recount = RECOUNT_SECONDS_PER_SLOT * shareChosen * 2 * graph.edgeCount();
        return settings.timeLimitSeconds() - Math.min(recount, settings.timeLimitSeconds() / 2);
    }

    /**
     * Each size gets an equal share of the time that is left, so a quick one passes its time on. Small sizes go first:
     * they are usually the quick ones, and what the engine learns from them bounds the larger ones.
     */
    private static void shareTime(Collection<Ranks> ascending, Deadline deadline) {
        List<Ranks> open = ascending.stream().filter(Ranks::open).toList();
        int rounds = open.size() > 1 ? 1 + MOST_REVISITS : 1;
        for (int round = 0; round < rounds; round++) {
            for (int i = 0; i < open.size(); i++) {
                Ranks ranks = open.get(i);
                Deadline share = deadline.share(1.0 / (open.size() - i));
                if (round > 0) {
                    ranks.resume(share);
                } else if (i > 0 && deadline.expired()) {
                    ranks.skip();
                } else {
                    ranks.search(share);
                }
            }
            open = open.stream().filter(Ranks::open).toList();
        }
    }
}
