package fgpp.bench;

import fgpp.bench.cases.Limits;
import fgpp.bench.run.Progress;
import fgpp.bench.run.Runner;
import fgpp.bench.text.Table;
import fgpp.problem.Deadline;
import fgpp.problem.Host;
import fgpp.problem.score.Finding;
import fgpp.problem.score.Method;
import fgpp.problem.score.Task;
import fgpp.solver.engine.Engine;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "reach", description = "How far each of the paper's algorithms gets within the time limit.")
final class ReachCommand implements Callable<Integer> {
    /** A row starts no new case after this many time limits, which keeps the default run under six minutes. */
    private static final double LIMITS_PER_ROW = 2.2;

    private static final double CHECKING_SHARE = 0.1;

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each case. Default: 10.")
    double limit = 10;

    private int wrong;

    @Override
    public Integer call() {
        // Refuses a limit that is not positive.
        Limits.settings(limit, 1);
        Table table = new Table("Algorithm", "Case", "Baseline", "Reach", "Time at reach");
        List<ReachSeries> rows = ReachSeries.all();
        try (Progress progress = new Progress(rows.size())) {
            for (ReachSeries series : rows) {
                progress.next(series.label() + ", " + series.description());
                climb(series, table);
            }
        }
        table.print();
        System.out.println(wrong + " answers at reach contradict auto. Time limit " + Table.time(limit)
                + ", one thread, Java " + Runtime.version().feature()
                + ". A + means that the row ended before a case ran out of time.");
        return wrong == 0 ? 0 : 1;
    }

    /** Raises the parameter from its baseline until a case is not proved in time. */
    private void climb(ReachSeries series, Table table) {
        Method method = series.method();
        long rowStart = System.nanoTime();
        String reach = "below baseline";
        double secondsAtReach = Double.NaN;
        Runnable check = () -> {};
        for (int value = series.baseline(); ; value = series.next().applyAsInt(value)) {
            Task task = series.tasks().apply(value);
            long start = System.nanoTime();
            Finding finding = method.run(task, Deadline.of(limit, Host.NONE));
            long score = score(task, finding);
            if (score >= task.target()) {
                // A yes ends the search early, so it says nothing about reach.
                reach += "+";
                break;
            }
            if (task.optimises() ? score < finding.bound() : finding.bound() >= task.target()) {
                break;
            }
            secondsAtReach = Runner.secondsSince(start);
            reach = series.parameter() + " = " + value;
            check = () -> compareWithAuto(task, finding);
            if (Runner.secondsSince(rowStart) > LIMITS_PER_ROW * limit || value >= series.most()) {
                reach += "+";
                break;
            }
        }
        check.run();
        table.row(
                series.label(),
                series.description(),
                series.parameter() + " = " + series.baseline(),
                reach,
                Double.isNaN(secondsAtReach) ? "-" : Table.time(secondsAtReach));
    }

    /** Runs the engine on the same task, and counts a wrong answer if either one's set is above the other's bound. */
    private void compareWithAuto(Task task, Finding finding) {
        Finding auto = new Engine(1).run(task, Deadline.of(CHECKING_SHARE * limit, Host.NONE));
        if (score(task, auto) > finding.bound() || score(task, finding) > auto.bound()) {
            wrong++;
        }
    }

    private static long score(Task task, Finding finding) {
        int[] nodes = finding.nodes();
        return nodes == null ? Finding.NO_SET : task.scoring().score(nodes);
    }
}
