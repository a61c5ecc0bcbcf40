package fgpp.bench.run;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.CaseOptions;
import fgpp.bench.cases.Generators;
import fgpp.bench.cases.Graphs;
import fgpp.bench.cases.Instance;
import fgpp.bench.cases.Limits;
import fgpp.problem.question.Group;
import fgpp.problem.question.Question;
import fgpp.solver.Settings;
import fgpp.solver.Solver;
import fgpp.solver.engine.Engine;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;

/** Times calls of the solver and checks their answers. */
public final class Runner {
    private static final double WARM_UP_SECONDS_A_CASE = 0.05;

    /** A case is run again only while its runs have taken less than this many seconds together. */
    private static final double REPEAT_SECONDS = 0.3;

    private Runner() {}

    /** Lets the JIT compile the solver, on generated graphs, in a few seconds at most. */
    public static void warmUp(Settings settings) {
        warmUp(List.of(Runner::run), List.of(), settings);
    }

    /** Gives each contestant the same brief runs: on generated graphs, then on the coming instances. */
    public static void warmUp(List<Contestant> contestants, List<Supplier<Instance>> coming, Settings settings) {
        List<Supplier<Instance>> instances = new ArrayList<>(
                new Graphs().instances(CaseOptions.everyProblem(Generators.DEFAULTS, List.of(5, 10, 20), false)));
        instances.addAll(coming);
        warmUpOn(contestants, instances, settings);
    }

    /** The same on these instances alone. */
    public static void warmUpOn(List<Contestant> contestants, List<Supplier<Instance>> instances, Settings settings) {
        Settings brief = Limits.settings(Math.min(settings.timeLimitSeconds(), WARM_UP_SECONDS_A_CASE), 1);
        for (Supplier<Instance> next : instances) {
            Instance instance = next.get();
            contestants.forEach(contestant -> contestant.run(instance, brief));
        }
    }

    /** Runs the cases in order, under a progress line. */
    public static List<Outcome> runAll(Graphs graphs, List<Case> cases, Settings settings) {
        return new Jobs().map(cases, asked -> run(graphs.instance(asked), settings));
    }

    public static Outcome run(Instance instance, Settings settings) {
        return run(instance, settings, new CountingHost());
    }

    public static Outcome run(Instance instance, Settings settings, CountingHost host) {
        return run(instance, settings, host, new Engine(settings.concurrency()));
    }

    public static Outcome run(Instance instance, Settings settings, CountingHost host, Engine engine) {
        Question question = new Question(instance.objective(), instance.k(), null, instance.constraints());
        long start = System.nanoTime();
        List<Group> groups = Solver.solve(instance.graph(), question, settings, host, engine);
        double seconds = secondsSince(start);
        return Outcome.checked(instance, groups.stream().map(Answer::of).toList(), seconds, host.peak());
    }

    /**
     * Runs each of the calls up to {@code repeats} times while they are quick, in turns and with the order reversed in
     * every other round. Returns for each call its run of median time, or a wrong one if there is any.
     */
    public static List<Outcome> inTurns(List<Supplier<Outcome>> calls, int repeats) {
        List<List<Outcome>> runs =
                calls.stream().<List<Outcome>>map(call -> new ArrayList<>()).toList();
        double spent = 0;
        for (int round = 0; round < repeats && spent < REPEAT_SECONDS; round++) {
            for (int turn = 0; turn < calls.size(); turn++) {
                int call = round % 2 == 0 ? turn : calls.size() - 1 - turn;
                Outcome outcome = calls.get(call).get();
                runs.get(call).add(outcome);
                spent += outcome.seconds();
            }
        }
        return runs.stream().map(Runner::typical).toList();
    }

    private static Outcome typical(List<Outcome> runs) {
        runs.sort(Comparator.comparingDouble(Outcome::seconds));
        return runs.stream().filter(Outcome::wrong).findFirst().orElse(runs.get((runs.size() - 1) / 2));
    }

    public static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
