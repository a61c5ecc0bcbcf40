package fgpp.solver;

import fgpp.problem.Algorithm;
import fgpp.problem.ChosenSet;
import fgpp.problem.Constraints;
import fgpp.problem.Deadline;
import fgpp.problem.Ending;
import fgpp.problem.Finding;
import fgpp.problem.Graph;
import fgpp.problem.Group;
import fgpp.problem.Host;
import fgpp.problem.Method;
import fgpp.problem.Question;
import fgpp.problem.Status;
import fgpp.problem.Task;
import fgpp.problem.Units;
import fgpp.solver.engine.Engine;
import fgpp.solver.paper.Classifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/** The one entry to all algorithms. */
public final class Solver {
    /** Bytes per member of a returned set: its id, a sorted copy and two weights. */
    private static final long MEMBER_BYTES = 28;

    /** About what recounting a set takes for each edge at a member, where the graph is too large for the caches. */
    private static final double RECOUNT_SECONDS_PER_SLOT = 4e-8;

    private Solver() {}

    /**
     * Answers a question with up to {@code topN} groups, in rank order, and never with none: if there is no set at
     * rank 1, or time ends the list, the last group says so.
     */
    public static List<Group> solve(Graph graph, Question question, Settings settings, Host host) {
        return solve(graph, question, settings, host, new Engine(settings.concurrency()));
    }

    /** The same, with {@code engine} as the algorithm 'auto'. It serves the whole call, and is closed at its end. */
    public static List<Group> solve(Graph graph, Question question, Settings settings, Host host, Method engine) {
        try (engine) {
            Units units = new Units(graph, question.objective());
            List<Group> groups = new ArrayList<>();
            for (int k : question.sizes()) {
                Question one = new Question(question.objective(), k, question.p(), question.constraints());
                int rank = 0;
                for (Group group : solveSize(units, one, settings, host, engine)) {
                    Ending ending =
                            group.status() == Status.UNKNOWN || (group.status() == Status.FEASIBLE && one.p() == null)
                                    ? Ending.TIME
                                    : Ending.SETTLED;
                    groups.add(new Group(
                            k, ++rank, group.status(), group.chosen(), group.bound(), group.algorithm(), ending));
                }
            }
            return groups;
        }
    }

    private static List<Group> solveSize(Units units, Question question, Settings settings, Host host, Method engine) {
        Graph graph = units.graph();
        Deadline deadline = Deadline.of(searchSeconds(graph, question, settings), host);
        int k = question.k();
        Double p = question.p();
        long target = p == null ? Task.OPTIMISE : units.target(p, k);
        Constraints constraints = question.constraints();
        Method method = choose(settings, new Task(units, k, target, constraints), host, engine);
        if (available(graph, constraints) < k || k < constraints.include().length) {
            return List.of(new Group(Status.INFEASIBLE, null, null, method.name()));
        }
        int fresh = k - constraints.include().length;
        List<Group> groups = new ArrayList<>();
        while (true) {
            int ranksLeft = fresh == 0
                    ? 1
                    : Math.min(settings.topN() - groups.size(), 1 + (available(graph, constraints) - k) / fresh);
            host.reserve(MEMBER_BYTES * k);
            Task task = new Task(units, k, target, constraints);
            Group group =
                    judge(task, method.run(task, deadline.share(timeShare(task, ranksLeft))), method.name(), host);
            if (groups.isEmpty() || group.status() != Status.INFEASIBLE) {
                groups.add(group);
            }
            ChosenSet chosen = group.chosen();
            if (chosen == null || ranksLeft == 1) {
                return groups;
            }
            if (deadline.expired()) {
                // Fewer nodes are available to the next rank, so this rank's bound holds for it too.
                groups.add(new Group(Status.UNKNOWN, null, group.bound(), method.name()));
                return groups;
            }
            constraints = excluding(constraints, chosen.nodes());
        }
    }

    /** The time limit, less what the recount of the answer will take, which matters only for huge sets. */
    private static double searchSeconds(Graph graph, Question question, Settings settings) {
        double shareChosen = Math.min(1, (double) question.k() * settings.topN() / Math.max(1, graph.nodeCount()));
        double recount = RECOUNT_SECONDS_PER_SLOT * shareChosen * 2 * graph.edgeCount();
        return settings.timeLimitSeconds() - Math.min(recount, settings.timeLimitSeconds() / 2);
    }

    private static Method choose(Settings settings, Task task, Host host, Method engine) {
        return settings.algorithm() == Algorithm.AUTO ? engine : Classifier.choose(settings.algorithm(), task, host);
    }

    /**
     * Each rank may use half of the time left: earlier ranks matter more, but must leave some for the rest. With p it
     * may use all, since it stops at its first set, and no rank can follow until it has one.
     */
    private static double timeShare(Task task, int ranksLeft) {
        return ranksLeft == 1 || !task.optimises() ? 1 : 0.5;
    }

    private static int available(Graph graph, Constraints constraints) {
        return graph.nodeCount() - constraints.exclude().length;
    }

    private static Constraints excluding(Constraints constraints, int[] used) {
        BitSet included = new BitSet();
        Arrays.stream(constraints.include()).forEach(included::set);
        IntStream spent = Arrays.stream(used).filter(node -> !included.get(node));
        int[] exclude =
                IntStream.concat(Arrays.stream(constraints.exclude()), spent).toArray();
        return new Constraints(constraints.include(), exclude, constraints.connected());
    }

    /** Derives the status from the recounted score and the bound, so that no algorithm states its own. */
    private static Group judge(Task task, Finding finding, String algorithm, Host host) {
        if (finding.bound() == Finding.NO_SET) {
            return new Group(Status.INFEASIBLE, null, null, algorithm);
        }
        Units units = task.units();
        int[] nodes = finding.nodes();
        long score = nodes == null ? Finding.NO_SET : units.score(nodes);
        assert nodes == null || nodes.length == task.k() : "a set has exactly k nodes";
        assert score <= finding.bound() : "the bound holds for the set found";
        if (nodes == null || (!task.optimises() && score < task.target())) {
            boolean refuted = !task.optimises() && finding.bound() < task.target();
            double bound = units.boundOf(finding.bound(), task.k());
            return new Group(refuted ? Status.INFEASIBLE : Status.UNKNOWN, null, bound, algorithm);
        }
        ChosenSet chosen = ChosenSet.recount(units, nodes, host);
        boolean best = score == finding.bound();
        double bound = best ? chosen.objective() : units.boundOf(finding.bound(), task.k());
        return new Group(best && task.optimises() ? Status.OPTIMAL : Status.FEASIBLE, chosen, bound, algorithm);
    }
}
