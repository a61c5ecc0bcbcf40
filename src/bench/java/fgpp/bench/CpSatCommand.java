package fgpp.bench;

import fgpp.problem.BadInputException;
import fgpp.problem.Graph;
import fgpp.solver.Settings;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.Collectors;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "cpsat", description = "Speed against OR-Tools CP-SAT, one thread each.")
final class CpSatCommand implements Callable<Integer> {
    private static final double SHORTEST_SECONDS = 0.001;

    @Mixin
    CaseOptions options = new CaseOptions();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each case and solver. Default: 10.")
    double seconds = 10;

    @Option(names = "--min-edges", paramLabel = "M", description = "Skip smaller graphs. Default: 1000.")
    int minEdges = 1000;

    @Option(names = "--max-edges", paramLabel = "M", description = "Skip larger graphs. Default: 30000.")
    int maxEdges = 30_000;

    @Option(names = "--sample", paramLabel = "N", description = "Only N of the cases, drawn with a fixed seed.")
    int sample = Integer.MAX_VALUE;

    @Option(names = "--jobs", paramLabel = "N", description = "Cases side by side, for both solvers. Default: 1.")
    int jobs = 1;

    private record Race(Outcome ours, CpSat.Answer theirs) {
        boolean lost() {
            return theirs.proved() && !ours.proved();
        }

        boolean disagrees() {
            Case asked = ours.asked();
            return Checker.beats(asked, theirs.objective(), ours.bound())
                    || (theirs.proved() && Checker.beats(asked, ours.objective(), theirs.objective()));
        }
    }

    @Override
    public Integer call() {
        Settings settings = Limits.settings(seconds, 1);
        if (jobs < 1 || sample < 1) {
            throw new BadInputException((jobs < 1 ? "--jobs is " + jobs : "--sample is " + sample) + "; use 1 or more");
        }
        List<Case> cases = cases();
        Runner.warmUp(settings);
        Runner.runAll(options.graphs(), cases, Runner.brief(settings));
        List<Race> races = race(cases, settings);
        Table table = new Table(
                "Cases", "We prove", "CP-SAT proves", "Only CP-SAT proves", "Our time", "CP-SAT's time", "Speed-up");
        races.stream()
                .collect(Collectors.groupingBy(race -> race.ours().asked().k(), TreeMap::new, Collectors.toList()))
                .forEach((k, group) -> addRow(table, "k = " + k, group));
        races.stream()
                .collect(
                        Collectors.groupingBy(race -> race.ours().asked().problem(), TreeMap::new, Collectors.toList()))
                .forEach((problem, group) -> addRow(table, problem.toString(), group));
        addRow(table, "All", races);
        table.print();
        Report.cases(
                "Only CP-SAT proves",
                races.stream().filter(Race::lost).map(Race::ours).toList());
        List<Race> disputed = races.stream().filter(Race::disagrees).toList();
        disputed.forEach(race -> System.out.println("WRONG: " + race.ours().asked() + ": we find "
                + race.ours().objective() + ", CP-SAT " + race.theirs().objective()));
        int exitCode = Report.finish(races.stream().map(Race::ours).toList(), settings);
        return disputed.isEmpty() ? exitCode : 1;
    }

    private List<Case> cases() {
        List<Case> cases = new ArrayList<>(options.cases());
        cases.removeIf(asked -> {
            int edges = options.graphs().load(asked).edgeCount();
            return edges < minEdges || edges > maxEdges;
        });
        if (cases.isEmpty()) {
            throw new BadInputException(
                    "no graph has " + minEdges + " to " + maxEdges + " edges; change --min-edges or --max-edges");
        }
        List<Case> shuffled = new ArrayList<>(cases);
        Collections.shuffle(shuffled, new Random(1));
        Set<Case> drawn = new HashSet<>(shuffled.subList(0, Math.min(sample, cases.size())));
        cases.retainAll(drawn);
        return cases;
    }

    private List<Race> race(List<Case> cases, Settings settings) {
        ExecutorService pool = Executors.newFixedThreadPool(jobs);
        try (Progress progress = new Progress(cases.size())) {
            List<CompletableFuture<Race>> races = new ArrayList<>();
            for (Case asked : cases) {
                races.add(CompletableFuture.supplyAsync(() -> race(asked, settings, progress), pool));
            }
            return races.stream().map(CompletableFuture::join).toList();
        } finally {
            pool.shutdownNow();
        }
    }

    private Race race(Case asked, Settings settings, Progress progress) {
        progress.next(asked);
        Graph graph = options.graphs().load(asked);
        Outcome ours = Runner.run(graph, asked, settings);
        return new Race(ours, new CpSat(graph, asked.problem().objective(), asked.k()).solve(seconds));
    }

    private void addRow(Table table, String name, List<Race> races) {
        double ours = Report.geometricMean(races.stream()
                .mapToDouble(race -> held(race.ours().proved(), race.ours().seconds())));
        double theirs = Report.geometricMean(races.stream()
                .mapToDouble(race -> held(race.theirs().proved(), race.theirs().seconds())));
        table.row(
                name,
                Report.share(races, race -> race.ours().proved()),
                Report.share(races, race -> race.theirs().proved()),
                races.stream().filter(Race::lost).count(),
                Table.time(ours),
                Table.time(theirs),
                Table.ratio(theirs / ours));
    }

    /** A time between 1 ms and the limit; a case left open counts as the limit. */
    private double held(boolean proved, double taken) {
        return Math.max(SHORTEST_SECONDS, proved ? Math.min(taken, seconds) : seconds);
    }
}
