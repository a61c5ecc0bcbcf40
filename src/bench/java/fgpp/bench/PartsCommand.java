package fgpp.bench;

import fgpp.bench.cases.Instance;
import fgpp.bench.cases.Limits;
import fgpp.bench.run.Checker;
import fgpp.bench.run.CountingHost;
import fgpp.bench.run.EngineOptions;
import fgpp.bench.run.Jobs;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Race;
import fgpp.bench.run.Report;
import fgpp.bench.run.Runner;
import fgpp.bench.text.Table;
import fgpp.solver.Settings;
import fgpp.solver.engine.Engine;
import fgpp.solver.engine.bounds.BoundKind;
import fgpp.solver.engine.portfolio.Portfolio;
import fgpp.solver.engine.search.Bounds;
import fgpp.solver.engine.work.Statistics;
import fgpp.solver.engine.work.Tuning;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Leaves out each part of the engine in turn, on the cases of a seeded sample in which that part runs. */
@Command(name = "parts", description = "What each bound, worker and heuristic earns, on one thread.")
final class PartsCommand implements Callable<Integer> {
    /** A case that takes less work is over in about 10 ms, before most parts begin. */
    private static final long LEAST_WORK = 5_000_000;

    /** A kind of case is given up after this many draws for each case wanted. */
    private static final int DRAWS = 8;

    @Mixin
    PartsSample sample = new PartsSample();

    @Option(names = "--sample", paramLabel = "N", description = "The cases of each kind. Default: 3.")
    int size = 3;

    @Option(names = "--part", split = ",", paramLabel = "PART", description = "Only these parts.")
    List<String> parts = Portfolio.parts();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each case. Default: 1.")
    double seconds = 1;

    @Mixin
    Jobs jobs = new Jobs();

    @Option(
            names = "--each",
            description = "List the cases in which a part changes a proof, a set, or the time by half.")
    boolean each;

    /** A case, its result with the whole engine, and the names of all that ran. */
    private record Whole(Instance instance, Outcome outcome, List<String> ran) {
        @Override
        public String toString() {
            return instance.toString();
        }
    }

    @Override
    public Integer call() {
        Settings settings = Limits.settings(seconds, 1);
        jobs.check(settings);
        Limits.requirePositive("--sample", size);
        EngineOptions.check("--part", parts);
        List<List<Supplier<Instance>>> kinds = sample.kinds();
        Runner.warmUp(settings);
        List<Whole> wholes = jobs
                .map(IntStream.range(0, kinds.size()).boxed().toList(), kind -> draw(kinds.get(kind), settings))
                .stream()
                .flatMap(List::stream)
                .filter(whole -> parts.stream().anyMatch(part -> ran(whole, part)))
                .toList();
        List<Outcome> all = new ArrayList<>(wholes.stream().map(Whole::outcome).toList());
        System.out.println("The whole engine proves " + Report.share(all, Outcome::proved) + " cases.\n");
        Table table = new Table(
                "Part", "Lines", "Cases", "Proofs", "Better sets", "Narrower gaps", "Time without it", "At most");
        Table cases = new Table("Part", "Case", "With it", "Without it");
        for (String part : parts) {
            List<Race> races = jobs.map(
                    wholes.stream().filter(whole -> ran(whole, part)).toList(), whole -> race(whole, part, settings));
            races.forEach(race -> all.add(race.theirs()));
            addRow(table, part, races);
            races.stream()
                    .filter(race -> each
                            && (proofs(race) != 0
                                    || betterSets(race) != 0
                                    || Math.abs(Math.log(slowdown(race))) > Math.log(2)))
                    .forEach(race -> cases.row(part, race.asked(), result(race.ours()), result(race.theirs())));
        }
        table.print();
        cases.print();
        return Report.finish(all, settings);
    }

    /** The JVM and the machine change in the course of a run, so the whole engine runs again beside any proof or difference. */
    private static Race race(Whole whole, String part, Settings settings) {
        Outcome without = run(whole.instance(), settings, Tuning.DEFAULT.without(part), Statistics.NONE);
        Race first = new Race(whole.outcome(), without);
        return first.ours().proved() || without.proved() || betterSets(first) != 0 || narrowerGaps(first) != 0
                ? new Race(run(whole.instance(), settings, Tuning.DEFAULT, Statistics.NONE), without)
                : first;
    }

    /** The first cases, in a seeded order, that are not over at once. */
    private List<Whole> draw(List<Supplier<Instance>> kind, Settings settings) {
        List<Supplier<Instance>> order = new ArrayList<>(kind);
        Collections.shuffle(order, new Random(1));
        return order.stream()
                .limit((long) DRAWS * size)
                .flatMap(next -> whole(next.get(), settings).stream())
                .limit(size)
                .toList();
    }

    private static Optional<Whole> whole(Instance instance, Settings settings) {
        Statistics statistics = new Statistics();
        Outcome outcome = run(instance, settings, Tuning.DEFAULT, statistics);
        List<String> ran = new ArrayList<>(statistics.events().keySet());
        // A bound with a search of its own counts once that search has begun, and not for planning it.
        statistics.bounds().stream().filter(row -> row.calls() > 0).forEach(row -> ran.add(row.name()));
        statistics.workers().stream()
                .filter(row -> row.calls() > 0
                        && Bounds.enabled(BoundKind.WithOwnSearch.class, Tuning.DEFAULT).stream()
                                .noneMatch(kind -> row.name().endsWith(kind.name())))
                .forEach(row -> ran.add(row.name()));
        long work =
                statistics.workers().stream().mapToLong(Statistics.Row::work).sum();
        return work < LEAST_WORK ? Optional.empty() : Optional.of(new Whole(instance, outcome, ran));
    }

    private static boolean ran(Whole whole, String part) {
        return whole.ran().stream().anyMatch(name -> name.startsWith(part));
    }

    private static Outcome run(Instance instance, Settings settings, Tuning tuning, Statistics statistics) {
        return Runner.run(instance, settings, new CountingHost(), new Engine(1, tuning, statistics));
    }

    private static void addRow(Table table, String part, List<Race> races) {
        List<Race> timed = races.stream()
                .filter(race -> race.ours().proved() || race.theirs().proved())
                .toList();
        table.row(
                part,
                PartSources.lines(part),
                races.size(),
                balance(races, PartsCommand::proofs),
                balance(races, PartsCommand::betterSets),
                balance(races, PartsCommand::narrowerGaps),
                Table.ratio(Report.geometricMean(timed.stream().mapToDouble(PartsCommand::slowdown))),
                Table.ratio(
                        timed.stream().mapToDouble(PartsCommand::slowdown).max().orElse(Double.NaN)));
    }

    /** The cases that the part wins, and those that it loses. */
    private static String balance(List<Race> races, ToIntFunction<Race> sign) {
        return "+" + races.stream().filter(race -> sign.applyAsInt(race) > 0).count() + " -"
                + races.stream().filter(race -> sign.applyAsInt(race) < 0).count();
    }

    private static int proofs(Race race) {
        return Boolean.compare(race.ours().proved(), race.theirs().proved());
    }

    private static int betterSets(Race race) {
        return Boolean.compare(beats(race.ours(), race.theirs()), beats(race.theirs(), race.ours()));
    }

    /** Where neither run has a proof: whether one gap is a fifth narrower than the other. */
    private static int narrowerGaps(Race race) {
        double ours = race.ours().gap();
        double theirs = race.theirs().gap();
        return race.ours().proved() || race.theirs().proved()
                ? 0
                : Boolean.compare(ours < 0.8 * theirs, theirs < 0.8 * ours);
    }

    private static boolean beats(Outcome one, Outcome other) {
        return one.status().hasSet()
                && (!other.status().hasSet() || Checker.beats(one.asked(), one.objective(), other.objective()));
    }

    private static double slowdown(Race race) {
        return race.theirs().seconds() / race.ours().seconds();
    }

    private static String result(Outcome outcome) {
        return Table.number(outcome.objective())
                + (outcome.proved() ? " in " + Table.time(outcome.seconds()) : ", gap " + Table.percent(outcome.gap()));
    }
}
