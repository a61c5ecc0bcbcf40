package fgpp.bench;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.CaseOptions;
import fgpp.bench.cases.Instance;
import fgpp.bench.cases.Limits;
import fgpp.bench.cases.Sample;
import fgpp.bench.peers.OtherBuild;
import fgpp.bench.run.Jobs;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Race;
import fgpp.bench.run.RaceReport;
import fgpp.bench.run.Report;
import fgpp.bench.run.Runner;
import fgpp.solver.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "against", description = "Proofs and speed against another build of the plugin, in one run.")
final class AgainstCommand implements Callable<Integer> {
    private static final String PEER = "the other build";
    private static final double SHORTEST_SECONDS = 1e-4;
    private static final int WARM_UP_CASES = 60;

    @Option(names = "--jar", required = true, paramLabel = "FILE", description = "The other build's plugin jar.")
    Path jar = Path.of("");

    @Mixin
    CaseOptions options = new CaseOptions();

    @Mixin
    Limits limits = new Limits();

    @Mixin
    Jobs jobs = new Jobs();

    @Option(names = "--repeats", paramLabel = "N", description = "The most runs of a quick case. Default: 5.")
    int repeats = 5;

    @Option(names = "--each", description = "List every case, not only the largest losses.")
    boolean each;

    @Override
    public Integer call() throws IOException {
        Settings settings = limits.settings();
        jobs.check(settings);
        Limits.requirePositive("--repeats", repeats);
        List<Case> cases = options.cases();
        List<Race> races;
        try (OtherBuild other = new OtherBuild(jar)) {
            Runner.warmUp(
                    List.of(Runner::run, other),
                    options.graphs().instances(Sample.draw(cases, WARM_UP_CASES)),
                    settings);
            races = jobs.map(cases, asked -> race(options.graphs().instance(asked), other, settings));
        }
        RaceReport report = new RaceReport(PEER, settings, SHORTEST_SECONDS);
        report.summary(races);
        if (each) {
            report.cases("Case", races);
        } else {
            report.losses(races);
        }
        return Report.finish(races, PEER, settings);
    }

    private Race race(Instance instance, OtherBuild other, Settings settings) {
        List<Outcome> both = Runner.inTurns(
                List.of(() -> Runner.run(instance, settings), () -> other.run(instance, settings)), repeats);
        return new Race(both.get(0), both.get(1));
    }
}
