package fgpp.bench.run;

import fgpp.bench.cases.Instance;
import fgpp.bench.text.Table;
import fgpp.problem.BadInputException;
import fgpp.solver.Settings;
import fgpp.solver.engine.Engine;
import fgpp.solver.engine.portfolio.Portfolio;
import fgpp.solver.engine.work.Statistics;
import fgpp.solver.engine.work.Tuning;
import java.util.List;
import picocli.CommandLine.Option;

/** The flags that look inside the engine, with the statistics of the runs made through them. A picocli mixin. */
public final class EngineOptions {
    @Option(names = "--statistics", description = "Print the nodes, and the work and prunes by bound and by worker.")
    boolean counts;

    @Option(names = "--without", split = ",", paramLabel = "PART", description = "Switch off these bounds or workers.")
    List<String> without = List.of();

    private final Statistics statistics = new Statistics();

    /** Refuses a part that the engine does not have, before any time is spent. */
    public void check() {
        check("--without", without);
    }

    /** Refuses a name that is no part of the engine. */
    public static void check(String flag, List<String> parts) {
        for (String part : parts) {
            if (!Portfolio.parts().contains(part)) {
                throw new BadInputException(flag + " names '" + part + "'; use any of " + Portfolio.parts());
            }
        }
    }

    public Outcome run(Instance instance, Settings settings) {
        Tuning tuning = Tuning.DEFAULT.without(without.toArray(String[]::new));
        Engine engine = new Engine(settings.concurrency(), tuning, counts ? statistics : Statistics.NONE);
        return Runner.run(instance, settings, new CountingHost(), engine);
    }

    /** Prints the statistics of all runs so far, if they were asked for. */
    public void print() {
        if (!counts) {
            return;
        }
        double work =
                statistics.workers().stream().mapToLong(Statistics.Row::work).sum();
        Table workers = new Table("Worker", "Slices", "Work", "Share", "Lowered the bound", "Better sets", "Proofs");
        for (Statistics.Row row : statistics.workers()) {
            workers.row(
                    row.name(),
                    row.calls(),
                    row.work(),
                    Table.percent(row.work() / work),
                    row.prunes(),
                    row.solutions(),
                    row.proofs());
        }
        workers.print();
        Table bounds = new Table("Bound", "Calls", "Work", "Share", "Prunes", "Fixings");
        for (Statistics.Row row : statistics.bounds()) {
            bounds.row(
                    row.name(), row.calls(), row.work(), Table.percent(row.work() / work), row.prunes(), row.fixings());
        }
        bounds.print();
        Table events = new Table("Event", "Count").row("search node", statistics.nodes());
        statistics.events().forEach(events::row);
        events.print();
    }

    public boolean given() {
        return counts || !without.isEmpty();
    }
}
