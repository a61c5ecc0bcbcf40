package fgpp.bench;

import fgpp.solver.Settings;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    @Option(names = "--each", description = "List every case, not only the open, missed and beaten ones.")
    boolean each;

    @Option(names = "--out", paramLabel = "FILE", description = "Also write every result, as a table of cases.")
    @Nullable
    Path out;

    @Override
    public Integer call() {
        Settings settings = limits.settings();
        List<Case> cases = options.cases();
        Runner.warmUp(settings);
        List<Outcome> outcomes = Runner.runAll(options.graphs(), cases, settings);
        Report.summary("Cases", grouped(outcomes));
        Report.cases(
                "Graph",
                outcomes.stream()
                        .filter(one -> each || !one.proved() || one.worse() || one.better())
                        .toList());
        printAgainstTable(outcomes);
        int exitCode = Report.finish(outcomes, settings);
        if (out != null) {
            CaseFile.write(out, outcomes);
        }
        return exitCode;
    }

    /** By source where the table names one, else by k. */
    private static Map<String, List<Outcome>> grouped(List<Outcome> outcomes) {
        Comparator<Case> order = Comparator.comparing(Case::source).thenComparingInt(Case::k);
        Map<String, List<Outcome>> groups = new LinkedHashMap<>();
        outcomes.stream().sorted(Comparator.comparing(Outcome::asked, order)).forEach(outcome -> {
            Case asked = outcome.asked();
            String name = asked.source().isEmpty() ? "k = " + asked.k() : asked.source();
            groups.computeIfAbsent(name, first -> new ArrayList<>()).add(outcome);
        });
        groups.put("All", outcomes);
        return groups;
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
