package fgpp.bench;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.CaseOptions;
import fgpp.bench.cases.Known;
import fgpp.bench.cases.Limits;
import fgpp.bench.run.EngineOptions;
import fgpp.bench.run.Jobs;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Report;
import fgpp.bench.run.ResultFile;
import fgpp.bench.run.Runner;
import fgpp.bench.text.Table;
import fgpp.solver.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "suite", description = "A table of cases: share proved, time, gap and memory.")
final class SuiteCommand implements Callable<Integer> {
    @Mixin
    CaseOptions options = new CaseOptions();

    @Mixin
    Limits limits = new Limits();

    @Mixin
    Jobs jobs = new Jobs();

    @Mixin
    EngineOptions engine = new EngineOptions();

    @Option(names = "--each", description = "List every case, not only the open, missed and beaten ones.")
    boolean each;

    @Option(names = "--out", paramLabel = "FILE", description = "Also write every result, as a table of cases.")
    @Nullable
    Path out;

    @Override
    public Integer call() {
        Settings settings = limits.settings();
        jobs.check(settings);
        engine.check();
        List<Case> cases = options.cases();
        Runner.warmUp(settings);
        List<Outcome> outcomes =
                jobs.map(cases, asked -> engine.run(options.graphs().instance(asked), settings));
        Report.summary(outcomes);
        Report.cases(
                "Graph",
                outcomes.stream()
                        .filter(one -> each || !one.proved() || one.worse() || one.better())
                        .toList());
        printAgainstTable(outcomes);
        engine.print();
        int exitCode = Report.finish(outcomes, settings);
        if (out != null) {
            ResultFile.write(out, outcomes);
        }
        return exitCode;
    }

    private static void printAgainstTable(List<Outcome> outcomes) {
        List<Outcome> valued = outcomes.stream()
                .filter(one -> one.asked().known() != Known.NONE)
                .toList();
        List<Outcome> bestKnown = valued.stream()
                .filter(one -> one.asked().known() == Known.BEST_KNOWN)
                .toList();
        Table table = new Table("Against the table", "Result");
        if (!valued.isEmpty()) {
            table.row("Worse than its value", Report.share(valued, Outcome::worse));
            table.row("Better than its value", Report.share(valued, Outcome::better));
        }
        if (!bestKnown.isEmpty()) {
            table.row("Best-known rows proved", Report.share(bestKnown, Outcome::proved));
            table.row(
                    "Median gap of best-known rows",
                    Table.percent(Report.median(bestKnown.stream().mapToDouble(Outcome::gap))));
        }
        table.print();
    }
}
