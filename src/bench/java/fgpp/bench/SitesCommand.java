package fgpp.bench;

import fgpp.bench.cases.DistanceCase;
import fgpp.bench.cases.Graphs;
import fgpp.bench.cases.Instance;
import fgpp.bench.cases.Limits;
import fgpp.bench.cases.Problem;
import fgpp.bench.cases.Sample;
import fgpp.bench.peers.CpSat;
import fgpp.bench.peers.PlainHeuristics;
import fgpp.bench.run.Checker;
import fgpp.bench.run.Contestant;
import fgpp.bench.run.EngineOptions;
import fgpp.bench.run.Jobs;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Race;
import fgpp.bench.run.RaceReport;
import fgpp.bench.run.Report;
import fgpp.bench.run.Runner;
import fgpp.bench.text.Table;
import fgpp.problem.BadInputException;
import fgpp.problem.Host;
import fgpp.problem.graph.Aggregation;
import fgpp.problem.graph.Graph;
import fgpp.problem.graph.GraphBuilder;
import fgpp.problem.question.Group;
import fgpp.solver.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "sites",
        description = "maxCoverage, kMedoids and maxMinDistance, alone or beside a peer, in a 1 GB heap.")
final class SitesCommand implements Callable<Integer> {
    /** We get this many times the time of a heuristic. */
    private static final int TIME_FACTOR = 10;

    /** CP-SAT gets no model with more variables and entries than this. */
    private static final long LARGEST_MODEL = 100_000;

    private static final int REPEATS = 3;

    enum Peer {
        CPSAT,
        HEURISTICS
    }

    @Mixin
    Graphs graphs = new Graphs();

    @Option(names = "--coverage", split = ",", paramLabel = "TABLE", description = "Tables of cases for maxCoverage.")
    List<Path> coverage = List.of();

    @Option(names = "--medoids", split = ",", paramLabel = "TABLE", description = "The same for kMedoids.")
    List<Path> medoids = List.of();

    @Option(names = "--dispersion", split = ",", paramLabel = "TABLE", description = "The same for maxMinDistance.")
    List<Path> dispersion = List.of();

    @Option(
            names = "--case",
            paramLabel = "PROBLEM,COLUMN=CELL,...",
            description = "One case, as in maxCoverage,graph=roads-900,k=5,radius=2. May be repeated.")
    List<String> single = List.of();

    @Option(
            names = "--large",
            split = ",",
            paramLabel = "NAME",
            description =
                    "Two graphs to cover, in one hop and in two, and then large sets of points. Each also at a tenth.")
    List<String> large = List.of();

    @Option(names = "--peer", paramLabel = "NAME", description = "cpsat or heuristics, on one thread each.")
    @Nullable
    Peer peer;

    @Option(names = "--each", description = "List every case, not only those left open or missed.")
    boolean each;

    @Mixin
    Sample sample = new Sample();

    @Mixin
    Limits limits = new Limits();

    @Mixin
    EngineOptions engine = new EngineOptions();

    @Override
    public Integer call() {
        engine.check();
        Settings settings = peer == null ? limits.settings() : Limits.settings(limits.seconds, 1);
        if (!large.isEmpty()) {
            return atScale(settings);
        }
        List<DistanceCase> cases =
                sample.draw(cases().stream().filter(this::suitsPeer).toList());
        if (cases.isEmpty()) {
            throw new BadInputException("no case passes the filters and suits the peer; name smaller cases");
        }
        warmUp(cases, settings);
        if (peer == null) {
            return alone(cases, settings);
        }
        return peer == Peer.CPSAT ? besideCpSat(cases, settings) : besideHeuristics(cases, settings);
    }

    private List<DistanceCase> cases() {
        List<DistanceCase> cases = new ArrayList<>();
        coverage.forEach(table -> cases.addAll(DistanceCase.read(table, Problem.MAX_COVERAGE)));
        medoids.forEach(table -> cases.addAll(DistanceCase.read(table, Problem.MEDOIDS)));
        dispersion.forEach(table -> cases.addAll(DistanceCase.read(table, Problem.MAX_MIN_DISTANCE)));
        single.forEach(text -> cases.add(parse(text)));
        if (cases.isEmpty() && graphs.folder != null) {
            throw new BadInputException(
                    "there is no case; name some with --coverage, --medoids, --dispersion or --case");
        }
        return cases.isEmpty()
                ? generated()
                : cases.stream()
                        .filter(one -> graphs.admits(one.asked().graph()))
                        .toList();
    }

    private static List<DistanceCase> generated() {
        List<DistanceCase> cases = new ArrayList<>();
        for (int k : new int[] {5, 10, 20}) {
            cases.add(parse("maxCoverage,graph=power-law-1000,k=" + k));
            cases.add(parse("maxCoverage,graph=roads-2500,radius=3,k=" + k));
            cases.add(parse("kMedoids,vectors=points-200,k=" + k));
            cases.add(parse("maxMinDistance,vectors=points-100,k=" + k));
        }
        return cases;
    }

    private static DistanceCase parse(String text) {
        String[] parts = text.split(",", -1);
        Map<String, String> row = new HashMap<>();
        for (int i = 1; i < parts.length; i++) {
            String[] pair = parts[i].split("=", 2);
            if (pair.length < 2 || !DistanceCase.COLUMNS.contains(pair[0])) {
                throw new BadInputException(
                        "--case has '" + parts[i] + "'; write COLUMN=CELL, with one of " + DistanceCase.COLUMNS);
            }
            row.put(pair[0], pair[1]);
        }
        return DistanceCase.of(Problem.named(parts[0], Problem.ON_DISTANCES), row, parts[0]);
    }

    private boolean suitsPeer(DistanceCase one) {
        if (peer == null) {
            return true;
        }
        Instance instance = one.instance(graphs);
        long nodes = instance.graph().nodeCount();
        boolean sparse = one.asked().problem() == Problem.MAX_COVERAGE;
        long size = sparse ? nodes + 2L * instance.graph().edgeCount() : nodes * nodes;
        return instance.k() <= instance.candidates().length && (peer != Peer.CPSAT || size <= LARGEST_MODEL);
    }

    private void warmUp(List<DistanceCase> cases, Settings settings) {
        Graphs none = new Graphs();
        List<Supplier<Instance>> coming = new ArrayList<>();
        generated().forEach(one -> coming.add(() -> one.instance(none)));
        Sample.draw(cases, 20).forEach(one -> coming.add(() -> one.instance(graphs)));
        Contestant heuristics = (instance, unused) -> PlainHeuristics.run(instance);
        Runner.warmUpOn(
                peer == Peer.HEURISTICS ? List.of(Runner::run, heuristics) : List.of(Runner::run), coming, settings);
    }

    private int alone(List<DistanceCase> cases, Settings settings) {
        List<Outcome> outcomes = new Jobs().map(cases, one -> engine.run(one.instance(graphs), settings));
        Map<String, List<Outcome>> bySource = bySource(outcomes, Function.identity());
        Report.summary("Cases", bySource);
        Table values =
                new Table("Cases", "Reach the table's value", "Largest shortfall", "Speed-up on the published times");
        bySource.forEach((source, group) -> values.row(
                source,
                Report.share(group, outcome -> !outcome.worse()),
                shortfall(group),
                Table.ratio(Report.geometricMean(IntStream.range(0, cases.size())
                        .filter(i -> cases.get(i).asked().source().equals(source)
                                && outcomes.get(i).proved())
                        .mapToDouble(i -> cases.get(i).publishedSeconds()
                                / outcomes.get(i).seconds())
                        .filter(Double::isFinite)))));
        values.print();
        Report.cases(
                "Input",
                outcomes.stream()
                        .filter(one -> each || !single.isEmpty() || !one.proved() || one.worse())
                        .toList());
        engine.print();
        return Report.finish(outcomes, settings);
    }

    private static String shortfall(List<Outcome> outcomes) {
        double largest = outcomes.stream()
                .filter(Outcome::worse)
                .mapToDouble(one -> Group.gap(one.objective(), one.asked().value()))
                .max()
                .orElse(0);
        return String.format(Locale.ROOT, "%.3f%%", 100 * largest);
    }

    private static <T> Map<String, List<T>> bySource(List<T> items, Function<T, Outcome> outcome) {
        return items.stream()
                .collect(Collectors.groupingBy(
                        item -> outcome.apply(item).asked().source(), LinkedHashMap::new, Collectors.toList()));
    }

    private int besideCpSat(List<DistanceCase> cases, Settings settings) {
        RaceReport report = RaceReport.ofCpSat(settings);
        List<Race> races = new Jobs().map(cases, one -> CpSat.race(one.instance(graphs), settings));
        report.summary(races);
        report.cases("Case", each ? races : List.of());
        return Report.finish(races, report.peer(), settings);
    }

    private int besideHeuristics(List<DistanceCase> cases, Settings settings) {
        List<Race> races = new Jobs().map(cases, one -> {
            Instance instance = one.instance(graphs);
            Outcome theirs = Runner.inTurns(List.of(() -> PlainHeuristics.run(instance)), REPEATS)
                    .get(0);
            double seconds = Math.min(settings.timeLimitSeconds(), TIME_FACTOR * theirs.seconds());
            return new Race(Runner.run(instance, Limits.settings(seconds, 1)), theirs);
        });
        Table table =
                new Table("Cases", "Ours is better", "Ours is worse", "Proved", "Our median time", "Its median time");
        bySource(races, Race::ours)
                .forEach((source, group) -> table.row(
                        source,
                        Report.share(
                                group,
                                race -> Checker.beats(
                                        race.asked(),
                                        race.ours().objective(),
                                        race.theirs().objective())),
                        Report.share(group, SitesCommand::behind),
                        Report.share(group, race -> race.ours().proved()),
                        Table.time(Report.median(
                                group.stream().mapToDouble(race -> race.ours().seconds()))),
                        Table.time(Report.median(
                                group.stream().mapToDouble(race -> race.theirs().seconds())))));
        table.print();
        RaceReport report = new RaceReport("the heuristics", settings, 0);
        report.cases("Case", races.stream().filter(race -> each || behind(race)).toList());
        return Report.finish(races, report.peer(), settings);
    }

    private static boolean behind(Race race) {
        return !race.ours().status().hasSet()
                || Checker.beats(
                        race.asked(), race.theirs().objective(), race.ours().objective());
    }

    private int atScale(Settings settings) {
        if (large.size() != 2) {
            throw new BadInputException("--large is " + large + "; name two graphs");
        }
        large.forEach(graphs::require);
        warmUp(List.of(), settings);
        List<Supplier<Instance>> instances = new ArrayList<>();
        for (int hops = 1; hops <= 2; hops++) {
            DistanceCase one = parse("maxCoverage,k=100,radius=" + hops + ",graph=" + large.get(hops - 1));
            instances.add(() -> one.on(firstTenth(graphs.load(one.asked())), graphs));
            instances.add(() -> one.instance(graphs));
        }
        for (String text : List.of(
                "maxCoverage,k=100,radius=0.02,vectors=points-10000",
                "kMedoids,k=20,vectors=points-1000",
                "kMedoids,k=20,metric=COSINE,vectors=series-1000",
                "maxMinDistance,k=20,vectors=points-1500")) {
            instances.add(() -> parse(text).instance(new Graphs()));
            instances.add(() -> parse(text + "0").instance(new Graphs()));
        }
        Table table =
                new Table("Case", "Nodes", "Edges", "Status", "Objective", "Bound", "Gap", "Time", "Solver memory");
        List<Outcome> outcomes = new ArrayList<>();
        for (Supplier<Instance> next : instances) {
            Instance instance = next.get();
            Outcome outcome = engine.run(instance, settings);
            outcomes.add(outcome);
            table.row(
                    instance,
                    instance.graph().nodeCount(),
                    instance.graph().edgeCount(),
                    outcome.status(),
                    Table.number(outcome.objective()),
                    Table.number(outcome.bound()),
                    Table.percent(outcome.gap()),
                    Table.time(outcome.seconds()),
                    Table.megabytes(outcome.peakBytes()));
        }
        table.print();
        return Report.finish(outcomes, settings);
    }

    /** The first tenth of the nodes, with the edges among them. */
    private static Graph firstTenth(Graph graph) {
        GraphBuilder builder = new GraphBuilder(Aggregation.SINGLE, Host.NONE);
        for (int node = 0; node < graph.nodeCount() / 10; node++) {
            for (int slot = graph.start(node); slot < graph.end(node) && graph.neighbour(slot) < node; slot++) {
                builder.add(node, graph.neighbour(slot), 1);
            }
        }
        return builder.build(graph.nodeCount() / 10);
    }
}
