package fgpp.bench;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.CaseOptions;
import fgpp.bench.cases.Limits;
import fgpp.bench.peers.CpSat;
import fgpp.bench.run.Jobs;
import fgpp.bench.run.Race;
import fgpp.bench.run.RaceReport;
import fgpp.bench.run.Report;
import fgpp.bench.run.Runner;
import fgpp.problem.BadInputException;
import fgpp.solver.Settings;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "cpsat", description = "Speed against OR-Tools CP-SAT, one thread each.")
final class CpSatCommand implements Callable<Integer> {
    @Mixin
    CaseOptions options = new CaseOptions();

    @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each case and solver. Default: 10.")
    double seconds = 10;

    @Option(names = "--min-edges", paramLabel = "M", description = "Skip smaller graphs. Default: 1000.")
    int minEdges = 1000;

    @Option(names = "--max-edges", paramLabel = "M", description = "Skip larger graphs. Default: 30000.")
    int maxEdges = 30_000;

    @Mixin
    Jobs jobs = new Jobs();

    @Override
    public Integer call() {
        Settings settings = Limits.settings(seconds, 1);
        jobs.check(settings);
        RaceReport report = RaceReport.ofCpSat(settings);
        List<Case> cases = options.casesWithoutConditions(report.peer(), asked -> {
            int edges = options.graphs().load(asked).edgeCount();
            return edges >= minEdges && edges <= maxEdges;
        });
        if (cases.isEmpty()) {
            throw new BadInputException(
                    "no graph has " + minEdges + " to " + maxEdges + " edges; change --min-edges or --max-edges");
        }
        Runner.warmUp(List.of(Runner::run), options.graphs().instances(cases), settings);
        List<Race> races = jobs.map(cases, asked -> CpSat.race(options.graphs().instance(asked), settings));
        report.summary(races);
        return Report.finish(races, report.peer(), settings);
    }
}
