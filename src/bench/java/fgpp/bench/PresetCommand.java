package fgpp.bench;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.CaseOptions;
import fgpp.bench.cases.Graphs;
import fgpp.bench.cases.Limits;
import fgpp.bench.cases.Problem;
import fgpp.bench.run.Jobs;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Report;
import fgpp.bench.run.Runner;
import fgpp.solver.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that is a built-in table of cases. It prints a row for each source, and lists the open cases. */
abstract class PresetCommand implements Callable<Integer> {
    private static final String TOP_FIVE = "topN 5";

    /** Under this condition the time limit is so short that a call does only the work that it cannot skip. */
    private static final String FIRST_ANSWER = "first answer";

    private final Graphs generated = new Graphs();

    @Mixin
    Limits limits = new Limits();

    abstract List<Case> cases();

    Graphs graphsFor(Case asked) {
        return generated;
    }

    boolean lists(Outcome outcome) {
        return !outcome.proved();
    }

    @Override
    public Integer call() {
        Settings settings = limits.settings();
        List<Case> cases = cases();
        Runner.warmUp(settings);
        List<Outcome> outcomes = new Jobs()
                .map(cases, asked -> Runner.run(graphsFor(asked).instance(asked), settingsFor(asked, settings)));
        Report.summary(outcomes);
        Report.cases("Graph", outcomes.stream().filter(this::lists).toList());
        return Report.finish(outcomes, settings);
    }

    private static Settings settingsFor(Case asked, Settings usual) {
        return switch (asked.condition()) {
            case TOP_FIVE -> new Settings(usual.algorithm(), 5, usual.timeLimitSeconds(), usual.concurrency());
            case FIRST_ANSWER -> Limits.settings(1e-6, 1);
            default -> usual;
        };
    }

    @Command(name = "flat", description = "Large generated graphs of degree about 3, where nothing peels.")
    static final class Flat extends PresetCommand {
        @Option(names = "--nodes", paramLabel = "N", description = "Default: 100000.")
        int nodes = 100_000;

        @Option(names = "--k", split = ",", paramLabel = "K", description = "Default: 10,20,50.")
        List<Integer> sizes = List.of(10, 20, 50);

        @Override
        List<Case> cases() {
            List<String> names = List.of("cliques-" + nodes, "scattered-" + nodes, "roads-" + nodes);
            return CaseOptions.everyProblem(names, sizes, false).stream()
                    .map(asked -> asked.from(asked.graph()))
                    .toList();
        }
    }

    @Command(name = "conditions", description = "Densest subgraph with connected, include and topN; complete graphs.")
    static final class Conditions extends PresetCommand {
        @Mixin
        Graphs graphs = new Graphs();

        @Override
        List<Case> cases() {
            List<Case> cases = new ArrayList<>();
            for (String name : graphs.names()) {
                graphs.require(name);
                cases.addAll(List.of(
                        densest(name, 10, Case.CONNECTED),
                        densest(name, 20, Case.CONNECTED),
                        densest(name, 10, Case.ONE_INCLUDED),
                        densest(name, 10, TOP_FIVE)));
            }
            CaseOptions.combinations(
                            List.of("points-200", "series-50", "series-100"),
                            List.of(Problem.DENSEST_SUBGRAPH, Problem.SPARSEST_SUBGRAPH),
                            List.of(10),
                            true)
                    .forEach(asked -> cases.add(asked.from(asked.problem() + " of " + asked.graph())));
            return cases;
        }

        private static Case densest(String graph, int k, String condition) {
            return Case.open(graph, false, Problem.DENSEST_SUBGRAPH, k)
                    .under(condition)
                    .from(condition + ", k = " + k);
        }

        /** The complete graphs, which alone have weights, are generated even if a folder is given. */
        @Override
        Graphs graphsFor(Case asked) {
            return asked.weighted() ? super.graphsFor(asked) : graphs;
        }
    }

    @Command(name = "scale", description = "Power-law graphs of 1M and 10M edges in a 1 GB heap; k = 10, 1000, n - 5.")
    static final class Scale extends PresetCommand {
        @Option(
                names = "--nodes",
                split = ",",
                paramLabel = "N",
                description = "Each node brings ten edges. Default: 100000,1000000.")
        List<Integer> nodeCounts = List.of(100_000, 1_000_000);

        @Option(
                names = "--problem",
                split = ",",
                paramLabel = "NAME",
                description = "Default: densestSubgraph,maxKCut,minKCut.")
        List<Problem> problems = List.of(Problem.DENSEST_SUBGRAPH, Problem.MAX_CUT, Problem.MIN_CUT);

        @Override
        List<Case> cases() {
            List<Case> cases = new ArrayList<>();
            for (int nodes : nodeCounts) {
                String name = "power-law-" + nodes;
                List<Case> plain = CaseOptions.combinations(
                        List.of(name), problems, List.of(10, 1000, Math.max(0, nodes - 5)), false);
                plain.forEach(asked -> cases.add(asked.from(name)));
                plain.forEach(asked -> cases.add(asked.under(FIRST_ANSWER).from(name + ", " + FIRST_ANSWER)));
            }
            return cases;
        }

        @Override
        boolean lists(Outcome outcome) {
            return outcome.asked().condition().isEmpty();
        }
    }
}
