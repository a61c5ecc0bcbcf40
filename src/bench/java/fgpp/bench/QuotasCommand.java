package fgpp.bench;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.CaseOptions;
import fgpp.bench.cases.Graphs;
import fgpp.bench.cases.Instance;
import fgpp.bench.cases.Limits;
import fgpp.bench.cases.Problem;
import fgpp.bench.cases.QuotaKind;
import fgpp.bench.cases.QuotaOptions;
import fgpp.bench.cases.Sample;
import fgpp.bench.peers.CpSat;
import fgpp.bench.run.EngineOptions;
import fgpp.bench.run.Jobs;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Race;
import fgpp.bench.run.RaceReport;
import fgpp.bench.run.Report;
import fgpp.bench.run.Runner;
import fgpp.bench.text.NodeFile;
import fgpp.problem.BadInputException;
import fgpp.problem.graph.Graph;
import fgpp.solver.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "quotas",
        description = {
            "Caps by category, budgets and node costs, on weighted graphs that have a NAME.nodes.tsv.",
            "With --at-least, --at-most or --cap it asks that question instead, beside the call with no quota."
        })
final class QuotasCommand implements Callable<Integer> {
    private static final int REPEATS = 9;

    @Mixin
    Graphs graphs = new Graphs();

    @Option(names = "--problem", split = ",", paramLabel = "NAME", description = "Default: densestSubgraph.")
    List<Problem> problems = List.of(Problem.DENSEST_SUBGRAPH);

    @Option(names = "--k", split = ",", paramLabel = "K", description = "Default: 10,20.")
    List<Integer> sizes = List.of(10, 20);

    @Option(names = "--kind", split = ",", paramLabel = "KIND", description = "Only these: cap, budget, cost.")
    List<QuotaKind> kinds = List.of();

    @Mixin
    QuotaOptions quotas = new QuotaOptions();

    @Mixin
    Sample sample = new Sample();

    @Mixin
    Limits limits = new Limits();

    @Mixin
    Jobs jobs = new Jobs();

    @Mixin
    EngineOptions engine = new EngineOptions();

    @Option(names = "--cpsat", description = "Race CP-SAT under the same constraints, one thread each.")
    boolean cpSat;

    @Option(names = "--each", description = "List every case, not only the open ones.")
    boolean each;

    @Override
    public Integer call() {
        Settings settings = cpSat ? Limits.settings(limits.settings().timeLimitSeconds(), 1) : limits.settings();
        jobs.check(settings);
        engine.check();
        if (cpSat && engine.given()) {
            throw new BadInputException(
                    "--statistics and --without would bend the race with CP-SAT; leave them or --cpsat out");
        }
        if (quotas.given() && !kinds.isEmpty()) {
            throw new BadInputException(
                    "--kind chooses among the standard questions; leave it out, or leave out --at-least, --at-most and --cap");
        }
        List<Instance> instances = sample.draw(instances());
        Runner.warmUp(
                List.of(Runner::run),
                instances.stream().<Supplier<Instance>>map(one -> () -> one).toList(),
                settings);
        if (cpSat) {
            List<Race> races = jobs.map(instances, instance -> CpSat.race(instance, settings));
            RaceReport report = RaceReport.ofCpSat(settings);
            report.summary(races);
            report.cases(
                    "Case",
                    races.stream().filter(race -> each || !race.ours().proved()).toList());
            return Report.finish(races, report.peer(), settings);
        }
        List<Outcome> outcomes = quotas.given() ? besidePlainCalls(instances, settings) : alone(instances, settings);
        engine.print();
        return Report.finish(outcomes, settings);
    }

    private List<Instance> instances() {
        List<Instance> instances = new ArrayList<>();
        for (String name : graphs.namesWithNodeFiles()) {
            Graph graph = graphs.load(name, true);
            NodeFile nodes = graphs.nodeFile(name);
            nodes.notes().forEach(note -> System.out.println(name + ": " + note + "\n"));
            for (Case asked : CaseOptions.combinations(List.of(name), problems, sizes, true)) {
                instances.addAll(
                        quotas.given() ? List.of(quotas.instance(asked, graph, nodes)) : standard(asked, graph, nodes));
            }
        }
        if (instances.isEmpty()) {
            throw new BadInputException("no node file has what --kind " + kinds
                    + " needs; cap needs categories, and budget and cost need weights");
        }
        return instances;
    }

    private List<Instance> standard(Case asked, Graph graph, NodeFile nodes) {
        return Arrays.stream(QuotaKind.values())
                .filter(kind -> (kinds.isEmpty() || kinds.contains(kind)) && kind.suits(nodes))
                .map(kind -> kind.instance(asked.from(kind.toString()), graph, nodes))
                .toList();
    }

    private List<Outcome> alone(List<Instance> instances, Settings settings) {
        List<Outcome> outcomes = jobs.map(instances, instance -> engine.run(instance, settings));
        Report.summary(outcomes);
        Report.cases(
                "Graph", outcomes.stream().filter(one -> each || !one.proved()).toList());
        return outcomes;
    }

    private List<Outcome> besidePlainCalls(List<Instance> instances, Settings settings) {
        List<Outcome> outcomes = new ArrayList<>();
        jobs.map(instances, instance -> {
                    Instance plain =
                            Instance.of(instance.graph(), instance.asked().under(""));
                    return Runner.inTurns(
                            List.of(() -> engine.run(instance, settings), () -> Runner.run(plain, settings)), REPEATS);
                })
                .forEach(outcomes::addAll);
        Report.cases("Graph", outcomes);
        return outcomes;
    }
}
