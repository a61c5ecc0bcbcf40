package fgpp.bench;

import fgpp.problem.Constraints;
import fgpp.problem.Graph;
import fgpp.problem.Group;
import fgpp.problem.Host;
import fgpp.problem.Question;
import fgpp.solver.Settings;
import fgpp.solver.Solver;
import java.util.ArrayList;
import java.util.List;

/** Times calls of the solver and checks their answers. */
public final class Runner {
    private static final double WARM_UP_SECONDS_A_CASE = 0.05;

    private Runner() {}

    /** Lets the JIT compile the solver, on generated graphs, in a few seconds at most. */
    public static void warmUp(Settings settings) {
        Graphs graphs = new Graphs();
        for (Case asked : CaseOptions.everyProblem(Generators.DEFAULTS, List.of(5, 10, 20), false)) {
            run(graphs.load(asked), asked, brief(settings));
        }
    }

    /** The settings for a case that only warms the code up. */
    static Settings brief(Settings settings) {
        return Limits.settings(Math.min(settings.timeLimitSeconds(), WARM_UP_SECONDS_A_CASE), 1);
    }

    /** Runs the cases in order, under a progress line. */
    public static List<Outcome> runAll(Graphs graphs, List<Case> cases, Settings settings) {
        List<Outcome> outcomes = new ArrayList<>();
        try (Progress progress = new Progress(cases.size())) {
            for (Case asked : cases) {
                progress.next(asked);
                outcomes.add(run(graphs.load(asked), asked, settings));
            }
        }
        return outcomes;
    }

    public static Outcome run(Graph graph, Case asked, Settings settings) {
        return run(graph, asked, Constraints.NONE, settings);
    }

    public static Outcome run(Graph graph, Case asked, Constraints constraints, Settings settings) {
        Question question = new Question(asked.problem().objective(), asked.k(), null, constraints);
        Meter meter = new Meter();
        long start = System.nanoTime();
        List<Group> groups = Solver.solve(graph, question, settings, meter);
        double seconds = (System.nanoTime() - start) / 1e9;
        return new Outcome(asked, groups, seconds, meter.peak(), Checker.faults(graph, asked, constraints, groups));
    }

    /** A host that notes the most bytes registered at once. */
    private static final class Meter implements Host {
        private long held;
        private long peak;

        @Override
        public synchronized void reserve(long bytes) {
            held += bytes;
            peak = Math.max(peak, held);
        }

        @Override
        public synchronized void release(long bytes) {
            held -= bytes;
        }

        synchronized long peak() {
            return peak;
        }
    }
}
