package fgpp.bench;

import fgpp.problem.BadInputException;
import fgpp.problem.Graph;
import fgpp.problem.Status;
import fgpp.solver.Settings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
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
    @Mixin
    CaseOptions options = new CaseOptions();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each case. Default: 25.")
    double seconds = 25;

    @Option(names = "--over", paramLabel = "SECONDS", description = "The least time on one thread. Default: 1.")
    double over = 1;

    @Override
    public Integer call() {
        Settings single = Limits.settings(seconds, 1);
        Settings both = Limits.settings(seconds, 2);
        if (both.concurrency() < 2) {
            throw new BadInputException("this benchmark needs two cores, and this machine has one");
        }
        List<Case> cases = options.cases(this::promising);
        Runner.warmUp(both);
        Table table = new Table("Case", "One thread", "Two threads", "Speed-up");
        List<Outcome> outcomes = new ArrayList<>();
        List<Double> speedUps = new ArrayList<>();
        try (Progress progress = new Progress(cases.size())) {
            for (Case asked : cases) {
                progress.next(asked);
                Graph graph = options.graphs().load(asked);
                Outcome one = Runner.run(graph, asked, single);
                outcomes.add(one);
                if (one.proved() && one.seconds() > over) {
                    Outcome two = Runner.run(graph, asked, both);
                    outcomes.add(two);
                    double speedUp = one.seconds() / two.seconds();
                    speedUps.add(speedUp);
                    String time = Table.time(two.seconds()) + (two.proved() ? "" : " (open)");
                    table.row(asked, Table.time(one.seconds()), time, Table.ratio(speedUp));
                }
            }
        }
        double mean = Report.geometricMean(speedUps.stream().mapToDouble(Double::doubleValue));
        table.row("Geometric mean of " + speedUps.size(), "", "", Table.ratio(mean))
                .print();
        return Report.finish(outcomes, both);
    }

    /** An earlier run may have had up to four threads, so a quarter of the least time is enough. */
    private boolean promising(Map<String, String> row) {
        String earlier = row.get("seconds");
        return earlier == null
                || (Status.OPTIMAL.name().equals(row.get("status"))
                        && DelimitedFile.decimal("seconds", earlier) > over / 4);
    }
}
