package fgpp.bench;

import fgpp.bench.cases.Case;
import fgpp.bench.cases.CaseOptions;
import fgpp.bench.cases.Instance;
import fgpp.bench.cases.Limits;
import fgpp.bench.cases.Sample;
import fgpp.bench.peers.PlainTabu;
import fgpp.bench.run.Checker;
import fgpp.bench.run.Jobs;
import fgpp.bench.run.Outcome;
import fgpp.bench.run.Race;
import fgpp.bench.run.Report;
import fgpp.bench.run.Runner;
import fgpp.bench.text.Table;
import fgpp.problem.BadInputException;
import fgpp.solver.Settings;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Predicate;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "tabu", description = "Our sets against those of a plain tabu search, at equal time.")
final class TabuCommand implements Callable<Integer> {
    private static final String PEER = "the tabu search";
    private static final double WARM_UP_SECONDS = 0.3;
    private static final int WARM_UP_CASES = 20;

    @Mixin
    CaseOptions options = new CaseOptions();

    @Mixin
    Limits limits = new Limits();

    @Mixin
    Jobs jobs = new Jobs();

    @Option(
            names = "--share",
            paramLabel = "SHARE",
            description = "Our time, as a share of the tabu search's, which --time-limit sets. Default: 1.")
    double share = 1;

    @Option(names = "--each", description = "List every case, not only those where the two differ.")
    boolean each;

    @Override
    public Integer call() {
        if (!(share > 0) || Double.isInfinite(share)) {
            throw new BadInputException("--share is " + share + "; use a number above 0, such as 0.1");
        }
        Settings settings = Limits.settings(share * limits.settings().timeLimitSeconds(), limits.concurrency);
        jobs.check(settings);
        List<Case> cases = options.casesWithoutConditions(PEER, asked -> true);
        Runner.warmUp(List.of(Runner::run), options.graphs().instances(Sample.draw(cases, WARM_UP_CASES)), settings);
        PlainTabu.run(options.graphs().instance(cases.get(0)), Math.min(WARM_UP_SECONDS, limits.seconds));
        List<Race> races = jobs.map(cases, asked -> race(options.graphs().instance(asked), settings));
        new Table("Cases", "We prove", "Ours is better", "Equal", "Ours is worse")
                .row(
                        races.size(),
                        count(races, race -> race.ours().proved()),
                        count(races, race -> lead(race) > 0),
                        count(races, race -> lead(race) == 0),
                        count(races, race -> lead(race) < 0))
                .print();
        Table table =
                new Table("Case", "Our status", "Our objective", "Our time", "Its objective", "Its time", "Ours is");
        races.stream()
                .filter(race -> each || lead(race) != 0)
                .forEach(race -> table.row(
                        race.asked(),
                        race.ours().status(),
                        Table.number(race.ours().objective()),
                        Table.time(race.ours().seconds()),
                        Table.number(race.theirs().objective()),
                        Table.time(race.theirs().seconds()),
                        List.of("worse", "equal", "better").get(1 + lead(race))));
        table.print();
        return Report.finish(races, PEER, settings);
    }

    /** Runs both. If a proof ends our call early, the tabu search's time is cut in the same proportion. */
    private Race race(Instance instance, Settings settings) {
        Outcome ours = Runner.run(instance, settings);
        return new Race(ours, PlainTabu.run(instance, ours.proved() ? ours.seconds() / share : limits.seconds));
    }

    /** 1 if our set is the better one, -1 if it is the worse one or missing, and else 0. */
    private static int lead(Race race) {
        double ours = race.ours().objective();
        double theirs = race.theirs().objective();
        if (Checker.beats(race.asked(), ours, theirs)) {
            return 1;
        }
        return Checker.beats(race.asked(), theirs, ours) || (Double.isNaN(ours) && !Double.isNaN(theirs)) ? -1 : 0;
    }

    private static long count(List<Race> races, Predicate<Race> test) {
        return races.stream().filter(test).count();
    }
}
