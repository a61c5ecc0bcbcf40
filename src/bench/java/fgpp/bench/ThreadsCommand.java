package fgpp.bench;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.CaseOptions;
import fgpp.bench.cases.Instance;
import fgpp.bench.cases.Limits;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Progress;
import fgpp.bench.run.Report;
import fgpp.bench.run.Runner;
import fgpp.bench.text.DelimitedFile;
import fgpp.bench.text.Table;
import fgpp.problem.BadInputException;
import fgpp.problem.graph.Graph;
import fgpp.problem.question.Status;
import fgpp.solver.Settings;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "threads",
        description = {
            "Two threads against one, on cases that one thread proves in over a second.",
            "Give it the --out file of 'suite' as --cases, and it skips the quick and the open ones."
        })
final class ThreadsCommand implements Callable<Integer> {
    private final List<Outcome> outcomes = Collections.synchronizedList(new ArrayList<>());

    /** Seconds on one thread, on two, and on one while a second such call runs beside it. */
    private record Times(double one, double two, double sideBySide) {
        double speedUp() {
            return one / two;
        }

        /** The speed-up that two cores give to two independent calls. It is below 2 if the cores slow each other. */
        double machineSpeedUp() {
            return 2 * one / sideBySide;
        }
    }

    @Mixin
    CaseOptions options = new CaseOptions();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each case. Default: 25.")
    double seconds = 25;

    @Option(names = "--over", paramLabel = "SECONDS", description = "The least time on one thread. Default: 1.")
    double over = 1;

    @Option(names = "--repeats", paramLabel = "N", description = "Timings of each kind for a case. Default: 3.")
    int runs = 3;

    @Override
    public Integer call() {
        Settings single = Limits.settings(seconds, 1);
        Settings both = Limits.settings(seconds, 2);
        if (both.concurrency() < 2) {
            throw new BadInputException("this benchmark needs two cores, and this machine has one");
        }
        Limits.requirePositive("--repeats", runs);
        List<Case> cases = options.cases(this::promising);
        Runner.warmUp(both);
        Table table = new Table("Case", "One thread", "Two threads", "Speed-up", "The machine's own");
        List<Times> all = new ArrayList<>();
        try (Progress progress = new Progress(cases.size())) {
            for (Case asked : cases) {
                progress.next(asked);
                Graph graph = options.graphs().load(asked);
                Outcome first = run(graph, asked, single);
                if (first.proved() && first.seconds() > over) {
                    Times times = measure(graph, asked, single, both);
                    all.add(times);
                    table.row(
                            asked,
                            Table.time(times.one()),
                            Table.time(times.two()),
                            Table.ratio(times.speedUp()),
                            Table.ratio(times.machineSpeedUp()));
                }
            }
        }
        double speedUp = Report.geometricMean(all.stream().mapToDouble(Times::speedUp));
        double machine = Report.geometricMean(all.stream().mapToDouble(Times::machineSpeedUp));
        table.row("Geometric mean of " + all.size(), "", "", Table.ratio(speedUp), Table.ratio(machine))
                .print();
        return Report.finish(outcomes, both);
    }

    private Times measure(Graph graph, Case asked, Settings single, Settings both) {
        double[][] times = new double[3][runs];
        for (int i = 0; i < runs; i++) {
            times[0][i] = run(graph, asked, single).seconds();
            times[1][i] = run(graph, asked, both).seconds();
            CompletableFuture<Outcome> other = CompletableFuture.supplyAsync(() -> run(graph, asked, single));
            times[2][i] = (run(graph, asked, single).seconds() + other.join().seconds()) / 2;
        }
        return new Times(
                Report.median(Arrays.stream(times[0])),
                Report.median(Arrays.stream(times[1])),
                Report.median(Arrays.stream(times[2])));
    }

    private Outcome run(Graph graph, Case asked, Settings settings) {
        Outcome outcome = Runner.run(Instance.of(graph, asked), settings);
        outcomes.add(outcome);
        return outcome;
    }

    /**
     * Whether a table's row is worth timing: it has no earlier result, or was proved in more than a quarter of
     * {@code --over}. It is a quarter because the earlier run may have had four threads.
     */
    private boolean promising(Map<String, String> row) {
        String earlier = row.get("seconds");
        return earlier == null
                || (Status.OPTIMAL.name().equals(row.get("status"))
                        && DelimitedFile.decimal("seconds", earlier) > over / 4);
    }
}
